// The main path in Firefox, which FIREFOX names if it is not on the PATH. Playwright drives only its own build of that.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { test } from "node:test";
import puppeteer from "puppeteer-core";
import { DESKTOP, serve } from "./harness.js";
import { inOrder, render } from "./pictures.js";

/** Runs in the page. */
function choosePictures(pictures) {
  const chosen = new DataTransfer();
  for (const data of pictures) {
    chosen.items.add(new File([Uint8Array.from(atob(data), (sign) => sign.charCodeAt(0))], "face.jpg"));
  }
  Object.assign(document.querySelector("#photo-files"), { files: chosen.files }).dispatchEvent(new Event("change"));
}

test("in Firefox, a cube is read from pictures, solved, followed, and kept over a reload", async (context) => {
  const server = await serve();
  context.after(server.stop);
  const executablePath = process.env.FIREFOX ?? execFileSync("which", ["firefox-esr"], { encoding: "utf8" }).trim();
  const browser = await puppeteer.launch({ browser: "firefox", executablePath, defaultViewport: DESKTOP });
  context.after(() => browser.close());
  const page = await browser.newPage();
  const errors = [];
  page.on("pageerror", (error) => errors.push(String(error)));
  const click = (id) => page.locator(id).click();
  const says = (id, text) =>
    page.waitForFunction((id, text) => document.querySelector(id).textContent.includes(text), {}, id, text);
  const net = () => page.$$eval(".face button", (keys) => keys.map((key) => key.dataset.colour).join(""));

  await page.goto(server.url);
  await page.waitForSelector(".turns");
  const solved = await net();
  await page.type("#text", "R U F2 D' L B2 R' U2 F");
  await click("#use");
  await says("#status", "Read as a scramble");
  const real = await net();
  await click("#clean");
  await click("#photos summary");
  await page.evaluate(choosePictures, await render(page, inOrder(real, 3), 1));
  await says("#status", "can be solved");
  assert.equal(await net(), real);
  await page.select("#effort", "quick");
  await click("#solve");
  await says("#status", "Found");
  await click("#next");
  if (process.env.SCREENSHOTS) {
    await page.screenshot({ path: `${process.env.SCREENSHOTS}/firefox.png`, fullPage: true });
  }
  const instruction = await page.$eval("#instruction", (line) => line.textContent);
  await page.reload();
  await says("#instruction", instruction);
  await page.select("#speed", "120");
  await click("#play");
  await says("#instruction", "Solved.");
  assert.equal(await net(), solved);
  assert.deepEqual(errors, []);
});
