import { button, byId, element, setTabStop } from "./dom.js";

/** A move's animation takes this share of the time between two, so that the state after it is seen. */
const MOVING_SHARE = 0.6;
const LONGEST_MOVE = 700;

/** Shows a session's solution, and plays, pauses and steps through it. */
export class Player {
  #play = byId("play", HTMLButtonElement);
  #list = byId("moves", HTMLOListElement);
  #speed = byId("speed", HTMLSelectElement);
  #instruction = byId("instruction", HTMLElement);
  #timer = 0;
  #isStepping = false;
  /** The moves that the list holds. @type {string[] | undefined} */
  #listed;
  /** For each of its states, the length that is left. @type {number[]} */
  #left = [];
  #game;
  #session;

  /** @param {import("./types.js").Game} game @param {import("./session.js").Session} session @param {AbortSignal} signal ends it */
  constructor(game, session, signal) {
    this.#game = game;
    this.#session = session;
    const onClick = (/** @type {string} */ id, /** @type {() => void} */ action) =>
      byId(id, HTMLButtonElement).addEventListener("click", action, { signal });
    onClick("first", () => this.#go(0));
    onClick("back", () => this.#go(session.now.at - (session.isOnTrack ? 1 : 0)));
    onClick("next", () => this.#go(session.now.at + 1));
    onClick("play", () => (this.#timer ? this.pause() : this.#advance(false)));
    signal.addEventListener("abort", () => this.pause());
  }

  get isPlaying() {
    return this.#timer !== 0;
  }

  get moveMilliseconds() {
    return Math.min(LONGEST_MOVE, MOVING_SHARE * Number(this.#speed.value));
  }

  pause() {
    clearTimeout(this.#timer);
    this.#timer = 0;
    this.#play.textContent = "Play";
    this.#instruction.ariaLive = "polite";
  }

  /** Any change of the session but the timer's own pauses. */
  noteChange() {
    if (!this.#isStepping) {
      this.pause();
    }
  }

  show() {
    const { solution, at } = this.#session.now;
    byId("solution", HTMLElement).hidden = !solution;
    if (!solution) {
      byId("course", HTMLElement).hidden = true;
      return;
    }
    if (solution.moves !== this.#listed) {
      this.#listMoves(solution);
    }
    this.#instruction.textContent = this.#whatToDo(solution);
    byId("back", HTMLButtonElement).ariaDisabled = String(at === 0 && this.#session.isOnTrack);
    byId("next", HTMLButtonElement).ariaDisabled = String(at === solution.moves.length);
    for (const end of ["x1", "x2"]) {
      byId("now-line", SVGLineElement).setAttribute(end, String(100 * (1 - this.#left[at] / this.#left[0])));
    }
    const keys = [...this.#list.querySelectorAll("button")];
    keys.forEach((key, index) => {
      key.classList.toggle("done", index < at);
      key.ariaCurrent = index === at ? "step" : null;
    });
    const current = keys[Math.min(at, keys.length - 1)];
    setTabStop(keys, current);
    this.#list.scrollTop = current.offsetTop - this.#list.clientHeight / 2;
  }

  /** @param {(number | null)[]} estimates one for each state of the solution that is shown */
  drawCourse(estimates) {
    const left = this.#left;
    const values = estimates.map((estimate) => estimate ?? 0);
    const top = values.reduce((most, estimate) => Math.max(most, estimate), left[0]);
    const points = (/** @type {number[]} */ line) =>
      line.map((value, step) => `${100 * (1 - left[step] / left[0])},${100 * (1 - value / top)}`).join(" ");
    byId("left-line", SVGPolylineElement).setAttribute("points", points(left));
    byId("estimate-line", SVGPolylineElement).setAttribute("points", points(values));
    byId("course", HTMLElement).hidden = estimates.includes(null);
  }

  /** @param {import("./types.js").Solution} solution */
  #whatToDo({ moves, states }) {
    const { at, state, stray, source } = this.#session.now;
    if (this.#session.isOnTrack) {
      return at < moves.length
        ? `${this.#left[at]} to go. ${this.#game.describe(moves[at], state, source.symbols)}`
        : "Solved.";
    }
    const isHalfway = stray && moves[at]?.endsWith("2") && this.#game.apply(state, stray) === states[at + 1];
    return isHalfway
      ? "Turn it once more, the same way."
      : "That was not the solution's move. Press Undo to take it back, or Solve to go on from here.";
  }

  /** @param {import("./types.js").Solution} solution */
  #listMoves(solution) {
    const { moves, states } = solution;
    this.#listed = moves;
    this.#left = [0];
    for (const move of moves.toReversed()) {
      this.#left.unshift(this.#left[0] + this.#game.cost(move));
    }
    byId("course", HTMLElement).hidden = true;
    this.#list.replaceChildren(
      ...moves.map((move, index) =>
        element(
          "li",
          "",
          button(this.#game.label?.(move, states[index]) ?? move, () => this.#go(index)),
        ),
      ),
    );
  }

  /** @param {boolean} goesOn */
  #advance(goesOn) {
    const end = this.#session.now.solution?.moves.length ?? 0;
    this.#play.textContent = "Pause";
    this.#instruction.ariaLive = "off";
    this.#isStepping = true;
    this.#go(this.#session.now.at === end ? 0 : this.#session.now.at + 1, goesOn);
    this.#isStepping = false;
    this.#timer = setTimeout(() => this.#advance(true), Number(this.#speed.value));
    if (this.#session.now.at === end) {
      this.pause();
    }
  }

  /** To the state after so many moves. @param {number} step @param {boolean} [goesOn] */
  #go(step, goesOn) {
    const { at, solution } = this.#session.now;
    const moves = this.#session.isOnTrack ? (solution?.moves ?? []) : [];
    const move =
      step === at + 1 ? moves[at] : step === at - 1 && moves[step] ? this.#game.inverse(moves[step]) : undefined;
    this.#session.stepTo(step, move, goesOn);
  }
}
