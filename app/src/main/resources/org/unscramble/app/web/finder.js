import * as api from "./api.js";
import { byId } from "./dom.js";
import { statesAlong } from "./solutions.js";

/** @typedef {import("./types.js").Solution} Solution */

/** The first solution waits so long for shorter ones, since none replaces it unasked once it is shown. */
const WAITING_MILLISECONDS = 700;

/** Stop takes the place of Solve, and a click this soon was meant for that. */
const DOUBLE_CLICK_MILLISECONDS = 400;

/** Runs the search for a session's solution, and says how it stands. */
export class Finder {
  #offer = byId("shorter", HTMLButtonElement);
  /** @type {AbortController | undefined} */
  #running;
  #began = 0;
  #name;
  #game;
  #session;

  /** @param {string} name @param {import("./types.js").Game} game @param {import("./session.js").Session} session @param {AbortSignal} signal ends it */
  constructor(name, game, session, signal) {
    this.#name = name;
    this.#game = game;
    this.#session = session;
    const stop = (/** @type {MouseEvent} */ event) => {
      if (event.detail < 2 && performance.now() - this.#began > DOUBLE_CLICK_MILLISECONDS) {
        this.#running?.abort();
        session.say("Stopped.");
      }
    };
    byId("stop", HTMLButtonElement).addEventListener("click", stop, { signal });
    this.#offer.addEventListener("click", () => session.takeShorter(), { signal });
    signal.addEventListener("abort", () => this.#running?.abort());
  }

  /** In a few sentences. */
  get status() {
    const { solution, shorter } = this.#session.now;
    if (!solution || !this.#session.isOnTrack) {
      return this.#running ? "Searching…" : "";
    }
    const { result } = solution;
    const isProved = !shorter && result.lower_bound === result.length;
    const outlook = isProved ? " That is the shortest." : this.#running ? " Looking for fewer…" : "";
    return `Found ${this.#count(result.length)}.${outlook}`;
  }

  show() {
    const { solution, shorter, state } = this.#session.now;
    const result = (shorter ?? solution)?.result;
    this.#offer.hidden = !shorter;
    if (shorter) {
      const { length, lower_bound } = shorter.result;
      const verb = shorter.states[0] === state ? "Switch to" : "Start again with";
      this.#offer.textContent = `${verb} ${this.#count(length)}${lower_bound === length ? ", the shortest" : ""}`;
    }
    byId("cost", HTMLElement).textContent = result
      ? `The search made ${result.nodes.toLocaleString("en")} nodes in ${result.seconds.toFixed(1)}\u00a0s.` +
        (result.message ? ` Note: ${result.message}.` : "")
      : "";
  }

  /** Throws if the search fails. @param {string} effort @param {() => void} onFirst */
  async find(effort, onFirst) {
    const question = this.#session.ask(!this.#game.hasLevels && !this.#game.isSolved(this.#session.now.state));
    const { own, state, source } = this.#session.now;
    const running = this.#begin(question);
    /** @type {Solution | undefined} */
    let waiting;
    let isShown = false;
    const publish = () => {
      if (waiting && !question.aborted) {
        this.#session.answer(waiting);
        if (!isShown) {
          onFirst();
        }
        isShown = true;
      }
      waiting = undefined;
    };
    running.signal.addEventListener("abort", publish);
    try {
      const start = source.scramble !== undefined && own === state ? { scramble: source.scramble } : { state };
      for await (const result of api.search({ puzzle: this.#name, effort, ...start }, running.signal)) {
        const solution = await this.#replayed(result, state);
        running.signal.throwIfAborted();
        if (result.length === 0) {
          this.#session.say("It is already solved.");
        } else {
          waiting = solution;
          setTimeout(publish, isShown ? 0 : WAITING_MILLISECONDS);
        }
      }
    } catch (error) {
      if (!running.signal.aborted) {
        throw error;
      }
    } finally {
      running.abort();
    }
  }

  /** Stop is shown until the controller aborts. @param {AbortSignal} question */
  #begin(question) {
    const running = new AbortController();
    question.addEventListener("abort", () => running.abort());
    running.signal.addEventListener("abort", () => this.#mark(undefined));
    this.#began = performance.now();
    this.#mark(running);
    return running;
  }

  /** @param {AbortController | undefined} running */
  #mark(running) {
    const [solve, stop] = ["solve", "stop"].map((id) => byId(id, HTMLButtonElement));
    const hadFocus = document.activeElement === (running ? solve : stop);
    this.#running = running;
    solve.hidden = running !== undefined;
    stop.hidden = running === undefined;
    if (hadFocus) {
      (running ? stop : solve).focus({ preventScroll: true });
    }
    this.#session.onNews();
  }

  /** @param {import("./types.js").Result} result @param {string} from @returns {Promise<Solution>} */
  async #replayed(result, from) {
    if (result.status !== "solved") {
      const hasSearched = result.status === "gave-up" && result.nodes > 0;
      const remedy = result.message.split("; ").slice(1).join("; ");
      throw new Error(hasSearched && remedy ? `no solution was found: ${remedy}` : result.message);
    }
    const moves = this.#game.split(result.moves);
    return { result, moves, states: await statesAlong(this.#game, from, moves) };
  }

  /** @param {number} length */
  #count(length) {
    return `${length} ${this.#game.unit}${length === 1 ? "" : "s"}`;
  }
}
