/** @typedef {import("./types.js").Game} Game */
/** @typedef {import("./types.js").Position} Position */

/** The start, and the state after each move. @param {Game} game @param {string} start @param {string[]} moves */
export async function statesAlong(game, start, moves) {
  const states = [start];
  for (const move of moves) {
    states.push((await game.apply(states[states.length - 1], move)) ?? start);
  }
  return states;
}

/**
 * Where the order of moves does not matter: the solution with this one of its moves next, or last if it has been made.
 * @param {Game} game @param {Position} position @param {string} move
 */
export async function reordered(game, { solution, at }, move) {
  const index = game.commutes ? (solution?.moves.indexOf(move) ?? -1) : -1;
  if (!solution || index < 0) {
    return solution;
  }
  const moves = solution.moves.toSpliced(index, 1).toSpliced(index < at ? at - 1 : at, 0, move);
  return { ...solution, moves, states: await statesAlong(game, solution.states[0], moves) };
}

/** Whether it solves the puzzle by today's rules. @param {Game} game @param {import("./types.js").Solution} solution */
export async function holds(game, { moves, states }) {
  const replayed = await statesAlong(game, states[0], moves).catch(() => []);
  return String(replayed) === String(states) && game.isSolved(states[states.length - 1]);
}
