/** The frames of a figure that is played through time. */

import type { VNode } from "preact";
import type { MapFigure } from "../../harness/formats/figure.ts";
import type { Vocabulary } from "../../support/names.ts";
import { timeIn } from "../../support/times.ts";
import { frameOf } from "./map_image.tsx";

/** With the digits that tell each frame from the next. */
export function timesOf(frames: readonly { t: number }[], { timeUnit }: Vocabulary): string[] {
  for (let digits = 3;; digits++) {
    const times = frames.map(({ t }) => `t = ${timeIn(t, timeUnit, digits)}`);
    if (new Set(times).size === times.length || digits === 17) return times;
  }
}

/** Every frame, side by side. The island shows one at a time, over the field's place in the map. */
export function Sheet({ map, words }: { map: MapFigure; words: Vocabulary }): VNode {
  const { width, height, w, h, left, top } = frameOf(map), frames = map.frames!;
  const place = [left / width, top / height, w / width, h / height];
  return (
    <ol
      class="sheet"
      data-place={place.map((share) => `${(100 * share).toFixed(3)}%`).join(" ")}
    >
      {timesOf(frames, words).map((time, i) => (
        <li key={i}>
          <img src={`data:image/png;base64,${frames[i].png}`} width={w} height={h} alt="" />
          {time}
        </li>
      ))}
    </ol>
  );
}
