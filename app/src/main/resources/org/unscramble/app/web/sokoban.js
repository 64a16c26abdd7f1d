import { createBoard, DIRECTIONS, directionOf, place, shape } from "./board.js";
import { button, element, onArrows } from "./dom.js";

const ARROWS = { L: "←", U: "↑", D: "↓", R: "→" };

/** A level's signs in one array, with its rows made equally long. @param {string} state */
function read(state) {
  const rows = state.split("|");
  const columns = Math.max(...rows.map((row) => row.length));
  return { rows: rows.length, columns, signs: rows.flatMap((row) => [...row.padEnd(columns, "-")]) };
}

/** @param {string[]} signs @param {string} wanted */
function cellsWith(signs, wanted) {
  return signs.flatMap((sign, cell) => (wanted.includes(sign) ? [cell] : []));
}

/** The letter's case does not matter: a step into a box pushes it. @param {string} state @param {string} move */
function apply(state, move) {
  const { rows, columns, signs } = read(state);
  const { down, right } = DIRECTIONS[move.toUpperCase()];
  const [player] = cellsWith(signs, "@+");
  const [ahead, beyond] = [1, 2].map((steps) => {
    const column = (player % columns) + steps * right;
    return column < 0 || column >= columns ? -1 : player + steps * (down * columns + right);
  });
  const holds = (/** @type {number} */ cell, /** @type {string} */ wanted) => wanted.includes(signs[cell] ?? "#");
  const put = (/** @type {number} */ cell, /** @type {string} */ offAndOnTarget) => {
    signs[cell] = offAndOnTarget[holds(cell, ".*+") ? 1 : 0];
  };
  if (holds(ahead, "#") || (holds(ahead, "$*") && !holds(beyond, "-."))) {
    return null;
  }
  if (holds(ahead, "$*")) {
    put(beyond, "$*");
  }
  put(ahead, "@+");
  put(player, "-.");
  return Array.from({ length: rows }, (_, row) => signs.slice(row * columns, (row + 1) * columns).join("")).join("|");
}

/** @type {import("./types.js").Game["mount"]} */
async function mount(stage, onMove) {
  const board = createBoard("The level");
  const player = element("div", "piece player");
  /** The boxes by cell, so that the one that moves keeps its element. @type {Map<number, HTMLElement>} */
  let boxes = new Map();
  let fixed = "";
  board.tabIndex = 0;
  onArrows(board, (down, right) => onMove(directionOf(down, right) ?? ""));
  const arrows = Object.entries(ARROWS).map(([move, arrow]) =>
    button(arrow, () => onMove(move), DIRECTIONS[move].word),
  );
  stage.replaceChildren(board, element("div", "row arrows", ...arrows));

  /** @param {string} className @param {number} cell @param {number} columns */
  function add(className, cell, columns) {
    const piece = element("div", `piece ${className}`);
    place(piece, cell, columns);
    return board.appendChild(piece);
  }

  return {
    show(state, _move, milliseconds = 0) {
      const { rows, columns, signs } = read(state);
      const [walls, targets, filled] = ["#", ".*+", "$*"].map((wanted) => cellsWith(signs, wanted));
      shape(board, rows, columns, milliseconds);
      board.ariaLabel = `The level, in XSB: ${state}`;
      const layout = [columns, walls, targets, filled.length].join(";");
      if (layout !== fixed) {
        fixed = layout;
        board.replaceChildren();
        for (const cell of [...walls, ...targets]) {
          add(signs[cell] === "#" ? "wall" : "target", cell, columns);
        }
        boxes = new Map(filled.map((cell) => [cell, add("box", cell, columns)]));
        board.append(player);
      }
      const moved = [...boxes].filter(([cell]) => !filled.includes(cell)).map(([, box]) => box);
      boxes = new Map(filled.map((cell) => [cell, boxes.get(cell) ?? moved.pop() ?? add("box", cell, columns)]));
      for (const [cell, box] of boxes) {
        place(box, cell, columns);
        box.classList.toggle("home", signs[cell] === "*");
      }
      place(player, cellsWith(signs, "@+")[0], columns);
    },
  };
}

/** @type {import("./types.js").Game} */
export const sokoban = {
  start: "########|#---#--#|#-$-$-.#|#@#--#.#|#--$--.#|#---#--#|########",
  how: "Push every box onto a dot. Use the buttons, or go to the board and use the arrow keys.",
  example: "A level in XSB:\n#######\n#@ $ .#\n#######",
  hasScrambles: false,
  adopt: (state) => state,
  split: (moves) => [...moves],
  cost: () => 1,
  inverse: (move) => DIRECTIONS[move.toUpperCase()].back,
  isSolved: (state) => !state.includes("$"),
  apply,
  describe: (move) => `${move === move.toUpperCase() ? "Push" : "Step"} ${DIRECTIONS[move.toUpperCase()].word}.`,
  mount,
};
