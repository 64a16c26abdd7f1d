import * as api from "./api.js";
import { lights } from "./boards/lights.js";
import { sokoban } from "./boards/sokoban.js";
import { tiles } from "./boards/tiles.js";
import { labels } from "./labels.js";
import { twisty } from "./twisty/twisty.js";

/** People count half turns, so that is what the page opens with. */
const USUAL = "cube3-half";

/** The families in the order of the list, with the title of each member. @type {[RegExp, (match: string[]) => string][]} */
const TITLES = [
  [/^cube(\d)(-half)?$/, ([, side, half]) => `${side}×${side}×${side} cube, in ${half ? "half" : "quarter"} turns`],
  [/^(pyraminx|skewb|megaminx)$/, ([name]) => name[0].toUpperCase() + name.slice(1)],
  [/^puzzle(\d+)$/, ([, count]) => `${count}-puzzle`],
  [/^lightsout(\d)$/, ([, side]) => `${side}×${side} Lights Out`],
  [/^sokoban$/, () => "Sokoban"],
];

/** The server's puzzles. Those of the user's own have no title but their names, and come first. */
export async function listPuzzles() {
  const all = (await api.puzzles()).map((name) => {
    const family = TITLES.findIndex(([pattern]) => pattern.test(name));
    return { name, family, title: family < 0 ? name : TITLES[family][1](name.match(TITLES[family][0]) ?? []) };
  });
  all.sort((one, other) => one.family - other.family);
  return { all, usual: (all.find(({ name, family }) => family < 0 || name === USUAL) ?? all[0]).name };
}

/** @param {string} name @param {import("./types.js").Look} look @returns {import("./types.js").Game} */
export function gameOf(name, look) {
  switch (look.kind) {
    case "twisty":
      return twisty(look);
    case "tiles":
      return tiles(look.rows, look.columns);
    case "lights":
      return lights(look.side);
    case "sokoban":
      return sokoban;
    default:
      return labels(name, look);
  }
}
