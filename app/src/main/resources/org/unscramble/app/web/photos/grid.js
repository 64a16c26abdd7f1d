// Finds the grid of one face of a cube in a picture: the quadrilateral whose lines lie on edges, and whose cells are plain.

import { pixelsOf, scaled } from "./pixels.js";

/** @typedef {[number, number]} Point */
/** @typedef {{width: number, height: number, scale: number, edges: Float32Array, near: Float32Array}} EdgeMap */
/** @typedef {{corners: Point[], fit: number}} Grid */

/** Each size of face is looked for in a copy of the picture in which a cell has so many pixels. */
const CELL = 10;
/** As a share of the picture's shorter side. */
const SMALLEST_FACE = 0.15;
const SIZE_STEP = 1.15;
/** With the face's symmetry, these cover every tilt. */
const ANGLES = Array.from({ length: 8 }, (_, turn) => ((turn - 3) * Math.PI) / 16);
/** A change of colour by so much of the picture's brightness is a full edge. */
const FULL_EDGE = 0.5;
/** An edge within a cell counts so much against the grid. */
const CLUTTER = 1.3;
/** So many of the squares are bent to fit, and so many of those are then shifted. */
const CANDIDATES = [10, 3];
const STEPS = [
  [1, 0],
  [-1, 0],
  [0, 1],
  [0, -1],
];
const UNIT_SQUARE = [
  [0, 0],
  [1, 0],
  [1, 1],
  [0, 1],
];

const byFit = (/** @type {Grid} */ one, /** @type {Grid} */ other) => other.fit - one.fit;

/** From the face's square of side 1 to the picture, in perspective. @param {Point[]} corners clockwise @returns {(u: number, v: number) => Point} */
export function projection([[x0, y0], [x1, y1], [x2, y2], [x3, y3]]) {
  const [skewX, skewY] = [x0 - x1 + x2 - x3, y0 - y1 + y2 - y3];
  const determinant = (x1 - x2) * (y3 - y2) - (x3 - x2) * (y1 - y2);
  const g = (skewX * (y3 - y2) - skewY * (x3 - x2)) / determinant;
  const h = (skewY * (x1 - x2) - skewX * (y1 - y2)) / determinant;
  return (u, v) => {
    const depth = g * u + h * v + 1;
    return [
      ((x1 - x0 + g * x1) * u + (x3 - x0 + h * x3) * v + x0) / depth,
      ((y1 - y0 + g * y1) * u + (y3 - y0 + h * y3) * v + y0) / depth,
    ];
  };
}

/** @param {Point[]} corners */
export function isClockwise(corners) {
  return corners.every(([x, y], at) => {
    const [[nextX, nextY], [lastX, lastY]] = [corners[(at + 1) % 4], corners[(at + 3) % 4]];
    return (nextX - x) * (lastY - y) > (nextY - y) * (lastX - x);
  });
}

/** How much the colour changes at each pixel, from 0 to 1, and how much beside it. @param {OffscreenCanvas} picture @param {number} scale @returns {EdgeMap} */
function edgesOf(picture, scale) {
  const { data, width, height } = pixelsOf(scaled(picture, picture.width, picture.height, scale));
  const brightest = Uint8Array.from({ length: width * height }, (_, at) =>
    Math.max(data[4 * at], data[4 * at + 1], data[4 * at + 2]),
  ).sort()[Math.floor(0.995 * width * height)];
  const change = (/** @type {number} */ one, /** @type {number} */ other) =>
    Math.abs(data[4 * one] - data[4 * other]) +
    Math.abs(data[4 * one + 1] - data[4 * other + 1]) +
    Math.abs(data[4 * one + 2] - data[4 * other + 2]);
  const [edges, near] = [0, 1].map(() => new Float32Array(width * height));
  for (let at = width; at < width * (height - 1); at++) {
    const across = Math.max(change(at - 1, at), change(at, at + 1));
    const down = Math.max(change(at - width, at), change(at, at + width));
    edges[at] = Math.min(1, Math.max(across, down) / (FULL_EDGE * (brightest + 1)));
  }
  for (let at = width; at < width * (height - 1); at++) {
    near[at] =
      (edges[at] + Math.max(edges[at], edges[at - 1], edges[at + 1], edges[at - width], edges[at + width])) / 2;
  }
  return { width, height, scale, edges, near };
}

/** Points of the face's square: so many on each side of each cell, and some within it. @param {number} side @param {number[]} shares */
function probesOf(side, shares) {
  const cells = Array.from({ length: side }, (_, cell) => cell);
  const along = cells.flatMap((cell) => shares.map((share) => (cell + share) / side));
  const lines = [...cells, side].flatMap((line) =>
    along.flatMap((at) => [
      [line / side, at],
      [at, line / side],
    ]),
  );
  return { lines, plain: along.flatMap((u) => along.map((v) => [u, v])) };
}

