// Joins the page's controls to one puzzle's session, for as long as that puzzle is chosen.

import * as api from "./api.js";
import { byId, showError } from "./dom.js";
import { Finder } from "./finder.js";
import { Player } from "./player.js";
import { diagnose, explain } from "./twisty/diagnosis.js";
import { drawNet } from "./twisty/net.js";
import { BLANK } from "./twisty/paints.js";
import { offerPhotos } from "./twisty/photos.js";

const OWN_MOVE_MILLISECONDS = 160;
const stillness = matchMedia("(prefers-reduced-motion: reduce)");

export class Desk {
  #text = byId("text", HTMLTextAreaElement);
  #levels = byId("levels", HTMLSelectElement);
  /** What the box held when the position last changed. Anything else in it is still to be used. */
  #settledText = "";
  /** The user's last request to the server, which a later one replaces. Playing a solution does not. */
  #errand = new AbortController();
  /** Moves by hand are made in turn, since the server may have to make them. */
  #moving = Promise.resolve();
  /** @type {Map<string, number | null>} */
  #estimates = new Map();
  /** @type {import("./types.js").Solution | undefined} */
  #charted;
  /** @type {import("./types.js").View | undefined} */
  #view;
  #net;
  #player;
  #finder;
  #name;
  #look;
  #game;
  #session;
  #signal;

  /**
   * @param {string} name @param {import("./types.js").Look} look @param {import("./types.js").Game} game
   * @param {import("./session.js").Session} session @param {AbortSignal} signal ends it
   */
  constructor(name, look, game, session, signal) {
    this.#name = name;
    this.#look = look;
    this.#game = game;
    this.#session = session;
    this.#signal = signal;
    this.#player = new Player(game, session, signal);
    this.#finder = new Finder(name, game, session, signal);
    const paint = (/** @type {string} */ state) => this.#run("net-error", (errand) => this.#setUp(state, errand));
    this.#net = look.kind === "twisty" ? drawNet(byId("net-place", HTMLElement), look, paint) : undefined;
    if (this.#net && look.side > 0) {
      signal.addEventListener("abort", offerPhotos(byId("photo-place", HTMLElement), look, paint));
    }
    signal.addEventListener("abort", () => {
      this.#errand.abort();
      this.#view?.dispose?.();
    });
    this.#label();
    this.#listen();
  }

