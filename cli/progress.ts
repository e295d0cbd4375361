/** Progress while runs are solved: a live display on a colour terminal, and else plain lines. */

import type { Outcome } from "../harness/common/measurement.ts";
import type { ExperimentResult } from "../harness/formats/results.ts";
import type { Job } from "../harness/plan/job.ts";
import type { Listener } from "../harness/verify.ts";
import { type Detail, plain, verdictLines } from "./terminal.ts";

const MOST_LINES = 8, BAR = 24;

export class Progress implements Listener {
  private readonly live = Deno.stderr.isTerminal() && Deno.env.get("TERM") !== "dumb" &&
    !Deno.noColor;
  private readonly running = new Map<Job, { name: string; progress: () => number }>();
  /** A log gets a line now and then, so that a long run does not look like a hung one. */
  private readonly timer = setInterval(() => this.draw(), this.live ? 120 : 15_000);
  private readonly total = { runs: 0, seconds: 0 };
  private readonly done = { runs: 0, seconds: 0 };
  private drawn = 0;

  constructor(private readonly detail: Detail) {}

  planned(jobs: readonly Job[]): void {
    this.total.runs = jobs.length;
    this.total.seconds = jobs.reduce((sum, { cost }) => sum + cost.seconds, 0);
    this.draw();
  }

  started(job: Job, name: string, progress: () => number): void {
    this.running.set(job, { name, progress });
  }

  finished(job: Job, name: string, { folder, failure }: Outcome): void {
    // A failure names its folder itself.
    if (folder && !failure) this.noted(`${name}: a run's folder is kept: ${folder}`);
    this.running.delete(job);
    this.done.runs++;
    this.done.seconds += job.cost.seconds;
  }

  judged(experiment: ExperimentResult): void {
    this.erase();
    console.log(verdictLines(experiment, this.detail).join("\n"));
  }

  noted(text: string): void {
    this.erase();
    console.error(plain(text));
  }

  close(): void {
    clearInterval(this.timer);
    this.erase();
  }

  [Symbol.dispose](): void {
    this.close();
  }

  private draw(): void {
    const { total, done } = this, running = [...this.running];
    const partly = running.reduce(
      (sum, [job, { progress }]) => sum + job.cost.seconds * progress(),
      0,
    );
    const fraction = Math.min(1, (done.seconds + partly) / total.seconds || 0);
    const overall = `${done.runs} of ${total.runs} runs done, ${
      Math.floor(100 * fraction)
    }% of the work`;
    if (!this.live) return console.error(overall);
    const width = Deno.consoleSize().columns || 80;
    const lines = [
      `[${"#".repeat(BAR * fraction).padEnd(BAR, ".")}] ${overall}`,
      ...running.slice(0, MOST_LINES).map(([, { name, progress }]) =>
        `${String(Math.floor(100 * progress())).padStart(4)}% ${plain(name)}`
      ),
    ];
    this.erase();
    console.error(lines.map((line) => line.slice(0, width - 1)).join("\n"));
    this.drawn = lines.length;
  }

  private erase(): void {
    if (this.drawn > 0) {
      Deno.stderr.writeSync(new TextEncoder().encode(`\x1b[${this.drawn}A\x1b[J`));
    }
    this.drawn = 0;
  }
}
