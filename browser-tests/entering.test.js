// Entering a puzzle by typing, by tapping and from pictures.

import assert from "node:assert/strict";
import { test } from "node:test";
import { DESKTOP, moves, net, PHONE, pages, paste, says, screenshot, solve } from "./harness.js";

const open = pages();

const suspects = (page) => page.locator(".suspect").evaluateAll((keys) => keys.map((key) => key.ariaLabel));

async function paint(page, colour, sticker) {
  await page.getByRole("button", { name: new RegExp(`^${colour}`) }).click();
  await page.getByLabel(sticker).click();
}

test("a slip in the 2×2×2's held corner is marked there", () =>
  open("cube2", PHONE, async (page) => {
    await paste(page, "R U F");
    await paint(page, "white", "left face, row 2, column 1");
    await page.click("#solve-painted");
    await says(page, "#net-error", "too much white, and too little orange");
    await screenshot(page, "suspects");
    assert.deepEqual(await suspects(page), ["left face, row 2, column 1: white"]);
  }));

test("a centre takes no stray tap, and two alike are named by their faces", () =>
  open("cube3", DESKTOP, async (page) => {
    const solved = await net(page);
    await paint(page, "red", "back face, row 2, column 2");
    assert.equal(await net(page), solved);
    await page.getByLabel("Paint centres").check();
    await page.getByLabel("back face, row 2, column 2").click();
    await page.click("#solve");
    await says(page, "#net-error", "The right and back centres are the same colour, red");
    assert.equal((await suspects(page)).length, 2);
  }));

test("a wrong key shifts no later sticker", () =>
  open("cube3", DESKTOP, async (page) => {
    await page.getByRole("button", { name: "Clear" }).click();
    await page.keyboard.type("wqgwgwwg oo");
    await says(page, ".slip", '"q" is no colour');
    assert.match(await net(page), /^w\?gwwgwwgoo\?/);
  }));

/** Six JPEGs of a face each, off the middle, with a tint of their own, a shadow across them, noise and a glint. */
function render(page, stickers, side, seed) {
  return page.evaluate(
    ([stickers, side, seed]) => {
      const paints = { w: "#e8e8e0", y: "#e6d21e", o: "#f0701e", r: "#be1e32", g: "#1eaa5a", b: "#1e50be" };
      let state = seed;
      const random = () => {
        state = (state * 48271) % 2147483647;
        return state / 2147483647;
      };
      return Array.from({ length: 6 }, (_, face) => {
        const canvas = Object.assign(document.createElement("canvas"), { width: 480, height: 360 });
        const pen = canvas.getContext("2d");
        const size = 190 + 120 * random();
        pen.fillStyle = "#9c8468";
        pen.fillRect(0, 0, 480, 360);
        pen.translate(210 + 60 * random(), 170 + 20 * random());
        pen.rotate(0.1 * (random() - 0.5));
        pen.fillStyle = "#111";
        pen.fillRect(-size / 2, -size / 2, size, size);
        [...stickers.slice(face * side ** 2, (face + 1) * side ** 2)].forEach((colour, at) => {
          const corner = (line) => ((line + 0.06) / side - 0.5) * size;
          pen.fillStyle = paints[colour];
          pen.fillRect(corner(at % side), corner(Math.floor(at / side)), (0.88 * size) / side, (0.88 * size) / side);
        });
        pen.fillStyle = "#fff";
        pen.fillRect(size * (random() - 0.6), size * (random() - 0.6), 12, 12);
        const image = pen.getImageData(0, 0, 480, 360);
        const [warmth, shadow] = [0.3 * random() - 0.05, 0.3 + 0.3 * random()];
        image.data.forEach((value, at) => {
          const light = (1 - (shadow * ((at >> 2) % 480)) / 480) * [1 + warmth / 2, 1, 1 - warmth][at % 4];
          image.data[at] = at % 4 === 3 ? 255 : value * light + 24 * (random() - 0.5);
        });
        pen.putImageData(image, 0, 0);
        return canvas.toDataURL("image/jpeg", 0.8).split(",")[1];
      });
    },
    [stickers, side, seed],
  );
}

for (const [puzzle, side, viewport] of [
  ["cube3", 3, PHONE],
  ["cube2", 2, DESKTOP],
  ["cube4", 4, DESKTOP],
]) {
  test(`${puzzle} is read from six pictures under uneven light`, () =>
    open(puzzle, viewport, async (page) => {
      await page.click("summary");
      for (const [seed, scramble] of ["R", "R U F2 D' L B2 R' U2 F", "x F D2 L' B U R2 D F' U2 L"].entries()) {
        await paste(page, scramble);
        const real = await net(page);
        await page.getByRole("button", { name: "Clear" }).click();
        const pictures = await render(page, real, side, 1234567 * (seed + side));
        await page.setInputFiles(
          "#photo-files",
          pictures.map((data, face) => ({
            name: `${face}.jpg`,
            mimeType: "image/jpeg",
            buffer: Buffer.from(data, "base64"),
          })),
        );
        await page.waitForFunction(() => !document.querySelector('.face [data-colour="?"]'));
        assert.equal(await net(page), real);
      }
      await screenshot(page, `photos-${puzzle}`);
      await page.setInputFiles("#photo-files", {
        name: "notes.jpg",
        mimeType: "image/jpeg",
        buffer: Buffer.from("text"),
      });
      await says(page, "#photos .error", "notes.jpg is no picture");
    }));
}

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
    await page.click("summary");
    await page.getByRole("button", { name: "Use the camera" }).click();
    for (const picture of await render(page, real, 3, 7654321)) {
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

for (const viewport of [DESKTOP, PHONE]) {
  test(`lights, tiles and levels are set up by tapping, at ${viewport.width} pixels`, async () => {
    await open("lightsout3", viewport, async (page) => {
      await page.click("#set-up");
      for (const light of ["row 1, column 1", "row 1, column 2", "row 2, column 1"]) {
        await page.getByLabel(light).click();
      }
      await solve(page);
      assert.equal(await moves(page), "r1c1");
    });
    await open("puzzle8", viewport, async (page) => {
      await page.click("#set-up");
      await page.getByRole("button", { name: "6", exact: true }).click();
      await page.getByLabel("the gap").click();
      await solve(page);
      assert.equal(await moves(page), "6↑");
    });
    await open("sokoban", viewport, async (page) => {
      await paste(page, "######\n#@ $.#\n######");
      await page.click("#set-up");
      await page.getByRole("button", { name: "Player" }).click();
      await page.getByLabel("row 2, column 3").click();
      await screenshot(page, "set-up");
      await solve(page);
      assert.equal(await moves(page), "R");
    });
  });
}

test("a pack offers its levels, the target under the player shows, and keys work after a click", () =>
  open("sokoban", PHONE, async (page) => {
    await paste(page, "; One\n#####\n#@$.#\n#####\n\n; Two\n######\n#    #\n# +$ #\n#    #\n######\n");
    assert.deepEqual(await page.locator("#levels option").allTextContents(), ["One", "Two"]);
    await page.selectOption("#levels", { label: "Two" });
    await page.waitForSelector(".player.on-target");
    await page.click("#reset");
    await page.keyboard.press("ArrowUp");
    await page.waitForSelector(".player:not(.on-target)");
  }));
