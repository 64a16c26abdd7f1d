import * as api from "./api.js";
import { byId, showError } from "./dom.js";

/** Makes a session's position of pasted text: a state, a scramble, a level, or one of a list of those. */
export class PasteBox {
  #text = byId("text", HTMLTextAreaElement);
  #levels = byId("levels", HTMLSelectElement);
  /** Where the user has typed or chosen what has not become the position. @type {HTMLTextAreaElement | HTMLSelectElement | undefined} */
  #unused;
  #name;
  #game;
  #session;

  /** @param {string} name @param {import("./types.js").Game} game @param {import("./session.js").Session} session @param {AbortSignal} signal ends it */
  constructor(name, game, session, signal) {
    this.#name = name;
    this.#game = game;
    this.#session = session;
    Object.assign(this.#text, { value: "", placeholder: game.example, rows: game.hasLevels ? 6 : 3 });
    byId("paste-label", HTMLElement).textContent = game.hasLevels
      ? "Paste a level, or a pack of them"
      : "Paste a state or a scramble";
    byId("levels-row", HTMLElement).hidden = true;
    const onInput = () => {
      this.#unused = this.#text.value.trim() === "" ? undefined : this.#text;
    };
    this.#text.addEventListener("input", onInput, { signal });
  }

  /** The user has turned to the position on the screen. */
  settle() {
    this.#unused = undefined;
  }

  /** Whether the position on the screen is now the one that the user last gave. @param {AbortSignal} errand */
  async useWhatIsNew(errand) {
    return !this.#unused || (this.#unused === this.#text ? this.useText(errand) : this.useLevel(errand));
  }

  /** @param {AbortSignal} errand */
  async useText(errand) {
    if (this.#text.value.trim() === "") {
      throw new Error("the box is empty");
    }
    byId("levels-row", HTMLElement).hidden = true;
    return this.#read(this.#text, errand);
  }

  /** @param {AbortSignal} errand */
  useLevel(errand) {
    return this.#read(this.#levels, errand);
  }

  /** @param {HTMLTextAreaElement | HTMLSelectElement} field @param {AbortSignal} errand @returns {Promise<boolean>} */
  async #read(field, errand) {
    this.#unused = field;
    const reading = await api.read(this.#name, field.value, errand);
    if (reading.levels) {
      this.#levels.replaceChildren(...reading.levels.map((level) => new Option(level.title, level.text)));
      byId("levels-row", HTMLElement).hidden = false;
      return this.useLevel(errand);
    }
    const state = this.#game.adopt(reading);
    if (state === undefined) {
      this.#session.refuse();
      showError("text-error", reading.message);
      return false;
    }
    this.settle();
    this.#session.enter(state, { scramble: reading.scramble, symbols: this.#game.hasSymbols?.(reading) });
    this.#session.say(`Read as ${reading.scramble ? "a scramble" : this.#game.hasLevels ? "a level" : "a state"}.`);
    byId("stage", HTMLElement).scrollIntoView({ block: "nearest" });
    return true;
  }
}
