import { button, onArrowsAnywhere } from "../dom.js";
import { createBoard, DIRECTIONS, directionOf, place, shape } from "./board.js";

/** A move says where the blank goes. @param {number} rows @param {number} columns @returns {import("../types.js").Game} */
export function tiles(rows, columns) {
  const cells = rows * columns;
  const goal = Array.from({ length: cells }, (_, cell) => (cell + 1) % cells);
  const read = (/** @type {string} */ state) => state.split(" ").map(Number);

  /** The cell that the blank goes to, or -1. @param {number[]} board @param {string} move */
  function target(board, move) {
    const blank = board.indexOf(0);
    const row = Math.floor(blank / columns) + DIRECTIONS[move].down;
    const column = (blank % columns) + DIRECTIONS[move].right;
    return Math.min(row, column) < 0 || row >= rows || column >= columns ? -1 : row * columns + column;
  }

  return {
    start: goal.join(" "),
    how: "Tap a tile beside the gap, or slide tiles with the arrow keys.",
    howToSetUp: "Tap two tiles, or a tile and the gap, and they change places.",
    example: "The numbers row by row, with 0 for the gap; or a scramble of the gap, such as U L L D",
    unit: "move",
    accepts: (state) => read(state).length === cells && goal.every((tile) => read(state).includes(tile)),
    adopt: ({ state }) => state,
    split: (moves) => moves.split(" ").filter(Boolean),
    cost: () => 1,
    inverse: (move) => DIRECTIONS[move].back,
    isSolved: (state) => state === goal.join(" "),
    apply(state, move) {
      const board = read(state);
      const cell = target(board, move);
      if (cell < 0) {
        return null;
      }
      board[board.indexOf(0)] = board[cell];
      board[cell] = 0;
      return board.join(" ");
    },
    describe(move, state) {
      const board = read(state);
      return `Slide ${board[target(board, move)]} ${DIRECTIONS[DIRECTIONS[move].back].word}.`;
    },
    label(move, state) {
      const board = read(state);
      return `${board[target(board, move)]}${DIRECTIONS[DIRECTIONS[move].back].arrow}`;
    },
    async mount(stage, user) {
      let now = goal;
      let isSettingUp = false;
      /** The tile that is to change places with the next one tapped. */
      let picked = -1;
      const slide = (/** @type {string | undefined} */ move) => move && user.move(move);
      const pieces = now.map((_, tile) =>
        button(tile === 0 ? "" : String(tile), () => tap(tile), tile === 0 ? "the gap" : undefined),
      );

      /** @param {number} tile */
      function pick(tile) {
        picked = tile;
        pieces.forEach((piece, one) => {
          piece.ariaPressed = isSettingUp ? String(one === tile) : null;
          piece.tabIndex = isSettingUp ? 0 : -1;
        });
      }

      /** @param {number} tile */
      function tap(tile) {
        const [cell, blank] = [now.indexOf(tile), now.indexOf(0)];
        if (!isSettingUp) {
          slide(
            directionOf(Math.floor(cell / columns) - Math.floor(blank / columns), (cell % columns) - (blank % columns)),
          );
        } else if (picked < 0) {
          pick(tile);
        } else {
          user.setUp(now.map((one) => (one === tile ? picked : one === picked ? tile : one)).join(" "));
          pick(-1);
        }
      }

      pieces.forEach((piece, tile) => {
        piece.className = tile === 0 ? "piece gap" : "piece tile";
      });
      pick(-1);
      const board = createBoard("The tiles");
      board.tabIndex = 0;
      board.append(...pieces);
      stage.replaceChildren(board);
      return {
        show(state, _move, milliseconds = 0) {
          now = read(state);
          shape(board, rows, columns, milliseconds);
          board.ariaLabel = `The tiles, row by row: ${state}`;
          pieces.forEach((piece, tile) => {
            place(piece, now.indexOf(tile), columns);
            piece.classList.toggle("home", tile > 0 && now[tile - 1] === tile);
          });
        },
        settingUp(isOn) {
          isSettingUp = isOn;
          pick(-1);
        },
        dispose: onArrowsAnywhere((down, right) => slide(directionOf(-down, -right))),
      };
    },
  };
}
