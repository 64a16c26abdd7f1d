// Keeps each puzzle's position over a reload, and in the page's address. A browser may refuse storage, and the address still works.

import * as api from "./api.js";
import { holds } from "./solutions.js";

/** @typedef {import("./types.js").Position} Position */

/** Marks an address that this page wrote. What the tab has stored is never older than such a one. */
const OURS = "unscramble";
const RETRY_MILLISECONDS = 1000;
let retry = 0;

/** The puzzle's name and the position that the address holds. */
export function linked() {
  const [name, ...rest] = location.hash.slice(1).split("/");
  const isOurs = history.state === OURS;
  try {
    const state = rest.length > 0 ? decodeURIComponent(rest.join("/")) : undefined;
    return { name: decodeURIComponent(name), state, isOurs };
  } catch {
    return { name, state: "", isOurs };
  }
}

/** Returns the address. @param {string} name @param {string} state */
export function link(name, state) {
  const address = `#${encodeURIComponent(name)}/${encodeURIComponent(state)}`;
  clearTimeout(retry);
  try {
    if (location.hash !== address || history.state !== OURS) {
      history.replaceState(OURS, "", address);
    }
  } catch {
    // Browsers ration changes of the address: some by throwing, and some by ignoring them.
  }
  retry = location.hash === address ? 0 : setTimeout(() => link(name, state), RETRY_MILLISECONDS);
  return address;
}

/** Each tab has its own. A new tab starts with the last that was worked on. @param {string} key @param {Position} position @param {boolean} isWork */
export function save(key, position, isWork) {
  try {
    for (const storage of isWork ? [sessionStorage, localStorage] : [sessionStorage]) {
      storage.setItem(`unscramble/${key}`, JSON.stringify(position));
    }
  } catch {
    // The address keeps the position.
  }
}

/** @param {string} key @returns {Position | undefined} */
export function load(key) {
  try {
    const text = sessionStorage.getItem(`unscramble/${key}`) ?? localStorage.getItem(`unscramble/${key}`);
    const position = JSON.parse(text ?? "");
    return typeof position.own === "string" && typeof position.state === "string"
      ? { source: {}, ...position }
      : undefined;
  } catch {
    return undefined;
  }
}

/**
 * As much of a position as is still true, since the puzzle's definition may have changed.
 * @param {string} name @param {import("./types.js").Game} game @param {Position | undefined} position
 * @returns {Promise<Position | undefined>}
 */
export async function checked(name, game, position) {
  if (!position || !(await game.accepts(position.own)) || !(await game.accepts(position.state))) {
    return undefined;
  }
  const { own, state, source, solution } = position;
  const isTrue =
    (source.scramble === undefined || game.adopt(await api.read(name, source.scramble)) === own) &&
    (!solution || (await holds(game, solution)));
  return isTrue ? position : { own, state, source: {}, at: 0 };
}
