/** From a chart's description to the options of chart.js. */

import type { ChartConfiguration, ChartDataset, Plugin, PointStyle, Scale as Axis } from "chart.js";
import { finiteRange } from "../../support/curves.ts";
import type { ChartSpec, Line, Scale } from "../charts/spec.ts";
import { tickLabel, ticksOf } from "../format.ts";

export interface Theme {
  ink: string;
  muted: string;
  grid: string;
  curves: string[];
}

/** After Okabe and Ito. Curves also differ in their dashes or their marks. */
export const LIGHT: Theme = {
  ink: "#1b222a",
  muted: "#535d68",
  grid: "#e9ecef",
  curves: ["#0072b2", "#d55e00", "#009e73", "#b8609a", "#c98a00", "#3d9fd6", "#6b4c9a", "#7a6a00"],
};

export const DARK: Theme = {
  ink: "#e4e8ec",
  muted: "#a3aeb9",
  grid: "#262d35",
  curves: ["#56b4e9", "#f0884a", "#2fc49a", "#dd94bd", "#e6b422", "#a5d8f5", "#b39ddb", "#f0e442"],
};

const DASHES = [[], [7, 2], [3, 2], [9, 2, 2, 2], [12, 3], [2, 2, 5, 2]];
const MARKS: PointStyle[] = ["circle", "rect", "triangle", "rectRot", "crossRot", "star", "cross"];
const ROLE_DASHES = { exact: [], given: [], slope: [6, 4], floor: [2, 3] };

type Points = { x: number; y: number | null }[];
type Dataset = ChartDataset<"line", Points>;

export function pointsOf(x: number[], y: (number | null)[]): Points {
  return x.map((_, i) => ({ x: x[i], y: y[i] }));
}

function datasetsOf({ curves, band, marks }: ChartSpec, theme: Theme): Dataset[] {
  const lines = curves.map(({ label, role, x, y }: Line, c): Dataset => {
    // Its place among the curves of its own role.
    const i = curves.slice(0, c).filter((other) => other.role === role).length;
    const own = theme.curves[i % theme.curves.length], marked = marks && !role;
    const colour = !role ? own : role === "exact" ? theme.ink : theme.muted;
    const dashes = marked ? [] : DASHES[i % DASHES.length];
    return {
      label,
      data: pointsOf(x, y),
      borderColor: colour,
      backgroundColor: colour,
      borderWidth: role === "given" ? 1.5 : role ? 1 : 1.7,
      borderDash: role && (i === 0 || marks) ? ROLE_DASHES[role] : dashes,
      borderJoinStyle: "round",
      pointStyle: marked ? MARKS[i % MARKS.length] : "line",
      pointRadius: marked || x.length === 1 ? 3.5 : 0,
      pointHitRadius: 6,
      // Later curves lie on top, where their dashes let an equal one show through.
      order: -c,
    };
  });
  if (!band) return lines;
  const shade = `${theme.curves[0]}33`;
  const edge = { borderWidth: 0, pointRadius: 0, backgroundColor: shade, order: 1 };
  return [
    ...lines,
    { ...edge, label: "", data: pointsOf(band.x, band.low) },
    {
      ...edge,
      label: band.label,
      data: pointsOf(band.x, band.high),
      fill: "-1",
      pointStyle: "rect",
    },
  ];
}

/** Whole decades where the axis spans some, and 1, 2, 5 within them where it does not. */
function logTicks(low: number, high: number): number[] {
  const [first, last] = [Math.floor(Math.log10(low)), Math.ceil(Math.log10(high))];
  const stride = Math.ceil((last - first) / 8) || 1, factors = high / low > 100 ? [1] : [1, 2, 5];
  const ticks: number[] = [];
  for (let power = last; power >= first; power -= stride) {
    ticks.unshift(...factors.map((factor) => Number(`${factor}e${power}`)));
  }
  return ticks.filter((value) => value >= low && value <= high);
}

/** The data's range with a margin, which is a share of its length. */
function limitsOf({ log, range }: Scale, data: (number | null)[][], margin: number): number[] {
  if (range) return range;
  const [low, high] = finiteRange(
    ...log ? data.map((all) => all.map((v) => Math.log10(v!))) : data,
  );
  if (low > high) return log ? [0.1, 10] : [-1, 1];
  const pad = high > low ? margin * (high - low) : log ? 1 : Math.abs(low) / 10 || 1;
  return [low - pad, high + pad].map((end) => log ? 10 ** end : end);
}

