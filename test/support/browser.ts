import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";

function findChromium() {
  const names = ["chromium", "chromium-browser", "google-chrome"];
  const onPath = process.env.PATH.split(delimiter).flatMap((folder) =>
    names.map((name) => join(folder, name)),
  );
  const found = process.env.CHROMIUM_PATH ?? onPath.find((path) => existsSync(path));
  if (!found) throw new Error("Install Chromium, or set CHROMIUM_PATH.");
  return found;
}

export const launch = () =>
  chromium.launch({ executablePath: findChromium(), args: ["--disable-gpu", "--disable-quic"] });

/** Gives a function that opens a page. A console error or an outside request fails the test. */
export function sharedBrowser() {
  let browser;
  beforeAll(async () => (browser = await launch()) && undefined);
  afterAll(() => browser.close());

  return async (url, { expectedError = /^$/, ...options } = {}) => {
    const context = await browser.newContext({
      viewport: { width: 1400, height: 1000 },
      ...options,
    });
    const complaints = [];
    context.on(
      "console",
      (message) =>
        message.type() === "error" &&
        !expectedError.test(message.text()) &&
        complaints.push(message.text()),
    );
    context.on("weberror", (failure) => complaints.push(failure.error().message));
    context.on(
      "request",
      (request) =>
        /^https?:/.test(request.url()) &&
        !request.url().startsWith(new URL(url).origin) &&
        complaints.push(request.url()),
    );
    onTestFinished(async () => {
      await context.close();
      expect(complaints).toEqual([]);
    });
    const page = await context.newPage();
    await page.goto(url);
    return page;
  };
}
