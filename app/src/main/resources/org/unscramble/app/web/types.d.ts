export type Vector = number[];

/** What the server says of a puzzle. Which keys it has depends on its kind. */
export interface Look {
  kind: "twisty" | "tiles" | "lights" | "sokoban" | "labels";
  /** The puzzle's name without its metric, such as cube3. */
  base: string;
  metric: string;
  solved: string;
  moves: string[];
  /** Of a cube or of Lights Out; 0 for a twisty puzzle that is no cube. */
  side: number;
  rows: number;
  columns: number;
  faces: { name: string; normal: Vector; down: Vector; right: Vector }[];
  /** The corners of each sticker, face after face. */
  stickers: Vector[][];
  turns: Turn[];
  /** For each kind of piece: the stickers of each of its slots, and the faces that a slot can show. */
  orbits: { slots: number[][]; values: string[][] }[];
}

/** Turns the stickers from depth `from` to depth `to` along its axis clockwise, by a whole turn divided by `order`. */
export interface Turn {
  name: string;
  axis: Vector;
  order: number;
  from: number;
  to: number;
  motion: number[];
}

/** What the server makes of a text. With a message, it has no state. */
export interface Reading {
  /** The moves, if it is a scramble. */
  scramble?: string;
  state?: string;
  stickers?: string[];
  message?: string;
  levels?: { title: string; text: string }[];
}

/** A puzzle as the page plays it. A state is text that the server reads. */
export interface Game {
  /** What the page opens with. */
  start: string;
  how: string;
  /** How to set a position up by tapping, if that can be done on the board. */
  howToSetUp?: string;
  example: string;
  /** What lengths count, in the singular. */
  unit: string;
  /** A level has no scrambles, and Reset restarts it. */
  hasLevels?: boolean;
  /** Whether the page can draw this text, which may come from a link. */
  accepts(state: string): boolean | Promise<boolean>;
  /** Whether the order of moves does not matter, and each takes itself back. */
  commutes?: boolean;
  /** As in Source. */
  hasSymbols?(reading: Reading): boolean;
  /** The state to show for a text, if there is one. */
  adopt(reading: Reading): string | undefined;
  split(moves: string): string[];
  cost(move: string): number;
  /** Null if the move is not legal. */
  apply(state: string, move: string): string | null | Promise<string | null>;
  inverse(move: string): string | undefined;
  isSolved(state: string): boolean;
  /** The move in words, and as the list of moves shows it, for the state before it. */
  describe(move: string, state: string, hasSymbols?: boolean): string;
  label?(move: string, state: string): string;
  /** Draws into the stage, and reports what the user does there. */
  mount(stage: HTMLElement, user: Hands): Promise<View>;
}

export interface Hands {
  move(move: string): void;
  setUp(state: string): void;
}

export interface View {
  /** With a move, it is animated for so many milliseconds. A later call cuts an animation short. */
  show(state: string, move?: string, milliseconds?: number): void;
  /** The solution's next move, or none. */
  hint?(move: string | undefined): void;
  /** Whether taps set the position up, or make moves. */
  settingUp?(on: boolean): void;
  dispose?(): void;
}

/** One line of a search. */
export interface Result {
  status: string;
  length: number;
  nodes: number;
  seconds: number;
  moves: string;
  message: string;
  lower_bound: number | null;
}

export interface Solution {
  result: Result;
  moves: string[];
  /** One more than the moves. */
  states: string[];
}

/** Where the user's own position came from. */
export interface Source {
  scramble?: string;
  /** Its text had other symbols than the page's colours, which are then not the real puzzle's. */
  symbols?: boolean;
  pictured?: Pictured;
}

export interface Pictured {
  /** For each sticker, its number among those of the six pictures. */
  origins: number[];
  /** The stickers that may have been read wrongly. */
  unsure: number[];
}

/** A picture of a face. */
export interface Shot {
  picture: OffscreenCanvas;
  /** Of the face, clockwise. */
  corners: [number, number][];
  /** How well a grid lies there, up to 1. */
  fit: number;
  /** For each cell, the colour that the user has given it, or an empty text. */
  corrections: string[];
}

/** What reading pictures needs of the page. */
export interface Photographer {
  position(): Position;
  canBeSolved(state: string): Promise<boolean>;
  enter(state: string, pictured: Pictured): void;
}

/** All that Undo brings back. */
export interface Position {
  /** What the user entered, and Reset returns to. */
  own: string;
  source: Source;
  state: string;
  solution?: Solution;
  /** One from the same start, which is on offer. */
  shorter?: Solution;
  /** How many of the solution's moves have been made. */
  at: number;
  /** The user's last move, if the solution has no such move there. */
  stray?: string;
}
