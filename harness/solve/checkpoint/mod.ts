/** The checkpoints of one run: going on from the last, writing the next, and removing it at the end. */

import { join } from "node:path";
import { attempt, messageOf } from "../../../support/errors.ts";
import { figure } from "../../../support/words.ts";
import { Code, computingCode } from "../../common/code.ts";
import type { Job } from "../../plan/job.ts";
import { hasItsData } from "../cache/data.ts";
import { PieceReader, writePieces } from "./file.ts";
import { type Checkpointing, checkpointsOf, nameOf } from "./folder.ts";
import type { RunState } from "./state.ts";

/** A run steps for at least this many times as long as its last checkpoint took: a cost of 1.3%. */
const SPACING = 75;

/** A run of more bytes than this waits longer, in proportion, for its first checkpoint. */
const LARGE = 2 ** 26;

/** Reading the clock costs 3% of the shortest steps, so it is read about this often, in milliseconds. */
const GLANCE = 1, MOST_STEPS_UNSEEN = 64;

/** The first piece of a checkpoint. */
interface Heading {
  outline: string;
  /** Of stepping, in all calls so far. */
  seconds: number;
}

export class Checkpoints {
  resumed = false;
  /** The seconds that earlier calls spent on the steps that this one is spared. */
  inherited = 0;
  private started = 0;
  private due = Infinity;
  /** When the clock was last read, and the steps from then to the next time, and from now. */
  private readonly glance = { at: 0, every: 1, left: 1 };
  /** Unset until it is needed, since hashing the code takes longer than a short run. */
  private name?: string;
  private hasWarned = false;

  constructor(
    private readonly job: Job,
    private readonly state: RunState,
    private readonly options: Checkpointing,
    private readonly note: (text: string) => void = () => {},
  ) {}

  /** Before the first step: takes up the run's checkpoint, if there is a sound one. */
  resume(): void {
    this.load();
    this.started = performance.now();
    const slowness = Math.max(1, this.state.machine.bytes / LARGE);
    this.due = this.started + 1000 * this.options.seconds * slowness;
  }

  /** Between two steps. There is something to wait for only when a checkpoint is due. */
  readonly saveIfDue = (): Promise<void> | undefined => {
    const { glance } = this;
    if (--glance.left > 0) return undefined;
    const now = performance.now();
    glance.every = now - glance.at < GLANCE ? Math.min(2 * glance.every, MOST_STEPS_UNSEEN) : 1;
    glance.left = glance.every;
    glance.at = now;
    return now < this.due ? undefined : this.save();
  };

  /** Once the run has ended. Another call on the same run may have written one, even if this has not. */
  remove(): void {
    if (checkpointsOf(this.job, this.options.folder).length === 0) return;
    const path = this.path();
    if (path) attempt(() => Deno.removeSync(path));
  }

  private load(): void {
    const found = checkpointsOf(this.job, this.options.folder);
    const path = found.length > 0 ? this.path() : undefined;
    if (!path) return;
    if (!found.includes(this.name!)) {
      return this.note("a run starts from t = 0: its checkpoint is of other code or precision");
    }
    using reader = attempt(() => new PieceReader(path));
    const heading = attempt(() => reader?.isIntact() ? reader.next() as Heading : undefined);
    if (heading?.outline !== this.state.outline) {
      const fault = heading ? "does not fit it" : reader ? "is damaged" : "cannot be read";
      return this.note(`a run starts from t = 0: its checkpoint ${path} ${fault}`);
    }
    try {
      this.state.restore(() => reader!.next());
    } catch (error) {
      // The run is now neither here nor there, and must fail. The next call starts afresh.
      this.remove();
      throw error;
    }
    this.resumed = true;
    this.inherited = heading.seconds;
    const { t, end } = this.state.simulation.clock;
    this.note(`a run goes on from its checkpoint at t = ${figure(t)} of ${figure(end)}`);
  }

  private async save(): Promise<void> {
    const { state } = this, path = this.path(), began = performance.now();
    if (!path) {
      this.due = Infinity;
      return this.warn("the code or a data file has changed since this call began");
    }
    await state.machine.fetchArrays();
    const seconds = this.inherited + (began - this.started) / 1000;
    try {
      writePieces(path, this.pieces({ outline: state.outline, seconds }));
    } catch (error) {
      this.warn(`${messageOf((error as Error).cause ?? error)} in ${this.options.folder}`);
    }
    const now = performance.now();
    this.due = now + Math.max(1000 * this.options.seconds, SPACING * (now - began));
  }

  private *pieces(heading: Heading): Generator<unknown> {
    yield heading;
    yield* this.state.pieces();
  }

  /** Undefined if what is on disk may not be the code and the data that this run has loaded. */
  private path(): string | undefined {
    const { job, options: { folder, since } } = this;
    this.name ??= attempt(() => {
      const code = new Code(computingCode(job.solver));
      if (!code.isUntouched(since) || !hasItsData(job)) return undefined;
      return nameOf(job, code, this.state.machine.backend);
    });
    return this.name && join(folder, this.name);
  }

  private warn(why: string): void {
    if (!this.hasWarned) this.note(`a run goes on, but cannot write its checkpoint: ${why}`);
    this.hasWarned = true;
  }
}
