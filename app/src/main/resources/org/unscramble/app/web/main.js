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

/** The puzzle on the screen. It stays until another is ready. @type {{name: string, session: Session, end: AbortController} | undefined} */
let shown;

/** Counts the changes of puzzle, so that only the last takes effect. */
let changes = 0;

/** Asks the server all that a puzzle needs, and changes nothing. @param {string} name @param {ReturnType<typeof store.linked>} link */
async function prepare(name, link) {
  const look = await api.look(name);
  const game = gameOf(name, look);
  const key = look.kind === "labels" ? name : look.base;
  const earlier = sessions.get(key);
  const stored = earlier?.now ?? store.load(key);
  const kept = await store.checked(name, game, stored);
  const first = kept ?? { own: game.start, source: {}, state: game.start, at: 0 };
  const session = earlier && kept === stored ? earlier : new Session(first);
  const linked = link.isOurs && stored && name === link.name ? undefined : link.state;
  const isReadable = linked === undefined || (name === link.name && (await game.accepts(linked)));
  return { look, game, key, session, linked: isReadable ? linked : undefined, isReadable };
}

/** @param {string} name @param {Awaited<ReturnType<typeof prepare>>} prepared */
async function present(name, { look, game, key, session, linked, isReadable }) {
  if (shown) {
    Object.assign(shown.session, { onChange() {}, onNews() {}, remark: "" });
    shown.end.abort();
  }
  shown = { name, session, end: new AbortController() };
  sessions.set(key, session);
  if (linked !== undefined && linked !== session.now.state) {
    session.enter(linked);
  }
  const desk = new Desk(name, look, game, session, shown.end.signal);
  const remember = (/** @type {boolean} */ isWork) => {
    store.save(key, session.now, isWork);
    byId("link", HTMLAnchorElement).href = store.link(name, session.now.state);
  };
  session.onChange = (move, isByHand) => {
    desk.show(move, isByHand);
    remember(true);
  };
  session.onNews = () => {
    desk.showAnswers();
    remember(true);
  };
  remember(false);
  main.inert = false;
  await desk.mount();
  if (!isReadable) {
    showError("solve-error", "the link holds no position that this page can show");
  }
}

/** @param {string} usual */
async function open(usual) {
  const change = ++changes;
  const link = store.linked();
  const name = [...chooser.options].some((option) => option.value === link.name) ? link.name : usual;
  chooser.value = name;
  main.inert = true;
  try {
    const prepared = await prepare(name, link);
    if (change === changes) {
      await present(name, prepared);
    }
  } catch (error) {
    if (change === changes) {
      fail(error);
    }
  }
}

/** Goes back to the puzzle on the screen. With none, the list shows no choice, so that any can be tried. @param {unknown} error */
function fail(error) {
  main.inert = false;
  chooser.value = shown?.name ?? "";
  if (shown) {
    store.link(shown.name, shown.session.now.state);
  }
  showError("solve-error", error);
}

try {
  const { all, usual } = await listPuzzles();
  chooser.append(...all.map(({ name, title }) => new Option(title, name)));
  chooser.addEventListener("change", () => {
    history.pushState(null, "", `#${encodeURIComponent(chooser.value)}`);
    open(usual);
  });
  window.addEventListener("hashchange", () => open(usual));
  await open(usual);
} catch (error) {
  fail(error);
}
