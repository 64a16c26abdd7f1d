// Starts the launcher and headless Chromium. CHROMIUM names a browser that is not on the PATH, and SCREENSHOTS a folder.

import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";

const LAUNCHER = fileURLToPath(new URL("../unscramble", import.meta.url));

export const DESKTOP = { width: 1200, height: 900 };
export const PHONE = { width: 360, height: 740 };

export function unscramble(cwd, command) {
  return execFileSync(LAUNCHER, command.split(" "), { cwd, encoding: "utf8", stdio: "pipe" });
}

export async function serve() {
  const server = spawn(LAUNCHER, ["serve", "--port", "0"], { stdio: ["ignore", "pipe", "inherit"] });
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
  const page = await browser.newPage({ viewport });
  const problems = [];
  const home = url.replace(/[^/]*$/, "");
  page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
  page.on("pageerror", (error) => problems.push(String(error)));
  await page.route("**", (route) => {
    const isOwn = route.request().url().startsWith(home);
    return isOwn ? route.continue() : route.abort().then(() => problems.push(route.request().url()));
  });
  try {
    await page.goto(url);
    await use(page);
    assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth), "the page is too wide");
  } finally {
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
