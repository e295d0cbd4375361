/** A history read along time: each experiment and check through the calls, and where it changed. */

import { fallOf } from "../../harness/formats/comparison.ts";
import {
  type Call,
  type CheckRow,
  type ExperimentRow,
  type History,
  HISTORY_DIGITS,
  LETTERS,
} from "../../harness/formats/history.ts";
import { bySigns, pairUp } from "../../support/pairs.ts";

/** The gravest first. */
const KINDS = [
  "worse",
  "gone",
  "controls",
  "better",
  "added",
  "measures",
  "value",
  "bound",
  "renamed",
] as const;

export interface Change {
  kind: (typeof KINDS)[number];
  /** Its place among the calls. */
  call: number;
  experiment: string;
  /** None for a change of the experiment as a whole, whose rows have its controls for a name. */
  track?: Track;
  before?: CheckRow;
  after?: CheckRow;
}

/** One check, under whatever names it has had. `rows[i]` is from the call `calls[i]`. */
export interface Track {
  calls: number[];
  rows: CheckRow[];
  changes: Change[];
  /** Its last row with a value that was a change. A slow creep is measured from there. */
  anchor?: CheckRow;
  mark?: string;
}

export interface Strand {
  id: string;
  calls: number[];
  rows: ExperimentRow[];
  /** Its present checks, and those that it has had. */
  tracks: Track[];
  gone: Track[];
  changes: Change[];
}

export function boundsOf(row: CheckRow): number[] {
  const bound = row[4] ?? [];
  return typeof bound === "number" ? [bound] : bound;
}

/** A bound on round-off is that of the worst step, which noise picks. */
function isOnRoundoff(row: CheckRow): boolean {
  const bound = row[4], noise = row[5] ?? 0;
  return typeof bound === "number" && bound > 0 && noise >= bound / 5;
}

/** A bound that is a formula in the metrics has four digits. */
const LAST_DIGIT = { value: 10 ** (1 - HISTORY_DIGITS), bound: 1e-3 };

function movedIn(a: CheckRow, b: CheckRow): "value" | "bound" | undefined {
  const [x, y] = [a[3]!, b[3]!];
  if (x === y && a[4] === b[4]) return undefined;
  const size = Math.max(Math.abs(x), Math.abs(y));
  const noise = Math.max(a[5] ?? 0, b[5] ?? 0) + LAST_DIGIT.value * size;
  const [then, now] = [boundsOf(a), boundsOf(b)];
  if (isOnRoundoff(a) && isOnRoundoff(b)) {
    const apart = Math.abs(y / now[0] - x / then[0]) > Math.max(a[5]! / then[0], b[5]! / now[0]);
    return apart && Math.abs(y - x) > Math.min(a[5]!, b[5]!) + LAST_DIGIT.value * size
      ? "value"
      : undefined;
  }
  if (Math.abs(y - x) > noise) return "value";
  const same = then.length === now.length &&
    then.every((end, i) => Math.abs(now[i] - end) <= noise + LAST_DIGIT.bound * Math.abs(end));
  return same ? undefined : "bound";
}

function turnOf(a: CheckRow, b: CheckRow): "worse" | "better" | undefined {
  if (a[1] === b[1]) return undefined;
  return fallOf(LETTERS[a[1]], LETTERS[b[1]]) > 0 ? "worse" : "better";
}

/** A name such as `bound 2` goes by the check's place, and says nothing of which it is. */
function isPlace(a: string, b: string): boolean {
  return a.replace(/ \d+$/, "") === b.replace(/ \d+$/, "");
}

function extend(track: Track, row: CheckRow, call: number, experiment: string): Change | undefined {
  const last = track.rows.at(-1), { anchor, mark } = track, hasValue = typeof row[3] === "number";
  track.calls.push(call);
  track.rows.push(row);
  track.mark = row[2] ?? mark;
  const kind = !last ? "added" : turnOf(last, row) ??
    (mark && track.mark !== mark ? "measures" : undefined) ??
    (anchor && hasValue ? movedIn(anchor, row) : undefined) ??
    (last[0] === row[0] || isPlace(last[0], row[0]) ? undefined : "renamed");
  if (hasValue && (!anchor || (kind && kind !== "renamed"))) track.anchor = row;
  const before = kind === "value" || kind === "bound" ? anchor : last;
  return kind && { kind, call, experiment, track, before, after: row };
}

