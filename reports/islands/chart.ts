/** Draws a chart in place of its table, and lets it be saved. */

import {
  Chart,
  Filler,
  Legend,
  LinearScale,
  LineController,
  LineElement,
  LogarithmicScale,
  PointElement,
  Title,
  Tooltip,
} from "chart.js";
import { joined } from "../../support/labels.ts";
import type { PlayedSpec } from "../charts/played.ts";
import type { ChartSpec } from "../charts/spec.ts";
import { configOf, DARK, LIGHT, pointsOf } from "./chart_config.ts";
import { offerDownloads } from "./download.ts";
import { player } from "./player.ts";
import { csvOf } from "./table_text.ts";

Chart.register(LineController, LineElement, PointElement, LinearScale, LogarithmicScale);
Chart.register(Filler, Legend, Title, Tooltip);
Chart.defaults.font.family = getComputedStyle(document.body).fontFamily;
Chart.defaults.font.size = 11.5;

const dark = matchMedia("screen and (prefers-color-scheme: dark)");

/** In light colours and at a fixed size, whatever the page looks like. */
function drawForPaper(
  canvas: HTMLCanvasElement,
  spec: ChartSpec,
  width: number,
  title: string[] = [],
): Chart<"line", unknown> {
  const config = configOf(spec, LIGHT), options = config.options!;
  Object.assign(options, { responsive: false, devicePixelRatio: 3, layout: { padding: 8 } });
  options.plugins!.title = { display: title.length > 0, text: title, color: LIGHT.ink };
  const chart = new Chart(Object.assign(canvas, { width, height: width }), config);
  chart.resize(width, 0.6 * width + (chart.legend?.height ?? 0));
  return chart;
}

function imageOf(spec: ChartSpec): Promise<Blob> {
  const canvas = document.createElement("canvas");
  const chart = drawForPaper(canvas, spec, 640, [spec.title, ...spec.note ? [spec.note] : []]);
  const { ctx } = chart;
  ctx.globalCompositeOperation = "destination-over";
  ctx.fillStyle = "#fff";
  ctx.fillRect(0, 0, canvas.width, canvas.height);
  return new Promise((resolve) =>
    canvas.toBlob((blob) => {
      chart.destroy();
      resolve(blob!);
    })
  );
}

function dataOf({ x: across, y: up, curves, band }: ChartSpec): string {
  const edges = band
    ? (["low", "high"] as const).map((end) => ({
      ...band,
      label: `${band.label}, ${end}`,
      y: band[end],
    }))
    : [];
  const points = [...curves, ...edges].flatMap(({ label, x, y }) =>
    x.map((_, i) => [
      { text: label },
      { text: "", value: x[i] },
      { text: "", value: y[i] ?? undefined },
    ])
  );
  return csvOf([["Curve", across.label, up.label].map((text) => ({ text })), ...points]);
}

export function chartIsland(figure: HTMLElement): void {
  const whole: PlayedSpec = JSON.parse(figure.querySelector("script")!.textContent!);
  // What is on show, which is also what is printed and saved.
  let spec: ChartSpec = whole;
  const table = figure.querySelector("table")!, frame = document.createElement("div");
  const canvas = frame.appendChild(document.createElement("canvas"));
  canvas.setAttribute("role", "img");
  canvas.setAttribute("aria-label", `Chart: ${spec.title}. A table of its values follows.`);
  frame.className = "frame";
  const unseen = Object.assign(document.createElement("div"), { className: "unseen" });
  table.replaceWith(frame, unseen);
  unseen.append(table);

  let chart: Chart<"line", unknown> | undefined;
  const drawForScreen = (): void => {
    chart?.destroy();
    const config = configOf(spec, dark.matches ? DARK : LIGHT);
    config.options!.devicePixelRatio = Math.max(2, devicePixelRatio);
    chart = new Chart(canvas, config);
    // The frame grows by the legend, so that the plot keeps its height.
    frame.style.setProperty("--legend", `${chart.legend?.height ?? 0}px`);
    chart.resize();
  };
  dark.addEventListener("change", () => matchMedia("print").matches || drawForScreen());
  addEventListener("beforeprint", () => {
    chart?.destroy();
    chart = drawForPaper(canvas, spec, 460);
  });
  addEventListener("afterprint", drawForScreen);
  drawForScreen();
  const { frames, curves, note } = whole;
  if (frames) {
    frame.after(player(whole.title, frames.map(({ time }) => time), (i) => {
      const now = curves.map((curve, c) => ({ ...curve, ...frames[i].curves[c] }));
      spec = { ...whole, curves: now, note: joined(note, frames[i].time) };
      chart!.data.datasets.forEach((dataset, c) => dataset.data = pointsOf(now[c].x, now[c].y));
      chart!.update();
    }));
  }
  offerDownloads(figure, [
    { label: "PNG", extension: "png", content: () => imageOf(spec) },
    { label: "CSV", extension: "csv", content: () => dataOf(spec) },
  ]);
}
