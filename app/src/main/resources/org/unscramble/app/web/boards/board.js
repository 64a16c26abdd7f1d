// What the flat puzzles share: a board of pieces, which glide when they are placed anew.

import { element } from "../dom.js";

/** @param {string} label */
export function createBoard(label) {
  const board = element("div", "board");
  board.role = "group";
  board.ariaLabel = label;
  return board;
}

/** @param {HTMLElement} board @param {number} rows @param {number} columns @param {number} milliseconds */
export function shape(board, rows, columns, milliseconds) {
  board.style.setProperty("--rows", String(rows));
  board.style.setProperty("--columns", String(columns));
  board.style.setProperty("--pace", `${milliseconds}ms`);
}

/** @param {HTMLElement} piece @param {number} cell @param {number} columns */
export function place(piece, cell, columns) {
  piece.style.setProperty("--row", String(Math.floor(cell / columns)));
  piece.style.setProperty("--column", String(cell % columns));
}

/** @type {Record<string, {down: number, right: number, word: string, arrow: string, back: string}>} */
export const DIRECTIONS = {
  U: { down: -1, right: 0, word: "up", arrow: "↑", back: "D" },
  D: { down: 1, right: 0, word: "down", arrow: "↓", back: "U" },
  L: { down: 0, right: -1, word: "left", arrow: "←", back: "R" },
  R: { down: 0, right: 1, word: "right", arrow: "→", back: "L" },
};

/** The letter of a step, if it is one. @param {number} down @param {number} right */
export function directionOf(down, right) {
  return Object.keys(DIRECTIONS).find((name) => DIRECTIONS[name].down === down && DIRECTIONS[name].right === right);
}
