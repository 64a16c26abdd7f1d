// Opens the puzzle and the position that the address names, and keeps the address and the browser's storage up to date.

import * as api from "./api.js";
import { gameOf, listPuzzles } from "./catalogue.js";
import { Desk } from "./desk.js";
import { byId, showError } from "./dom.js";
import { Session } from "./session.js";
import * as store from "./store.js";

const chooser = byId("puzzle", HTMLSelectElement);
const main = byId("main", HTMLElement);

/** One for each physical puzzle, so that a cube stays as it is when its metric changes. @type {Map<string, Session>} */
const sessions = new Map();

/** Ends all that belongs to the puzzle that is shown. */
let chosen = new AbortController();

/** @param {string} key @param {import("./types.js").Game} game */
function sessionOf(key, game) {
  const session =
    sessions.get(key) ?? new Session(store.load(key, game) ?? { own: game.start, state: game.start, at: 0 });
  sessions.set(key, session);
  session.onChange = () => {};
  return session;
}

/** @param {string} usual */
async function open(usual) {
  chosen.abort();
  chosen = new AbortController();
  const { signal } = chosen;
  const link = store.linked();
  const name = [...chooser.options].some((option) => option.value === link.name) ? link.name : usual;
  chooser.value = name;
  main.inert = true;
  const look = await api.look(name);
  if (signal.aborted) {
    return;
  }
  const game = gameOf(name, look);
  const key = look.kind === "labels" ? name : look.base;
  const session = sessionOf(key, game);
  const isReadable = link.own === undefined || (name === link.name && game.accepts(link.own));
  if (isReadable && link.own !== undefined && link.own !== session.now.own) {
    session.enter(link.own);
  }
  const desk = new Desk(name, look, game, session, signal);
  const remember = () => {
    const address = store.linkTo(name, session.now.own);
    store.save(key, session.now);
    byId("link", HTMLAnchorElement).href = address;
    if (location.hash !== address) {
      history.replaceState(null, "", address);
    }
  };
  session.onChange = (move, isByHand) => {
    desk.show(move, isByHand);
    remember();
  };
  remember();
  main.inert = false;
  await desk.mount();
  if (!isReadable) {
    showError("solve-error", "the link holds no position that this page can show");
  }
}

/** @param {unknown} error */
function fail(error) {
  main.inert = false;
  showError("solve-error", error);
}

try {
  const { all, usual } = await listPuzzles();
  chooser.append(...all.map(({ name, title }) => new Option(title, name)));
  chooser.addEventListener("change", () => {
    location.hash = encodeURIComponent(chooser.value);
  });
  window.addEventListener("hashchange", () => open(usual).catch(fail));
  await open(usual);
} catch (error) {
  fail(error);
}
