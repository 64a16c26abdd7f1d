// Draws each canvas from the description in its data-chart attribute, which is a Chart of the Java package.

/**
 * @typedef {{label: string, logarithmic: boolean, categories: string[]}} Axis
 * @typedef {{name: string, points: {x: number, y: number}[]}} Series
 * @typedef {{kind: "LINES" | "RAMP" | "POINTS" | "BARS" | "STACKS", x: Axis, y: Axis, series: Series[]}} Description
 */

const { Chart } = /** @type {{Chart: typeof import("chart.js").Chart}} */ (/** @type {unknown} */ (window));

/** Okabe and Ito's colours, which stay apart for colour-blind readers. */
const DISTINCT = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#1d2430"];
const MOST_MARKED_POINTS = 30;
const LONGEST_LABEL = 18;
const compact = new Intl.NumberFormat("en", { notation: "compact", maximumSignificantDigits: 4 });

/** The names of series as they are met, so that a run has one colour in every chart. @type {string[]} */
const named = [];

/** @param {Description} chart @param {number} index */
function colour(chart, index) {
  if (chart.kind === "RAMP") {
    const share = index / Math.max(1, chart.series.length - 1);
    return `hsl(${265 - 235 * share} 70% ${34 + 12 * share}%)`;
  }
  const { name } = chart.series[index];
  if (chart.kind !== "STACKS" && !named.includes(name)) {
    named.push(name);
  }
  return DISTINCT[(chart.kind === "STACKS" ? index : named.indexOf(name)) % DISTINCT.length];
}

/** @param {Axis} axis @param {number[]} values @param {boolean} fromZero */
function scale(axis, values, fromZero) {
  return {
    type: axis.logarithmic ? /** @type {const} */ ("logarithmic") : /** @type {const} */ ("linear"),
    beginAtZero: fromZero && !axis.logarithmic,
    title: { display: true, text: axis.label },
    ticks: {
      maxTicksLimit: 8,
      maxRotation: 0,
      precision: values.length > 0 && values.every(Number.isInteger) ? 0 : undefined,
      callback: (/** @type {string | number} */ value) => compact.format(Number(value)),
    },
  };
}

/** @param {Description} chart */
function categories(chart) {
  if (chart.x.categories.length > 0) {
    return { labels: chart.x.categories, first: 0 };
  }
  const values = chart.series.flatMap((series) => series.points.map((point) => point.x));
  const first = Math.min(...values);
  return { labels: Array.from({ length: Math.max(...values) - first + 1 }, (_, i) => String(first + i)), first };
}

/** A canvas cuts off what is too long for it, so a long name goes on several lines. @param {string} name @param {number} most signs on a line */
function inLines(name, most) {
  return name.length <= most ? name : (name.match(new RegExp(`.{1,${most}}(?:[ /_-]|$)|.{${most}}`, "gu")) ?? name);
}

/** Outside the canvas, where a long name can wrap. @param {HTMLCanvasElement} canvas @param {Description} chart */
function addLegend(canvas, chart) {
  const legend = Object.assign(document.createElement("ul"), { className: "legend" });
  chart.series.forEach(({ name }, index) => {
    const entry = legend.appendChild(Object.assign(document.createElement("li"), { textContent: name }));
    entry.style.setProperty("--colour", colour(chart, index));
  });
  canvas.closest("figure")?.append(legend);
}

const COMMON = {
  animation: /** @type {const} */ (false),
  maintainAspectRatio: false,
  plugins: { legend: { display: false } },
};

/** @param {HTMLCanvasElement} canvas @param {Description} chart */
function drawBars(canvas, chart) {
  const { labels, first } = categories(chart);
  const stacked = chart.kind === "STACKS";
  const heights = chart.series.flatMap((series) => series.points.map((point) => point.y));
  const across = {
    stacked,
    grid: { display: false },
    title: { display: chart.x.label !== "", text: chart.x.label },
    ticks: { maxRotation: 0 },
  };
  const along = { ...scale(chart.y, heights, true), stacked };
  const datasets = chart.series.map((series, index) => {
    const byX = new Map(series.points.map((point) => [point.x, point.y]));
    return {
      label: series.name,
      data: labels.map((_, i) => byX.get(first + i) ?? 0),
      backgroundColor: colour(chart, index),
      maxBarThickness: 60,
    };
  });
  return new Chart(canvas, {
    type: "bar",
    data: { labels: labels.map((label) => inLines(label, LONGEST_LABEL)), datasets },
    options: {
      ...COMMON,
      indexAxis: stacked ? "y" : "x",
      scales: stacked ? { x: along, y: across } : { x: across, y: along },
    },
  });
}

/** @param {HTMLCanvasElement} canvas @param {Description} chart */
function drawPoints(canvas, chart) {
  const points = chart.series.flatMap((series) => series.points);
  const joined = chart.kind !== "POINTS";
  const datasets = chart.series.map((series, index) => ({
    label: series.name,
    data: series.points,
    showLine: joined,
    borderWidth: joined ? 2 : 1,
    pointRadius: !joined ? 3 : series.points.length <= MOST_MARKED_POINTS ? 2 : 0,
    borderColor: colour(chart, index),
    backgroundColor: joined ? colour(chart, index) : `${colour(chart, index)}55`,
  }));
  return new Chart(canvas, {
    type: "scatter",
    data: { datasets },
    options: {
      ...COMMON,
      interaction: { mode: "nearest", intersect: false },
      scales: {
        x: {
          ...scale(
            chart.x,
            points.map((point) => point.x),
            joined,
          ),
          offset: !joined,
        },
        y: scale(
          chart.y,
          points.map((point) => point.y),
          false,
        ),
      },
    },
  });
}

Chart.defaults.font.family = "system-ui, sans-serif";
Chart.defaults.color = "#4d5869";
for (const canvas of document.querySelectorAll("canvas")) {
  /** @type {Description} */
  const chart = JSON.parse(canvas.dataset.chart ?? "");
  (chart.kind === "BARS" || chart.kind === "STACKS" ? drawBars : drawPoints)(canvas, chart);
  if (chart.series.length > 1 || chart.kind === "RAMP" || document.querySelectorAll("dl").length > 1) {
    addLegend(canvas, chart);
  }
}
