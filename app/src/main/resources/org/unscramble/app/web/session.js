/** @typedef {import("./types.js").Position} Position */

const MOST_UNDOS = 500;

/**
 * The user's work on one puzzle: their own position, where the puzzle is now, the solution that they follow, and all that
 * they can undo. It draws nothing and asks no server.
 */
export class Session {
  /** @type {Position} */
  now;
  /** @type {Position[]} */
  #earlier = [];
  /** @type {(move?: string, isByHand?: boolean) => void} */
  onChange = () => {};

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

  /** A new position of the user's own. @param {string} own @param {string} [scramble] */
  enter(own, scramble) {
    if (own !== this.now.state || own !== this.now.own) {
      this.#change({ own, scramble, state: own, at: 0 });
    }
  }

  /** A move by hand. One that the solution makes, or that takes its last back, steps through it. @param {string} move @param {string} state after it */
  move(move, state) {
    const { at, solution } = this.now;
    const step = [at + 1, at - 1, at].find((tried) => solution?.states[tried] === state);
    this.#change({ ...this.now, state, at: step ?? at, stray: step === undefined ? move : undefined }, move, true);
  }

  /** To the state after so many of the solution's moves. Playing is undone as a whole. @param {number} at @param {string} [move] @param {boolean} [goesOn] */
  stepTo(at, move, goesOn = false) {
    const state = this.now.solution?.states[at];
    if (state !== undefined && (at !== this.now.at || state !== this.now.state)) {
      this.#change({ ...this.now, state, at, stray: undefined }, move, false, !goesOn);
    }
  }

  /** The solution stays, if it starts there. */
  reset() {
    const { own, scramble, solution, state } = this.now;
    if (own !== state) {
      this.#change({ own, scramble, state: own, at: 0, solution: solution?.states[0] === own ? solution : undefined });
    }
  }

  /** A search makes the position at hand the user's own. */
  makeOwn() {
    const { own, state } = this.now;
    if (own !== state) {
      this.#change({ ...this.now, own: state, scramble: undefined });
    }
  }

  /** Only a solution that moves the puzzle is a step to undo. @param {import("./types.js").Solution} solution */
  follow(solution) {
    const [state] = solution.states;
    this.#change({ ...this.now, solution, state, at: 0, stray: undefined }, undefined, false, state !== this.now.state);
  }

  undo() {
    const earlier = this.#earlier.pop();
    if (earlier) {
      this.#change(earlier, undefined, false, false);
    }
  }

  /** @param {Position} next @param {string} [move] @param {boolean} [isByHand] @param {boolean} [isUndoable] */
  #change(next, move, isByHand = false, isUndoable = true) {
    if (isUndoable) {
      this.#earlier = [...this.#earlier.slice(-MOST_UNDOS), this.now];
    }
    this.now = next;
    this.onChange(move, isByHand);
  }
}
