import { button, element, isShortcut, onArrows, setTabStop } from "../dom.js";
import { BLANK, PAINTS, schemeOf } from "./paints.js";
import { centresOf, dot, middleOf, perFace, sideName } from "./solid.js";

/** @typedef {import("../types.js").Look} Look */

/** By the number of faces, their rows in the net. They are typed in that order, in which the puzzle is turned little. @type {Record<number, string[]>} */
const NETS = {
  4: ["L F R", ". D ."],
  6: [". U . .", "L F R B", ". D . ."],
  12: ["U F R", "BR BL L", "FL FR DR", "B DL D"],
};

/** The faces' numbers, in the order of typing. @param {Look} look */
export function readingOrder(look) {
  const names = NETS[look.faces.length].join(" ").split(" ");
  return names.map((name) => look.faces.findIndex((face) => face.name === name)).filter((face) => face >= 0);
}

/** @param {Look} look @param {string} state @param {number} face */
function howToHold(look, state, face) {
  const centres = centresOf(look);
  const { down, name } = look.faces[face];
  const towards = look.faces.map(({ normal }) => dot(normal, down));
  const isCubic = look.faces.length === 6;
  const neighbour = towards.indexOf(
    isCubic
      ? Math.min(...towards)
      : Math.max(
          ...look.faces.map(({ normal }, other) => (dot(normal, look.faces[face].normal) > -0.4 ? towards[other] : -1)),
        ),
  );
  const called = (/** @type {number} */ one) =>
    centres.length > 0 && state[centres[one]] !== BLANK
      ? `${PAINTS[state[centres[one]]].name} centre`
      : `${sideName(look.faces[one].name)} face`;
  return `For the ${sideName(name)} face, look at ${centres.length > 0 ? `the ${called(face)}` : "it"}, with the ${called(neighbour)} pointing ${isCubic ? "up" : "down"}.`;
}

/** @param {HTMLElement} target @param {string} colour */
function paint(target, colour) {
  target.dataset.colour = colour;
  target.style.setProperty("--sticker", PAINTS[colour].paint);
}

/** Gives the key its sticker's outline within its face. @param {HTMLElement} key @param {Look} look @param {number} sticker */
function shape(key, look, sticker) {
  const face = Math.floor(sticker / perFace(look));
  const flat = (/** @type {number[]} */ point) => [
    dot(point, look.faces[face].right),
    dot(point, look.faces[face].down),
  ];
  const box = (/** @type {number[][]} */ points) =>
    [0, 1]
      .map((axis) => points.map((point) => point[axis]))
      .map((along) => [Math.min(...along), Math.max(...along) - Math.min(...along)]);
  const [[left, width], [top, height]] = box(
    look.stickers
      .slice(face * perFace(look), (face + 1) * perFace(look))
      .flat()
      .map(flat),
  );
  const middle = flat(middleOf(look.stickers[sticker]));
  const corners = look.stickers[sticker]
    .map(flat)
    .map((corner) => corner.map((at, axis) => middle[axis] + 0.92 * (at - middle[axis])));
  const [[x, across], [y, down]] = box(corners);
  const percent = (/** @type {number} */ share) => `${100 * share}%`;
  Object.assign(key.style, {
    left: percent((x - left) / width),
    top: percent((y - top) / height),
    width: percent(across / width),
    height: percent(down / height),
  });
  if (look.side === 0) {
    key.style.clipPath = `polygon(${corners.map(([a, b]) => `${percent((a - x) / across)} ${percent((b - y) / down)}`)})`;
  }
  key.style.setProperty("--text-left", percent((middle[0] - x) / across));
  key.style.setProperty("--text-top", percent((middle[1] - y) / down));
}

/**
 * The unfolded puzzle, on which its owner paints its colours. Centres say how it is held, so typing passes over them and a
 * tap leaves them alone.
 * @param {HTMLElement} place @param {Look} look @param {(state: string, sticker?: number) => void} onEdit
 */