/** @param {number} x @param {number} y @param {number} size @param {number} angle @returns {Point[]} */
function square(x, y, size, angle) {
  return [5, 7, 1, 3]
    .map((eighths) => angle + (eighths * Math.PI) / 4)
    .map((towards) => [x + size * Math.SQRT1_2 * Math.cos(towards), y + size * Math.SQRT1_2 * Math.sin(towards)]);
}

/** The best place of a square at one angle, in the map's pixels. @param {EdgeMap} map @param {number} side @param {number} angle @returns {Grid} */
function slide({ width, height, edges, near }, side, angle) {
  const place = projection(square(0, 0, side * CELL, angle));
  const [lines, plain] = Object.values(probesOf(side, [0.33, 0.67])).map((probes) =>
    Int32Array.from(probes, ([u, v]) => Math.round(place(u, v)[1]) * width + Math.round(place(u, v)[0])),
  );
  const reach = Math.ceil(Math.max(...place(1, 1), ...place(1, 0).map(Math.abs)));
  let best = { x: width / 2, y: height / 2, fit: -CLUTTER };
  for (let y = reach; y < height - reach; y += 2) {
    for (let x = reach + ((y >> 1) & 1); x < width - reach; x += 2) {
      let fit = 0;
      for (let i = 0; i < lines.length; i++) {
        fit += near[y * width + x + lines[i]];
      }
      fit /= lines.length;
      for (let i = 0; i < plain.length && fit > best.fit; i++) {
        fit -= (CLUTTER * edges[y * width + x + plain[i]]) / plain.length;
      }
      best = fit > best.fit ? { x, y, fit } : best;
    }
  }
  return { corners: square(best.x, best.y, side * CELL, angle), fit: best.fit };
}

/** Moves corners, sides and the whole for as long as that fits better. @param {EdgeMap} map @param {number} side @param {Point[]} start @returns {Grid} */
function refine({ width, height, edges, near }, side, start) {
  const { lines, plain } = probesOf(side, [0.29, 0.5, 0.71]);
  const between = (/** @type {Float32Array} */ values, /** @type {Point} */ [x, y]) => {
    const [at, right, down] = [Math.floor(y) * width + Math.floor(x), x % 1, y % 1];
    return x < 0 || y < 0 || x >= width - 1 || y >= height - 1
      ? 0
      : (1 - down) * ((1 - right) * values[at] + right * values[at + 1]) +
          down * ((1 - right) * values[at + width] + right * values[at + width + 1]);
  };
  const fitOf = (/** @type {Point[]} */ corners) => {
    const place = projection(corners);
    const mean = (/** @type {Float32Array} */ values, /** @type {number[][]} */ probes) =>
      probes.reduce((sum, [u, v]) => sum + between(values, place(u, v)), 0) / probes.length;
    return mean(near, lines) - CLUTTER * mean(edges, plain);
  };
  const groups = [[0, 1, 2, 3], [0, 1], [1, 2], [2, 3], [3, 0], [0], [1], [2], [3]];
  let best = { corners: start, fit: fitOf(start) };
  for (const step of [2, 2, 1, 1, 1, 0.5, 0.5]) {
    for (const group of groups) {
      for (const [right, down] of STEPS) {
        /** @type {Point[]} */
        const corners = best.corners.map(([x, y], at) =>
          group.includes(at) ? [x + step * right, y + step * down] : [x, y],
        );
        const fit = fitOf(corners);
        best = fit > best.fit && isClockwise(corners) ? { corners, fit } : best;
      }
    }
  }
  return best;
}

/** A grid also fits well when it is a cell beside its face. @param {EdgeMap} map @param {number} side @param {Grid} grid @returns {Grid} */
function shifted(map, side, grid) {
  const place = projection(grid.corners);
  const [best] = [...STEPS, [0, 0]]
    .map(([right, down]) => UNIT_SQUARE.map(([u, v]) => place(u + right / side, v + down / side)))
    .filter(isClockwise)
    .map((corners) => refine(map, side, corners))
    .sort(byFit);
  return best.fit > grid.fit + 0.01 ? shifted(map, side, best) : grid;
}

/** Its corners are in the picture's pixels, and a perfect grid has a fit of 1. @param {OffscreenCanvas} picture @param {number} side @returns {Grid} */
export function findGrid(picture, side) {
  const shorter = Math.min(picture.width, picture.height);
  const rough = [];
  for (let size = SMALLEST_FACE * shorter; size < shorter; size *= SIZE_STEP) {
    const map = edgesOf(picture, (side * CELL) / size);
    rough.push(...ANGLES.map((angle) => ({ map, ...slide(map, side, angle) })));
  }
  const [{ map, corners, fit }] = rough
    .sort(byFit)
    .slice(0, CANDIDATES[0])
    .map(({ map, corners }) => ({ map, ...refine(map, side, corners) }))
    .sort(byFit)
    .slice(0, CANDIDATES[1])
    .map(({ map, ...grid }) => ({ map, ...shifted(map, side, grid) }))
    .sort(byFit);
  return { corners: corners.map(([x, y]) => [(x + 0.5) / map.scale, (y + 0.5) / map.scale]), fit };
}
