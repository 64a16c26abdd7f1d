import { element, onArrows } from "../dom.js";
import * as THREE from "../three.module.min.js";
import { PAINTS } from "./paints.js";
import { cross, dot, isIn, middleOf, perFace, turnOf } from "./solid.js";

const DRAG_PIXELS = 14;
const RADIANS_PER_PIXEL = 0.01;
const RADIANS_PER_KEY = Math.PI / 12;
const STICKER_SHARE = 0.86;

const vector = (/** @type {number[]} */ coordinates) => new THREE.Vector3().fromArray(coordinates);

/** @param {THREE.Vector3[]} corners @param {THREE.MeshBasicMaterial} material */
function polygon(corners, material) {
  const fan = corners.slice(2).flatMap((corner, index) => [corners[0], corners[index + 1], corner]);
  return new THREE.Mesh(new THREE.BufferGeometry().setFromPoints(fan), material);
}

/** Each sticker lies on a dark plate, whose back is what shows inside a turning puzzle. @param {import("../types.js").Look} look */
function buildStickers(look) {
  const plastic = new THREE.MeshBasicMaterial({ color: "#14181f", side: THREE.DoubleSide });
  return look.stickers.map((corners, index) => {
    const { normal } = look.faces[Math.floor(index / perFace(look))];
    const middle = middleOf(corners);
    const raised = corners.map((corner) =>
      vector(middle).lerp(vector(corner), STICKER_SHARE).addScaledVector(vector(normal), 0.004),
    );
    const paint = new THREE.MeshBasicMaterial();
    return {
      middle,
      normal,
      paint,
      pivot: new THREE.Group().add(polygon(corners.map(vector), plastic), polygon(raised, paint)),
    };
  });
}

/**
 * Stickers stay in their places, and get new colours. A turn is shown by turning its layer back, and letting it return.
 * @param {HTMLElement} frame @param {import("../types.js").Look} look @param {(move: string) => void} onMove
 * @returns {import("../types.js").View}
 */
export function drawSolid(frame, look, onMove) {
  const canvas = element("canvas", "");
  const context = canvas.getContext("webgl2", { antialias: true });
  if (!context) {
    frame.append(element("p", "hint", "This browser has no WebGL, so the puzzle is shown only as a net."));
    return { show() {} };
  }
  frame.append(canvas);
  const radius = Math.max(...look.stickers.flat().map((corner) => Math.hypot(...corner)));
  const renderer = new THREE.WebGLRenderer({ canvas, context, alpha: true });
  const camera = new THREE.PerspectiveCamera(28, 1, 2 * radius, 8 * radius);
  camera.position.z = 4.35 * radius;
  const stickers = buildStickers(look);
  const whole = new THREE.Group().add(...stickers.map((sticker) => sticker.pivot));
  whole.rotation.set(look.faces.length === 4 ? 0.1 : 0.5, look.faces.length === 12 ? -0.25 : -0.6, 0);
  const scene = new THREE.Scene().add(whole);
  const render = () => renderer.render(scene, camera);
  let animation = 0;

  const sizes = new ResizeObserver(() => {
    renderer.setPixelRatio(window.devicePixelRatio);
    renderer.setSize(frame.clientWidth, frame.clientHeight, false);
    camera.aspect = frame.clientWidth / frame.clientHeight;
    camera.updateProjectionMatrix();
    render();
  });
  sizes.observe(frame);

  /** @param {number} down @param {number} right in radians */
  function lookAround(down, right) {
    whole.rotation.x = THREE.MathUtils.clamp(whole.rotation.x + down, -Math.PI / 2, Math.PI / 2);
    whole.rotation.y += right;
    render();
  }

  /** @param {PointerEvent} event */
  function stickerUnder(event) {
    const ray = new THREE.Raycaster();
    const x = (2 * event.offsetX) / canvas.clientWidth - 1;
    ray.setFromCamera(new THREE.Vector2(x, 1 - (2 * event.offsetY) / canvas.clientHeight), camera);
    const [hit] = ray.intersectObject(whole);
    return stickers.find((sticker) => sticker.pivot === hit?.object.parent);
  }

  /** Of the turns that take the sticker off its face, the one that looks most like the drag, and then the thinnest. @param {(typeof stickers)[0]} sticker @param {THREE.Vector2} drag */
  function moveAlong({ middle, normal }, drag) {
    const onScreen = (/** @type {number[]} */ step) => {
      const { x, y } = whole.localToWorld(vector(middle).addScaledVector(vector(step), 0.1)).project(camera);
      return new THREE.Vector2(x * camera.aspect, -y);
    };
    const ways = look.turns
      .filter((turn) => isIn(turn, middle) && Math.abs(dot(turn.axis, normal)) < 0.99)
      .map((turn) => ({
        turn,
        likeness: onScreen(cross(normal, turn.axis))
          .sub(onScreen([0, 0, 0]))
          .normalize()
          .dot(drag),
      }))
      .sort((one, other) => Math.abs(other.likeness) - Math.abs(one.likeness) || other.turn.from - one.turn.from);
    return ways.length > 0 ? ways[0].turn.name + (ways[0].likeness > 0 ? "" : "'") : undefined;
  }

  /** @type {{sticker: (typeof stickers)[0] | undefined, from: THREE.Vector2} | undefined} */
  let grip;
  canvas.addEventListener("pointerdown", (event) => {
    canvas.setPointerCapture(event.pointerId);
    grip = { sticker: stickerUnder(event), from: new THREE.Vector2(event.clientX, event.clientY) };
  });
  canvas.addEventListener("lostpointercapture", () => {
    grip = undefined;
  });
  canvas.addEventListener("pointermove", (event) => {
    const drag = grip && new THREE.Vector2(event.clientX, event.clientY).sub(grip.from);
    if (grip && drag && !grip.sticker) {
      grip.from.add(drag);
      lookAround(drag.y * RADIANS_PER_PIXEL, drag.x * RADIANS_PER_PIXEL);
    } else if (grip?.sticker && drag && drag.length() > DRAG_PIXELS) {
      // A finger that goes up or down scrolls the page.
      const isScrolling = event.pointerType === "touch" && Math.abs(drag.y) > Math.abs(drag.x);
      const move = isScrolling ? undefined : moveAlong(grip.sticker, drag);
      grip = undefined;
      if (move) {
        onMove(move);
      }
    }
  });
  onArrows(frame, (down, right) => lookAround(down * RADIANS_PER_KEY, right * RADIANS_PER_KEY));

  return {
    show(state, move = "", milliseconds = 0) {
      cancelAnimationFrame(animation);
      stickers.forEach(({ paint }, index) => {
        paint.color.set(PAINTS[state[index]].paint);
      });
      const { turn = look.turns[0], times } = turnOf(look, move);
      const start = performance.now();
      (function advance() {
        const done = milliseconds === 0 ? 1 : THREE.MathUtils.smoothstep(performance.now() - start, 0, milliseconds);
        for (const { middle, pivot } of stickers) {
          pivot.quaternion.setFromAxisAngle(
            vector(turn.axis),
            isIn(turn, middle) ? ((1 - done) * times * 2 * Math.PI) / turn.order : 0,
          );
        }
        render();
        animation = done < 1 ? requestAnimationFrame(advance) : 0;
      })();
    },
    dispose() {
      cancelAnimationFrame(animation);
      sizes.disconnect();
      renderer.dispose();
      renderer.forceContextLoss();
    },
  };
}
