// Finds one face of a cube in a picture, and reads its stickers' colours. The face must be about upright, and seen from the front.

/** A picture is scaled so that its shorter side has so many pixels. */
const SIZE = 120;
const SMALLEST_FACE = 0.35;

/** @typedef {{x: number, y: number, size: number}} Square */

/** How much the colour changes around each pixel: across, and down. @param {ImageData} image */
function edgesOf({ data, width, height }) {
  const change = (/** @type {number} */ one, /** @type {number} */ other) =>
    Math.min(
      150,
      [0, 1, 2].reduce((sum, channel) => sum + Math.abs(data[4 * one + channel] - data[4 * other + channel]), 0),
    );
  return [1, width].map((step) =>
    Float32Array.from({ length: width * height }, (_, at) =>
      at < 2 * step || at >= width * height - 2 * step
        ? 0
        : Math.max(change(at - 2 * step, at), change(at, at + 2 * step)),
    ),
  );
}

/** The square whose grid lies on edges, and whose cells are plain. @param {ImageData} image @param {number} side @returns {Square} */
function findFace(image, side) {
  const [across, down] = edgesOf(image);
  const at = (/** @type {number} */ x, /** @type {number} */ y) => Math.round(y) * image.width + Math.round(x);
  let best = { x: 0, y: 0, size: SIZE, score: -Infinity };
  for (let size = SMALLEST_FACE * SIZE; size < SIZE; size += 2) {
    const cell = size / side;
    for (let y = 0; y + size < image.height - 1; y += 2) {
      for (let x = 0; x + size < image.width - 1; x += 2) {
        let score = 0;
        for (let line = 0; line <= side; line++) {
          for (let along = 0.5; along < side; along++) {
            score += across[at(x + line * cell, y + along * cell)] + down[at(x + along * cell, y + line * cell)];
            for (let part = 0.3; part < 0.8 && line < side; part += 0.2) {
              score -=
                across[at(x + (line + part) * cell, y + along * cell)] +
                down[at(x + along * cell, y + (line + part) * cell)];
            }
          }
        }
        best = score > best.score ? { x, y, size, score } : best;
      }
    }
  }
  return best;
}

/**
 * Draws the face into the canvas, and gives red, green and blue for each sticker, row by row. Medians ignore a logo or a glint.
 * @param {CanvasImageSource} picture @param {number} width @param {number} height @param {number} side @param {HTMLCanvasElement} preview
 */
export function sampleFace(picture, width, height, side, preview) {
  const scale = SIZE / Math.min(width, height);
  const canvas = new OffscreenCanvas(
    Math.min(2 * SIZE, Math.round(width * scale)),
    Math.min(2 * SIZE, Math.round(height * scale)),
  );
  const context = canvas.getContext("2d");
  if (!context) {
    throw new Error("this browser cannot read pictures");
  }
  context.imageSmoothingQuality = "high";
  context.drawImage(
    picture,
    (canvas.width - width * scale) / 2,
    (canvas.height - height * scale) / 2,
    width * scale,
    height * scale,
  );
  const { x, y, size } = findFace(context.getImageData(0, 0, canvas.width, canvas.height), side);
  preview.getContext("2d")?.drawImage(canvas, x, y, size, size, 0, 0, preview.width, preview.height);
  const cell = size / side;
  return Array.from({ length: side * side }, (_, index) => {
    const { data } = context.getImageData(
      x + ((index % side) + 0.25) * cell,
      y + (Math.floor(index / side) + 0.25) * cell,
      cell / 2,
      cell / 2,
    );
    return [0, 1, 2].map((channel) => data.filter((_, at) => at % 4 === channel).sort()[data.length >> 3]);
  });
}
