// Where a cube's stickers are, and how turns move them. x points right, y up and z to the front.

/** @typedef {number[]} Vector */

/** The order of the faces in a state, and their colours when it is solved. */
export const FACES = "URFDLB";
export const COLOURS = "wrgyob";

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
  [BLANK]: { name: "not painted", paint: "#aab3c0" },
};

/** @type {Record<string, {name: string, normal: Vector, down: Vector}>} */
export const SIDES = {
  U: { name: "top", normal: [0, 1, 0], down: [0, 0, 1] },
  R: { name: "right", normal: [1, 0, 0], down: [0, -1, 0] },
  F: { name: "front", normal: [0, 0, 1], down: [0, -1, 0] },
  D: { name: "bottom", normal: [0, -1, 0], down: [0, 0, -1] },
  L: { name: "left", normal: [-1, 0, 0], down: [0, -1, 0] },
  B: { name: "back", normal: [0, 0, -1], down: [0, -1, 0] },
};

/** Each middle layer turns as this face does. @type {Record<string, string>} */
const SLICES = { M: "L", E: "D", S: "F" };

/** @param {Vector} a @param {Vector} b */
export const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

/** @param {Vector} a @param {Vector} b */
export const cross = (a, b) => [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];

/** In the order of a state. A piece's centre is `cubie`, in units of a piece. @param {number} side */
export function stickers(side) {
  const half = (side - 1) / 2;
  return [...FACES].flatMap((face) => {
    const { normal, down } = SIDES[face];
    const right = cross(normal, down);
    return Array.from({ length: side * side }, (_, index) => {
      const [row, column] = [Math.floor(index / side), index % side];
      const cubie = normal.map((out, axis) => half * out + (row - half) * down[axis] + (column - half) * right[axis]);
      return { face, row, column, normal, cubie };
    });
  });
}

/** Its clockwise quarter turns about `axis`, of the pieces at `layer` along that. @param {string} move @param {number} side */
export function turnOf(move, side) {
  const slice = SLICES[move[0]];
  return {
    axis: SIDES[slice ?? move[0]].normal,
    layer: slice ? 0 : (side - 1) / 2,
    quarters: move[1] === "'" ? -1 : move[1] === "2" ? 2 : 1,
  };
}

/** The move that turns this piece's layer a quarter clockwise about the axis. @param {Vector} axis @param {Vector} cubie */
export function moveOf(axis, cubie) {
  const depth = dot(axis, cubie);
  const names = depth === 0 ? Object.keys(SLICES) : [...FACES];
  const along = (/** @type {string} */ name) => dot(SIDES[SLICES[name] ?? name].normal, axis);
  const name = names.find((one) => (depth === 0 ? along(one) !== 0 : along(one) === Math.sign(depth))) ?? "";
  return along(name) > 0 ? name : `${name}'`;
}

/** @param {string} state @param {string} move @param {number} side */
export function turned(state, move, side) {
  const { axis, layer, quarters } = turnOf(move, side);
  const all = stickers(side);
  const indices = new Map(all.map(({ cubie, normal }, index) => [`${cubie};${normal}`, index]));
  /** @param {Vector} vector */
  function rotate(vector) {
    let result = vector;
    for (let made = 0; made < (quarters + 4) % 4; made++) {
      const before = result;
      result = cross(before, axis).map((part, i) => part + dot(before, axis) * axis[i]);
    }
    return result;
  }
  const after = [...state];
  all.forEach(({ cubie, normal }, index) => {
    if (dot(cubie, axis) === layer) {
      after[indices.get(`${rotate(cubie)};${rotate(normal)}`) ?? index] = state[index];
    }
  });
  return after.join("");
}
