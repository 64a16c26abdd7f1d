/** @param {OffscreenCanvas} canvas */
function penOf(canvas) {
  const pen = canvas.getContext("2d", { willReadFrequently: true });
  if (!pen) {
    throw new Error("this browser cannot read pictures");
  }
  return pen;
}

/**
 * In steps of at most a half, since some browsers skip pixels in a larger one.
 * @param {CanvasImageSource} picture @param {number} width @param {number} height @param {number} scale
 * @returns {OffscreenCanvas}
 */
export function scaled(picture, width, height, scale) {
  const source = scale < 0.5 ? scaled(picture, width, height, 2 * scale) : picture;
  const canvas = new OffscreenCanvas(Math.max(1, Math.round(width * scale)), Math.max(1, Math.round(height * scale)));
  penOf(canvas).drawImage(source, 0, 0, canvas.width, canvas.height);
  return canvas;
}

/** @param {OffscreenCanvas} canvas */
export function pixelsOf(canvas) {
  return penOf(canvas).getImageData(0, 0, canvas.width, canvas.height);
}
