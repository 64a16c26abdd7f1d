// Where a twisty puzzle's stickers are, and how turns move them. x points right, y up and z to the front.

/** @typedef {import("../types.js").Vector} Vector */
/** @typedef {import("../types.js").Look} Look */

/** @type {Record<string, string>} */
const SIDES = {
  U: "top",
  R: "right",
  F: "front",
  D: "bottom",
  L: "left",
  B: "back",
  BR: "upper back right",
  BL: "upper back left",
  FR: "lower front right",
  FL: "lower front left",
  DR: "lower right",
  DL: "lower left",
};

/** @param {Vector} a @param {Vector} b */
export const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

/** @param {Vector} a @param {Vector} b */
export const cross = (a, b) => [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];

/** @param {Vector[]} corners */
export const middleOf = (corners) =>
  [0, 1, 2].map((axis) => corners.reduce((sum, corner) => sum + corner[axis], 0) / corners.length);

/** @param {string} face */
export const sideName = (face) => SIDES[face];

/** @param {Look} look */
export const perFace = (look) => look.stickers.length / look.faces.length;

/** For each face its centre sticker, where those say how the puzzle is held. Else none. @param {Look} look @returns {number[]} */
export function centresOf(look) {
  const offset = look.base === "megaminx" ? 0 : look.side % 2 === 1 ? (perFace(look) - 1) / 2 : -1;
  return offset < 0 ? [] : look.faces.map((_, face) => face * perFace(look) + offset);
}

/** @param {import("../types.js").Turn} turn @param {Vector} point */
export const isIn = (turn, point) => dot(point, turn.axis) > turn.from && dot(point, turn.axis) < turn.to;

/** A move such as R2' as its turn, and how often that is made clockwise. @param {Look} look @param {string} move */
export function turnOf(look, move) {
  const [, name, count, prime] = move.match(/^(.+?)(2?)('?)$/) ?? [];
  return { turn: look.turns.find((turn) => turn.name === name), times: (count ? 2 : 1) * (prime ? -1 : 1) };
}

/** @param {Look} look @param {string} state @param {string} move */
export function turned(look, state, move) {
  const { turn, times } = turnOf(look, move);
  if (!turn) {
    return null;
  }
  let stickers = [...state];
  for (let made = 0; made < (times + turn.order) % turn.order; made++) {
    const before = stickers;
    stickers = [];
    turn.motion.forEach((to, from) => {
      stickers[to] = before[from];
    });
  }
  return stickers.join("");
}
