// Keeps each puzzle's position over a reload, and in the page's link. A browser may refuse storage, and the link still works.

/** @typedef {import("./types.js").Position} Position */

/** The puzzle's name and the position that the address holds. */
export function linked() {
  const [name, ...rest] = location.hash.slice(1).split("/");
  try {
    return { name: decodeURIComponent(name), own: rest.length > 0 ? decodeURIComponent(rest.join("/")) : undefined };
  } catch {
    return { name, own: "" };
  }
}

/** @param {string} name @param {string} own */
export function linkTo(name, own) {
  return `#${encodeURIComponent(name)}/${encodeURIComponent(own)}`;
}

/** @param {string} key @param {Position} position */
export function save(key, position) {
  try {
    localStorage.setItem(`unscramble/${key}`, JSON.stringify(position));
  } catch {
    // The link keeps the user's own position.
  }
}

/** @param {string} key @param {import("./types.js").Game} game @returns {Position | undefined} */
export function load(key, game) {
  try {
    const position = JSON.parse(localStorage.getItem(`unscramble/${key}`) ?? "");
    return [position.own, position.state, ...(position.solution?.states ?? [])].every(game.accepts)
      ? position
      : undefined;
  } catch {
    return undefined;
  }
}
