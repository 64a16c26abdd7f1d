// The colours of twisty puzzles. A state on the page has one of their letters for each sticker.

/** A sticker that is still to be painted. */
export const BLANK = "?";

/** @type {Record<string, {name: string, paint: string}>} */
export const PAINTS = {
  w: { name: "white", paint: "#ffffff" },
  o: { name: "orange", paint: "#ff8a1e" },
  g: { name: "green", paint: "#22b45c" },
  r: { name: "red", paint: "#d0222c" },
  b: { name: "blue", paint: "#1660d8" },
  y: { name: "yellow", paint: "#ffe02e" },
  p: { name: "purple", paint: "#8a3ad0" },
  l: { name: "lime", paint: "#b4f04a" },
  s: { name: "sky blue", paint: "#84d2ff" },
  c: { name: "cream", paint: "#f3e6b0" },
  k: { name: "pink", paint: "#ff9ed0" },
  e: { name: "grey", paint: "#858585" },
  [BLANK]: { name: "not painted", paint: "#aab3c0" },
};

/** The usual colour of each face, by the number of faces. @type {Record<number, string>} */
const SCHEMES = { 4: "gbry", 6: "wrgyob", 12: "wgrbyploscke" };

/** @param {import("../types.js").Look} look */
export const schemeOf = (look) => [...SCHEMES[look.faces.length]];

/** The usual order first. @param {string[]} items @returns {string[][]} */
export function orders(items) {
  return items.length < 2
    ? [items]
    : items.flatMap((item) => orders(items.filter((other) => other !== item)).map((rest) => [item, ...rest]));
}

/** "a", "a and b", or "a, b and c". @param {string[]} words */
export const listed = (words) => new Intl.ListFormat("en-GB").format(words);
