// Starts the launcher and headless Chromium. CHROMIUM names a browser that is not on the PATH, and SCREENSHOTS a folder.

import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { after, before } from "node:test";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";

const LAUNCHER = fileURLToPath(new URL("../unscramble", import.meta.url));

/** Playwright limits its own waits, but not those of a script that runs in the page. Closing the page ends them. */
const LONGEST_VISIT_MS = 180_000;

export const DESKTOP = { width: 1200, height: 900 };
export const PHONE = { width: 390, height: 664 };

export function unscramble(cwd, command) {
  return execFileSync(LAUNCHER, command.split(" "), { cwd, encoding: "utf8", stdio: "pipe" });
}

export async function serve(...options) {
  const server = spawn(LAUNCHER, ["serve", "--port", "0", ...options], { stdio: ["ignore", "pipe", "inherit"] });
  const ended = once(server, "exit").then(() => ["the server ended"]);
  const [url] = await Promise.race([once(createInterface(server.stdout), "line"), ended]);
  assert.match(url, /^http:\/\/127\.0\.0\.1:\d+\/$/);
  return { url, stop: () => server.kill() };
}

export function launch() {
  return chromium.launch({
    executablePath: process.env.CHROMIUM ?? execFileSync("which", ["chromium"], { encoding: "utf8" }).trim(),
    args: ["--enable-unsafe-swiftshader", "--disable-quic"],
  });
}

/** Fails if the page logs an error, asks for anything that is not beside it, or is wider than its window. */
export async function visit(browser, url, viewport, use) {
  const page = await browser.newPage({ viewport, hasTouch: viewport === PHONE });
  const problems = [];
  const home = url.replace(/[^/]*$/, "");
  page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
  page.on("pageerror", (error) => problems.push(String(error)));
  await page.route("**", (route) => {
    const isOwn = route.request().url().startsWith(home);
    return isOwn ? route.continue() : route.abort().then(() => problems.push(route.request().url()));
  });
  const deadline = setTimeout(() => page.close({ reason: "the test has stalled" }), LONGEST_VISIT_MS);
  try {
    await page.goto(url);
    await use(page);
    assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth), "the page is too wide");
  } finally {
    clearTimeout(deadline);
    await page.close();
    assert.deepEqual(problems, []);
  }
}

export async function screenshot(page, name) {
  if (process.env.SCREENSHOTS) {
    await page.screenshot({
      path: `${process.env.SCREENSHOTS}/${name}-${page.viewportSize().width}.png`,
      fullPage: true,
    });
  }
}

/** Starts a server and a browser for a file's tests, and gives the function that opens the page on a puzzle. */
export function pages(options = () => []) {
  let server;
  let browser;
  before(async () => {
    server = await serve(...options());
    browser = await launch();
  });
  after(async () => {
    server?.stop();
    await browser?.close();
  });
  return (puzzle, viewport, use) =>
    visit(browser, `${server.url}#${puzzle}`, viewport, async (page) => {
      await drawn(page);
      assert.ok(!puzzle || (await page.inputValue("#puzzle")) === puzzle, `the server has no ${puzzle}`);
      await page.selectOption("#effort", "quick");
      await use(page);
    });
}

export const drawn = (page) => page.waitForSelector("main:not([inert]) #stage :is(.piece, canvas, .labels li)");
export const says = (page, id, text) => page.locator(id).filter({ hasText: text }).first().waitFor();
export const moves = async (page) => (await page.locator("#moves button").allTextContents()).join(" ");

/** The letters of the net, in the order of typing. */
export const net = async (page) =>
  (await page.locator(".face button").allTextContents())
    .map((letter) => letter || "?")
    .join("")
    .toLowerCase();

export async function paste(page, text) {
  await page.fill("#text", text);
  await Promise.all([page.waitForResponse("**/api/read"), page.click("#use")]);
  await says(page, "#status, #text-error, #net-error", /\w/);
}

export async function solve(page) {
  await Promise.all([page.waitForResponse("**/api/search"), page.click("#solve")]);
  await says(page, "#status", /Found .* after/);
}
