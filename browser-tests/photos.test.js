// Reading a cube from pictures. SETS says how many random sets of six to try.

import assert from "node:assert/strict";
import { test } from "node:test";
import { DESKTOP, drag, net, PHONE, pages, paste, press, says, screenshot } from "./harness.js";
import { inOrder, isSameCube, randomFrom, render, shuffled } from "./pictures.js";

const open = pages();

const marks = (page) => page.locator(".suspect").count();

/** Pastes a scramble, and gives the cube that it makes. */
async function scrambled(page, side, random) {
  const pick = (some) => some[Math.floor(random() * some.length)];
  const layers = [..."URFDLB", ...(side === 4 ? ["Uw", "Rw", "Fw"] : [])];
  await paste(page, Array.from({ length: 40 }, () => pick(layers) + pick(["", "2", "'"])).join(" "));
  return net(page);
}

/** Waits until the page has read them, and has judged the cube. */
async function upload(page, pictures, isFresh = true) {
  if (isFresh) {
    await page.getByRole("button", { name: "Clear" }).click();
  }
  await page.evaluate(() => document.querySelector("#photos .cubes").append("waiting"));
  const files = pictures.map((data, at) => ({
    name: `${at}.jpg`,
    mimeType: "image/jpeg",
    buffer: Buffer.from(data, "base64"),
  }));
  await page.setInputFiles("#photo-files", files);
  await page.waitForFunction(() => !document.querySelector("#photos .cubes").textContent.endsWith("waiting"));
  await says(page, "#status, #net-error", /\w/);
}

test("random sets give the right cube, or a marked one", async (context) => {
  const sets = Number(process.env.SETS ?? 6);
  const counts = { right: 0, rightAndMarked: 0, wrongAndMarked: 0, wrong: 0 };
  for (let set = 0; set < sets; ) {
    const side = [3, 2, 3, 4][(set / 2) % 4];
    await open(`cube${side}`, set % 4 === 0 ? PHONE : DESKTOP, async (page) => {
      await press(page, "#photos summary");
      for (const end = set + 2; set < end; set++) {
        const seed = Number(process.env.SEED ?? 1) + set;
        const real = await scrambled(page, side, randomFrom(seed));
        await upload(page, await render(page, shuffled(real, side, randomFrom(seed + 0.5)), seed));
        const [isRight, isMarked] = [isSameCube(await net(page), real), (await marks(page)) > 0];
        counts[`${isRight ? "right" : "wrong"}${isMarked ? "AndMarked" : ""}`]++;
        if (!isRight || set === 0) {
          await screenshot(page, `photos-${seed}`);
        }
      }
    });
  }
  context.diagnostic(JSON.stringify(counts));
  assert.equal(counts.wrong, 0);
  assert.ok(counts.right + counts.rightAndMarked >= Math.floor(0.95 * sets));
});

for (const viewport of [DESKTOP, PHONE]) {
  test(`a grid is dragged onto its face, and corrections outlast another picture, at ${viewport.width} pixels`, () =>
    open("cube3", viewport, async (page) => {
      const real = await scrambled(page, 3, randomFrom(1));
      await press(page, "#photos summary");
      const pictures = await render(page, inOrder(real, 3), 5, { tilt: 0.2 });
      await upload(page, pictures);
      assert.equal(await net(page), real);
      const corner = page.getByLabel("Corner 1");
      const middle = async (handle) => {
        const { x, y, width, height } = await handle.boundingBox();
        return { x: x + width / 2, y: y + height / 2 };
      };
      await corner.scrollIntoViewIfNeeded();
      const [home, far] = [await middle(corner), await middle(page.getByLabel("Corner 3"))];
      await drag(page, home, { x: 0.55 * home.x + 0.45 * far.x, y: 0.55 * home.y + 0.45 * far.y });
      await says(page, "#net-error", /\w/);
      assert.ok((await marks(page)) > 0);
      await corner.scrollIntoViewIfNeeded();
      const now = await middle(page.getByLabel("Corner 3"));
      await drag(page, await middle(corner), { x: home.x + now.x - far.x, y: home.y + now.y - far.y });
      await says(page, "#status", "can be solved");
      assert.equal(await net(page), real);

      const corrected = real[0] === "r" ? "b" : "r";
      await press(page, `.palette [data-colour="${corrected}"]`);
      await press(page, page.getByLabel("top face, row 1, column 1"));

      await press(page, page.getByLabel("Picture 3"));
      await upload(page, [pictures[2]], false);
      await screenshot(page, "corners");

      assert.equal((await net(page)).slice(0, 9), corrected + real.slice(1, 9));
    }));
}

