// A user's program, for Node and for Deno. What must not compile is marked so.
import {
  exitCodeOf,
  InputError,
  list,
  type Listener,
  publish,
  Results,
  scoresOf,
  type Status,
  verify,
} from "stillwater";

class Log implements Listener {
  readonly heard: string[] = [];
  readonly self = this;
  private jobs: readonly unknown[] = [];

  planned: Listener["planned"] = (jobs) => this.jobs = jobs;
  started: Listener["started"] = (job, _name, progress) => {
    this.heard.push(`started job ${this.jobs.indexOf(job)} at ${progress()}`);
  };
  finished: Listener["finished"] = (_job, _name, { measurement }) => {
    const depths: Float64Array = measurement!.solution.final.h;
    this.heard.push(`finished with ${depths.constructor.name} of ${depths.length}`);
  };
  judged({ id }: { id: string }): void {
    this.heard.push(`judged ${id}`);
  }
}

const listener = new Log();
const results = await verify(["own.yaml"], {
  listener,
  backend: "wasm",
  cache: false,
  async onAccepted() {
    await new Promise((resolve) => setTimeout(resolve, 200));
    listener.heard.push("accepted");
  },
});
await publish(results, "site");
const status: Status = Results.parse(results).experiments[0].checks[0].status;

const skipped: string[] = [], mine = new Error("mine");
const refusal = await verify(["nowhere"]).catch((error) => error);
const thrown = await verify(["own.yaml"], { onAccepted: () => Promise.reject(mine) })
  .catch((error) => error);

console.log(JSON.stringify({
  code: exitCodeOf(results),
  status,
  digest: results.experiments[0].runs[0].digest,
  heard: listener.heard,
  listed: list(["cases"], undefined, (what) => skipped.push(what)).map(({ id }) => id),
  skipped: skipped.length,
  refused: refusal instanceof InputError && refusal.message.includes("nowhere"),
  thrown: thrown === mine,
  scores: scoresOf({ mutants: [] }).map(({ solver }) => solver),
}));

export function mistakes(): void {
  // @ts-expect-error: there is no such back end.
  verify([], { backend: "cuda" });
  // @ts-expect-error: a status is a word.
  const _count: number = results.experiments[0].status;
}
