/** Keeps a request well within the server's 64 KiB and 500 states. */
const MOST_CHARACTERS = 40000;
const MOST_STATES = 400;

/** Throws an Error with the server's message, unless it succeeds. @param {string} route @param {object} body */
async function post(route, body) {
  const request = { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(body) };
  const response = await fetch(`api/${route}`, request).catch(() => {
    throw new Error("the server does not answer; is 'unscramble serve' still running?");
  });
  const answer = await response.json();
  if (!response.ok) {
    throw new Error(answer.message);
  }
  return answer;
}

/** @param {string} puzzle @param {string} state @param {string} effort @returns {Promise<import("./types.js").Solution>} */
export function solve(puzzle, state, effort) {
  return post("solve", { puzzle, state, effort });
}

/** @param {string} puzzle @param {"state" | "scramble"} kind @param {string} text @returns {Promise<string>} */
export async function read(puzzle, kind, text) {
  const answer = await post("state", { puzzle, [kind]: text });
  if (answer.state === null) {
    throw new Error(answer.message);
  }
  return answer.state;
}

/** @param {string} puzzle @returns {Promise<string>} */
export async function random(puzzle) {
  return (await post("random", { puzzle })).state;
}

/** Null for a state that the network cannot take. @param {string} puzzle @param {string[]} states @returns {Promise<(number | null)[]>} */
export async function estimate(puzzle, states) {
  const atOnce = Math.max(1, Math.min(MOST_STATES, Math.floor(MOST_CHARACTERS / (states[0].length + 3))));
  const estimates = [];
  for (let first = 0; first < states.length; first += atOnce) {
    estimates.push(...(await post("estimate", { puzzle, states: states.slice(first, first + atOnce) })).estimates);
  }
  return estimates;
}
