// Reads the colours within the grid of a picture.

import { projection } from "./grid.js";
import { pixelsOf } from "./pixels.js";

/** Where a cell is looked at, across and down. */
const SHARES = [0.28, 0.35, 0.43, 0.5, 0.57, 0.65, 0.72];

/** The function gives red, green and blue at a point of the face's square. @param {import("../types.js").Shot} shot */
function colourAt({ picture, corners }) {
  const { data, width, height } = pixelsOf(picture);
  const place = projection(corners);
  const within = (/** @type {number} */ at, /** @type {number} */ end) =>
    Math.max(0, Math.min(end - 1, Math.floor(at)));
  return (/** @type {number} */ u, /** @type {number} */ v) => {
    const [x, y] = place(u, v);
    const at = 4 * (within(y, height) * width + within(x, width));
    return data.subarray(at, at + 3);
  };
}

/** Red, green and blue for each sticker, row by row. Medians ignore a logo or a glint. @param {import("../types.js").Shot} shot @param {number} side */
export function sampleFace(shot, side) {
  const colour = colourAt(shot);
  return Array.from({ length: side * side }, (_, cell) => {
    const seen = SHARES.flatMap((v) =>
      SHARES.map((u) => colour(((cell % side) + u) / side, (Math.floor(cell / side) + v) / side)),
    );
    return [0, 1, 2].map((channel) => Uint8Array.from(seen, (rgb) => rgb[channel]).sort()[seen.length >> 1]);
  });
}

/** Draws the face as a square. @param {import("../types.js").Shot} shot @param {HTMLCanvasElement} preview */
export function drawFace(shot, preview) {
  const colour = colourAt(shot);
  const image = new ImageData(preview.width, preview.height);
  image.data.fill(255);
  for (let at = 0; at < image.width * image.height; at++) {
    image.data.set(colour((at % image.width) / image.width, at / image.width / image.height), 4 * at);
  }
  preview.getContext("2d")?.putImageData(image, 0, 0);
}
