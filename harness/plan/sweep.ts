/** Every combination of an experiment's cases and swept values. */

import type { KeyPath } from "../../support/errors.ts";
import { isRecord } from "../../support/schema.ts";
import { quote } from "../../support/words.ts";
import { labelOf, type Parameters } from "../common/selection.ts";
import type { Sweep } from "./experiment.ts";
import { MAX_RUNS } from "./limits.ts";
import { applyLayers, type Layer, layersOf, originOf } from "./overrides.ts";
import { keyOf, type Profiled } from "./profiled.ts";

export interface Combination {
  solver: string;
  parameters: Parameters;
  layers: Layer[];
}

/** Cases vary slowest, and the last swept key fastest. */
export function combinationsOf(file: Profiled): Combination[] {
  const { source, experiment, profile } = file;
  const { setup, sweep } = experiment;
  const paper = profile === "paper" ? experiment.paper : undefined;
  const base: Layer[] = [
    { path: [], value: setup, origin: ["setup"] },
    ...layersOf(paper?.setup, ["paper", "setup"]),
  ];
  const [given, key] = keyOf(file, "cases");
  const cases = Array.isArray(given)
    ? given.map((one, i) => ({ ...one, key: [...key, i], origin: [...key, i, "set"] }))
    : Object.entries(given ?? {}).map(([name, set]) => ({
      name,
      set,
      solver: undefined,
      sweep: {},
      key,
      origin: [...key, name],
    }));

  const all: Combination[] = [];
  for (const one of cases.length > 0 ? cases : [undefined]) {
    const sweeps: [Sweep | undefined, KeyPath][] = [
      [sweep, ["sweep"]],
      [paper?.sweep, ["paper", "sweep"]],
      [one?.sweep, [...one?.key ?? [], "sweep"]],
    ];
    const axes = new Map(
      sweeps.flatMap(([values, origin]) =>
        Object.entries(values ?? {}).map(([name, list]) =>
          [name, { list, origin: [...origin, name] }] as const
        )
      ),
    );
    const size = [...axes.values()].reduce((product, { list }) => product * list.length, 1);
    if (all.length + size > MAX_RUNS) {
      const message = `${
        all.length + size
      } runs or more, over the limit of ${MAX_RUNS}; sweep fewer values`;
      throw source.refuse(["sweep"], message);
    }
    const own = one ? layersOf(one.set, one.origin) : [];
    const solver = one?.solver ?? experiment.solver;
    let product: Combination[] = [{
      solver,
      parameters: one ? { case: one.name } : {},
      layers: [...base, ...own],
    }];
    for (const [name, { list, origin }] of axes) {
      const path = name.split(".");
      const hidden = path.reduce<unknown>(
        (map, part) => isRecord(map) ? map[part] : undefined,
        applyLayers(own),
      );
      if (hidden !== undefined) {
        throw source.refuse(
          originOf(own, path),
          `${name} is swept too; give this case a sweep of its own`,
        );
      }
      product = product.flatMap(({ parameters, layers }) =>
        list.map((value, i) => ({
          solver,
          parameters: { ...parameters, [name]: value },
          layers: [...layers, { path, value, replaces: true, origin: [...origin, i] }],
        }))
      );
    }
    all.push(...product);
  }
  const labels = all.map(({ parameters }) => labelOf(parameters));
  const twice = labels.find((label, i) => labels.indexOf(label) !== i);
  if (twice === undefined) return all;
  const where = sweep ? ["sweep"] : key;
  throw source.refuse(where, `the run ${quote(twice)} comes twice; give distinct values and names`);
}
