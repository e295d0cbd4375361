/** Charts and field maps. */

import type { VNode } from "preact";
import type { Figure, MapFigure } from "../../harness/formats/figure.ts";
import { digitsFor, finiteRange, spread } from "../../support/curves.ts";
import { joined } from "../../support/labels.ts";
import type { Vocabulary } from "../../support/names.ts";
import { figure } from "../../support/words.ts";
import type { PlayedSpec } from "../charts/played.ts";
import type { ChartSpec } from "../charts/spec.ts";
import { mapPath, slug, useReport } from "../report.ts";
import { inTimeUnit, titleIn } from "../words.ts";
import { Sheet, timesOf } from "./frames.tsx";
import { frameOf } from "./map_image.tsx";

/** Values with the digits that tell the ends of their range apart. */
function figuresFor(values: number[], [low, high]: number[]): string[] {
  const digits = high > low ? Math.max(3, digitsFor([low, high], (high - low) / 10)) : 4;
  return values.map((value) => figure(value, digits).replaceAll("-", "−"));
}

/** The most frames of a played chart that its table lists. */
const LISTED_FRAMES = 6;

/** Without scripts, a chart is a table of where each curve begins and ends and how far it goes. */
export function Chart({ spec }: { spec: PlayedSpec }): VNode {
  const frames = spread(spec.frames ?? [], LISTED_FRAMES);
  const listed = spec.curves.filter(({ role }) => role !== "slope").flatMap((curve, c) =>
    frames[0]?.curves[c]
      ? frames.map(({ time, curves }) => ({ ...curves[c], label: `${curve.label}, ${time}` }))
      : curve
  );
  const rows = listed.map(({ label, y }) => {
    const values = y.filter((value) => value !== null), range = finiteRange(values);
    const numbers = values.length > 0 ? [values[0], values.at(-1)!, ...range] : [];
    return [label, ...figuresFor(numbers, range)];
  });
  return (
    <figure class="chart">
      <figcaption>
        <span>{spec.title}</span>
      </figcaption>
      <table>
        <tr>
          {[spec.y.label, "first", "last", "least", "greatest"].map((name) => (
            <th key={name}>{name}</th>
          ))}
        </tr>
        {rows.map((row, r) => <tr key={r}>{row.map((text, c) => <td key={c}>{text}</td>)}</tr>)}
      </table>
      {spec.note && <p class="meta">{spec.note}</p>}
      <script
        type="application/json"
        // deno-lint-ignore react-no-danger -- with every "<" escaped, nothing can end the element
        dangerouslySetInnerHTML={{ __html: JSON.stringify(spec).replaceAll("<", "\\u003c") }}
      />
    </figure>
  );
}

interface MapProps {
  map: MapFigure;
  title?: string;
  words?: Vocabulary;
}

export function FieldMap({ map, title = map.title, words = {} }: MapProps): VNode {
  const address = useReport().href(mapPath(map)), { width, height } = frameOf(map);
  const [low, high] = map.extremes ? figuresFor(map.extremes, map.extremes) : [];
  const values = low === undefined
    ? `${map.bar.label} has no finite value`
    : `${map.bar.label} ${low === high ? `is ${low} throughout` : `from ${low} to ${high}`}`;
  return (
    <figure class="map">
      <figcaption>
        <span>{title}</span>
        <span class="tools">
          <a href={address} download={`${slug(title)}.svg`}>SVG</a>
        </span>
      </figcaption>
      <div class="stage">
        <img src={address} width={width} height={height} alt={`Map: ${values}`} />
      </div>
      {map.frames && <Sheet map={map} words={words} />}
      <p class="meta">{joined(map.note, map.frames ? `${values} over all frames` : values)}</p>
    </figure>
  );
}

export function Charts({ specs }: { specs: ChartSpec[] }): VNode {
  return <>{specs.map((spec, i) => <Chart key={i} spec={spec} />)}</>;
}

interface FigureProps {
  figure: Figure;
  words?: Vocabulary;
}

export function SolutionFigure({ figure, words = {} }: FigureProps): VNode {
  const title = titleIn(figure.title, words);
  if (figure.kind === "map") return <FieldMap map={figure} title={title} words={words} />;
  const { kind: _, x, y, range, frames, ...rest } = figure;
  const spec = { ...rest, title, x: { label: x }, y: { label: y, range } };
  if (!frames) return <Chart spec={inTimeUnit(spec, words)} />;
  const times = timesOf(frames, words);
  return (
    <Chart
      spec={{ ...spec, frames: frames.map(({ curves }, i) => ({ time: times[i], curves })) }}
    />
  );
}