  async mount() {
    // A place of its own, in case another puzzle is chosen while this one's code loads.
    const place = document.createElement("div");
    byId("stage", HTMLElement).replaceChildren(place);
    this.#view = await this.#game.mount(place, {
      move: (move) => this.#moveByHand(move),
      setUp: (state) => this.#run("solve-error", (errand) => this.#setUp(state, errand)),
    });
    if (this.#signal.aborted) {
      this.#view.dispose?.();
    } else {
      this.show();
    }
  }

  /** After every change of the session. @param {string} [move] @param {boolean} [isByHand] */
  show(move, isByHand) {
    const { state, solution, at } = this.#session.now;
    const milliseconds = isByHand ? OWN_MOVE_MILLISECONDS : this.#player.moveMilliseconds;
    this.#view?.show(state, move, move && !stillness.matches ? milliseconds : 0);
    this.#view?.hint?.(this.#session.isOnTrack ? solution?.moves[at] : undefined);
    this.#net?.show(state);
    this.#player.show();
    this.#finder.show();
    byId("undo", HTMLButtonElement).ariaDisabled = String(!this.#session.canUndo);
    if (!this.#finder.isRunning && (!solution || (isByHand && this.#game.isSolved(state)))) {
      byId("status", HTMLElement).textContent = isByHand && this.#game.isSolved(state) ? "Solved." : "";
    }
    // Estimates are only shown beside the puzzle, and a server that has gone is reported by what the user does next.
    this.#showEstimates().catch(() => {});
  }

  #label() {
    const { example, hasLevels, how, howToSetUp } = this.#game;
    Object.assign(this.#text, { value: "", placeholder: example, rows: hasLevels ? 6 : 3 });
    byId("how", HTMLElement).textContent = how;
    byId("paste-label", HTMLElement).textContent = hasLevels
      ? "Paste a level, or a pack of them"
      : "Paste a state or a scramble";
    byId("painting", HTMLElement).hidden = !this.#net;
    byId("photos", HTMLElement).hidden = !this.#net || this.#look.side === 0;
    byId("levels-row", HTMLElement).hidden = true;
    byId("clean", HTMLElement).hidden = hasLevels === true;
    Object.assign(byId("set-up", HTMLElement), { hidden: !howToSetUp, ariaPressed: "false" });
    byId("status", HTMLElement).textContent = "";
    showError();
  }

  #listen() {
    const options = { signal: this.#signal };
    const onClick = (
      /** @type {string} */ id,
      /** @type {string} */ errorPlace,
      /** @type {(errand: AbortSignal) => unknown} */ action,
    ) => byId(id, HTMLButtonElement).addEventListener("click", () => this.#run(errorPlace, action), options);
    onClick("solve", "solve-error", (errand) => this.#solve(errand));
    onClick("solve-painted", "net-error", (errand) => this.#solve(errand));
    onClick("use", "text-error", (errand) => this.#useText(errand));
    onClick("reset", "solve-error", () => this.#settle(() => this.#session.reset()));
    onClick("undo", "solve-error", () => this.#settle(() => this.#session.undo()));
    onClick("clean", "solve-error", () => this.#enter(this.#game.start));
    onClick("scramble", "solve-error", async (errand) => {
      this.#enter(
        this.#game.adopt({ scramble: false, state: await api.random(this.#name, errand) }) ?? this.#game.start,
      );
    });
    byId("set-up", HTMLButtonElement).addEventListener(
      "click",
      () => this.#settingUp(byId("set-up", HTMLElement).ariaPressed !== "true"),
      options,
    );
    this.#levels.addEventListener(
      "change",
      () => this.#run("text-error", (errand) => this.#read(this.#levels.value, errand)),
      options,
    );
    document.addEventListener(
      "keydown",
      (event) => {
        if ((event.ctrlKey || event.metaKey) && event.key === "z" && event.target !== this.#text) {
          event.preventDefault();
          byId("undo", HTMLButtonElement).click();
        }
      },
      options,
    );
  }

  /** Does what the user asked for, in place of what they asked before. @param {string} errorPlace @param {(errand: AbortSignal) => unknown} action */
  async #run(errorPlace, action) {
    this.#errand.abort();
    this.#errand = new AbortController();
    const errand = this.#errand.signal;
    this.#player.pause();
    this.#net?.mark([]);
    showError();
    try {
      await action(errand);
    } catch (error) {
      if (!errand.aborted) {
        showError(errorPlace, error);
      }
    }
  }

  /** @param {() => void} change */
  #settle(change) {
    this.#settledText = this.#text.value;
    change();
  }

  /** @param {string} state @param {string} [scramble] */
  #enter(state, scramble) {
    this.#settle(() => this.#session.enter(state, scramble));
  }

  /** @param {string} move */
  #moveByHand(move) {
    this.#moving = this.#moving.then(() =>
      this.#run("solve-error", async (errand) => {
        const after = await this.#game.apply(this.#session.now.state, move);
        if (after !== null && !errand.aborted) {
          this.#settle(() => this.#session.move(move, after));
        }
      }),
    );
  }

  /** @param {boolean} isOn */
  #settingUp(isOn) {
    byId("set-up", HTMLElement).ariaPressed = String(isOn);
    byId("how", HTMLElement).textContent = (isOn && this.#game.howToSetUp) || this.#game.how;
    this.#view?.settingUp?.(isOn);
  }

  /** A net is judged as soon as it has every colour equally often. Until then the user is not done. @param {string} state @param {AbortSignal} errand */
  async #setUp(state, errand) {
    this.#enter(state);
    const isEven = [...state].sort().join("") === [...this.#game.start].sort().join("");
    if (this.#net && isEven && (await this.#isSound(errand))) {
      byId("status", HTMLElement).textContent = "This puzzle can be solved.";
    }
  }

  /** Shows what is wrong with the position, if anything is. @param {AbortSignal} errand */
  async #isSound(errand) {
    const { state } = this.#session.now;
    const wrongPieces = this.#net && diagnose(this.#look, state);
    const refusal = wrongPieces ? undefined : await api.faultOf(this.#name, state, errand);
    const diagnosis = wrongPieces ?? (this.#net && refusal ? explain(this.#look, refusal) : undefined);
    if (diagnosis || refusal) {
      this.#net?.mark(diagnosis?.suspects ?? []);
      showError(this.#net ? "net-error" : "solve-error", diagnosis?.message ?? refusal);
    }
    return !diagnosis && !refusal;
  }

  /** Whether the box's text has become the position. @param {AbortSignal} errand */
  async #useText(errand) {
    if (this.#text.value.trim() === "") {
      throw new Error("the box is empty");
    }
    byId("levels-row", HTMLElement).hidden = true;
    return this.#read(this.#text.value, errand);
  }

  /** @param {string} text @param {AbortSignal} errand @returns {Promise<boolean>} */
  async #read(text, errand) {
    const reading = await api.read(this.#name, text, errand);
    if (reading.levels) {
      this.#levels.replaceChildren(...reading.levels.map((level) => new Option(level.title, level.text)));
      byId("levels-row", HTMLElement).hidden = false;
      return this.#read(this.#levels.value, errand);
    }
    const state = this.#game.adopt(reading);
    if (state === undefined) {
      showError("text-error", reading.message);
      return false;
    }
    this.#enter(state, reading.scramble ? text : undefined);
    byId("status", HTMLElement).textContent =
      `Read as ${reading.scramble ? "a scramble" : this.#game.hasLevels ? "a level" : "a state"}.`;
    byId("stage", HTMLElement).scrollIntoView({ block: "nearest" });
    return reading.message === undefined || this.#isSound(errand);
  }

  /** What the user has typed and not yet used is what they want solved. @param {AbortSignal} errand */
  async #solve(errand) {
    const isTyped = this.#text.value.trim() !== "" && this.#text.value !== this.#settledText;
    if ((isTyped && !(await this.#useText(errand))) || !(await this.#isSound(errand))) {
      return;
    }
    this.#settingUp(false);
    if (!this.#game.hasLevels && !this.#game.isSolved(this.#session.now.state)) {
      this.#session.makeOwn();
    }
    const onFirst = () => {
      if (document.activeElement?.id === "solve-painted") {
        byId("next", HTMLButtonElement).focus({ preventScroll: true });
      }
      const [top, bottom] = ["stage", "next"].map((id) => byId(id, HTMLElement).getBoundingClientRect());
      if (top.top < 0 || bottom.top < 0 || bottom.bottom > innerHeight - bottom.height) {
        document.querySelector("main")?.scrollIntoView({ block: "start" });
      }
    };
    // The search outlives this errand, since the user may turn the puzzle meanwhile.
    this.#finder
      .find(byId("effort", HTMLSelectElement).value, onFirst)
      .catch((error) => showError("solve-error", error));
  }

  async #showEstimates() {
    const { state, solution } = this.#session.now;
    const missing = [...new Set([state, ...(solution?.states ?? [])])].filter(
      (one) => !this.#estimates.has(one) && !(this.#net && one.includes(BLANK)),
    );
    if (missing.length > 0) {
      (await api.estimate(this.#name, missing)).forEach((estimate, at) => {
        this.#estimates.set(missing[at], estimate);
      });
    }
    const estimateOf = (/** @type {string} */ one) => this.#estimates.get(one) ?? null;
    if (!this.#signal.aborted && state === this.#session.now.state) {
      byId("estimate", HTMLElement).textContent =
        estimateOf(state) === null ? "none for this state" : `${estimateOf(state)?.toFixed(1)} moves`;
    }
    if (!this.#signal.aborted && solution && solution === this.#session.now.solution && solution !== this.#charted) {
      this.#player.drawCourse(solution.states.map(estimateOf));
    }
    this.#charted = solution === this.#session.now.solution ? solution : undefined;
  }
}
