import { button, element } from "../dom.js";

/** @param {(video: HTMLVideoElement) => void} onPicture @param {(problem: string) => void} onProblem */
export function offerCamera(onPicture, onProblem) {
  const video = Object.assign(element("video", ""), { autoplay: true, muted: true, playsInline: true, hidden: true });
  const toggle = button("Use the camera", () => (video.srcObject ? stop() : start()));
  const shutter = button("Take the picture", () => video.videoWidth > 0 && onPicture(video));

  async function start() {
    try {
      video.srcObject = await navigator.mediaDevices.getUserMedia({ video: { facingMode: "environment" } });
      onProblem("");
      show(true);
      if (!video.isConnected) {
        stop();
      }
    } catch {
      onProblem(
        "The camera is not available. It needs your permission, and a page on this device or over HTTPS. Choose pictures instead.",
      );
    }
  }

  function stop() {
    for (const track of video.srcObject instanceof MediaStream ? video.srcObject.getTracks() : []) {
      track.stop();
    }
    video.srcObject = null;
    show(false);
  }

  /** @param {boolean} isOn */
  function show(isOn) {
    video.hidden = !isOn;
    shutter.hidden = !isOn;
    toggle.textContent = isOn ? "Turn the camera off" : "Use the camera";
  }

  show(false);
  return { video, buttons: [toggle, shutter], stop };
}
