import { button, byId, element, setTabStop } from "./dom.js";

/** A move's animation takes this share of the time between two, so that the state after it is seen. */
const MOVING_SHARE = 0.6;
const LONGEST_MOVE = 700;

/** Plays, pauses and steps through a solution. */
export class Player {
  #panel = byId("solution", HTMLElement);
  #play = byId("play", HTMLButtonElement);
  #list = byId("moves", HTMLOListElement);
  #speed = byId("speed", HTMLSelectElement);
  #timer = 0;
  #at = 0;
  /** @type {{game: import("./types.js").Game, moves: string[], states: string[], left: number[]} | undefined} */
  #solution;
  /** @type {(number | null)[]} */
  #estimates = [];
  #onStep;

  /** @param {(step: {state: string, move?: string, milliseconds: number, next?: string, estimate: number | null}) => void} onStep */
  constructor(onStep) {
    this.#onStep = onStep;
    byId("first", HTMLButtonElement).addEventListener("click", () => this.#jump(0));
    byId("back", HTMLButtonElement).addEventListener("click", () => this.#jump(this.#at - 1));
    byId("next", HTMLButtonElement).addEventListener("click", () => this.#jump(this.#at + 1));
    this.#play.addEventListener("click", () => (this.#timer ? this.#pause() : this.#advance()));
  }

  /** @param {import("./types.js").Game} game @param {string[]} moves @param {string[]} states one more than moves @param {(number | null)[]} estimates */
  open(game, moves, states, estimates) {
    let remaining = moves.reduce((sum, move) => sum + game.cost(move), 0);
    const left = [remaining];
    for (const move of moves) {
      remaining -= game.cost(move);
      left.push(remaining);
    }
    this.#solution = { game, moves, states, left };
    this.#estimates = estimates;
    this.#list.replaceChildren(
      ...moves.map((move, index) =>
        element(
          "li",
          "",
          button(move, () => this.#jump(index)),
        ),
      ),
    );
    this.#drawCourse(left);
    this.#panel.hidden = false;
    this.#at = 0;
    this.#jump(0);
  }

  close() {
    this.#pause();
    this.#solution = undefined;
    this.#panel.hidden = true;
  }

  #pause() {
    clearTimeout(this.#timer);
    this.#timer = 0;
    this.#play.textContent = "Play";
    byId("instruction", HTMLElement).ariaLive = "polite";
  }

  #advance() {
    const end = this.#solution?.moves.length ?? 0;
    this.#play.textContent = "Pause";
    byId("instruction", HTMLElement).ariaLive = "off";
    this.#go(this.#at === end ? 0 : this.#at + 1);
    this.#timer = setTimeout(() => this.#advance(), Number(this.#speed.value));
    if (this.#at === end) {
      this.#pause();
    }
  }

  /** @param {number} step */
  #jump(step) {
    this.#pause();
    this.#go(step);
  }

  /** To the state after so many moves. @param {number} step */
  #go(step) {
    if (!this.#solution || step < 0 || step > this.#solution.moves.length) {
      return;
    }
    const { game, moves, states, left } = this.#solution;
    const move =
      step === this.#at + 1 ? moves[this.#at] : step === this.#at - 1 ? game.inverse(moves[step]) : undefined;
    const milliseconds = Math.min(LONGEST_MOVE, MOVING_SHARE * Number(this.#speed.value));
    this.#at = step;
    this.#onStep({ state: states[step], move, milliseconds, next: moves[step], estimate: this.#estimates[step] });
    byId("instruction", HTMLElement).textContent =
      step < moves.length ? `${left[step]} to go. ${game.describe(moves[step], states[step])}` : "Solved.";
    byId("back", HTMLButtonElement).ariaDisabled = String(step === 0);
    byId("next", HTMLButtonElement).ariaDisabled = String(step === moves.length);
    for (const end of ["x1", "x2"]) {
      byId("now-line", SVGLineElement).setAttribute(end, String(100 * (1 - left[step] / left[0])));
    }
    const keys = [...this.#list.querySelectorAll("button")];
    keys.forEach((key, index) => {
      key.classList.toggle("done", index < step);
      key.ariaCurrent = index === step ? "step" : null;
    });
    const current = keys[Math.min(step, keys.length - 1)];
    setTabStop(keys, current);
    this.#list.scrollTop = current.offsetTop - this.#list.clientHeight / 2;
  }

  /** @param {number[]} left */
  #drawCourse(left) {
    const estimates = this.#estimates.map((estimate) => estimate ?? 0);
    const top = estimates.reduce((most, estimate) => Math.max(most, estimate), left[0]);
    const points = (/** @type {number[]} */ values) =>
      values.map((value, step) => `${100 * (1 - left[step] / left[0])},${100 * (1 - value / top)}`).join(" ");
    byId("left-line", SVGPolylineElement).setAttribute("points", points(left));
    byId("estimate-line", SVGPolylineElement).setAttribute("points", points(estimates));
    byId("course", HTMLElement).hidden = this.#estimates.includes(null);
  }
}
