import assert from "node:assert/strict";
import { readGrid } from "../../../numerics/grid/mod.ts";
import { assertRefused, dataPath, withFile } from "../../input_files.ts";

const gridOf = (bytes, options) => withFile(bytes, (path) => readGrid(path, options));

const TYPES = { Int8: [1, 1], Int16: [3, 2], Int32: [4, 4], Float32: [5, 4], Float64: [6, 8] };

/** Big-endian bytes, padded to a multiple of four. */
function pack(type, values) {
  const size = TYPES[type][1];
  const view = new DataView(new ArrayBuffer(4 * Math.ceil(values.length * size / 4)));
  values.forEach((value, k) => view[`set${type}`](k * size, value));
  return [...new Uint8Array(view.buffer)];
}

/** A classic file. With `records`, the first dimension is the unlimited one. */
function netcdf(dimensions, variables, records = 0) {
  const ints = (...values) => pack("Int32", values);
  const string = (text) => [...ints(text.length), ...pack("Int8", new TextEncoder().encode(text))];
  const list = (tag, items) => [...ints(items.length && tag, items.length), ...items.flat()];
  const ids = (variable) => variable.over.map((name) => Object.keys(dimensions).indexOf(name));
  const isRecord = (variable) => records > 0 && ids(variable)[0] === 0;
  const slice = (variable, r) => {
    const n = variable.data.length / (isRecord(variable) ? records : 1);
    return pack(variable.type, variable.data.slice(r * n, (r + 1) * n));
  };
  const ordered = variables.toSorted((a, b) => isRecord(a) - isRecord(b));
  const header = (offset) => [
    ...[67, 68, 70, 1, ...ints(records)],
    ...list(10, Object.entries(dimensions).map(([name, n]) => [...string(name), ...ints(n)])),
    ...list(12, []),
    ...list(
      11,
      ordered.map((variable) => {
        const { name, type, attributes = {} } = variable, size = slice(variable, 0).length;
        const entries = Object.entries(attributes).map(([key, value]) =>
          typeof value === "string"
            ? [...string(key), ...ints(2), ...string(value)]
            : [...string(key), ...ints(TYPES[type][0], value.length), ...pack(type, value)]
        );
        const tail = ints(TYPES[type][0], size, (offset += size) - size);
        return [
          ...string(name),
          ...ints(ids(variable).length, ...ids(variable)),
          ...list(12, entries),
          ...tail,
        ];
      }),
    ),
  ];
  const bytes = [...header(header(0).length), ...ordered.flatMap((variable) => slice(variable, 0))];
  for (let r = 1; r < records; r++) {
    bytes.push(...ordered.filter(isRecord).flatMap((v) => slice(v, r)));
  }
  return new Uint8Array(bytes);
}

const AXES = [
  { name: "x", over: ["x"], type: "Float64", data: [0, 1, 2] },
  { name: "y", over: ["y"], type: "Float32", data: [10, 20] },
];
const VALUES = [-1, -2, -3, 4, 5, 6];
const field = (more) => ({ name: "z", over: ["y", "x"], type: "Int16", data: VALUES, ...more });
const valuesOf = (more) => [...gridOf(netcdf({ y: 2, x: 3 }, [...AXES, field(more)])).values];

Deno.test("every number type and either order of dimensions reads alike", () => {
  for (const type of Object.keys(TYPES)) assert.deepEqual(valuesOf({ type }), VALUES);
  assert.deepEqual(valuesOf({ over: ["x", "y"], data: [-1, 4, -2, 5, -3, 6] }), VALUES);
});

Deno.test("an unlimited dimension may be an axis or a single time", () => {
  assert.deepEqual([...gridOf(netcdf({ y: 0, x: 3 }, [...AXES, field()], 2)).values], VALUES);
  const timed = netcdf({ t: 0, y: 2, x: 3 }, [...AXES, field({ over: ["t", "y", "x"] })], 1);
  assert.deepEqual([...gridOf(timed).values], VALUES);
});

Deno.test("missing values are recognised before unpacking", () => {
  const attributes = { _FillValue: [-1], missing_value: [4], valid_max: [5], scale_factor: [2] };
  for (const type of ["Int8", "Float32"]) {
    assert.deepEqual(valuesOf({ type, attributes }), [NaN, -4, -6, NaN, 10, NaN]);
  }
  const unwritten = valuesOf({ type: "Float32", data: VALUES.with(0, 9.969209968386869e36) });
  assert.deepEqual(unwritten, VALUES.with(0, NaN));
});

Deno.test("depths marked as positive down become elevations", () => {
  assert.deepEqual(valuesOf({ attributes: { positive: "down" } }), VALUES.map((v) => -v));
});

Deno.test("among several variables, one must be named", () => {
  const bytes = netcdf({ y: 2, x: 3 }, [
    ...AXES,
    field({ name: "id", data: Array(6).fill(0) }),
    field(),
  ]);
  assertRefused(() => gridOf(bytes), /several two-dimensional variables \(id, z\)/);
  assertRefused(() => gridOf(bytes, { variable: "idd" }), /did you mean "id"/);
  assert.deepEqual([...gridOf(bytes, { variable: "z" }).values], VALUES);
});

Deno.test("a file without coordinates, or cut short, is refused", () => {
  assertRefused(
    () => gridOf(netcdf({ y: 2, x: 3 }, [field()])),
    /no coordinates for dimension "y"/,
  );
  const bytes = Deno.readFileSync(dataPath("grids/surface-packed.nc"));
  for (let n = 4; n < bytes.length - 2; n += 37) {
    assertRefused(() => gridOf(bytes.subarray(0, n)), /truncated/);
  }
});
