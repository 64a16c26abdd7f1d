import { button, element } from "../dom.js";
import { BLANK } from "../twisty/paints.js";
import { offerCamera } from "./camera.js";
import { cornerEditor } from "./corners.js";
import { findGrid } from "./grid.js";
import { scaled } from "./pixels.js";
import { POOR_FIT, readCubes } from "./reading.js";
import { drawFace } from "./sampling.js";

/** @typedef {import("../types.js").Shot} Shot */

/** The most pixels on a picture's shorter side, and on its longer one. */
const SIZES = [400, 900];

/**
 * Takes a picture of each face of a cube, from files or from the camera. No picture leaves the browser.
 * @param {HTMLElement} place @param {import("../types.js").Look} look @param {import("../types.js").Photographer} desk
 * @returns {() => void} turns the camera off, and ends it
 */
export function offerPhotos(place, look, desk) {
  const count = look.side ** 2;
  /** @type {(Shot | undefined)[]} */
  const shots = look.faces.map(() => undefined);
  const previews = shots.map(() => Object.assign(element("canvas", ""), { width: 96, height: 96 }));
  const slots = shots.map((_, index) => {
    const slot = button("", () => aimAt(index, index), `Picture ${index + 1}`);
    slot.append(previews[index], String(index + 1));
    return slot;
  });
  const advice = element("p", "hint holding");
  const choices = element("div", "row cubes");
  const problem = Object.assign(element("p", "error"), { role: "alert" });
  const complain = (/** @type {unknown} */ error) => {
    problem.textContent = error instanceof Error ? error.message : String(error);
  };
  const files = Object.assign(element("input", ""), {
    type: "file",
    accept: "image/*",
    multiple: true,
    id: "photo-files",
  });
  const editor = cornerEditor(look.side, (shot) => {
    drawFace(shot, previews[shots.indexOf(shot)]);
    read();
  });
  const camera = offerCamera((video) => {
    take(video, video.videoWidth, video.videoHeight);
    read();
  }, complain);
  let next = 0;
  /** Counts the readings, so that only the last takes effect. */
  let readings = 0;
  /** The cube that was last put on the net, and the pictures that it was read from. @type {{state: string, shots: Shot[]} | undefined} */
  let entered;

  /** @param {number} index the picture to take next @param {number} shown the one whose grid is shown */
  function aimAt(index, shown) {
    next = index;
    slots.forEach((slot, at) => {
      slot.ariaPressed = String(at === index);
      slot.classList.toggle("poor", (shots[at]?.fit ?? 1) < POOR_FIT);
    });
    editor.show(shots[shown]);
    const grid = shots[shown] ? `If the grid is not on the face in picture ${shown + 1}, drag its corners. ` : "";
    advice.textContent = `${grid}The next picture ${shots[index] ? "replaces" : "is"} number ${index + 1}.`;
  }

  /** @param {CanvasImageSource} source @param {number} width @param {number} height */
  function take(source, width, height) {
    const scale = Math.min(SIZES[0] / Math.min(width, height), SIZES[1] / Math.max(width, height));
    const picture = scaled(source, width, height, scale);
    const shot = { picture, ...findGrid(picture, look.side), corrections: Array(count).fill("") };
    shots[next] = shot;
    drawFace(shot, previews[next]);
    const missing = shots.map((_, ahead) => (next + ahead) % shots.length).find((index) => !shots[index]);
    aimAt(missing ?? next, next);
  }

  /** What the user has painted since the last reading stays with its picture. */
  function keepCorrections() {
    const { own, source } = desk.position();
    source.pictured?.origins.forEach((origin, sticker) => {
      if (entered && own[sticker] !== entered.state[sticker] && own[sticker] !== BLANK) {
        entered.shots[Math.floor(origin / count)].corrections[origin % count] = own[sticker];
      }
    });
  }

  async function read() {
    const all = shots.filter((shot) => shot !== undefined);
    if (all.length < shots.length) {
      return;
    }
    camera.stop();
    keepCorrections();
    const reading = ++readings;
    const { cubes = [], isUsual } = (await readCubes(look, all, desk.canBeSolved).catch(complain)) ?? {};
    if (reading !== readings || cubes.length === 0) {
      return;
    }
    const buttons = cubes.map((_, index) => button(`Cube ${index + 1}`, () => choose(index)));
    const choose = (/** @type {number} */ index) => {
      const { state, origins, unsure } = cubes[index];
      const isOpen = (/** @type {number} */ at) => cubes.some((other) => other.state[at] !== state[at]);
      buttons.forEach((one, at) => {
        one.ariaPressed = String(at === index);
      });
      entered = { state, shots: all };
      desk.enter(state, { origins, unsure: [...origins.keys()].filter((at) => unsure.includes(at) || isOpen(at)) });
    };
    const question = `These pictures fit ${cubes.length} cubes. Which is yours? Compare the marked stickers.`;
    choices.replaceChildren(...(cubes.length > 1 ? [element("p", "", question), ...buttons] : []));
    const worst = all.findIndex((shot) => all.every((other) => other.fit >= shot.fit));
    if (all[worst].fit < POOR_FIT) {
      aimAt(worst, worst);
      complain(`No face was found in picture ${worst + 1}. Drag the grid's corners onto it, or take it again.`);
    } else {
      complain(isUsual ? "" : "These colours do not lie as on most cubes. Check that the pictures are not mirrored.");
    }
    choose(0);
  }

  files.addEventListener("change", async () => {
    const chosen = [...(files.files ?? [])];
    files.value = "";
    if (chosen.length > shots.length) {
      return complain(`A cube has six faces, and these are ${chosen.length} pictures.`);
    }
    complain("");
    if (chosen.length === shots.length) {
      shots.fill(undefined);
      next = 0;
    }
    for (const [index, file] of chosen.entries()) {
      const picture = await createImageBitmap(file).catch(() => undefined);
      if (!picture) {
        return complain(`${file.name} is no picture that this browser can read. Try a JPEG or a PNG.`);
      }
      next = index > 0 && shots[next] ? (next + 1) % shots.length : next;
      take(picture, picture.width, picture.height);
    }
    await read();
  });
  aimAt(0, 0);
  place.replaceChildren(
    element("p", "hint", "One picture of each face, in any order and any way up. They stay on this device."),
    element("div", "row", element("label", "", "Pictures ", files), ...camera.buttons),
    camera.video,
    element("div", "photos", ...slots),
    advice,
    editor.frame,
    problem,
    choices,
  );
  return () => {
    camera.stop();
    readings = NaN;
  };
}
