import { button, element } from "../dom.js";
import { howToHold, readingOrder } from "./net.js";
import { BLANK } from "./paints.js";
import { sampleFace } from "./sampling.js";
import { sideName } from "./solid.js";
import { sortColours } from "./sorting.js";

/**
 * Takes a picture of each face of a cube, from files or from the camera. No picture leaves the browser.
 * @param {HTMLElement} place @param {import("../types.js").Look} look @param {(state: string) => void} onRead
 * @returns {() => void} turns the camera off
 */
export function offerPhotos(place, look, onRead) {
  const order = readingOrder(look);
  /** @type {(number[][] | undefined)[]} */
  const samples = order.map(() => undefined);
  const previews = order.map(() => Object.assign(element("canvas", ""), { width: 96, height: 96 }));
  const slots = order.map((face, turn) => {
    const slot = button("", () => aimAt(turn), `The picture of the ${sideName(look.faces[face].name)} face`);
    slot.append(previews[turn], sideName(look.faces[face].name));
    return slot;
  });
  const advice = element("p", "hint holding");
  const problem = element("p", "error");
  const files = Object.assign(element("input", ""), {
    type: "file",
    accept: "image/*",
    multiple: true,
    id: "photo-files",
  });
  const video = Object.assign(element("video", ""), { autoplay: true, muted: true, playsInline: true, hidden: true });
  const camera = button("Use the camera", () => (video.srcObject ? stopCamera() : startCamera()));
  const shutter = Object.assign(
    button("Take the picture", () => video.videoWidth > 0 && take(video, video.videoWidth, video.videoHeight)),
    { hidden: true },
  );
  let next = 0;

  /** @param {number} turn */
  function aimAt(turn) {
    next = turn;
    slots.forEach((slot, at) => {
      slot.ariaPressed = String(at === turn);
    });
    const hold = howToHold(look, BLANK.repeat(look.stickers.length), order[turn]).replace(
      /look at the \w+ face/,
      "look at it",
    );
    advice.textContent = `${hold} Let it fill most of the picture.`;
  }

  /** @param {CanvasImageSource} picture @param {number} width @param {number} height */
  function take(picture, width, height) {
    samples[order[next]] = sampleFace(picture, width, height, look.side, previews[next]);
    const missing = order.map((_, turn) => (next + turn) % order.length).find((turn) => !samples[order[turn]]);
    aimAt(missing ?? (next + 1) % order.length);
    if (missing === undefined) {
      stopCamera();
      advice.textContent =
        "The net shows what was read. Correct any wrong sticker there, or choose a picture to take it again.";
      onRead(sortColours(samples.map((face) => face ?? [])));
    }
  }

  async function startCamera() {
    try {
      video.srcObject = await navigator.mediaDevices.getUserMedia({ video: { facingMode: "environment" } });
      problem.textContent = "";
      showCamera(true);
      if (!video.isConnected) {
        stopCamera();
      }
    } catch {
      problem.textContent =
        "The camera is not available. It needs your permission, and a page on this device or over HTTPS. Choose pictures instead.";
    }
  }

  function stopCamera() {
    for (const track of video.srcObject instanceof MediaStream ? video.srcObject.getTracks() : []) {
      track.stop();
    }
    video.srcObject = null;
    showCamera(false);
  }

  /** @param {boolean} isOn */
  function showCamera(isOn) {
    video.hidden = !isOn;
    shutter.hidden = !isOn;
    camera.textContent = isOn ? "Turn the camera off" : "Use the camera";
  }

  files.addEventListener("change", async () => {
    const chosen = [...(files.files ?? [])];
    files.value = "";
    problem.textContent =
      chosen.length > order.length ? `A cube has six faces, and these are ${chosen.length} pictures.` : "";
    if (chosen.length === order.length) {
      samples.fill(undefined);
      aimAt(0);
    }
    for (const file of chosen.length > order.length ? [] : chosen) {
      const picture = await createImageBitmap(file).catch(() => undefined);
      if (!picture) {
        problem.textContent = `${file.name} is no picture that this browser can read. Try a JPEG or a PNG.`;
        return;
      }
      take(picture, picture.width, picture.height);
    }
  });
  problem.role = "alert";
  aimAt(0);
  place.replaceChildren(
    element("p", "hint", "Choose one picture at a time, or all six in this order. They stay on this device."),
    element("div", "photos", ...slots),
    advice,
    video,
    element("div", "row", element("label", "", "Pictures ", files), camera, shutter),
    problem,
  );
  return stopCamera;
}
