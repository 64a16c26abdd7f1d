import { BLANK, COLOURS, FACES, PAINTS, SIDES, turned } from "./cube-geometry.js";
import { button, element, isShortcut } from "./dom.js";

/** @type {Record<string, string>} */
const WAYS = { "": "clockwise", "'": "anticlockwise", 2: "half way round" };

/** A state has a colour's initial for each sticker. @param {number} side @returns {import("./types.js").Game} */
export function cube(side) {
  const perFace = side * side;
  const faceOf = (/** @type {string} */ state, /** @type {string} */ face) =>
    state.slice(FACES.indexOf(face) * perFace, (FACES.indexOf(face) + 1) * perFace);

  return {
    start: [...COLOURS].map((colour) => colour.repeat(perFace)).join(""),
    how:
      "Drag a sticker to turn its layer, and the background to look around. " +
      "On the cube, the keys U R F D L B turn a face, with Shift backwards, and the arrows look around.",
    example: "A scramble such as R U R' F2; or a letter for each sticker of the faces U R F D L B",
    hasScrambles: true,
    adopt(state, pasted = "") {
      const own = pasted.toLowerCase().replace(/[ ,]/g, "").trim();
      const isInColours = own.length === state.length && [...own].every((letter) => COLOURS.includes(letter));
      return isInColours ? own : [...state].map((face) => COLOURS[FACES.indexOf(face)]).join("");
    },
    split: (moves) => moves.split(" ").filter(Boolean),
    cost: (move) => (move.endsWith("2") ? 2 : 1),
    apply: (state, move) => turned(state, move, side),
    inverse: (move) => (move.length === 1 ? `${move}'` : move.replace("'", "")),
    isSolved: (state) => !state.includes(BLANK) && [...FACES].every((face) => new Set(faceOf(state, face)).size === 1),
    describe(move, state) {
      const centre = (/** @type {string} */ face) => PAINTS[faceOf(state, face)[4]].name;
      const turn = `Turn the ${SIDES[move[0]].name} face`;
      const way = `${WAYS[move.slice(1)]}${move.endsWith("2") ? "" : ", as seen from that side"}.`;
      return side === 3
        ? `${turn} (${centre(move[0])}) ${way} Keep ${centre("U")} on top and ${centre("F")} in front.`
        : `${turn} ${way}`;
    },
    async mount(stage, onMove) {
      const { drawCube } = await import("./cube-view.js");
      const frame = element("div", "cube");
      frame.tabIndex = 0;
      frame.role = "group";
      frame.ariaLabel = "The cube";
      frame.addEventListener("keydown", (event) => {
        const face = event.key.toUpperCase();
        if (face in SIDES && !isShortcut(event)) {
          event.preventDefault();
          onMove(event.shiftKey ? `${face}'` : face);
        }
      });
      const turns = ["", "'"].flatMap((way) =>
        [...FACES].map((face) => button(face + way, () => onMove(face + way), `${SIDES[face].name} ${WAYS[way]}`)),
      );
      stage.replaceChildren(frame, element("div", "turns", ...turns));
      return drawCube(frame, side, onMove);
    },
  };
}
