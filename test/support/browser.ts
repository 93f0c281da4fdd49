import { readFileSync } from "node:fs";
import axe from "axe-core";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { launchChromium } from "../../scripts/chromium.js";

/** Until a view has drawn its heading, and has all its replies. */
export function settled(page) {
  return page.waitForFunction(
    () =>
      document.querySelector("h1") && !document.querySelector('[data-busy], [aria-busy="true"]'),
  );
}

export async function type(page, label, text) {
  await page.getByLabel(label, { exact: true }).fill(text);
  await page.keyboard.press("Enter");
}

export const heading = (page) => expect.poll(() => page.locator("h1").innerText());

export async function download(page, control) {
  const [file] = await Promise.all([page.waitForEvent("download"), control.click()]);
  return readFileSync(await file.path(), "utf8");
}

export async function axeFaults(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => globalThis.axe.run());
  return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 120)}`);
}

/** Gives a function that opens a page. A console error or an outside request fails the test. */
export function sharedBrowser() {
  let browser;
  beforeAll(async () => {
    browser = await launchChromium();
  });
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
    // A view's first reply moves its controls, and a click at that moment would miss.
    if (!/^data:|\/graphiql/.test(url)) await settled(page);
    return page;
  };
}
