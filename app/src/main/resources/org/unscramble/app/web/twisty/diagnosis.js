// Finds the stickers that were most likely entered wrongly, and says what to do, in colours.

import { BLANK, listed, orders, PAINTS, schemeOf } from "./paints.js";
import { centresOf, perFace, sideName } from "./solid.js";

/** @typedef {import("../types.js").Look} Look */
/** @typedef {{message: string, suspects: number[]}} Diagnosis */

const nameOf = (/** @type {string} */ colour) => PAINTS[colour].name;

/** The slots whose pieces cannot exist, or are there too often, if the faces have these colours. @param {Look} look @param {string} state @param {string[]} scheme */
function misfits(look, state, scheme) {
  const faceOf = (/** @type {number} */ sticker) => look.faces[scheme.indexOf(state[sticker])]?.name;
  const homeOf = (/** @type {number} */ sticker) => look.faces[Math.floor(sticker / perFace(look))].name;
  /** @type {number[][]} */
  const impossible = [];
  /** @type {number[][]} */
  const repeated = [];
  for (const { slots, values } of look.orbits.filter((orbit) => orbit.slots[0].length > 1)) {
    const known = new Set(values.map(String));
    const pieceOf = (/** @type {string[]} */ faces) => String([...faces].sort());
    const possible = slots.filter((slot) => known.has(String(slot.map(faceOf))));
    const found = possible.map((slot) => pieceOf(slot.map(faceOf)));
    const due = slots.map((slot) => pieceOf(slot.map(homeOf)));
    const times = (/** @type {string[]} */ pieces, /** @type {string} */ piece) =>
      pieces.filter((other) => other === piece).length;
    impossible.push(...slots.filter((slot) => !possible.includes(slot)));
    repeated.push(...possible.filter((_, at) => times(found, found[at]) > times(due, found[at])));
  }
  return { impossible, repeated };
}

/**
 * Undefined if every piece is right. Without centres, it takes the scheme under which most pieces are, so that a slip in
 * one corner is not blamed on the others.
 * @param {Look} look @param {string} state @returns {Diagnosis | undefined}
 */
export function diagnose(look, state) {
  const all = [...state].map((_, sticker) => sticker);
  const blanks = all.filter((sticker) => state[sticker] === BLANK);
  if (blanks.length > 0) {
    return {
      message: `${blanks.length} ${blanks.length === 1 ? "sticker is" : "stickers are"} not painted yet.`,
      suspects: blanks,
    };
  }
  const centres = centresOf(look);
  const twins = centres.filter((centre) => centres.some((other) => other !== centre && state[other] === state[centre]));
  if (twins.length > 0) {
    const alike = twins.filter((centre) => state[centre] === state[twins[0]]);
    const sides = listed(alike.map((centre) => sideName(look.faces[centres.indexOf(centre)].name)));
    return {
      message: `The ${sides} centres are the same colour, ${nameOf(state[twins[0]])}. Each face needs its own: tick "Paint centres" and correct them.`,
      suspects: twins,
    };
  }
  const { impossible, repeated } = (
    centres.length > 0 ? [centres.map((centre) => state[centre])] : orders(schemeOf(look))
  )
    .map((scheme) => misfits(look, state, scheme))
    .reduce((best, other) => (other.impossible.length < best.impossible.length ? other : best));
  const surplus = (/** @type {string} */ colour) => state.split(colour).length - 1 - perFace(look);
  const [many, few] = [1, -1].map((sign) => schemeOf(look).filter((colour) => sign * surplus(colour) > 0));
  const wrong = [...impossible, ...repeated];
  if (wrong.length === 0 && many.length === 0) {
    return undefined;
  }
  const inWrongPieces =
    wrong.length > 0 ? wrong.flat() : look.orbits.flatMap(({ slots }) => (slots[0].length === 1 ? slots.flat() : []));
  const tooMany = inWrongPieces.filter((sticker) => many.includes(state[sticker]));
  const colours =
    wrong.length > 0
      ? wrong[0]
          .slice(0, 3)
          .map((sticker) => nameOf(state[sticker]))
          .join("-")
      : "";
  const message = [
    many.length > 0 ? `There is too much ${listed(many.map(nameOf))}, and too little ${listed(few.map(nameOf))}.` : "",
    impossible.length > 0
      ? `No piece has the colours ${colours} in that order.`
      : repeated.length > 0
        ? `The ${colours} piece is there too often.`
        : "",
    "Compare the marked stickers with your puzzle.",
  ];
  return { message: message.filter(Boolean).join(" "), suspects: tooMany.length > 0 ? tooMany : inWrongPieces };
}

/** For a puzzle whose pieces are all right, and which the server still refuses. No one piece is to blame then. @param {Look} look @param {string} refusal @returns {Diagnosis} */
export function explain(look, refusal) {
  const ofSize = (/** @type {number} */ size) =>
    look.orbits.flatMap(({ slots }) => (slots[0].length === size ? slots.flat() : []));
  const remedy = "If you have entered it rightly, the puzzle was put together wrongly, and no moves solve it.";
  if (refusal.startsWith("twisted corner")) {
    return {
      message: `It has a twisted corner. Check the order of the three colours on each marked corner. ${remedy}`,
      suspects: ofSize(3),
    };
  }
  if (refusal.startsWith("flipped edge")) {
    return {
      message: `It has a flipped edge. Check the order of the two colours on each marked edge. ${remedy}`,
      suspects: ofSize(2),
    };
  }
  const cause = refusal.startsWith("swapped") ? "Two pieces are swapped." : "Some pieces are twisted or swapped.";
  return { message: `${cause} Check that you held each face as the line under the net says. ${remedy}`, suspects: [] };
}
