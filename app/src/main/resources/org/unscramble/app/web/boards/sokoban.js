import { button, element, onArrowsAnywhere, setTabStop } from "../dom.js";
import { createBoard, DIRECTIONS, directionOf, place, shape } from "./board.js";

/** What each brush makes of a cell: off a target, and on one. A target's brush adds or removes one. @type {Record<string, string>} */
const BRUSHES = { Wall: "##", Floor: "--", Box: "$*", Player: "@+", Target: "" };

/** @type {Record<string, string>} */
const WITH_OTHER_TARGET = { "-": ".", ".": "-", $: "*", "*": "$", "@": "+", "+": "@", "#": "." };

const LARGEST = 30;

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
  return write(signs, rows, columns);
}

/** @param {string[]} signs @param {number} rows @param {number} columns */
function write(signs, rows, columns) {
  return Array.from({ length: rows }, (_, row) => signs.slice(row * columns, (row + 1) * columns).join("")).join("|");
}

/** There stays exactly one player. @param {string} state @param {number} cell @param {string} brush */
function painted(state, cell, brush) {
  const { rows, columns, signs } = read(state);
  const [player] = cellsWith(signs, "@+");
  if (brush === "Player") {
    signs[player] = signs[player] === "+" ? "." : "-";
  }
  if (brush === "Target") {
    signs[cell] = WITH_OTHER_TARGET[signs[cell]];
  } else if (cell !== player || brush === "Player") {
    signs[cell] = BRUSHES[brush][".*+".includes(signs[cell]) ? 1 : 0];
  }
  return write(signs, rows, columns);
}

/** With a further row or column of wall. @param {string} state @param {number} down @param {number} right */
function grown(state, down, right) {
  const { rows, columns } = read(state);
  const lines = [...state.split("|"), ...Array(rows < LARGEST ? down : 0).fill("")];
  return lines.map((line) => line.padEnd(columns + (columns < LARGEST ? right : 0), "#")).join("|");
}

/** Lays a button over each cell, while a level is set up. @param {HTMLElement} board @param {import("../types.js").Hands} user */
function editorOf(board, user) {
  let now = "";
  let brush = "Wall";
  /** @type {HTMLButtonElement[]} */
  let cells = [];
  const brushes = Object.keys(BRUSHES).map((name) => button(name, () => choose(name)));
  const sizes = [
    button("Wider", () => user.setUp(grown(now, 0, 1))),
    button("Taller", () => user.setUp(grown(now, 1, 0))),
  ];
  const tools = Object.assign(element("div", "row arrows", ...brushes, ...sizes), { hidden: true });

  /** @param {string} name */
  function choose(name) {
    brush = name;
    for (const one of brushes) {
      one.ariaPressed = String(one.textContent === name);
    }
  }

  const focused = () => cells.findIndex((cell) => cell.matches(":focus"));
  choose(brush);
  return {
    tools,
    /** @param {string} [state] @param {number} [before] the cell that had the focus */
    show(state = now, before = -1) {
      const { columns, signs } = read(state);
      now = state;
      for (const cell of cells) {
        cell.remove();
      }
      cells = (tools.hidden ? [] : signs).map((_, cell) => {
        const key = button(
          "",
          () => user.setUp(painted(now, cell, brush)),
          `row ${Math.floor(cell / columns) + 1}, column ${(cell % columns) + 1}`,
        );
        key.className = "piece cell";
        place(key, cell, columns);
        return board.appendChild(key);
      });
      setTabStop(cells, cells[Math.max(0, before)]);
      cells[before]?.focus();
    },
    /** @param {number} down @param {number} right */
    step(down, right) {
      cells[focused() + down * read(now).columns + right]?.focus();
    },
    focused,
  };
}

/** @type {import("../types.js").Game["mount"]} */
async function mount(stage, user) {
  const board = createBoard("The level");
  const player = element("div", "piece player");
  /** The boxes by cell, so that the one that moves keeps its element. @type {Map<number, HTMLElement>} */
  let boxes = new Map();
  let fixed = "";
  board.tabIndex = 0;
  const editor = editorOf(board, user);
  const arrows = element(
    "div",
    "row arrows",
    ...[..."LUDR"].map((move) => button(DIRECTIONS[move].arrow, () => user.move(move), DIRECTIONS[move].word)),
  );
  stage.replaceChildren(board, arrows, editor.tools);

  /** @param {string} className @param {number} cell @param {number} columns */
  function add(className, cell, columns) {
    const piece = element("div", `piece ${className}`);
    place(piece, cell, columns);
    return board.appendChild(piece);
  }

  return {
    show(state, _move, milliseconds = 0) {
      const { rows, columns, signs } = read(state);
      const focused = editor.focused();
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
      player.classList.toggle("on-target", signs.includes("+"));
      editor.show(state, focused);
    },
    settingUp(isOn) {
      arrows.hidden = isOn;
      editor.tools.hidden = !isOn;
      editor.show();
    },
    dispose: onArrowsAnywhere((down, right) =>
      arrows.hidden ? editor.step(down, right) : user.move(directionOf(down, right) ?? ""),
    ),
  };
}

/** @type {import("../types.js").Game} */
export const sokoban = {
  start: "########|#---#--#|#-$-$-.#|#@#--#.#|#--$--.#|#---#--#|########",
  how: "Push every box onto a dot. Use the buttons or the arrow keys.",
  howToSetUp: "Choose what to put down, and tap cells. A level needs as many boxes as targets.",
  example: "A level in XSB:\n#######\n#@ $ .#\n#######",
  unit: "move",
  hasLevels: true,
  accepts: (state) => state.length < 20000 && /^[-#.$*|]*[@+][-#.$*|]*$/.test(state),
  adopt: ({ state }) => state,
  split: (moves) => [...moves],
  cost: () => 1,
  inverse: (move) => DIRECTIONS[move.toUpperCase()].back,
  isSolved: (state) => !state.includes("$"),
  apply,
  describe: (move) => `${move === move.toUpperCase() ? "Push" : "Step"} ${DIRECTIONS[move.toUpperCase()].word}.`,
  mount,
};
