import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { launchChromium } from "../../scripts/chromium.js";

const LOADED = '.gallery, .signs, .weights, .chord-map, button:text("Build the catalogue")';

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
    if (!/^data:|\/graphiql/.test(url)) await page.locator(LOADED).first().waitFor();
    return page;
  };
}
