// Renders pictures of a cube's faces, and compares cubes however they are held. A cube is its net's letters, in the order of typing.

/** Gives numbers from 0 to 1. */
export function randomFrom(seed) {
  let state = Math.floor(1 + ((seed * 1234567.891) % 2147483646));
  return () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
}

export const inOrder = (cube, side) => cube.match(new RegExp(`.{${side ** 2}}`, "g"));

/** The faces in a random order, each any way up. */
export function shuffled(cube, side, random) {
  const turned = (face) =>
    [...face].map((_, at) => face[(at % side) * side + side - 1 - Math.floor(at / side)]).join("");
  return inOrder(cube, side)
    .map((face) => ({
      face: Array(Math.floor(4 * random()))
        .fill()
        .reduce(turned, face),
      key: random(),
    }))
    .sort((one, other) => one.key - other.key)
    .map(({ face }) => face);
}

export function isSameCube(one, other) {
  const side = Math.sqrt(one.length / 6);
  const offsets = Array.from({ length: side }, (_, i) => 2 * i + 1 - side);
  const places = [
    (a, b) => [a, side, b],
    (a, b) => [-side, -b, a],
    (a, b) => [a, -b, side],
    (a, b) => [side, -b, -a],
    (a, b) => [-a, -b, -side],
    (a, b) => [a, -side, -b],
  ].flatMap((place) => offsets.flatMap((b) => offsets.map((a) => place(a, b))));
  const ways = new Set([one]);
  for (const way of ways) {
    for (const turn of [([x, y, z]) => [y, z, x], ([x, y, z]) => [-y, x, z]]) {
      ways.add(places.map((place) => way[places.findIndex((from) => `${from}` === `${turn(place)}`)]).join(""));
    }
  }
  return ways.has(other);
}

/** Runs in the page, and casts a ray for each pixel at a cube whose front is the face. */
function photograph({ face, numbers, tilt, exposure }) {
  const [width, height] = [480, 360];
  const paints = {
    w: [232, 232, 224],
    y: [230, 210, 30],
    o: [240, 112, 30],
    r: [190, 30, 50],
    g: [30, 170, 90],
    b: [30, 80, 190],
  };
  const side = Math.sqrt(face.length);
  const between = (least, most) => least + (most - least) * numbers.pop();
  const size = between(0.22, 0.66) * height;
  const [x, y] = [width, height].map((length) => between(0.74 * size, length - 0.74 * size));
  const [roll, lean, towards] = [between(-tilt, tilt), between(0, tilt), between(0, 2 * Math.PI)];
  const turn = ([a, b], angle) => [
    a * Math.cos(angle) - b * Math.sin(angle),
    a * Math.sin(angle) + b * Math.cos(angle),
  ];
  const inCube = ([a, b, c]) => {
    const [along, across] = turn([a, b], -towards);
    const [leant, depth] = turn([along, c], lean);
    return [...turn([leant, across], towards + roll), depth];
  };
  const [eye, right, down] = [
    [0, 0, -between(3, 7)],
    [1, 0, 0],
    [0, 1, 0],
  ].map(inCube);
  const [gap, warmth, shadow, bright] = [between(0.04, 0.09), between(-0.1, 0.25), between(0, 0.5), between(0.6, 1.25)];
  const others = Array.from({ length: 16 }, () => Object.values(paints)[Math.floor(between(0, 6))]);
  const colourOf = (px, py) => {
    const ray = eye.map((from, axis) => ((px - x) * right[axis] + (py - y) * down[axis]) / size - from);
    for (const [axis, u, v, level] of [
      [2, 0, 1, 0],
      [0, 1, 2, 0.5 * Math.sign(eye[0])],
      [1, 0, 2, 0.5 * Math.sign(eye[1])],
    ]) {
      const [a, b] = [u, v].map(
        (to) => side * (eye[to] + ((level - eye[axis]) / ray[axis]) * ray[to] + (to === 2 ? 0 : 0.5)),
      );
      if (Math.min(a, b) >= 0 && Math.max(a, b) < side) {
        const cell = Math.floor(b) * side + Math.floor(a);
        const isPlastic = Math.min(a % 1, b % 1, 1 - (a % 1), 1 - (b % 1)) < gap;
        return isPlastic ? [17, 17, 17] : axis === 2 ? paints[face[cell]] : others[cell].map((part) => 0.7 * part);
      }
    }
  };
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  const pen = canvas.getContext("2d", { willReadFrequently: true });
  for (let thing = 0; thing < 7; thing++) {
    pen.fillStyle = `hsl(${between(0, 360)} ${between(0, 45)}% ${between(10, 85)}%)`;
    pen.fillRect(
      ...(thing ? [between(0, width), between(0, height), between(9, 200), between(9, 200)] : [0, 0, width, height]),
    );
  }
  const image = pen.getImageData(0, 0, width, height);
  const glint = [x, y].map((middle) => middle + size * between(-0.4, 0.4));
  let noise = 1;
  for (let at = 0; at < width * height; at++) {
    const [px, py] = [at % width, Math.floor(at / width)];
    const isGlint = Math.hypot(px - glint[0], py - glint[1]) < 0.03 * size;
    const colour = isGlint ? [255, 255, 255] : Math.hypot(px - x, py - y) < 1.2 * size ? colourOf(px, py) : undefined;
    for (let channel = 0; channel < 3; channel++) {
      const light = exposure * bright * (1 - (shadow * px) / width) * [1 + warmth / 2, 1, 1 - warmth][channel];
      noise = (noise * 48271) % 2147483647;
      image.data[4 * at + channel] =
        (colour?.[channel] ?? image.data[4 * at + channel]) * light + 24 * (noise / 2147483647 - 0.5);
    }
  }
  pen.putImageData(image, 0, 0);
  return canvas.toDataURL("image/jpeg", 0.8).split(",")[1];
}

/**
 * A JPEG of each face, in base 64. Each has its own size, place, tint, brightness, shadow, noise, glint and background.
 * It is turned by up to `tilt`, and leans by as much.
 */
export async function render(page, faces, seed, { tilt = Math.PI / 6, exposure = 1 } = {}) {
  const random = randomFrom(seed + 0.25);
  const pictures = [];
  for (const face of faces) {
    pictures.push(
      await page.evaluate(photograph, { face, numbers: Array.from({ length: 90 }, random), tilt, exposure }),
    );
  }
  return pictures;
}
