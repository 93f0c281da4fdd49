import { readFileSync } from "node:fs";
import axe from "axe-core";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { launchChromium } from "../../scripts/chromium.js";

/** Until a view has drawn its heading, and has all its replies. */
export function settled(page) {
  return page.waitForFunction(
    () =>
      document.querySelector("h1") && !document.querySelector('[data-busy], [aria-busy="true"]'),
    undefined,
    { polling: 50, timeout: 60_000 },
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
  // Past their first few, a table's rows and a map's cells are thousands more of the same.
  const exclude = ["tbody tr:nth-child(n + 9)", ".chord-map > :nth-child(n + 30)"];
  const { violations } = await page.evaluate(
    (context) => globalThis.axe.run(context, { resultTypes: ["violations"] }),
    { exclude },
  );
  return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 120)}`);
}

/**
 * Gives a function that opens a page. A console error or an outside request fails the test. A new
 * tab takes a second, so tests that need no options of their own take turns in one.
 */
export function sharedBrowser() {
  let browser;
  let usual;
  const newPage = async (options) =>
    (await browser.newContext({ viewport: { width: 1400, height: 1000 }, ...options })).newPage();
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser.close());

  return async (url, { expectedError = /^$/, ...options } = {}) => {
    const isUsual = Object.keys(options).length === 0;
    const page = isUsual ? (usual ??= await newPage()) : await newPage(options);
    const context = page.context();
    const complaints = [];
    const listeners = {
      console: (message) =>
        message.type() === "error" &&
        !expectedError.test(message.text()) &&
        complaints.push(message.text()),
      weberror: (failure) => complaints.push(failure.error().message),
      request: (request) =>
        /^https?:/.test(request.url()) &&
        !request.url().startsWith(new URL(url).origin) &&
        complaints.push(request.url()),
    };
    for (const [event, listener] of Object.entries(listeners)) context.on(event, listener);
    onTestFinished(async () => {
      for (const [event, listener] of Object.entries(listeners)) context.off(event, listener);
      if (!isUsual) await context.close();
      else {
        for (const popup of context.pages().slice(1)) await popup.close();
        await page.unrouteAll({ behavior: "ignoreErrors" });
        await page.emulateMedia({ colorScheme: "light" });
      }
      expect(complaints).toEqual([]);
    });
    await page.goto(url);
    // A view's first reply moves its controls, and a click at that moment would miss.
    if (!/^data:|\/graphiql/.test(url)) await settled(page);
    return page;
  };
}
