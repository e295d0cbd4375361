/** NetCDF-4, which is HDF5 with dimension scales, by h5wasm. It runs on the libraries' thread. */

import h5wasm, { Dataset, type File, Group } from "h5wasm/node";
import { InputError, messageOf } from "../../support/errors.ts";
import { quote } from "../../support/words.ts";
import type { Attributes, Contents, Slab, Variable } from "./variable.ts";

const INTEGER = 0, FLOAT = 1, STRING = 3;

/** Deflate, shuffle, Fletcher's checksum, szip, n-bit and scale-offset are built in. */
const LAST_FILTER = 6;

/** How NetCDF marks a dimension without coordinates, and a variable named like a dimension. */
const BARE_DIMENSION = /^This is a netCDF dimension but not/, RENAMED = "_nc4_non_coord_";

async function withFile<T>(path: string, read: (file: File) => T): Promise<T> {
  (await h5wasm.ready).activate_throwing_error_handler();
  let file: File | undefined;
  try {
    return read(file = new h5wasm.File(path, "r"));
  } catch (error) {
    if (error instanceof InputError) throw error;
    // The last line of HDF5's trace is the nearest to the cause.
    const cause = [...messageOf(error).matchAll(/\(\): (.*)/g)].at(-1)?.[1] ?? messageOf(error);
    throw new InputError(`${path} is damaged or truncated (HDF5: ${cause}); copy it again`);
  } finally {
    file?.close();
  }
}

function attributesOf({ attrs }: Group | Dataset): Attributes {
  return Object.fromEntries(
    Object.entries(attrs).flatMap(([name, attribute]): [string, Attributes[string]][] => {
      const { type } = attribute.metadata;
      if (![INTEGER, FLOAT, STRING].includes(type) || attribute.shape === null) return [];
      const values = [attribute.json_value].flat();
      return [[name, type === STRING ? values.join(" ") : values.map(Number)]];
    }),
  );
}

function typeOf({ metadata: { type, size, signed } }: Dataset): Variable["type"] | undefined {
  if (type === FLOAT) return size === 4 ? "float" : size === 8 ? "double" : undefined;
  const name = (["byte", "short", "int", "int64"] as const)[Math.log2(size)];
  return type !== INTEGER || !name ? undefined : signed ? name : `u${name}`;
}

function variablesIn(group: Group, depth = 0): Variable[] {
  return group.keys().map((key) => group.get(key)).flatMap((entity) => {
    // HDF5 lets a group hold itself.
    if (entity instanceof Group) return depth < 8 ? variablesIn(entity, depth + 1) : [];
    if (!(entity instanceof Dataset)) return [];
    const { shape, chunks } = entity.metadata, type = typeOf(entity);
    const attributes = attributesOf(entity), name = entity.path.slice(1).replace(RENAMED, "");
    if (!type || !shape || BARE_DIMENSION.test(String(attributes.NAME))) return [];
    const dimensions = shape.map((_, d) =>
      attributes.CLASS === "DIMENSION_SCALE" && d === 0
        ? name
        : entity.get_attached_scales(d)[0]?.slice(1) ?? `dimension ${d + 1} of ${name}`
    );
    return [{ name, type, dimensions, shape, chunks: chunks ?? undefined, attributes }];
  });
}

export function hdf5Contents(path: string): Promise<Contents> {
  return withFile(path, (file) => ({
    attributes: attributesOf(file),
    variables: variablesIn(file),
  }));
}

export function hdf5Slab(path: string, name: string, slab: Slab): Promise<Float64Array> {
  return withFile(path, (file) => {
    const dataset = (file.get(name.replace(/[^/]*$/, `${RENAMED}$&`)) ?? file.get(name)) as Dataset;
    const foreign = dataset.filters.find(({ id }) => id > LAST_FILTER);
    if (foreign) {
      throw new InputError(
        `${path}: ${quote(name)} is compressed by ${foreign.name || `filter ${foreign.id}`}, ` +
          "which cannot be read; convert it with `nccopy -F none in.nc out.nc`",
      );
    }
    if (slab.start.length === 0) return Float64Array.of(Number(dataset.value));
    const stored = dataset.slice(slab.start.map((first, d) => [first, first + slab.count[d]]));
    return stored instanceof BigInt64Array || stored instanceof BigUint64Array
      ? Float64Array.from(stored as Iterable<bigint>, Number)
      : new Float64Array(stored as ArrayLike<number>);
  });
}