/** The track that each row goes on: by what it measures, and failing that by a present name. */
function tracksFor({ tracks: present, gone }: Strand, rows: CheckRow[]): (Track | undefined)[] {
  const tracks = [...present, ...gone];
  const latest = tracks.map(({ rows, mark }): CheckRow => {
    const [name, verdict, , value, bound] = rows.at(-1)!;
    return [name, verdict, mark, value, bound];
  });
  const { pairs } = pairUp(latest, rows, (a, b) => {
    const sameMark = a[2] && a[2] === b[2], sameName = a[0] === b[0];
    const isPresent = latest.indexOf(a) < present.length;
    if (!sameMark && !(sameName && isPresent)) return 0;
    return bySigns(sameMark, isPresent, sameMark && `${a[4]}` === `${b[4]}`, sameName);
  });
  const found = new Map(pairs.map(([a, b]) => [b, tracks[latest.indexOf(a)]]));
  return rows.map((row) => found.get(row));
}

function isAsBefore({ rows, mark }: Track, row: CheckRow, all: CheckRow[]): boolean {
  const last = rows.at(-1)!;
  return last[0] === row[0] && mark === row[2] &&
    (last[4] === row[4] || all.every((other) => other === row || other[2] !== mark));
}

function hasOtherControls(before: string, after: string): boolean {
  return before !== after && [...before].sort().join() !== [...after].sort().join();
}

function advance(strand: Strand, row: ExperimentRow, call: number): Change[] {
  const [experiment, verdict, controls, checks] = row, last = strand.rows.at(-1);
  strand.calls.push(call);
  strand.rows.push(row);
  const changes: Change[] = [], { tracks } = strand;
  // A malformed file has no checks, and has not lost them.
  if (checks.length > 0) {
    const same = tracks.length === checks.length &&
      tracks.every((track, i) => isAsBefore(track, checks[i], checks));
    strand.tracks = same ? tracks : tracksFor(strand, checks)
      .map((track) => track ?? { calls: [], rows: [], changes: [] });
    const lost = same ? [] : tracks.filter((track) => !strand.tracks.includes(track));
    for (const track of lost) {
      changes.push({ kind: "gone", call, experiment, track, before: track.rows.at(-1) });
    }
    strand.tracks.forEach((track, i) => {
      const change = extend(track, checks[i], call, experiment);
      const back = strand.gone.includes(track) && change?.kind !== "worse";
      if (back) changes.push({ kind: "added", call, experiment, track, after: checks[i] });
      else if (change && tracks.length > 0) changes.push(change);
    });
    if (!same) {
      strand.gone = [...strand.gone.filter((one) => !strand.tracks.includes(one)), ...lost];
    }
  }
  for (const change of changes) change.track!.changes.push(change);
  if (last) {
    const before: CheckRow = [last[2], last[1]], after: CheckRow = [controls, verdict];
    const turn = turnOf(before, after);
    if (turn && !changes.some(({ kind }) => kind === turn)) {
      changes.push({ kind: turn, call, experiment, before, after });
    }
    if (checks.length > 0 && last[3].length > 0 && hasOtherControls(last[2], controls)) {
      changes.push({ kind: "controls", call, experiment, before, after });
    }
  }
  strand.changes.push(...changes);
  return changes;
}

/** The calls of one profile, since those of another measure other runs. */
export class Timeline {
  readonly calls: Call[];
  readonly strands = new Map<string, Strand>();
  /** For each call, the gravest first. An experiment that a call did not run has not changed. */
  readonly changes: Change[][];

  constructor(readonly history: History, readonly profile: string) {
    this.calls = history.calls.filter((call) => call.profile === profile);
    this.changes = this.calls.map(({ experiments }, call) =>
      experiments.flatMap((row) => advance(this.strandOf(row[0]), row, call))
        .sort((a, b) => KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind))
    );
  }

  private strandOf(id: string): Strand {
    if (!this.strands.has(id)) {
      this.strands.set(id, { id, calls: [], rows: [], tracks: [], gone: [], changes: [] });
    }
    return this.strands.get(id)!;
  }
}

/** The call since which the verdict has been what it is now. */
export function sinceOf({ calls, rows }: Track | Strand): number {
  const now = rows.at(-1)![1];
  return calls[rows.findLastIndex((row) => row[1] !== now) + 1];
}
