/** @typedef {import("./types.js").Position} Position */
/** @typedef {import("./types.js").Solution} Solution */

const MOST_UNDOS = 500;

/**
 * The user's work on one puzzle: their own position, where the puzzle is now, the solution that they follow, and all that
 * they can undo. It draws nothing and asks no server.
 *
 * An answer belongs to the position on the screen. So any change but a step along the solution ends the search, and
 * takes back what was said.
 */
export class Session {
  /** @type {Position} */
  now;
  /** What the page has to say of this position. */
  remark = "";
  /** @type {(move?: string, isByHand?: boolean) => void} */
  onChange = () => {};
  /** After an answer or a remark, which move nothing. */
  onNews = () => {};
  /** @type {Position[]} */
  #earlier = [];
  #question = new AbortController();

  /** @param {Position} first */
  constructor(first) {
    this.now = first;
  }

  get canUndo() {
    return this.#earlier.length > 0;
  }

  /** Whether the puzzle is where the solution expects it. */
  get isOnTrack() {
    return this.now.solution?.states[this.now.at] === this.now.state;
  }

  /** A new position of the user's own. @param {string} own @param {import("./types.js").Source} [source] */
  enter(own, source = {}) {
    if (own !== this.now.state || own !== this.now.own || JSON.stringify(source) !== JSON.stringify(this.now.source)) {
      this.#change({ own, source, state: own, at: 0 });
    }
  }

  /** The user has given a position that cannot be shown, and would take the solution for that one's. */
  refuse() {
    const { own, source, state, solution } = this.now;
    this.#change({ own, source, state, at: 0 }, { isUndoable: solution !== undefined });
  }

  /**
   * A move by hand. One that the solution makes, or that takes its last back, steps through it.
   * @param {string} move @param {string} state after it @param {Solution} [solution] with its moves in the user's order
   */
  move(move, state, solution = this.now.solution) {
    const { at } = this.now;
    const step = [at + 1, at - 1, at].find((tried) => solution?.states[tried] === state);
    const stray = step === undefined ? move : undefined;
    this.#change({ ...this.now, solution, state, at: step ?? at, stray }, { move, isByHand: true, isAStep: !stray });
  }

  /** To the state after so many of the solution's moves. Playing is undone as a whole. @param {number} at @param {string} [move] @param {boolean} [goesOn] */
  stepTo(at, move, goesOn = false) {
    const state = this.now.solution?.states[at];
    if (state !== undefined && (at !== this.now.at || state !== this.now.state)) {
      this.#change({ ...this.now, state, at, stray: undefined }, { move, isUndoable: !goesOn, isAStep: true });
    }
  }

  /** The solution stays, if it starts there. */
  reset() {
    const { own, source, solution, state } = this.now;
    if (solution?.states[0] === own) {
      this.stepTo(0);
    } else if (own !== state) {
      this.#change({ own, source, state: own, at: 0 });
    }
  }

  /**
   * Starts the search for the position at hand, in place of any other. The signal tells when answers are of no more use.
   * @param {boolean} becomesOwn whether Reset is to return here
   */
  ask(becomesOwn) {
    const { own, source, state, solution } = this.now;
    const start = becomesOwn && own !== state ? { own: state, source: { symbols: source.symbols } } : { own, source };
    this.#change({ ...start, state, at: 0 }, { isUndoable: solution !== undefined || start.own !== own });
    return this.#question.signal;
  }

  /** The first is shown. The user may be making its move on a real puzzle, so a shorter one is only offered. @param {Solution} found */
  answer(found) {
    const { solution, shorter = solution } = this.now;
    const isShorter = shorter !== undefined && found.result.length < shorter.result.length;
    const kept = shorter && !isShorter ? { ...shorter, result: found.result } : found;
    const answers = isShorter || shorter !== solution ? { shorter: kept } : { solution: kept };
    this.now = { ...this.now, ...answers };
    this.onNews();
  }

  takeShorter() {
    const { shorter } = this.now;
    if (shorter) {
      const start = { solution: shorter, shorter: undefined, state: shorter.states[0], at: 0, stray: undefined };
      this.#change({ ...this.now, ...start }, { isAStep: true });
    }
  }

  /** @param {string} remark */
  say(remark) {
    this.remark = remark;
    this.onNews();
  }

  undo() {
    const earlier = this.#earlier.pop();
    if (earlier) {
      const [start, former] = [this.now, earlier].map(({ solution }) => solution?.states[0]);
      const isAStep = start !== undefined && start === former && earlier.stray === undefined;
      this.#change(earlier, { isUndoable: false, isAStep });
    }
  }

  /** @param {Position} next @param {{move?: string, isByHand?: boolean, isUndoable?: boolean, isAStep?: boolean}} [how] */
  #change(next, { move, isByHand = false, isUndoable = true, isAStep = false } = {}) {
    if (isUndoable) {
      this.#earlier = [...this.#earlier.slice(-MOST_UNDOS), this.now];
    }
    this.now = next;
    if (!isAStep) {
      this.#question.abort();
      this.#question = new AbortController();
      this.remark = "";
    }
    this.onChange(move, isByHand);
  }
}
