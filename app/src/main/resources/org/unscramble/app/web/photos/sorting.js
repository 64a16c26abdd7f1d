// Sorts the stickers of six pictures into six colours of equally many. Light differs between pictures and within each, so a
// colour counts by the ratios of its channels, and each picture's tint is estimated with the colours.

/** As a camera sees the usual stickers in white light. @type {Record<string, number[]>} */
const TYPICAL = {
  w: [225, 225, 225],
  y: [230, 215, 50],
  o: [240, 125, 35],
  r: [195, 35, 45],
  g: [40, 170, 85],
  b: [30, 85, 200],
};

/** Of a pixel's brightest channel, the share that is added to all, since a dark channel is mostly noise. */
const FLOOR = 0.12;

const ROUNDS = 12;

/** So many stickers' worth of belief that a picture has no tint, and that a colour is typical. */
const PRIOR = 1;

/** A sticker is doubtful if another colour would be at most so much less likely, as a logarithm. */
const DOUBT = 7;

/** The least scatter of a colour that is believed, as the square of a distance between hues. */
const LEAST_SCATTER = 0.004;

/** @param {number[]} rgb */
function hueOf(rgb) {
  const logs = rgb.map((channel) => Math.log(channel + 1 + FLOOR * Math.max(...rgb)));
  return logs.map((log) => log - (logs[0] + logs[1] + logs[2]) / 3);
}

/** @param {number[]} one @param {number[]} other */
const less = (one, other) => one.map((part, channel) => part - other[channel]);

/** With `prior` as one more, of a fixed weight. @param {number[][]} hues @param {number[]} prior */
const meanOf = (hues, prior) =>
  prior.map((part, channel) => hues.reduce((sum, hue) => sum + hue[channel], PRIOR * part) / (hues.length + PRIOR));

/** Swaps two stickers' colours, and turns three round, for as long as that fits better. @param {number[]} chosen @param {number[][]} costs */
function improve(chosen, costs) {
  for (let changed = true; changed; ) {
    changed = false;
    for (let one = 0; one < chosen.length; one++) {
      for (let other = 0; other < chosen.length; other++) {
        const gain = (/** @type {number} */ to, /** @type {number} */ from) =>
          costs[to][chosen[to]] - costs[to][chosen[from]];
        const first = gain(one, other);
        const third =
          first > 0 ? chosen.findIndex((_, at) => at !== other && first + gain(other, at) + gain(at, one) > 1e-9) : -1;
        if (third >= 0) {
          [chosen[other], chosen[third], chosen[one]] = [chosen[third], chosen[one], chosen[other]];
          changed = true;
        }
      }
    }
  }
}

/** The stickers that could change colours with another at little cost, or that fit their own badly. @param {number[]} chosen @param {number[][]} costs */
function doubtfulOf(chosen, costs) {
  const own = chosen.map((colour, at) => costs[at][colour]);
  const scatter = LEAST_SCATTER + own.toSorted((one, other) => one - other)[own.length >> 1];
  const loss = (/** @type {number} */ to, /** @type {number} */ from) => costs[to][chosen[from]] - own[to];
  return [...chosen.keys()].filter(
    (one) =>
      Math.min(...costs[one]) < own[one] ||
      chosen.some((colour, other) => colour !== chosen[one] && loss(one, other) + loss(other, one) < DOUBT * scatter),
  );
}

/**
 * A colour's letter for each sticker, face after face, and the numbers of those that may be wrong.
 * @param {number[][][]} faces red, green and blue of each sticker @param {string[]} known its letter, if the user has given one
 */
export function sortColours(faces, known) {
  const letters = Object.keys(TYPICAL);
  const typical = Object.values(TYPICAL).map(hueOf);
  const stickers = faces.flatMap((face, picture) => face.map((rgb) => ({ picture, hue: hueOf(rgb) })));
  const chosen = stickers.map((_, at) => at % letters.length);
  // All pictures together show every colour equally often, so their mean is the light that they share.
  const shared = less(
    meanOf(
      stickers.map(({ hue }) => hue),
      [0, 0, 0],
    ),
    meanOf(
      chosen.map((colour) => typical[colour]),
      [0, 0, 0],
    ),
  );
  let tints = faces.map(() => shared);
  let colours = typical;
  /** @type {number[][]} */
  let costs = [];
  for (let round = 0; round < ROUNDS; round++) {
    const plain = stickers.map(({ hue, picture }) => less(hue, tints[picture]));
    costs = plain.map((hue) => colours.map((colour) => Math.hypot(...less(hue, colour)) ** 2));
    improve(chosen, costs);
    tints = faces.map((_, face) =>
      meanOf(
        stickers.flatMap(({ hue, picture }, at) => (picture === face ? [less(hue, colours[chosen[at]])] : [])),
        shared,
      ),
    );
    colours = typical.map((prior, colour) =>
      meanOf(
        stickers.flatMap(({ hue, picture }, at) => (chosen[at] === colour ? [less(hue, tints[picture])] : [])),
        prior,
      ),
    );
  }
  return {
    colours: chosen.map((colour, at) => known[at] || letters[colour]).join(""),
    doubtful: doubtfulOf(chosen, costs),
  };
}
