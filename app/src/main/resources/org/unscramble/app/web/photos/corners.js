import { button, element, onArrows } from "../dom.js";
import { isClockwise, projection } from "./grid.js";

const PIXELS_PER_KEY = 3;

/**
 * Shows a picture with its grid, whose corners can be dragged, or moved with the arrow keys.
 * @param {number} side @param {(shot: import("../types.js").Shot) => void} onMoved
 */
export function cornerEditor(side, onMoved) {
  const canvas = element("canvas", "");
  const handles = [0, 1, 2, 3].map((corner) => button("", () => {}, `Corner ${corner + 1} of the face`));
  const frame = Object.assign(element("div", "corners", canvas, ...handles), { hidden: true });
  /** @type {import("../types.js").Shot | undefined} */
  let shown;

  /** @param {import("../types.js").Shot | undefined} shot */
  function show(shot) {
    const pen = canvas.getContext("2d");
    shown = shot;
    frame.hidden = !shot;
    if (!shot || !pen) {
      return;
    }
    const { width, height } = shot.picture;
    const place = projection(shot.corners);
    Object.assign(canvas, { width, height });
    frame.style.setProperty("--aspect", String(width / height));
    pen.drawImage(shot.picture, 0, 0);
    for (let line = 0; line <= side; line++) {
      pen.moveTo(...place(line / side, 0));
      pen.lineTo(...place(line / side, 1));
      pen.moveTo(...place(0, line / side));
      pen.lineTo(...place(1, line / side));
    }
    Object.assign(pen, { strokeStyle: "#e100a5", lineWidth: 2 }).stroke();
    shot.corners.forEach(([x, y], corner) => {
      Object.assign(handles[corner].style, { left: `${(100 * x) / width}%`, top: `${(100 * y) / height}%` });
    });
  }

  /** @param {number} corner @param {number} x @param {number} y */
  function move(corner, x, y) {
    const within = (/** @type {number} */ at, /** @type {number} */ end) => Math.max(0, Math.min(end, at));
    const corners = shown?.corners.with(corner, [within(x, canvas.width), within(y, canvas.height)]);
    if (shown && corners && isClockwise(corners)) {
      show(Object.assign(shown, { corners, fit: 1 }));
    }
  }

  handles.forEach((handle, corner) => {
    handle.addEventListener("pointerdown", (event) => handle.setPointerCapture(event.pointerId));
    handle.addEventListener("pointermove", ({ pointerId, clientX, clientY }) => {
      const { x, y, width } = canvas.getBoundingClientRect();
      if (handle.hasPointerCapture(pointerId)) {
        move(corner, ((clientX - x) * canvas.width) / width, ((clientY - y) * canvas.width) / width);
      }
    });
    onArrows(handle, (down, right) => {
      const [x, y] = shown?.corners[corner] ?? [0, 0];
      move(corner, x + right * PIXELS_PER_KEY, y + down * PIXELS_PER_KEY);
    });
    handle.addEventListener("lostpointercapture", () => shown && onMoved(shown));
    handle.addEventListener("keyup", ({ key }) => shown && key.startsWith("Arrow") && onMoved(shown));
  });
  return { frame, show };
}
