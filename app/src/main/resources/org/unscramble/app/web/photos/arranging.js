// Puts six faces together, which were pictured in any order and any way up, so that they make a cube whose pieces exist.

import { readingOrder } from "../twisty/net.js";
import { orders, schemeOf } from "../twisty/paints.js";
import { centresOf, middleOf, perFace } from "../twisty/solid.js";

/** @typedef {import("../types.js").Look} Look */
/** @typedef {{state: string, origins: number[]}} Cube where origins has each sticker's number among those of the pictures */

const MOST_CUBES = 24;

/** For each way to hold the cube, where each sticker comes from. The first moves none. @param {Look} look */
function rotationsOf(look) {
  const middles = look.stickers.map(middleOf);
  const nearest = (/** @type {number[]} */ point) =>
    middles.findIndex((middle) => Math.hypot(...middle.map((at, axis) => at - point[axis])) < 0.01);
  const turns = [middles.map(([x, y, z]) => nearest([z, y, -x])), middles.map(([x, y, z]) => nearest([x, z, -y]))];
  const all = new Map([[String([...middles.keys()]), [...middles.keys()]]]);
  for (const rotation of all.values()) {
    for (const next of turns.map((turn) => turn.map((from) => rotation[from]))) {
      all.set(String(next), next);
    }
  }
  return [...all.values()];
}

/** The slots of corners and edges, and the three centres round each corner. @param {Look} look */
function slotsOf(look) {
  const slots = look.orbits.flatMap((orbit) => orbit.slots).filter((slot) => slot.length > 1);
  const centres = centresOf(look);
  const corners = slots.filter((slot) => slot.length === 3 && centres.length > 0);
  return [...slots, ...corners.map((slot) => slot.map((sticker) => centres[Math.floor(sticker / perFace(look))]))];
}

/** A picture's cells, row by row, after so many quarter turns. @param {number} side @param {number} turns @returns {number[]} */
function cellsOf(side, turns) {
  const before = turns === 0 ? undefined : cellsOf(side, turns - 1);
  return Array.from({ length: side * side }, (_, cell) =>
    before ? before[(side - 1 - (cell % side)) * side + Math.floor(cell / side)] : cell,
  );
}

/**
 * The arrangements with the fewest slots that no way to hold a solved cube shows, if those are at most so many. The first
 * picture stays on top. One in the order of the net comes first.
 * @param {Look} look @param {string} colours @param {string[]} scheme @param {number[][]} rotations @param {number} most
 */
function search(look, colours, scheme, rotations, most) {
  const count = perFace(look);
  const faces = readingOrder(look);
  const turned = [0, 1, 2, 3].map((turns) => cellsOf(look.side, turns));
  const lastFace = (/** @type {number[]} */ slot) =>
    Math.max(...slot.map((sticker) => faces.indexOf(Math.floor(sticker / count))));
  const rules = slotsOf(look).map((slot) => ({
    slot,
    known: new Set(rotations.map((from) => slot.map((sticker) => scheme[Math.floor(from[sticker] / count)]).join(""))),
  }));
  const rulesOf = faces.map((_, depth) => rules.filter(({ slot }) => lastFace(slot) === depth));
  const origins = look.stickers.map(() => 0);
  /** @type {number[][]} */
  let found = [];
  let fewest = most;

  /** @param {number[]} unused @param {number} misfits */
  function place(unused, misfits) {
    const depth = faces.length - unused.length;
    if (unused.length === 0) {
      found = [...(misfits < fewest ? [] : found), [...origins]];
      fewest = misfits;
    }
    for (const picture of depth === 0 ? [0] : unused) {
      for (const cells of depth === 0 ? [turned[0]] : turned) {
        cells.forEach((cell, at) => {
          origins[faces[depth] * count + at] = picture * count + cell;
        });
        const wrong = rulesOf[depth].filter(
          ({ slot, known }) => !known.has(slot.map((sticker) => colours[origins[sticker]]).join("")),
        );
        // A solved cube fits in thousands of ways, which are all the same.
        const isEnough = found.length >= 4 ** 5 && misfits + wrong.length === fewest;
        if (misfits + wrong.length <= fewest && !isEnough) {
          place(
            unused.filter((other) => other !== picture),
            misfits + wrong.length,
          );
        }
      }
    }
  }

  place([...faces.keys()], 0);
  return { found, misfits: fewest };
}

/**
 * The different cubes that the pictures make with the fewest impossible pieces.
 * @param {Look} look @param {string} colours a letter for each sticker, picture after picture
 * @returns {{cubes: Cube[], isWhole: boolean, isUsual: boolean}} whether no piece is impossible, and whether the colours lie as on most cubes
 */
export function arrange(look, colours) {
  const rotations = rotationsOf(look);
  const [top, ...others] = schemeOf(look);
  const usual = search(look, colours, [top, ...others], rotations, Infinity);
  const unusual = (usual.misfits === 0 ? [] : orders(others))
    // Turning the cube about its top gives the same scheme.
    .filter(([right, front, , left, back]) => [front, left, back].every((other) => right < other))
    .flatMap((rest) => search(look, colours, [top, ...rest], rotations, 0).found);
  const stateOf = (/** @type {number[]} */ origins) => origins.map((origin) => colours[origin]).join("");
  const inOrder = readingOrder(look).flatMap((face) => cellsOf(look.side, 0).map((at) => face * perFace(look) + at));
  const isAsGiven = (/** @type {number[]} */ origins) => inOrder.every((sticker, at) => origins[sticker] === at);
  const [up, , front] = centresOf(look);
  /** @type {Map<string, Cube>} */
  const cubes = new Map();
  for (const origins of unusual.length > 0 ? unusual : usual.found) {
    if (!cubes.has(stateOf(origins)) && cubes.size < MOST_CUBES * rotations.length) {
      const ways = rotations.map((from) => from.map((sticker) => origins[sticker]));
      const upright = ways.find((way) => colours[way[up]] === top && colours[way[front]] === others[1]);
      const held = isAsGiven(origins) ? origins : (upright ?? origins);
      const cube = { state: stateOf(held), origins: held };
      for (const way of ways) {
        cubes.set(stateOf(way), cube);
      }
    }
  }
  return {
    cubes: [...new Set(cubes.values())],
    isWhole: usual.misfits === 0 || unusual.length > 0,
    isUsual: unusual.length === 0,
  };
}
