import { button, onArrows, setTabStop } from "../dom.js";
import { createBoard, place, shape } from "./board.js";

/** @param {number} side @returns {import("../types.js").Game} */
export function lights(side) {
  const rowOf = (/** @type {number} */ cell) => Math.floor(cell / side) + 1;
  const columnOf = (/** @type {number} */ cell) => (cell % side) + 1;
  const presses = Array.from({ length: side * side }, (_, cell) => `r${rowOf(cell)}c${columnOf(cell)}`);
  const placeOf = (/** @type {number} */ cell) => `row ${rowOf(cell)}, column ${columnOf(cell)}`;
  const clamp = (/** @type {number} */ line) => Math.max(1, Math.min(side, line)) - 1;

  return {
    start: "0".repeat(side * side),
    how: "Put out every light. A press also switches its neighbours. Arrow keys move, and Space presses.",
    howToSetUp: "Tap a light to switch it alone.",
    example: "1 for on and 0 for off, row by row; or a scramble such as r1c2 r3c3",
    unit: "move",
    commutes: true,
    accepts: (state) => state.length === side * side && /^[01]*$/.test(state),
    adopt: ({ state }) => state,
    split: (moves) => moves.split(" ").filter(Boolean),
    cost: () => 1,
    inverse: (move) => move,
    isSolved: (state) => !state.includes("1"),
    apply(state, move) {
      const pressed = presses.indexOf(move);
      const isNear = (/** @type {number} */ cell) =>
        Math.abs(rowOf(cell) - rowOf(pressed)) + Math.abs(columnOf(cell) - columnOf(pressed)) <= 1;
      return [...state].map((light, cell) => (isNear(cell) ? 1 - Number(light) : light)).join("");
    },
    describe: (move) => `Press ${placeOf(presses.indexOf(move))}.`,
    async mount(stage, user) {
      let now = "";
      let isSettingUp = false;
      const tap = (/** @type {number} */ cell) =>
        isSettingUp
          ? user.setUp(now.slice(0, cell) + (1 - Number(now[cell])) + now.slice(cell + 1))
          : user.move(presses[cell]);
      const pieces = presses.map((_, cell) => button("", () => tap(cell), placeOf(cell)));
      pieces.forEach((piece, cell) => {
        piece.className = "piece light";
        place(piece, cell, side);
        piece.addEventListener("focus", () => setTabStop(pieces, piece));
        onArrows(piece, (down, right) =>
          pieces[clamp(rowOf(cell) + down) * side + clamp(columnOf(cell) + right)].focus(),
        );
      });
      setTabStop(pieces, pieces[0]);
      const board = createBoard("The lights");
      board.append(...pieces);
      stage.replaceChildren(board);
      return {
        show(state, _move, milliseconds = 0) {
          now = state;
          shape(board, side, side, milliseconds);
          pieces.forEach((piece, cell) => {
            piece.ariaPressed = String(state[cell] === "1");
          });
        },
        settingUp(isOn) {
          isSettingUp = isOn;
        },
        hint(move) {
          pieces.forEach((piece, cell) => {
            piece.classList.toggle("next", presses[cell] === move);
          });
        },
      };
    },
  };
}
