// Joins the controls to the chosen puzzle, the server and the player.

import * as api from "./api.js";
import { PUZZLES } from "./catalogue.js";
import { BLANK, PAINTS } from "./cube-geometry.js";
import { drawNet } from "./cube-net.js";
import { byId } from "./dom.js";
import { Player } from "./player.js";

const OWN_MOVE_MILLISECONDS = 160;

const chooser = byId("puzzle", HTMLSelectElement);
const text = byId("text", HTMLTextAreaElement);
const solveButton = byId("solve", HTMLButtonElement);
const status = byId("status", HTMLElement);
const errors = {
  solve: byId("solve-error", HTMLElement),
  net: byId("net-error", HTMLElement),
  text: byId("text-error", HTMLElement),
};
const stillness = matchMedia("(prefers-reduced-motion: reduce)");

let puzzle = PUZZLES[0];
let state = "";
/** What Reset goes back to. */
let start = "";
/** @type {import("./types.js").View | undefined} */
let view;
/** @type {((state: string) => void) | undefined} */
let showNet;
/** Counts the changes, so that an answer about an earlier state is dropped. */
let version = 0;

const player = new Player((step) => {
  draw(step.state, step.move, step.milliseconds);
  view?.hint?.(step.next);
  showEstimate(step.estimate);
});

/** @param {string} shown @param {string} [move] @param {number} [milliseconds] */
function draw(shown, move, milliseconds = 0) {
  version++;
  state = shown;
  solveButton.ariaDisabled = "false";
  view?.show(state, move, move && !stillness.matches ? milliseconds : 0);
  showNet?.(state);
}

/** @param {number | null} estimate */
function showEstimate(estimate) {
  byId("estimate", HTMLElement).textContent =
    estimate === null ? "none for this state" : `${estimate.toFixed(1)} moves`;
}

/** @param {HTMLElement} [place] @param {string} [message] */
function showError(place, message = "") {
  for (const one of Object.values(errors)) {
    one.textContent = one === place ? message.charAt(0).toUpperCase() + message.slice(1) : "";
  }
  text.ariaInvalid = String(place === errors.text);
  place?.scrollIntoView({ block: "nearest" });
}

/**
 * Uses the answer, or shows its error, unless the state has changed meanwhile.
 * @template T
 * @param {Promise<T>} answer @param {HTMLElement} errorPlace @param {(answer: T) => void} use
 */
async function whenAnswered(answer, errorPlace, use) {
  const asked = version;
  try {
    const value = await answer;
    if (asked === version) {
      use(value);
    }
  } catch (error) {
    if (asked === version) {
      status.textContent = "";
      solveButton.ariaDisabled = "false";
      showError(errorPlace, error instanceof Error ? error.message : String(error));
    }
  }
}

/** The user's change, which ends any solution. @param {string} next @param {string} [move] */
function change(next, move) {
  player.close();
  showError();
  draw(next, move, OWN_MOVE_MILLISECONDS);
  view?.hint?.(undefined);
  status.textContent = move && puzzle.game.isSolved(state) ? "Solved." : "";
  if (state.includes(BLANK)) {
    showEstimate(null);
  } else {
    whenAnswered(api.estimate(puzzle.name, [state]), errors.solve, ([estimate]) => showEstimate(estimate));
  }
}

/** A level has no solved state to go back to, so Reset restarts it. @param {string} next */
function load(next) {
  start = puzzle.game.hasScrambles ? puzzle.game.start : next;
  change(next);
}

/** The server names colours by their letters. @param {unknown} error @returns {never} */
function inColourWords(error) {
  const message = error instanceof Error ? error.message : String(error);
  throw new Error(message.replace(/'?\b([wogrby])\b'?/gi, (_, letter) => PAINTS[letter.toLowerCase()].name));
}

/** @param {string} painted */
function paintNet(painted) {
  change(painted);
  const counts = [...new Set(painted)].map((colour) => painted.split(colour).length);
  // While the counts are uneven, the user is not done.
  if (!painted.includes(BLANK) && counts.length === 6 && new Set(counts).size === 1) {
    whenAnswered(api.read(puzzle.name, "state", painted).catch(inColourWords), errors.net, () => {
      status.textContent = "This cube can be solved.";
    });
  }
}

