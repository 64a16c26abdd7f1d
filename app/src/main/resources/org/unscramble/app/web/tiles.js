import { createBoard, DIRECTIONS, directionOf, place, shape } from "./board.js";
import { button, onArrows } from "./dom.js";

/** A move says where the blank goes. @param {number} side @returns {import("./types.js").Game} */
export function tiles(side) {
  const cells = side * side;
  const goal = Array.from({ length: cells }, (_, cell) => (cell + 1) % cells);
  const read = (/** @type {string} */ state) => state.split(" ").map(Number);

  /** The cell that the blank goes to, or -1. @param {number[]} board @param {string} move */
  function target(board, move) {
    const blank = board.indexOf(0);
    const row = Math.floor(blank / side) + DIRECTIONS[move].down;
    const column = (blank % side) + DIRECTIONS[move].right;
    return Math.min(row, column) < 0 || Math.max(row, column) >= side ? -1 : row * side + column;
  }

  return {
    start: goal.join(" "),
    how: "Tap a tile beside the gap, or go to the board and slide tiles with the arrow keys.",
    example: "The numbers row by row, with 0 for the gap; or a scramble of the gap, such as U L L D",
    hasScrambles: true,
    adopt: (state) => state,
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
    async mount(stage, onMove) {
      let now = goal;
      const slide = (/** @type {string | undefined} */ move) => move && onMove(move);
      const pieces = goal.slice(0, -1).map((tile) => {
        const piece = button(String(tile), () => {
          const [cell, blank] = [now.indexOf(tile), now.indexOf(0)];
          slide(directionOf(Math.floor(cell / side) - Math.floor(blank / side), (cell % side) - (blank % side)));
        });
        piece.className = "piece tile";
        piece.tabIndex = -1;
        return piece;
      });
      const board = createBoard("The tiles");
      board.tabIndex = 0;
      board.append(...pieces);
      onArrows(board, (down, right) => slide(directionOf(-down, -right)));
      stage.replaceChildren(board);
      return {
        show(state, _move, milliseconds = 0) {
          now = read(state);
          shape(board, side, side, milliseconds);
          board.ariaLabel = `The tiles, row by row: ${state}`;
          pieces.forEach((piece, home) => {
            place(piece, now.indexOf(home + 1), side);
            piece.classList.toggle("home", now[home] === home + 1);
          });
        },
      };
    },
  };
}
