import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import axe from "axe-core";
import { describe, expect, it } from "vitest";
import { sharedBrowser } from "../support/browser.js";
import { sharedServer } from "../support/commands.js";

const api = sharedServer();
const open = sharedBrowser();
const titles = (page) => expect.poll(() => page.locator(".gallery h2").allInnerTexts());
const heading = (page) => expect.poll(() => page.locator("h1").innerText());

async function type(page, label, text) {
  await page.getByLabel(label, { exact: true }).fill(text);
  await page.keyboard.press("Enter");
}

it("opens on the hexagon's orbits, in under 300 kB and without GraphiQL", async () => {
  const page = await open(`${api.url}/`);
  await titles(page).toEqual(["O6.0", "O6.1", "O6.2"]);
  await expect
    .poll(() =>
      page
        .locator(".gallery img")
        .evaluateAll((images) => images.map((image) => image.naturalWidth)),
    )
    .toEqual([260, 260, 260]);
  const loaded = await page.evaluate(() =>
    performance.getEntriesByType("resource").map(({ name }) => name),
  );
  const files = [`${api.url}/`, ...loaded.filter((url) => !url.endsWith("/graphql"))];
  const bodies = await Promise.all(
    files.map(async (url) => Buffer.from(await (await fetch(url)).arrayBuffer())),
  );
  expect(files.length).toBeGreaterThan(2);
  expect(bodies.reduce((sum, body) => sum + gzipSync(body).length, 0)).toBeLessThan(300_000);
  expect(bodies.some((body) => body.includes("monaco"))).toBe(false);
});

describe("the catalogue", () => {
  it("leads from a CDS to its orbits and their members", async () => {
    const page = await open(`${api.url}/`);
    await type(page, "Vertices", "8");
    await page.getByText("132 ways").waitFor();
    await page.getByRole("button", { name: "CDS classes" }).click();
    await expect.poll(() => page.getByText("holds several orbits").count()).toBe(3);
    await page.getByRole("link", { name: "2 orbits" }).first().click();
    await titles(page).toEqual(["O8.2", "O8.5"]);
    await page.getByRole("link", { name: "8 members" }).click();
    await titles(page).toHaveLength(8);
    await page.getByRole("link", { name: "Open T8.5", exact: true }).click();
    await heading(page).toBe("Triangulation T8.5");
  });

  it("filters and pages, and comes back the same after a reload", async () => {
    const page = await open(`${api.url}/catalogue?n=8&show=triangulations`);
    await page.getByText("Filters").click();
    await type(page, "With chords", "1-3");
    await page.getByText("42 triangulations").waitFor();
    await page.getByRole("button", { name: "Next" }).click();
    await titles(page).toHaveLength(18);
    await page.reload();
    await titles(page).toHaveLength(18);
    await page.getByRole("button", { name: "Previous" }).click();
    await titles(page).toContain("T8.0");
    await type(page, "With chords", "1-2");
    await expect.poll(() => page.getByRole("alert").innerText()).toContain("it is an edge");
  });

  it("builds a larger one, and shows the progress", async () => {
    const page = await open(`${api.url}/catalogue?n=15&ears=2`);
    await page.getByRole("button", { name: "Build the catalogue" }).click();
    await page.getByRole("progressbar").waitFor();
    await page.getByRole("link", { name: "Open T15.0", exact: true }).waitFor({ timeout: 90_000 });
  });
});

describe("a triangulation", () => {
  it("flips, rotates and reflects, by pointer and by keyboard", async () => {
    const page = await open(`${api.url}/triangulation?id=T6.2`);
    await page.getByRole("button", { name: "Flip the chord 1 to 3" }).click();
    await heading(page).toBe("Triangulation T6.7");
    await page.getByRole("button", { name: "Flip the chord 2 to 5" }).press("Enter");
    await heading(page).toBe("Triangulation T6.2");
    await expect
      .poll(() => page.locator(":focus").getAttribute("aria-label"))
      .toBe("Flip the chord 1 to 3");

    await type(page, "Id", "T6.3");
    await heading(page).toBe("Triangulation T6.3");
    await page.getByRole("button", { name: "Rotate left" }).press("Enter");
    await page.getByRole("button", { name: "Flip the chord 2 to 4" }).waitFor();
    await page.goBack();
    await heading(page).toBe("Triangulation T6.3");
    await page.getByRole("button", { name: "Reflect" }).click();
    await page.getByLabel("Base edge").selectOption("6");
    await page.reload();
    await page.getByRole("button", { name: "Flip the chord 2 to 6" }).waitFor();
    expect(await page.locator(".tree svg").getAttribute("aria-label")).toContain("base 6 to 1");
  });

  it("lights a region everywhere at once", async () => {
    const page = await open(`${api.url}/triangulation`);
    const lit = () =>
      page
        .locator(".lit")
        .evaluateAll((parts) =>
          parts.map((part) => part.dataset.word ?? part.firstChild.textContent).join(),
        );
    await page.locator('.drawing [data-word="L"]').hover();
    await expect.poll(lit).toBe("L,L,L,1,3,5");
    await page.locator('.tree [data-word="LR"]').hover();
    await expect.poll(lit).toBe("LR,LR,LR,3,4,5");
    await page.locator('tr[data-word="LL"]').focus();
    await expect.poll(lit).toBe("LL,LL,LL,1,5,6");
  });
});

it("charts statistics, and downloads them", async () => {
  const page = await open(`${api.url}/statistics?n=8`);
  await page.getByLabel("Group by").selectOption("EARS");
  await page.reload();
  await expect
    .poll(() => page.locator(".bar-chart td:nth-child(2)").allInnerTexts())
    .toEqual(["64", "64", "4"]);
  expect(await page.getByTitle("Chord 1 to 3: 42 triangulations").innerText()).toBe("32");
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("link", { name: "Download CSV" }).first().click(),
  ]);
  expect(readFileSync(await download.path(), "utf8")).toBe(
    "ears,triangulations,orbits\n2,64,6\n3,64,5\n4,4,1\n",
  );
});

describe.each([
  "/",
  "/catalogue?n=8&show=classes",
  "/triangulation",
  "/coordinates",
  "/statistics",
])("%s", (path) => {
  it.each([
    [1400, "light"],
    [390, "dark"],
  ])("fits %i pixels in %s, with no fault that axe finds", async (width, colorScheme) => {
    const page = await open(api.url + path, { viewport: { width, height: 900 }, colorScheme });
    await page.locator(".gallery, .signs, .weights, .chord-map").first().waitFor();
    await page.waitForLoadState("networkidle");
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
    await page.evaluate(axe.source);
    const { violations } = await page.evaluate(() => globalThis.axe.run());
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 120)}`)).toEqual([]);
  });
});
