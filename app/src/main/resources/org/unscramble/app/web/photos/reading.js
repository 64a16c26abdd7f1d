// Makes cubes of six pictures, and says which stickers may be wrong.

import { diagnose } from "../twisty/diagnosis.js";
import { arrange } from "./arranging.js";
import { sampleFace } from "./sampling.js";
import { sortColours } from "./sorting.js";

/** Below this fit, a grid may well lie beside the face. */
export const POOR_FIT = 0.45;

/**
 * Those that can be solved. If none can, the likeliest one.
 * @param {import("../types.js").Look} look @param {import("../types.js").Shot[]} shots
 * @param {(state: string) => Promise<boolean>} canBeSolved
 */
export async function readCubes(look, shots, canBeSolved) {
  const { colours, doubtful } = sortColours(
    shots.map((shot) => sampleFace(shot, look.side)),
    shots.flatMap((shot) => shot.corrections),
  );
  const { cubes, isWhole, isUsual } = arrange(look, colours);
  const whole = cubes.filter(({ state }) => isWhole && !diagnose(look, state));
  const verdicts = await Promise.all(whole.map(({ state }) => canBeSolved(state)));
  const solvable = whole.filter((_, at) => verdicts[at]);
  const isUnsure = (/** @type {number} */ origin) => {
    const { fit, corrections } = shots[Math.floor(origin / look.side ** 2)];
    return !corrections[origin % look.side ** 2] && (doubtful.includes(origin) || fit < POOR_FIT);
  };
  return {
    isUsual,
    cubes: (solvable.length > 0 ? solvable : [whole[0] ?? cubes[0]]).map(({ state, origins }) => {
      // Two pieces that are swapped look like any others, so then no sticker is sure.
      const isBlameless = solvable.length === 0 && !diagnose(look, state);
      return { state, origins, unsure: [...origins.keys()].filter((at) => isBlameless || isUnsure(origins[at])) };
    }),
  };
}
