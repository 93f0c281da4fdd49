import { setTimeout as sleep } from "node:timers/promises";
import { launchChromium } from "../scripts/chromium.js";
import { median, report, withServer } from "./harness.js";

const RECORD_FRAMES = `{
  window.frameTimes = [];
  const record = (time) => frameTimes.push(time) && requestAnimationFrame(record);
  requestAnimationFrame(record);
}`;

/** Frame times while a handle is dragged in circles, with server and browser on the same cores. */
export function explorer(): Promise<void> {
  return withServer(async ({ url }) => {
    const browser = await launchChromium();
    try {
      for (const name of ["The point", "Vertex 2"]) {
        const page = await browser.newPage({ viewport: { width: 1400, height: 900 } });
        await page.goto(new URL("/coordinates", url).href, { waitUntil: "networkidle" });
        const handle = page.getByRole("button", { name: `${name} at` }).first();
        await handle.hover();
        const { x = 0, y = 0 } = (await handle.boundingBox()) ?? {};
        await page.mouse.down();
        await page.evaluate(RECORD_FRAMES);
        for (let step = 0; step < 240; step++) {
          await Promise.all([
            page.mouse.move(x + 18 + 15 * Math.cos(step / 8), y + 18 + 15 * Math.sin(step / 8)),
            sleep(16),
          ]);
        }
        const times = await page.evaluate<number[]>("frameTimes");
        const gaps = times
          .slice(1)
          .map((time, index) => time - times[index])
          .sort((a, b) => a - b);
        report(
          `median frame, dragging ${name.toLowerCase()}`,
          median(gaps),
          "ms",
          `95th percentile ${gaps[Math.floor(0.95 * gaps.length)].toFixed(0)} ms`,
        );
        await page.close();
      }
    } finally {
      await browser.close();
    }
  });
}
