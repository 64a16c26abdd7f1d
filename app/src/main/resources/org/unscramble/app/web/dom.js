/**
 * @template {Element} T
 * @param {string} id
 * @param {new () => T} type
 * @returns {T}
 */
export function byId(id, type) {
  const found = document.getElementById(id);
  if (!(found instanceof type)) {
    throw new Error(`the page has no ${type.name} #${id}`);
  }
  return found;
}

/**
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {string} className
 * @param {(Node | string)[]} children
 */
export function element(tag, className, ...children) {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children);
  return made;
}

/** @param {string} text @param {(event: MouseEvent) => void} action @param {string} [label] for screen readers */
export function button(text, action, label) {
  const made = element("button", "", text);
  made.type = "button";
  made.addEventListener("click", action);
  if (label) {
    made.ariaLabel = label;
  }
  return made;
}

/** @type {Record<string, [number, number]>} */
const ARROWS = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };

/** @param {HTMLElement} target @param {(down: number, right: number) => void} action */
export function onArrows(target, action) {
  target.addEventListener("keydown", (event) => {
    const arrow = ARROWS[event.key];
    if (arrow && !isShortcut(event)) {
      event.preventDefault();
      action(...arrow);
    }
  });
}

/** Whether the key is the browser's. @param {KeyboardEvent} event */
export function isShortcut(event) {
  return event.ctrlKey || event.metaKey || event.altKey;
}

/** Makes one of the buttons their stop for the Tab key. @param {HTMLElement[]} buttons @param {HTMLElement | undefined} stop */
export function setTabStop(buttons, stop) {
  for (const one of buttons) {
    one.tabIndex = one === stop ? 0 : -1;
  }
}

/** Shows one error in one place, and clears the others. @param {string} [place] an id @param {unknown} [error] */
export function showError(place, error = "") {
  const message = error instanceof Error ? error.message : String(error);
  for (const id of ["solve-error", "net-error", "text-error"]) {
    byId(id, HTMLElement).textContent = id === place ? message.charAt(0).toUpperCase() + message.slice(1) : "";
  }
  byId("text", HTMLElement).ariaInvalid = String(place === "text-error");
  document.getElementById(place ?? "")?.scrollIntoView({ block: "nearest" });
}

/** Takes the arrow keys wherever no text is typed. A list keeps the focus after a choice, and has them only while it is open. @param {(down: number, right: number) => void} action @returns {() => void} gives them back */
export function onArrowsAnywhere(action) {
  const listener = (/** @type {KeyboardEvent} */ event) => {
    const arrow = ARROWS[event.key];
    if (arrow && !isShortcut(event) && !(event.target instanceof Element && event.target.matches("textarea, input"))) {
      event.preventDefault();
      action(...arrow);
    }
  };
  document.addEventListener("keydown", listener);
  return () => document.removeEventListener("keydown", listener);
}
