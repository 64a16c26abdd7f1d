/** A puzzle as the page plays it. A state is text that the server reads. */
export interface Game {
  /** What the page opens with, and what Reset gives. */
  start: string;
  how: string;
  example: string;
  hasScrambles: boolean;
  /** From a state as the server writes it. `pasted` is what the user gave for it. */
  adopt(state: string, pasted?: string): string;
  split(moves: string): string[];
  /** What a move counts. */
  cost(move: string): number;
  /** Null if the move is not legal. */
  apply(state: string, move: string): string | null;
  inverse(move: string): string;
  isSolved(state: string): boolean;
  /** The move in words, for the state before it. */
  describe(move: string, state: string): string;
  /** Draws into the stage, and reports the user's moves. */
  mount(stage: HTMLElement, onMove: (move: string) => void): Promise<View>;
}

export interface View {
  /** With a move, it is animated for so many milliseconds. A later call cuts an animation short. */
  show(state: string, move?: string, milliseconds?: number): void;
  /** The solution's next move, or none. */
  hint?(move: string | undefined): void;
  dispose?(): void;
}

export interface Solution {
  length: number;
  nodes: number;
  seconds: number;
  moves: string;
  message: string;
}
