/** Keeps a request well within the server's 64 KiB and 500 states. */
const MOST_CHARACTERS = 40000;
const MOST_STATES = 400;
const LONGEST_TEXT = 400000;

/** @param {string} text */
function parsed(text) {
  try {
    return JSON.parse(text);
  } catch {
    throw new Error("the server's answer cannot be read; a proxy may be in the way, so try again in a moment");
  }
}

/** @param {unknown} error @returns {never} */
function unreachable(error) {
  const isOurs = error instanceof DOMException && error.name === "AbortError";
  throw isOurs ? error : new Error("the server does not answer; is it still running?");
}

/** Throws an Error with the server's message, unless it succeeds. @param {string} route @param {object} body @param {AbortSignal} [signal] */
async function request(route, body, signal) {
  const headers = { "Content-Type": "application/json" };
  const response = await fetch(`api/${route}`, { method: "POST", headers, body: JSON.stringify(body), signal }).catch(
    unreachable,
  );
  if (!response.ok) {
    throw new Error(
      parsed(await response.text().catch(unreachable))?.message ??
        `the server refused, with the code ${response.status}`,
    );
  }
  return response;
}

/** @param {string} route @param {object} body @param {AbortSignal} [signal] */
async function post(route, body, signal) {
  return parsed(await (await request(route, body, signal)).text().catch(unreachable));
}

/** @returns {Promise<string[]>} */
export async function puzzles() {
  return (await post("puzzles", {})).puzzles;
}

/** @param {string} puzzle @returns {Promise<import("./types.js").Look>} */
export function look(puzzle) {
  return post("look", { puzzle });
}

/** @param {string} puzzle @param {string} text @param {AbortSignal} [signal] @returns {Promise<import("./types.js").Reading>} */
export async function read(puzzle, text, signal) {
  if (text.length > LONGEST_TEXT) {
    throw new Error("the text is too long; paste a part of it");
  }
  return post("read", { puzzle, text }, signal);
}

/** Why a state has no solution, if single pieces or its parity show that. @param {string} puzzle @param {string} state @param {AbortSignal} [signal] @returns {Promise<string | undefined>} */
export async function faultOf(puzzle, state, signal) {
  return (await post("state", { puzzle, state }, signal)).message;
}

/** @param {string} puzzle @param {string} state @param {string} move @returns {Promise<string | null>} */
export async function move(puzzle, state, move) {
  return (await post("move", { puzzle, state, move })).state;
}

/** @param {string} puzzle @param {AbortSignal} signal @returns {Promise<string>} */
export async function random(puzzle, signal) {
  return (await post("random", { puzzle }, signal)).state;
}

/** Null for a state that the network cannot take. @param {string} puzzle @param {string[]} states @returns {Promise<(number | null)[]>} */
export async function estimate(puzzle, states) {
  const atOnce = Math.max(
    1,
    Math.min(MOST_STATES, Math.floor(MOST_CHARACTERS / (JSON.stringify(states[0]).length + 1))),
  );
  const estimates = [];
  for (let first = 0; first < states.length; first += atOnce) {
    estimates.push(...(await post("estimate", { puzzle, states: states.slice(first, first + atOnce) })).estimates);
  }
  return estimates;
}

/**
 * Each solution as the server finds it. The signal stops the server's search too.
 * @param {{puzzle: string, effort: string, state?: string, scramble?: string}} question @param {AbortSignal} signal
 * @returns {AsyncGenerator<import("./types.js").Result>}
 */
export async function* search(question, signal) {
  const reader = (await request("search", question, signal)).body?.pipeThrough(new TextDecoderStream()).getReader();
  let rest = "";
  for (
    let part = await reader?.read().catch(unreachable);
    part && !part.done;
    part = await reader?.read().catch(unreachable)
  ) {
    const lines = (rest + part.value).split("\n");
    rest = lines.pop() ?? "";
    yield* lines.filter(Boolean).map(parsed);
  }
  if (rest) {
    yield parsed(rest);
  }
}