test("overexposed colours are marked, and so is a picture without a face", () =>
  open("cube3", PHONE, async (page) => {
    const real = await scrambled(page, 3, randomFrom(2));
    await press(page, "#photos summary");
    await upload(page, await render(page, inOrder(real, 3), 3, { exposure: 5 }));
    assert.ok((await marks(page)) > 0);
    const pictures = await render(page, inOrder(real, 3), 3);
    await upload(page, pictures.with(1, (await render(page, inOrder(real, 3), 3, { exposure: 0 }))[1]));
    await says(page, "#photos .error", "No face was found in picture 2");
    assert.ok((await marks(page)) >= 9);
    await page.setInputFiles("#photo-files", {
      name: "notes.jpg",
      mimeType: "image/jpeg",
      buffer: Buffer.from("text"),
    });
    await says(page, "#photos .error", "notes.jpg is no picture");
  }));

test("pictures that fit several cubes get a question, and those of a solved cube none", () =>
  open("cube3", DESKTOP, async (page) => {
    const solved = await net(page);
    await press(page, "#photos summary");
    await upload(page, await render(page, shuffled(solved, 3, randomFrom(4)), 4));
    assert.equal(await net(page), solved);
    assert.equal(await page.textContent("#photos .cubes"), "");
    await paste(page, "R2 U2 R2 U2 R2 U2");
    const real = await net(page);
    await upload(page, await render(page, shuffled(real, 3, randomFrom(4)), 4));
    await says(page, "#photos .cubes", "Which is yours?");
    await screenshot(page, "several");
    const offered = [];
    for (const choice of await page.locator(".cubes button").all()) {
      await choice.click();
      offered.push(await net(page));
    }
    assert.equal(offered.filter((cube) => isSameCube(cube, real)).length, 1);
  }));

/** Runs in the page. Frames may be converted on their way, so it allows each colour a small difference on average. */
function showsWhatIsInView() {
  const [shown, wanted] = [document.querySelector("video"), window.inView].map((picture) => {
    const pen = new OffscreenCanvas(480, 360).getContext("2d");
    pen.drawImage(picture, 0, 0);
    return pen.getImageData(0, 0, 480, 360).data;
  });
  return shown.reduce((sum, value, at) => sum + Math.abs(value - wanted[at]), 0) < 3 * shown.length;
}

test("a cube is read from a camera that shows rendered pictures", () =>
  open("cube3", PHONE, async (page) => {
    await paste(page, "F R U' B2 L");
    const real = await net(page);
    await page.click("#clean");
    await page.evaluate(() => {
      const scene = Object.assign(document.createElement("canvas"), { width: 480, height: 360 });
      navigator.mediaDevices.getUserMedia = async () => scene.captureStream();
      // Like a real camera, it keeps sending frames, since a video may drop any one of them.
      setInterval(() => window.inView && scene.getContext("2d").drawImage(window.inView, 0, 0), 30);
    });
    await page.click("#photos summary");
    await page.getByRole("button", { name: "Use the camera" }).click();
    for (const picture of await render(page, inOrder(real, 3), 7654321)) {
      await page.evaluate(async (data) => {
        window.inView = await createImageBitmap(new Blob([Uint8Array.from(atob(data), (sign) => sign.charCodeAt(0))]));
      }, picture);
      await page.waitForFunction(showsWhatIsInView);
      await page.getByRole("button", { name: "Take the picture" }).click();
    }
    await says(page, "#status", "can be solved");
    assert.equal(await net(page), real);
    assert.equal(await page.isVisible("video"), false);
  }));
