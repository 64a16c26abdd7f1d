import { BLANK, FACES, PAINTS, SIDES, stickers } from "./cube-geometry.js";
import { button, element, isShortcut, onArrows, setTabStop } from "./dom.js";

/** The order of typing, in which the cube is turned little in the hand. */
const READING_ORDER = "ULFRBD";

/** Each face's row and column in the cross, and the face that is above it there. @type {Record<string, [number, number, string]>} */
const CROSS = { U: [0, 1, "B"], L: [1, 0, "U"], F: [1, 1, "U"], R: [1, 2, "U"], B: [1, 3, "U"], D: [2, 1, "F"] };

/** @param {HTMLElement} target @param {string} colour */
function paint(target, colour) {
  target.dataset.colour = colour;
  target.style.setProperty("--sticker", PAINTS[colour].paint);
}

/**
 * The unfolded cube, on which its owner paints its colours. Typing passes over a centre, since those say how to hold it.
 * @param {HTMLElement} place @param {number} side @param {(state: string) => void} onEdit
 * @returns {(state: string) => void} shows a state
 */
export function drawNet(place, side, onEdit) {
  const colours = Object.keys(PAINTS).filter((colour) => colour !== BLANK);
  const cells = stickers(side).map((sticker, index) => ({
    ...sticker,
    index,
    isCentre: side === 3 && index % 9 === 4,
    y: CROSS[sticker.face][0] * side + sticker.row,
    x: CROSS[sticker.face][1] * side + sticker.column,
    key: button("", () => set(index, brush)),
  }));
  const keys = cells.map((cell) => cell.key);
  const inOrder = [...READING_ORDER].flatMap((face) => cells.filter((cell) => cell.face === face));
  const holding = element("p", "hint holding");
  const swatches = colours.map((colour) => button("", () => choose(colour)));
  let state = "";
  let brush = colours[0];
  let faceAtHand = "U";

  /** @param {number} index @param {string} colour */
  function set(index, colour) {
    onEdit(state.slice(0, index) + colour + state.slice(index + 1));
  }

  /** @param {string} colour */
  function choose(colour) {
    brush = colour;
    swatches.forEach((swatch, i) => {
      swatch.ariaPressed = String(colours[i] === colour);
    });
  }

  function sayHowToHold() {
    const name = (/** @type {string} */ face) =>
      side === 3 ? `${PAINTS[state[FACES.indexOf(face) * 9 + 4]].name} centre` : `${SIDES[face].name} face`;
    holding.textContent = `For the ${SIDES[faceAtHand].name} face, look at the ${name(faceAtHand)}, with the ${name(CROSS[faceAtHand][2])} pointing up.`;
  }

  for (const cell of cells) {
    const position = inOrder.indexOf(cell);
    cell.key.addEventListener("focus", () => {
      setTabStop(keys, cell.key);
      faceAtHand = cell.face;
      sayHowToHold();
    });
    onArrows(cell.key, (down, right) =>
      cells.find(({ x, y }) => y === cell.y + down && x === cell.x + right)?.key.focus(),
    );
    cell.key.addEventListener("keydown", (event) => {
      if (colours.includes(event.key.toLowerCase()) && !isShortcut(event)) {
        event.preventDefault();
        set(cell.index, event.key.toLowerCase());
        inOrder.find((next, i) => i > position && !next.isCentre)?.key.focus();
      } else if (event.key === "Backspace") {
        inOrder.findLast((earlier, i) => i < position && !earlier.isCentre)?.key.focus();
      }
    });
  }

  const faces = [...READING_ORDER].map((face) => {
    const square = element("div", "face", ...cells.filter((cell) => cell.face === face).map((cell) => cell.key));
    square.style.gridArea = face;
    square.style.setProperty("--side", String(side));
    return square;
  });
  const clear = button("Clear", () => {
    onEdit(cells.map((cell) => (cell.isCentre ? state[cell.index] : BLANK)).join(""));
    inOrder[0].key.focus();
  });
  setTabStop(keys, inOrder[0].key);
  choose(brush);
  place.replaceChildren(element("div", "palette", ...swatches, clear), element("div", "net", ...faces), holding);

  return (shown) => {
    state = shown;
    for (const { key, index, face, row, column } of cells) {
      paint(key, state[index]);
      key.textContent = state[index] === BLANK ? "" : state[index].toUpperCase();
      key.ariaLabel = `${SIDES[face].name} face, row ${row + 1}, column ${column + 1}: ${PAINTS[state[index]].name}`;
    }
    swatches.forEach((swatch, i) => {
      const count = [...state].filter((colour) => colour === colours[i]).length;
      paint(swatch, colours[i]);
      swatch.textContent = `${colours[i].toUpperCase()} ${count}`;
      swatch.ariaLabel = `${PAINTS[colours[i]].name}, ${count} of ${side * side} painted`;
    });
    sayHowToHold();
  };
}
