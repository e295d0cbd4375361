/** What the kernels' C begins with: the vector types, and the operations that C has no sign for. */

/**
 * Vectors wider than two are x86's. Their instructions are named in assembly, since the header of the
 * intrinsics takes longer to read than a small kernel does to build. Elsewhere the compiler finds them.
 */
export function prelude(lanes: number): string {
  const each = (lane: (l: number) => string, glue = ", "): string =>
    Array.from({ length: lanes }, (_, l) => lane(l)).join(glue);
  const x86 = (instruction: string, ...inputs: string[]): string => {
    const operands = inputs.map((name) => `"v"(${name})`).join(", ");
    return `real r; __asm__("${instruction}, %0" : "=v"(r) : ${operands}); return r;`;
  };
  const [root, down, least, most, any] = lanes > 2
    ? [
      x86("vsqrtpd %1", "a"),
      x86(`${lanes === 8 ? "vrndscalepd" : "vroundpd"} $9, %1`, "a"),
      x86("vminpd %1, %2", "a", "b"),
      x86("vmaxpd %1, %2", "a", "b"),
      lanes === 8
        ? 'unsigned char r; __asm__("vptestmq %1, %1, %0" : "=k"(r) : "v"(m)); return r;'
        : 'int r; __asm__("vmovmskpd %1, %0" : "=r"(r) : "x"(m)); return r;',
    ]
    : [
      `(real){${each((l) => `__builtin_sqrt(a[${l}])`)}}`,
      `(real){${each((l) => `__builtin_floor(a[${l}])`)}}`,
      "choose((mask)(b < a), b, a)",
      "choose((mask)(a < b), b, a)",
      `(${each((l) => `m[${l}]`, " | ")}) != 0`,
    ].map((value) => `return ${value};`);
  // For the packed links of `links.ts`.
  const permute = `if (__builtin_expect(l[0] < 0, 1)) {
mask lanes;
real r = *(real *)(a + ~l[0]);
__asm__("vpmovzxbq %1, %0" : "=v"(lanes) : "m"(*(const bytes *)(l + 2)));
__asm__("vpermt2pd %2, %1, %0" : "+v"(r) : "v"(lanes), "m"(*(real *)(a + l[1])));
return r;
}`;
  return `#define INLINE static inline __attribute__((always_inline))
typedef double real __attribute__((vector_size(${8 * lanes}), may_alias));
typedef double loose __attribute__((vector_size(${8 * lanes}), may_alias, aligned(8)));
typedef long long mask __attribute__((vector_size(${8 * lanes})));
typedef unsigned long long bits __attribute__((vector_size(${8 * lanes})));
typedef long long bytes __attribute__((may_alias));
INLINE real splat(double a) { return (real){${each(() => "a")}}; }
INLINE real choose(mask m, real a, real b) { return (real)((m & (mask)a) | (~m & (mask)b)); }
INLINE real root(real a) { ${root} }
INLINE real down(real a) { ${down} }
INLINE real least(real a, real b) { ${least} }
INLINE real most(real a, real b) { ${most} }
INLINE int any(mask m) { ${any} }
INLINE real gather(const double *a, const int *l) {
${lanes === 8 ? permute : ""}
return (real){${each((l) => `a[l[${l}]]`)}};
}`;
}
