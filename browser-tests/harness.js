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
  const context = await browser.newContext({ viewport, hasTouch: viewport === PHONE });
  const page = await context.newPage();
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
    await context.close();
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

/** With a finger where the page has a touch screen, and else with the mouse. */
export async function press(page, target) {
  const locator = typeof target === "string" ? page.locator(target) : target;
  await ((await hasTouch(page)) ? locator.tap() : locator.click());
}

const hasTouch = (page) => page.evaluate(() => navigator.maxTouchPoints > 0);

export async function drag(page, from, to) {
  if (await hasTouch(page)) {
    const screen = await page.context().newCDPSession(page);
    for (const [type, touchPoints] of [
      ["touchStart", [from]],
      ["touchMove", [to]],
      ["touchEnd", []],
    ]) {
      // A quick finger would fling, and the next tap would only stop that.
      await page.waitForTimeout(150);
      await screen.send("Input.dispatchTouchEvent", { type, touchPoints });
    }
  } else {
    await page.mouse.move(from.x, from.y);
    await page.mouse.down();
    await page.mouse.move(to.x, to.y);
    await page.mouse.up();
  }
}

export async function paste(page, text) {
  await page.fill("#text", text);
  await Promise.all([page.waitForResponse("**/api/read"), press(page, "#use")]);
  await says(page, "#status, #text-error, #net-error", /\w/);
}

export async function solve(page) {
  await Promise.all([page.waitForResponse("**/api/search"), press(page, "#solve")]);
  await page.waitForSelector("#solve:not([hidden])");
  await says(page, "#status", /Found \d+/);
}
