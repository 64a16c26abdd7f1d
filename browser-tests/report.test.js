// Reads the folders that notebooks/tiny-runs makes, which RUNS names.

import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import { after, before, test } from "node:test";
import { pathToFileURL } from "node:url";
import { DESKTOP, launch, PHONE, screenshot, unscramble, visit } from "./harness.js";

const runs = process.env.RUNS ?? assert.fail("set RUNS to a folder that notebooks/tiny-runs has filled");
const LONG_NAME = "a_run_with_a_very_long_name_that_says_every_one_of_its_settings_and_its_seed";
let browser;

before(async () => {
  browser = await launch();
  cpSync(`${runs}/run`, `${runs}/${LONG_NAME}`, { recursive: true });
  unscramble(runs, `report ${LONG_NAME} compare/policy compare/policy/random --out several.html`);
});

after(() => browser?.close());

const PAGES = {
  "run/report.html": ["Target updates", "Where the time went", "Excess over the optimum", "Nodes by λ and N"],
  "several.html": ["Solved greedily, by scramble depth: policy", "Nodes against length"],
};

for (const [file, titles] of Object.entries(PAGES)) {
  for (const viewport of [DESKTOP, PHONE]) {
    test(`${file} draws every chart at ${viewport.width} pixels`, () =>
      visit(browser, pathToFileURL(`${runs}/${file}`).href, viewport, async (page) => {
        const marks = await page.$$eval("canvas", (canvases) =>
          canvases.map((canvas) => [canvas.ariaLabel, Chart.getChart(canvas).getDatasetMeta(0).data.length]),
        );
        assert.deepEqual(
          titles.filter((title) => !new Map(marks).has(title)),
          [],
        );
        assert.deepEqual(
          marks.filter(([, count]) => count === 0),
          [],
        );
        const isClipped = (parts) => parts.some((part) => part.scrollWidth > part.clientWidth);
        assert.equal(await page.locator(".legend li, h3, figure").evaluateAll(isClipped), false);
        assert.equal(
          (await page.locator(".legend").allInnerTexts()).join().includes(LONG_NAME),
          file === "several.html",
        );
        await screenshot(page, file.replace(/\W/g, "-"));
      }));
  }
}
