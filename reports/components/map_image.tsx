/** A field map as an SVG file of its own: the field, its axes and its colour bar. */

import type { VNode } from "preact";
import type { Axis, MapFigure } from "../../harness/formats/figure.ts";
import { joined } from "../../support/labels.ts";
import { ticksOf } from "../format.ts";

const WIDTH = 520, LEFT = 58, TOP = 10, BELOW = 40, BAR = 12, GAP = 14, RIGHT = 96, TALLEST = 320;

const STYLE =
  "text{font:12px -apple-system,Segoe UI,Roboto,Noto Sans,Liberation Sans,sans-serif;fill:#535d68}" +
  ".line{fill:none;stroke:#8b949e}.paper{fill:#fff}.none{fill:#bdb7aa}" +
  "@media screen and (prefers-color-scheme:dark){text{fill:#a3aeb9}.paper{fill:#14181d}" +
  ".none{fill:#3a3d40}}";

/** The size of the whole image, and the place of the field within it. */
export function frameOf(
  map: MapFigure,
): Record<"width" | "height" | "w" | "h" | "left" | "top", number> {
  const room = WIDTH - LEFT - RIGHT, scale = Math.min(room / map.width, TALLEST / map.height);
  const [w, h] = [map.width, map.height].map((side) => Math.round(side * scale));
  return {
    width: WIDTH,
    height: TOP + h + BELOW,
    w,
    h,
    top: TOP,
    left: LEFT + Math.round((room - w) / 2),
  };
}

/** Each tick's distance along an axis of some length, and its label. */
function marks({ label, range }: Axis, length: number, spacing: number): [number, string][] {
  const most = Math.max(2, Math.floor(length / spacing)), span = range[1] - range[0];
  const degrees = label.includes("°") && span >= 90
    ? [15, 30, 60, 90].find((step) => step * most >= span)
    : undefined;
  return ticksOf(range, most, degrees).map(([value, label]) => [
    Math.round(10 * length * (value - range[0]) / (range[1] - range[0])) / 10,
    label,
  ]);
}

/** XML has no way to write most control characters. */
function printable(text: string): string {
  return text.toWellFormed().replace(/[\p{Cc}\ufffe\uffff]/gu, " ");
}

export function MapImage({ map }: { map: MapFigure }): VNode {
  const { width, height, w, h, left } = frameOf(map), { colours } = map.bar;
  const [xs, ys, levels] = [marks(map.x, w, 44), marks(map.y, h, 28), marks(map.bar, h, 24)];
  const bar = w + GAP,
    widest = (list: [number, string][]): number =>
      Math.max(0, ...list.map(([, label]) => 7 * label.length));
  const ticks = [
    ...xs.map(([at]) => `M${at} ${h}v4`),
    ...ys.map(([at]) => `M0 ${h - at}h-4`),
    ...levels.map(([at]) => `M${bar + BAR} ${h - at}h4`),
  ];
  const upright = (text: string, x: number): VNode => (
    <text transform={`translate(${x} ${h / 2})rotate(-90)`} text-anchor="middle">
      {printable(text)}
    </text>
  );
  return (
    <svg xmlns="http://www.w3.org/2000/svg" viewBox={`0 0 ${width} ${height}`}>
      <title>{printable(joined(map.title, map.note))}</title>
      <style>{STYLE}</style>
      <linearGradient id="bar" x1="0" y1="1" x2="0" y2="0">
        {colours.map((colour, i) => (
          <stop key={i} offset={(i / (colours.length - 1)).toFixed(3)} stop-color={colour} />
        ))}
      </linearGradient>
      <rect class="paper" width={width} height={height} />
      <g transform={`translate(${left} ${TOP})`}>
        <rect class="none" width={w} height={h} />
        <g transform={`scale(${w / map.width} ${h / map.height})`}>
          <image width={map.width} height={map.height} href={`data:image/png;base64,${map.png}`} />
          {map.edges && <path d={map.edges} fill="none" stroke="#8889" stroke-width="0.7" />}
        </g>
        <rect x={bar} width={BAR} height={h} fill="url(#bar)" />
        <path class="line" d={`M0 0H${w}V${h}H0zM${bar} 0h${BAR}V${h}H${bar}z${ticks.join("")}`} />
        <g text-anchor="middle">
          {xs.map(([at, label]) => <text key={at} x={at} y={h + 17}>{label}</text>)}
          <text x={w / 2} y={h + 34}>{printable(map.x.label)}</text>
        </g>
        <g text-anchor="end">
          {ys.map(([at, label]) => <text key={at} x={-7} y={h - at + 4}>{label}</text>)}
        </g>
        {levels.map(([at, label]) => <text key={at} x={bar + BAR + 7} y={h - at + 4}>{label}
        </text>)}
        {upright(map.y.label, Math.max(11 - left, -widest(ys) - 16))}
        {upright(map.bar.label, Math.min(width - left - 4, bar + BAR + widest(levels) + 24))}
      </g>
    </svg>
  );
}