export function drawNet(place, look, onEdit) {
  const colours = Object.keys(PAINTS).filter((colour) => schemeOf(look).includes(colour));
  const count = perFace(look);
  const centres = centresOf(look);
  const keys = look.stickers.map((_, sticker) => button("", (event) => tap(sticker, event)));
  const inOrder = readingOrder(look).flatMap((face) =>
    Array.from({ length: count }, (_, offset) => face * count + offset),
  );
  const holding = element("p", "hint holding");
  const slip = element("p", "hint slip");
  const swatches = colours.map((colour) => button("", () => choose(colour)));
  const unlocked = element("input", "");
  const isOpen = (/** @type {number} */ sticker) => unlocked.checked || !centres.includes(sticker);
  let state = "";
  /** The state as far as its colours are the real puzzle's. */
  let realColours = "";
  /** Those that are marked: because they cannot be right, and because their pictures were unclear. @type {number[][]} */
  const marked = [[], []];
  /** From a letter until a colour is chosen. People type Space or Enter between two faces, and that must paint nothing. */
  let isTyping = false;
  /** The last sticker has been typed, and keeps the focus. */
  let isPastEnd = false;
  let brush = colours[0];
  let faceAtHand = readingOrder(look)[0];

  /** @param {number} sticker @param {string} colour */
  function set(sticker, colour) {
    slip.textContent = isOpen(sticker)
      ? ""
      : 'A centre says how the puzzle is held. To change it, tick "Paint centres".';
    if (isOpen(sticker)) {
      onEdit(state.slice(0, sticker) + colour + state.slice(sticker + 1), sticker);
    }
  }

  /** @param {number} sticker @param {MouseEvent} event */
  function tap(sticker, event) {
    const isByKey = event.detail === 0;
    if (!(isByKey && isTyping)) {
      isPastEnd = false;
      set(sticker, brush);
    }
  }

  function mark() {
    keys.forEach((key, sticker) => {
      const isMarked = marked.some((some) => some.includes(sticker));
      key.ariaInvalid = isMarked ? "true" : null;
      key.classList.toggle("suspect", isMarked);
    });
  }

  /** @param {string} colour */
  function choose(colour) {
    brush = colour;
    isTyping = false;
    swatches.forEach((swatch, i) => {
      swatch.ariaPressed = String(colours[i] === colour);
    });
  }

  /** A key that is no colour leaves its sticker blank, so that the later ones stay in their places. @param {number} sticker @param {KeyboardEvent} event */
  function type(sticker, event) {
    const position = inOrder.indexOf(sticker);
    const isALetter = /^[^\s,]$/.test(event.key) && !isShortcut(event);
    if (event.key === "Backspace") {
      const last = isPastEnd ? sticker : (inOrder.findLast((earlier, i) => i < position && isOpen(earlier)) ?? sticker);
      isPastEnd = false;
      set(last, BLANK);
      keys[last].focus();
    } else if (isALetter && isPastEnd) {
      slip.textContent = "That was one letter too many. Backspace takes the last one back.";
    } else if (isALetter) {
      const isAColour = colours.includes(event.key.toLowerCase());
      const earlierSlip = slip.textContent;
      event.preventDefault();
      set(sticker, isAColour ? event.key.toLowerCase() : BLANK);
      slip.textContent = isAColour
        ? earlierSlip
        : `"${event.key}" is no colour, so its sticker is left blank. Go on with the next.`;
      const following = inOrder.find((next, i) => i > position && isOpen(next));
      keys[following ?? sticker].focus();
      isTyping = true;
      isPastEnd = following === undefined;
    }
  }

  /** To the nearest sticker that lies that way on the screen. @param {HTMLElement} key @param {number} down @param {number} right */
  function step(key, down, right) {
    const middle = (/** @type {HTMLElement} */ one) => {
      const { x, y, width, height } = one.getBoundingClientRect();
      return [x + width / 2, y + height / 2];
    };
    const [x, y] = middle(key);
    keys
      .map((other) => ({
        other,
        ahead: (middle(other)[0] - x) * right + (middle(other)[1] - y) * down,
        far: Math.hypot(middle(other)[0] - x, middle(other)[1] - y),
      }))
      .filter(({ ahead, far }) => ahead > 0.6 * far)
      .sort((one, other) => 2 * (one.far - other.far) - (one.ahead - other.ahead))[0]
      ?.other.focus();
  }

  keys.forEach((key, sticker) => {
    shape(key, look, sticker);
    key.addEventListener("focus", () => {
      setTabStop(keys, key);
      isPastEnd = false;
      faceAtHand = Math.floor(sticker / count);
      holding.textContent = howToHold(look, realColours, faceAtHand);
    });
    onArrows(key, (down, right) => step(key, down, right));
    key.addEventListener("keydown", (event) => type(sticker, event));
  });
  const faces = readingOrder(look).map((face) => {
    const outline = element("div", "face", ...keys.slice(face * count, (face + 1) * count));
    outline.style.gridArea = look.faces[face].name;
    return outline;
  });
  const net = element("div", `net ${look.side > 0 ? "square" : "shaped"}`, ...faces);
  net.style.gridTemplateAreas = NETS[look.faces.length].map((row) => `"${row}"`).join(" ");
  const clear = button("Clear", () => {
    slip.textContent = "";
    onEdit([...state].map((colour, sticker) => (isOpen(sticker) ? BLANK : colour)).join(""));
    keys[inOrder.find(isOpen) ?? 0].focus();
    isTyping = true;
  });
  unlocked.type = "checkbox";
  const unlock = element("label", "hint", unlocked, " Paint centres too");
  unlock.hidden = centres.length === 0;
  slip.role = "status";
  setTabStop(keys, keys[inOrder[0]]);
  choose(brush);
  const how = `Choose a colour and tap stickers, or go to a sticker and type its letter: the next one follows by itself.${centres.length > 0 ? " Typing skips the centres." : ""}`;
  place.replaceChildren(
    element("p", "hint", how),
    element("div", "palette", ...swatches, clear),
    unlock,
    net,
    holding,
    slip,
  );

  return {
    /** @param {string} shown @param {boolean} hasRealColours @param {number[]} unsure */
    show(shown, hasRealColours, unsure) {
      state = shown;
      realColours = hasRealColours ? shown : BLANK.repeat(shown.length);
      marked[1] = unsure;
      mark();
      keys.forEach((key, sticker) => {
        const offset = sticker % count;
        const where =
          look.side > 0
            ? `row ${Math.floor(offset / look.side) + 1}, column ${(offset % look.side) + 1}`
            : `sticker ${offset + 1}`;
        paint(key, state[sticker]);
        key.replaceChildren(element("span", "", state[sticker] === BLANK ? "" : state[sticker].toUpperCase()));
        key.ariaLabel = `${sideName(look.faces[Math.floor(sticker / count)].name)} face, ${where}: ${PAINTS[state[sticker]].name}`;
      });
      swatches.forEach((swatch, i) => {
        const painted = state.split(colours[i]).length - 1;
        paint(swatch, colours[i]);
        swatch.textContent = `${colours[i].toUpperCase()} ${painted}`;
        swatch.ariaLabel = `${PAINTS[colours[i]].name}, ${painted} of ${count} painted`;
      });
      holding.textContent = howToHold(look, realColours, faceAtHand);
    },
    /** @param {number[]} suspects */
    mark(suspects) {
      marked[0] = suspects;
      mark();
    },
  };
}
