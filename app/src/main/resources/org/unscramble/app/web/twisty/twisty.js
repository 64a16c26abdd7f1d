import { button, element, isShortcut } from "../dom.js";
import { BLANK, listed, PAINTS, schemeOf } from "./paints.js";
import { centresOf, perFace, sideName, turned, turnOf } from "./solid.js";

/** What turns, where that is no face. @type {Record<string, Record<string, string>>} */
const CORNERS = {
  pyraminx: { U: "top", L: "left", R: "right", B: "back" },
  skewb: { U: "top back left", L: "bottom front left", R: "bottom back right", B: "bottom back left" },
};

/** Each middle layer turns as this face does. @type {Record<string, string>} */
const SLICES = { M: "L", E: "D", S: "F" };

/** A state has a colour's letter for each sticker, as the real puzzle shows them. @param {import("../types.js").Look} look @returns {import("../types.js").Game} */
export function twisty(look) {
  const scheme = schemeOf(look);
  const names = look.faces.map((face) => face.name);
  const count = perFace(look);
  const centres = centresOf(look);
  const colourAt = (/** @type {string} */ state, /** @type {number} */ sticker) => PAINTS[state[sticker]].name;

  const isColoured = (/** @type {string[]} */ symbols) => symbols.every((one) => scheme.includes(one.toLowerCase()));

  /** @param {string} name @param {string | undefined} state if its colours are the real puzzle's */
  function layer(name, state) {
    const corner = CORNERS[look.base]?.[name.toUpperCase()];
    if (corner) {
      return look.base === "skewb"
        ? `the half at the ${corner} corner`
        : `the ${corner} ${name < "a" ? "corner, two layers deep," : "tip"}`;
    }
    const [, depth, face] = (SLICES[name] ? `2${SLICES[name]}` : name).match(/^(\d?)(.+)$/) ?? [];
    if (depth) {
      return `only the ${depth === "2" ? "second" : "third"} layer from the ${sideName(face)}`;
    }
    return `the ${sideName(face)} face${state && centres.length > 0 ? ` (${colourAt(state, centres[names.indexOf(face)])})` : ""}`;
  }

  /** @param {string} state */
  function holding(state) {
    if (centres.length > 0) {
      return `Keep ${colourAt(state, centres[0])} on top and ${colourAt(state, centres[names.indexOf("F")])} in front.`;
    }
    if (look.base === "pyraminx") {
      return `Keep a face towards you: its top sticker is ${colourAt(state, 0)}.`;
    }
    const [top, right, front] = [count - 1, count, 2 * count + (look.side || 2) - 1].map((sticker) =>
      colourAt(state, sticker),
    );
    return `The top front right corner has ${listed([`${top} on top`, `${front} in front`, `${right} on the right`])}.`;
  }

  return {
    start: scheme.map((colour) => colour.repeat(count)).join(""),
    how:
      "Drag a sticker to turn its layer, and the background to look around. On a touch screen, drag sideways. " +
      "On the puzzle, a move's letter turns it, with Shift backwards, and the arrows look around.",
    example: `A scramble such as R U R' U'; or a letter for each sticker of the faces ${names.join(" ")}`,
    unit: look.side > 0 && look.metric === "quarter" ? "quarter turn" : "move",
    accepts: (state) =>
      state.length === look.stickers.length &&
      [...state].every((letter) => letter === BLANK || scheme.includes(letter)),
    adopt({ stickers = [], state = "" }) {
      if (stickers.length > 0 && isColoured(stickers)) {
        return stickers.join("").toLowerCase();
      }
      // Other symbols say nothing of colours, so each gets that of the face which the server has found for it.
      const faces =
        stickers.length > 0 && stickers.every((symbol) => names.includes(symbol))
          ? stickers
          : state.split(state.includes(" ") ? " " : "");
      return faces.length > 0 ? faces.map((face) => scheme[names.indexOf(face)]).join("") : undefined;
    },
    hasSymbols: ({ scramble, stickers = [] }) =>
      scramble === undefined && !(stickers.length > 0 && isColoured(stickers)),
    split: (moves) => moves.split(" ").filter(Boolean),
    cost: (move) => (look.metric === "half" ? 1 : Math.abs(turnOf(look, move).times)),
    apply: (state, move) => turned(look, state, move),
    inverse: (move) => (move.endsWith("'") ? move.slice(0, -1) : `${move}'`),
    isSolved: (state) =>
      !state.includes(BLANK) && [...state].every((colour, sticker) => colour === state[sticker - (sticker % count)]),
    describe(move, state, hasSymbols) {
      const { turn, times } = turnOf(look, move);
      const direction = `${times < 0 ? "anticlockwise" : "clockwise"}, as seen from ${look.base in CORNERS ? "that corner" : "that side"}`;
      const way = Math.abs(times) === 1 ? direction : turn?.order === 4 ? "half way round" : `twice ${direction}`;
      const hold = hasSymbols ? "Hold it as you entered it." : holding(state);
      return `${move}: Turn ${layer(turn?.name ?? move, hasSymbols ? undefined : state)} ${way}. ${hold}`;
    },
    async mount(stage, user) {
      const frame = element("div", "cube");
      frame.tabIndex = 0;
      frame.role = "group";
      frame.ariaLabel = "The puzzle";
      const moves = look.turns.map((turn) => turn.name).filter((name) => !(name in SLICES));
      frame.addEventListener("keydown", (event) => {
        const name = event.key.toUpperCase();
        if (moves.includes(name) && !isShortcut(event)) {
          event.preventDefault();
          user.move(event.shiftKey ? `${name}'` : name);
        }
      });
      const keys = ["", "'"].flatMap((way) => moves.map((name) => button(name + way, () => user.move(name + way))));
      const turns = element("div", "turns", ...keys);
      turns.style.setProperty("--turns", String(moves.length % 6 === 0 ? 6 : 4));
      turns.style.setProperty("--moves", String(moves.length));
      stage.replaceChildren(frame, turns);
      const { drawSolid } = await import("./twisty-view.js").catch(() => {
        throw new Error("the drawing of the puzzle did not load; reload the page to see it");
      });
      return drawSolid(frame, look, user.move);
    },
  };
}
