import { cross, dot, moveOf, PAINTS, stickers, turnOf } from "./cube-geometry.js";
import { element, onArrows } from "./dom.js";
import * as THREE from "./three.module.min.js";

const DRAG_PIXELS = 14;
const RADIANS_PER_PIXEL = 0.01;
const RADIANS_PER_KEY = Math.PI / 12;

/** @param {number} side */
function buildPieces(side) {
  const body = new THREE.BoxGeometry(0.98, 0.98, 0.98);
  const plastic = new THREE.MeshBasicMaterial({ color: "#14181f" });
  const square = new THREE.PlaneGeometry(0.86, 0.86);
  /** @type {Map<string, {cubie: number[], pivot: THREE.Group}>} */
  const pieces = new Map();
  const labels = stickers(side).map(({ cubie, normal }) => {
    const pivot = pieces.get(String(cubie))?.pivot ?? new THREE.Group().add(new THREE.Mesh(body, plastic));
    pieces.set(String(cubie), { cubie, pivot });
    pivot.children[0].position.fromArray(cubie);
    const mesh = new THREE.Mesh(square, new THREE.MeshBasicMaterial());
    const outward = new THREE.Vector3().fromArray(normal);
    mesh.position.fromArray(cubie).addScaledVector(outward, 0.5);
    mesh.quaternion.setFromUnitVectors(new THREE.Vector3(0, 0, 1), outward);
    pivot.add(mesh);
    return { cubie, normal, mesh };
  });
  return { pieces: [...pieces.values()], labels };
}

/**
 * Pieces stay in their places, and get new colours. A turn is shown by turning its layer back, and letting it return.
 * @param {HTMLElement} frame @param {number} side @param {(move: string) => void} onMove
 * @returns {import("./types.js").View}
 */
export function drawCube(frame, side, onMove) {
  const canvas = element("canvas", "");
  const context = canvas.getContext("webgl2", { antialias: true });
  if (!context) {
    frame.append(element("p", "hint", "This browser has no WebGL, so the cube is shown only as a net."));
    return { show() {} };
  }
  frame.append(canvas);
  const renderer = new THREE.WebGLRenderer({ canvas, context, alpha: true });
  const camera = new THREE.PerspectiveCamera(28, 1, side, 8 * side);
  camera.position.z = 3.75 * side;
  const { pieces, labels } = buildPieces(side);
  const whole = new THREE.Group().add(...pieces.map((piece) => piece.pivot));
  whole.rotation.set(0.5, -0.6, 0);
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
  function look(down, right) {
    whole.rotation.x = THREE.MathUtils.clamp(whole.rotation.x + down, -Math.PI / 2, Math.PI / 2);
    whole.rotation.y += right;
    render();
  }

  /** @param {PointerEvent} event */
  function labelUnder(event) {
    const ray = new THREE.Raycaster();
    const x = (2 * event.offsetX) / canvas.clientWidth - 1;
    ray.setFromCamera(new THREE.Vector2(x, 1 - (2 * event.offsetY) / canvas.clientHeight), camera);
    const [hit] = ray.intersectObject(whole);
    const distance = (/** @type {THREE.Mesh} */ mesh) =>
      mesh.getWorldPosition(new THREE.Vector3()).distanceTo(hit.point);
    return hit && labels.reduce((nearest, label) => (distance(label.mesh) < distance(nearest.mesh) ? label : nearest));
  }

  /** Of the four ways that a sticker can go, the one that looks most like the drag. @param {(typeof labels)[0]} label @param {THREE.Vector2} drag */
  function moveAlong(label, drag) {
    const onScreen = (/** @type {number[]} */ step) => {
      const { x, y } = whole.localToWorld(new THREE.Vector3().fromArray(step).add(label.mesh.position)).project(camera);
      return new THREE.Vector2(x * camera.aspect, -y);
    };
    const likeness = (/** @type {number[]} */ way) =>
      onScreen(way)
        .sub(onScreen([0, 0, 0]))
        .normalize()
        .dot(drag);
    const ways = [0, 1, 2]
      .flatMap((axis) => [1, -1].map((sign) => [0, 1, 2].map((i) => (i === axis ? sign : 0))))
      .filter((way) => dot(way, label.normal) === 0);
    const best = ways.reduce((one, other) => (likeness(other) > likeness(one) ? other : one));
    return moveOf(cross(best, label.normal), label.cubie);
  }

  /** @type {{label: (typeof labels)[0] | undefined, from: THREE.Vector2} | undefined} */
  let grip;
  canvas.addEventListener("pointerdown", (event) => {
    canvas.setPointerCapture(event.pointerId);
    grip = { label: labelUnder(event), from: new THREE.Vector2(event.clientX, event.clientY) };
  });
  canvas.addEventListener("lostpointercapture", () => {
    grip = undefined;
  });
  canvas.addEventListener("pointermove", (event) => {
    const drag = grip && new THREE.Vector2(event.clientX, event.clientY).sub(grip.from);
    if (grip && drag && !grip.label) {
      grip.from.add(drag);
      look(drag.y * RADIANS_PER_PIXEL, drag.x * RADIANS_PER_PIXEL);
    } else if (grip?.label && drag && drag.length() > DRAG_PIXELS) {
      onMove(moveAlong(grip.label, drag));
      grip = undefined;
    }
  });
  onArrows(frame, (down, right) => look(down * RADIANS_PER_KEY, right * RADIANS_PER_KEY));

  return {
    show(state, move = "U", milliseconds = 0) {
      cancelAnimationFrame(animation);
      labels.forEach(({ mesh }, index) => {
        mesh.material.color.set(PAINTS[state[index]].paint);
      });
      const { axis, layer, quarters } = turnOf(move, side);
      const start = performance.now();
      (function advance() {
        const done = milliseconds === 0 ? 1 : THREE.MathUtils.smoothstep(performance.now() - start, 0, milliseconds);
        for (const { cubie, pivot } of pieces) {
          const angle = dot(cubie, axis) === layer ? ((1 - done) * quarters * Math.PI) / 2 : 0;
          pivot.quaternion.setFromAxisAngle(new THREE.Vector3().fromArray(axis), angle);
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
