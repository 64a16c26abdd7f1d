import * as api from "./api.js";
import { byId } from "./dom.js";

/** @typedef {import("./types.js").Solution} Solution */

/** The search for a session's solution. It shows the first at once, and then shorter ones, unless the user has begun to follow. */
export class Finder {
  #status = byId("status", HTMLElement);
  #offer = byId("shorter", HTMLButtonElement);
  /** @type {AbortController | undefined} */
  #running;
  /** What the user's own position was when it began. */
  #own = "";
  /** @type {Solution | undefined} */
  #best;
  #name;
  #game;
  #session;

  /** @param {string} name @param {import("./types.js").Game} game @param {import("./session.js").Session} session @param {AbortSignal} signal ends it */
  constructor(name, game, session, signal) {
    this.#name = name;
    this.#game = game;
    this.#session = session;
    byId("stop", HTMLButtonElement).addEventListener("click", () => this.#stop("Stopped."), { signal });
    this.#offer.addEventListener("click", () => this.#best && session.follow(this.#best), { signal });
    signal.addEventListener("abort", () => this.#drop());
  }

  get isRunning() {
    return this.#running !== undefined;
  }

  /** After every change of the session. A search for another position is of no more use. */
  show() {
    const { own, solution } = this.#session.now;
    if (own !== this.#own) {
      this.#drop();
    }
    this.#offer.hidden =
      !this.#best ||
      !solution ||
      this.#best.result.length >= solution.result.length ||
      this.#best.states[0] !== solution.states[0];
    this.#offer.textContent = `Start again with ${this.#count(this.#best?.result.length ?? 0)}`;
  }

  /** Throws if the search fails. @param {string} effort @param {() => void} onFirst */
  async find(effort, onFirst) {
    this.#drop();
    const { own, state, scramble } = this.#session.now;
    const running = new AbortController();
    this.#own = own;
    this.#run(running);
    this.#status.textContent = "Searching…";
    try {
      const start = scramble !== undefined && own === state ? { scramble } : { state };
      for await (const result of api.search({ puzzle: this.#name, effort, ...start }, running.signal)) {
        if (result.status !== "solved") {
          throw new Error(result.message);
        }
        const solution = await this.#replayed(result, state);
        running.signal.throwIfAborted();
        this.#take(solution, onFirst);
      }
      this.#stop("");
    } catch (error) {
      if (!running.signal.aborted) {
        this.#stop("");
        throw error;
      }
    }
  }

  /** @param {Solution} solution @param {() => void} onFirst */
  #take(solution, onFirst) {
    const earlier = this.#best;
    const isNew = !earlier || solution.result.length < earlier.result.length;
    this.#best = isNew ? solution : { ...earlier, result: solution.result };
    if (isNew && solution.moves.length > 0 && (!earlier || this.#session.now.state === solution.states[0])) {
      this.#session.follow(solution);
    }
    this.#status.textContent = `Found ${this.#count(solution.result.length)}. Looking for fewer…`;
    this.show();
    if (!earlier) {
      onFirst();
    }
  }

  /** @param {import("./types.js").Result} result @param {string} from @returns {Promise<Solution>} */
  async #replayed(result, from) {
    const moves = this.#game.split(result.moves);
    const states = [from];
    for (const move of moves) {
      states.push((await this.#game.apply(states[states.length - 1], move)) ?? from);
    }
    return { result, moves, states };
  }

  /** @param {string} word */
  #stop(word) {
    this.#run(undefined);
    const result = this.#best?.result;
    if (!result || result.length === 0) {
      this.#status.textContent = result ? "It is already solved." : word;
      return;
    }
    const cost = `${result.nodes.toLocaleString("en")} states in ${result.seconds.toFixed(1)}\u00a0s`;
    const note = result.message ? ` Note: ${result.message}.` : "";
    const proof = result.lower_bound === result.length ? " That is the shortest." : "";
    this.#status.textContent = `${word} Found ${this.#count(result.length)}, after ${cost}.${proof}${note}`.trim();
  }

  #drop() {
    this.#status.textContent = this.#running || this.#best ? "" : this.#status.textContent;
    this.#run(undefined);
    this.#best = undefined;
    this.#offer.hidden = true;
  }

  /** @param {AbortController | undefined} running */
  #run(running) {
    const [solve, stop] = ["solve", "stop"].map((id) => byId(id, HTMLButtonElement));
    const hadFocus = document.activeElement === (running ? solve : stop);
    this.#running?.abort();
    this.#running = running;
    solve.hidden = running !== undefined;
    stop.hidden = running === undefined;
    if (hadFocus) {
      (running ? stop : solve).focus({ preventScroll: true });
    }
  }

  /** @param {number} length */
  #count(length) {
    return `${length} ${this.#game.unit}${length === 1 ? "" : "s"}`;
  }
}
