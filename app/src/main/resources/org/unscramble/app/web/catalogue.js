import { cube } from "./cube.js";
import { lights } from "./lights.js";
import { sokoban } from "./sokoban.js";
import { tiles } from "./tiles.js";

/**
 * `name` is the server's. Only cubes have a `net`, which is their side.
 * @type {{name: string, title: string, game: import("./types.js").Game, net?: number}[]}
 */
export const PUZZLES = [
  ...[3, 2].map((side) => ({
    name: `cube${side}`,
    title: `${side}×${side}×${side} cube`,
    game: cube(side),
    net: side,
  })),
  ...[3, 4, 5, 6, 7].map((side) => ({
    name: `puzzle${side * side - 1}`,
    title: `${side * side - 1}-puzzle`,
    game: tiles(side),
  })),
  ...[3, 4, 5, 6, 7].map((side) => ({
    name: `lightsout${side}`,
    title: `${side}×${side} Lights Out`,
    game: lights(side),
  })),
  { name: "sokoban", title: "Sokoban", game: sokoban },
];