/** @param {typeof puzzle} asked @param {string} from @param {string} effort */
async function findSolution({ name, game }, from, effort) {
  const solution = await api.solve(name, from, effort);
  const moves = game.split(solution.moves);
  const states = [from];
  for (const move of moves) {
    states.push(game.apply(states[states.length - 1], move) ?? from);
  }
  return { solution, moves, states, estimates: await api.estimate(name, states) };
}

function solve() {
  if (solveButton.ariaDisabled === "true") {
    return;
  }
  const blanks = state.split(BLANK).length - 1;
  if (blanks > 0) {
    showError(errors.net, `${blanks} ${blanks === 1 ? "sticker is" : "stickers are"} not painted yet`);
    return;
  }
  change(state);
  solveButton.ariaDisabled = "true";
  const effort = byId("effort", HTMLSelectElement).value;
  status.textContent = effort === "best" ? "Searching, for up to a minute…" : "Searching…";
  // A wrong cube's error belongs beside the net.
  const checked = api.read(puzzle.name, "state", state).catch(puzzle.net ? inColourWords : undefined);
  whenAnswered(checked, puzzle.net ? errors.net : errors.solve, () => search(effort));
}

/** @param {string} effort */
function search(effort) {
  status.scrollIntoView({ block: "nearest" });
  const found = findSolution(puzzle, state, effort);
  whenAnswered(found, errors.solve, ({ solution, moves, states, estimates }) => {
    const unit = `${puzzle.net ? "quarter turn" : "move"}${solution.length === 1 ? "" : "s"}`;
    const cost = `${solution.nodes.toLocaleString("en")} states in ${solution.seconds.toFixed(1)}\u00a0s`;
    const note = solution.message ? ` It was ${solution.message}.` : "";
    status.textContent =
      moves.length === 0 ? "It is already solved." : `Found ${solution.length} ${unit}, after ${cost}.${note}`;
    solveButton.ariaDisabled = "false";
    if (moves.length > 0) {
      player.open(puzzle.game, moves, states, estimates);
      if (document.activeElement?.id === "solve-painted") {
        byId("next", HTMLButtonElement).focus();
      }
    }
  });
}

/** @param {"state" | "scramble"} kind */
function paste(kind) {
  const given = text.value;
  whenAnswered(api.read(puzzle.name, kind, given), errors.text, (read) => {
    load(puzzle.game.adopt(read, kind === "state" ? given : ""));
    byId("stage", HTMLElement).scrollIntoView({ block: "nearest" });
  });
}

async function choose() {
  const chosen = PUZZLES.find(({ name }) => `#${name}` === location.hash) ?? PUZZLES[0];
  const { game, net } = chosen;
  puzzle = chosen;
  view?.dispose?.();
  view = undefined;
  chooser.value = chosen.name;
  text.value = "";
  text.placeholder = game.example;
  text.rows = game.hasScrambles ? 3 : 6;
  byId("how", HTMLElement).textContent = game.how;
  byId("paste-label", HTMLElement).textContent = game.hasScrambles ? "Paste a state or a scramble" : "Paste a level";
  byId("use-scramble", HTMLElement).hidden = !game.hasScrambles;
  byId("painting", HTMLElement).hidden = !net;
  showNet = net ? drawNet(byId("net-place", HTMLElement), net, paintNet) : undefined;
  load(game.start);
  // A place of its own, in case another puzzle is chosen while this one's code loads.
  const place = document.createElement("div");
  byId("stage", HTMLElement).replaceChildren(place);
  const mounted = await game.mount(place, (move) => {
    const next = game.apply(state, move);
    if (next !== null) {
      change(next, move);
    }
  });
  if (place.isConnected) {
    view = mounted;
    view.show(state);
  } else {
    mounted.dispose?.();
  }
}

chooser.append(...PUZZLES.map(({ name, title }) => new Option(title, name)));
chooser.addEventListener("change", () => {
  location.hash = chooser.value;
});
window.addEventListener("hashchange", choose);
solveButton.addEventListener("click", solve);
byId("solve-painted", HTMLButtonElement).addEventListener("click", solve);
byId("reset", HTMLButtonElement).addEventListener("click", () => change(start));
byId("scramble", HTMLButtonElement).addEventListener("click", () =>
  whenAnswered(api.random(puzzle.name), errors.solve, (random) => load(puzzle.game.adopt(random))),
);
byId("use-state", HTMLButtonElement).addEventListener("click", () => paste("state"));
byId("use-scramble", HTMLButtonElement).addEventListener("click", () => paste("scramble"));
await choose();
