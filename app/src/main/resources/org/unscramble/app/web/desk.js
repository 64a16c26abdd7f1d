// Joins the page's controls to one puzzle's session, for as long as that puzzle is chosen.

import * as api from "./api.js";
import { byId, showError } from "./dom.js";
import { Finder } from "./finder.js";
import { PasteBox } from "./paste-box.js";
import { offerPhotos } from "./photos/photos.js";
import { Player } from "./player.js";
import { reordered } from "./solutions.js";
import { diagnose, explain } from "./twisty/diagnosis.js";
import { drawNet } from "./twisty/net.js";
import { BLANK } from "./twisty/paints.js";

const OWN_MOVE_MILLISECONDS = 160;
const stillness = matchMedia("(prefers-reduced-motion: reduce)");

export class Desk {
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
  #wasByHand = false;
  #net;
  #box;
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
    this.#box = new PasteBox(name, game, session, signal);
    this.#player = new Player(game, session, signal);
    this.#finder = new Finder(name, game, session, signal);
    this.#net =
      look.kind === "twisty"
        ? drawNet(byId("net-place", HTMLElement), look, (state, sticker) => this.#paint(state, sticker))
        : undefined;
    if (this.#net && look.side > 0) {
      const stop = offerPhotos(byId("photo-place", HTMLElement), look, {
        position: () => session.now,
        canBeSolved: async (state) => (await api.faultOf(name, state)) === undefined,
        enter: (state, pictured) => this.#run("net-error", (errand) => this.#setUp(state, errand, { pictured })),
      });
      signal.addEventListener("abort", stop);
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
    this.show();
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
  show(move, isByHand = false) {
    const { own, state, source } = this.#session.now;
    const milliseconds = isByHand ? OWN_MOVE_MILLISECONDS : this.#player.moveMilliseconds;
    this.#wasByHand = isByHand;
    this.#view?.show(state, move, move && !stillness.matches ? milliseconds : 0);
    this.#net?.show(state, !source.symbols, (own === state && source.pictured?.unsure) || []);
    this.#player.noteChange();
    byId("undo", HTMLButtonElement).ariaDisabled = String(!this.#session.canUndo);
    this.showAnswers();
  }

  showAnswers() {
    const { state, solution, at } = this.#session.now;
    this.#view?.hint?.(this.#session.isOnTrack ? solution?.moves[at] : undefined);
    this.#player.show();
    this.#finder.show();
    const words = `${this.#session.remark} ${this.#finder.status}`.trim();
    byId("status", HTMLElement).textContent = this.#wasByHand && this.#game.isSolved(state) ? "Solved." : words;
    // Estimates are only shown beside the puzzle, and a server that has gone is reported by what the user does next.
    this.#showEstimates().catch(() => {});
  }

  #label() {
    const { hasLevels, how, howToSetUp } = this.#game;
    byId("how", HTMLElement).textContent = how;
    byId("painting", HTMLElement).hidden = !this.#net;
    byId("photos", HTMLElement).hidden = !this.#net || this.#look.side === 0;
    byId("clean", HTMLElement).hidden = hasLevels === true;
    Object.assign(byId("set-up", HTMLElement), { hidden: !howToSetUp, ariaPressed: "false" });
    showError();
  }

  #listen() {
    const options = { signal: this.#signal };
    const on = (
      /** @type {string} */ id,
      /** @type {string} */ errorPlace,
      /** @type {(errand: AbortSignal) => unknown} */ action,
      type = "click",
    ) => {
      // Solve takes the place of Stop, and the second half of a double click was meant for that.
      const isEcho = (/** @type {Event} */ event) => id === "solve" && event instanceof UIEvent && event.detail > 1;
      byId(id, HTMLElement).addEventListener(type, (event) => isEcho(event) || this.#run(errorPlace, action), options);
    };
    on("solve", "solve-error", (errand) => this.#solve(errand));
    on("solve-painted", "net-error", (errand) => this.#solve(errand));
    on("use", "text-error", async (errand) => (await this.#box.useText(errand)) && this.#isSound(errand));
    on("levels", "text-error", async (errand) => (await this.#box.useLevel(errand)) && this.#isSound(errand), "change");
    on("reset", "solve-error", () => this.#settle(() => this.#session.reset()));
    on("undo", "solve-error", () => this.#settle(() => this.#session.undo()));
    on("clean", "solve-error", () => this.#settle(() => this.#session.enter(this.#game.start)));
    on("scramble", "solve-error", async (errand) => {
      const state = this.#game.adopt({ state: await api.random(this.#name, errand) });
      this.#settle(() => this.#session.enter(state ?? this.#game.start));
    });
    byId("set-up", HTMLButtonElement).addEventListener(
      "click",
      () => this.#settingUp(byId("set-up", HTMLElement).ariaPressed !== "true"),
      options,
    );
    document.addEventListener(
      "keydown",
      (event) => {
        if ((event.ctrlKey || event.metaKey) && event.key === "z" && !(event.target instanceof HTMLTextAreaElement)) {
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
    this.#box.settle();
    change();
  }

  /** @param {string} move */
  #moveByHand(move) {
    this.#moving = this.#moving.then(() =>
      this.#run("solve-error", async (errand) => {
        const { state } = this.#session.now;
        const after = await this.#game.apply(state, move);
        const solution = this.#session.isOnTrack ? await reordered(this.#game, this.#session.now, move) : undefined;
        if (after !== null && !errand.aborted && state === this.#session.now.state) {
          this.#settle(() => this.#session.move(move, after, solution));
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

  /** One sticker corrects the position as it was entered, and is no longer unsure. @param {string} state @param {number} [sticker] */
  #paint(state, sticker) {
    const { own, state: before, source } = this.#session.now;
    const { symbols, pictured } = sticker === undefined || own !== before ? {} : source;
    const corrected = pictured && { ...pictured, unsure: pictured.unsure.filter((other) => other !== sticker) };
    this.#run("net-error", (errand) => this.#setUp(state, errand, { symbols, pictured: corrected }));
  }

  /**
   * A net is judged if it comes from pictures, or as soon as it has every colour equally often. Until then the user is not done.
   * @param {string} state @param {AbortSignal} errand @param {import("./types.js").Source} [source]
   */
  async #setUp(state, errand, source) {
    this.#settle(() => this.#session.enter(state, source));
    const isEven = [...state].sort().join("") === [...this.#game.start].sort().join("");
    if (this.#net && (isEven || source?.pictured) && (await this.#isSound(errand))) {
      const doubt = source?.pictured?.unsure.length
        ? " Check the marked stickers, which the pictures leave in doubt."
        : "";
      this.#session.say(`This puzzle can be solved.${doubt}`);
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

  /** What the user has typed and not yet used is what they want solved. @param {AbortSignal} errand */
  async #solve(errand) {
    if (!(await this.#box.useWhatIsNew(errand)) || !(await this.#isSound(errand))) {
      return;
    }
    this.#settingUp(false);

    const onFirst = () => {
      if (document.activeElement?.id === "solve-painted") {
        byId("next", HTMLButtonElement).focus({ preventScroll: true });
      }
      const [top, bottom] = ["stage", "next"].map((id) => byId(id, HTMLElement).getBoundingClientRect());
      if (top.top < 0 || bottom.top < 0 || bottom.bottom > innerHeight - bottom.height) {
        document.querySelector("main")?.scrollIntoView({ block: "start" });
      }
    };
    // The search outlives this errand, since the user may follow its first solution meanwhile.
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