/** The ticks are our own, since those of chart.js give up on a range as small as round-off. */
function scaleOf(scale: Scale, [min, max]: number[], theme: Theme): object {
  const { label, log, ticks, names } = scale, chosen = ticks ?? (log ? logTicks(min, max) : []);
  const plain = min >= 1e-3 && max < 1e5;
  const labels = new Map(
    chosen.length > 1 || names
      ? chosen.map((value) => {
        if (names) return [value, names[value]];
        // A count of cells keeps all its digits: 128 is not 130.
        const step = ticks && Number.isInteger(value) ? 1 : Math.abs(value) / 10 || 1;
        return [value, tickLabel(value, step, plain ? Math.max(1, Math.abs(value)) : 1e9)];
      })
      : ticksOf([min, max], 7),
  );
  return {
    type: log ? "logarithmic" : "linear",
    min,
    max,
    title: { display: true, text: label, color: theme.muted, padding: 2 },
    grid: { color: theme.grid, tickLength: 5 },
    border: { color: theme.muted },
    afterBuildTicks(axis: Axis): void {
      axis.ticks = [...labels.keys()].map((value) => ({ value }));
    },
    ticks: { color: theme.muted, maxRotation: 0, callback: (value: number) => labels.get(value) },
  };
}

/** Reference slopes all look alike, so each is named where it lies and not in the legend. */
function slopeLabels({ curves }: ChartSpec, theme: Theme): Plugin<"line"> {
  return {
    id: "slopes",
    afterDatasetsDraw(chart): void {
      const { ctx } = chart;
      curves.forEach(({ role, label }, c) => {
        if (role !== "slope") return;
        const [a, b] = chart.getDatasetMeta(c).data;
        ctx.save();
        // Towards the finer end, where slopes have parted.
        ctx.translate(0.2 * a.x + 0.8 * b.x, 0.2 * a.y + 0.8 * b.y);
        ctx.rotate(Math.atan((b.y - a.y) / (b.x - a.x)));
        Object.assign(ctx, {
          fillStyle: theme.muted,
          font: "11px sans-serif",
          textAlign: "center",
        });
        ctx.fillText(label, 0, 11);
        ctx.restore();
      });
    },
  };
}

export function configOf(spec: ChartSpec, theme: Theme): ChartConfiguration<"line", Points> {
  const datasets = datasetsOf(spec, theme), { x, y, curves, band } = spec;
  // A curve over the vertical axis, such as a velocity over the depth, needs a margin at its sides.
  const upright = curves.some(({ x }) =>
    (x.length > 0 && !(x.at(-1)! > x[0])) || x.some((at) => at < x[0] || at > x.at(-1)!)
  );
  const across = limitsOf(
    x,
    [...curves.map((one) => one.x), band?.x ?? []],
    upright || spec.marks ? 0.04 : 0,
  );
  const up = limitsOf(y, [...curves.map((one) => one.y), band?.low ?? [], band?.high ?? []], 0.05);
  return {
    type: "line",
    data: { datasets },
    plugins: [slopeLabels(spec, theme)],
    options: {
      animation: false,
      maintainAspectRatio: false,
      interaction: { mode: "nearest", intersect: false },
      scales: { x: scaleOf(x, across, theme), y: scaleOf(y, up, theme) },
      plugins: {
        legend: {
          maxHeight: 400,
          display: Boolean(band) ||
            curves.some(({ label, role }) => role !== "slope" && label !== y.label),
          position: "bottom",
          align: "start",
          labels: {
            color: theme.ink,
            usePointStyle: true,
            pointStyleWidth: spec.marks ? undefined : 24,
            boxHeight: 7,
            padding: 9,
            filter: ({ text, datasetIndex }) =>
              text !== "" && curves[datasetIndex!]?.x.length !== 0 &&
              curves[datasetIndex!]?.role !== "slope",
            sort: (a, b) => a.datasetIndex! - b.datasetIndex!,
            generateLabels: (chart) =>
              datasets.map((dataset, datasetIndex) => ({
                datasetIndex,
                text: dataset.label!,
                hidden: !chart.isDatasetVisible(datasetIndex),
                fontColor: theme.ink,
                fillStyle: dataset.backgroundColor as string,
                strokeStyle: (dataset.borderColor ?? dataset.backgroundColor) as string,
                lineWidth: dataset.borderWidth as number,
                lineDash: dataset.borderDash as number[],
                pointStyle: dataset.pointStyle as PointStyle,
              })),
          },
        },
        tooltip: {
          callbacks: {
            title: ([{ parsed }]) =>
              `${spec.x.label} = ${x.names?.[parsed.x!] ?? Number(parsed.x!.toPrecision(6))}`,
            label: ({ dataset, parsed }) => `${dataset.label}: ${parsed.y!.toPrecision(5)}`,
          },
        },
      },
    },
  };
}
