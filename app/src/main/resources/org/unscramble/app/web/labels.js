import * as api from "./api.js";
import { button, element } from "./dom.js";

/** Any puzzle, as the words of its state. The server makes its moves. @param {string} name @param {import("./types.js").Look} look @returns {import("./types.js").Game} */
export function labels(name, look) {
  const goal = look.solved.split(" ");
  return {
    start: look.solved,
    how: "The buttons make the moves. A label is green where the goal has it.",
    example: `A state such as ${look.solved.slice(0, 60)}; or a scramble such as ${look.moves.slice(0, 3).join(" ")}`,
    unit: "move",
    accepts: async (state) => (await api.faultOf(name, state)) === undefined,
    adopt: ({ state }) => state,
    split: (moves) => moves.split(" ").filter(Boolean),
    cost: (move) => (look.moves.includes(move) ? 1 : 2),
    apply: (state, move) => api.move(name, state, move),
    inverse: () => undefined,
    isSolved: (state) => state === look.solved,
    describe: (move) => `Make the move ${move}.`,
    async mount(stage, user) {
      const list = element("ol", "labels");
      list.ariaLabel = "The labels";
      stage.replaceChildren(
        list,
        element("div", "named-turns", ...look.moves.map((move) => button(move, () => user.move(move)))),
      );
      return {
        show(state) {
          list.replaceChildren(
            ...state.split(" ").map((label, at) => element("li", label === goal[at] ? "home" : "", label)),
          );
        },
      };
    },
  };
}
