/*
 * The benchmarks' baseline: the esdgsem step as one would write it directly in scalar C. It is the same
 * algorithm on a periodic curved mesh: split volume terms with each pair's flux computed once, the
 * entropy stable flux computed once for each interface, SSPRK3, and a CFL step. It keeps no record of
 * the entropy. Build it with -O3 -march=native -DN=<degree>.
 */

#include <math.h>
#include <string.h>

#define n (N + 1)
#define NODES (n * n)

typedef struct { double h[NODES], hu[NODES], hv[NODES]; } State;
typedef struct { double a1x[NODES], a1y[NODES], a2x[NODES], a2y[NODES], b[NODES], inverse_J[NODES]; } Element;

/* J dW/dt along the line of nodes first, first + step, ... D is the differentiation matrix. */
static inline void volume_line(State *restrict r, const State *restrict s, const double *restrict u,
                               const double *restrict v, const double *restrict b,
                               const double *restrict ax, const double *restrict ay,
                               const double *restrict D, double g, int first, int step) {
  for (int i = 0; i < n; i++) {
    const int p = first + i * step;
    double rh = 0, rhu = 0, rhv = 0;
    for (int m = i + 1; m < n; m++) {
      const int q = first + m * step;
      const double Ax = 0.5 * (ax[p] + ax[q]), Ay = 0.5 * (ay[p] + ay[q]);
      const double f = (s->hu[p] + s->hu[q]) * Ax + (s->hv[p] + s->hv[q]) * Ay;
      const double fu = 0.5 * f * (u[p] + u[q]), fv = 0.5 * f * (v[p] + v[q]);
      const double db = b[q] - b[p];
      const double at_p = g * s->h[p] * (s->h[q] + db), at_q = g * s->h[q] * (s->h[p] - db);
      const double Dim = D[i * n + m], Dmi = D[m * n + i];
      rh += Dim * f;
      rhu += Dim * (fu + at_p * Ax);
      rhv += Dim * (fv + at_p * Ay);
      r->h[q] -= Dmi * f;
      r->hu[q] -= Dmi * (fu + at_q * Ax);
      r->hv[q] -= Dmi * (fv + at_q * Ay);
    }
    r->h[p] -= rh;
    r->hu[p] -= rhu;
    r->hv[p] -= rhv;
  }
}

static void volume(State *restrict r, const State *restrict s, const Element *restrict e,
                   const double *restrict D, double g) {
  double u[NODES], v[NODES];
  for (int p = 0; p < NODES; p++) {
    const double inverse = 1 / s->h[p];
    u[p] = s->hu[p] * inverse;
    v[p] = s->hv[p] * inverse;
  }
  memset(r, 0, sizeof *r);
  for (int j = 0; j < n; j++) volume_line(r, s, u, v, e->b, e->a1x, e->a1y, D, g, j * n, 1);
  for (int i = 0; i < n; i++) volume_line(r, s, u, v, e->b, e->a2x, e->a2y, D, g, i, n);
}

/* One pair of nodes, p of element L and q of element R. side holds nx, ny and Js / w0. */
static inline void interface(State *rL, State *rR, const State *L, const State *R, double bL, double bR,
                             int p, int q, const double *side, double g) {
  const double nx = side[0], ny = side[1], scale = side[2];
  const double hL = L->h[p], hR = R->h[q], iL = 1 / hL, iR = 1 / hR;
  const double unL = (nx * L->hu[p] + ny * L->hv[p]) * iL, utL = (nx * L->hv[p] - ny * L->hu[p]) * iL;
  const double unR = (nx * R->hu[q] + ny * R->hv[q]) * iR, utR = (nx * R->hv[q] - ny * R->hu[q]) * iR;
  const double h = 0.5 * (hL + hR), un = 0.5 * (unL + unR), ut = 0.5 * (utL + utR);
  const double c = 0.5 * (sqrt(g * hL) + sqrt(g * hR));
  const double level = g * ((hR + bR) - (hL + bL)), shock = c * (unR - unL), quarter = 0.25 / g;
  const double fast = fabs(un + c) * (level + shock) * quarter, slow = fabs(un - c) * (level - shock) * quarter;
  const double F1 = h * un - (fast + slow);
  const double F2 = h * un * un + 0.25 * g * (hL * hL + hR * hR) - ((un + c) * fast + (un - c) * slow);
  const double F3 = F1 * ut - 0.5 * fabs(h * un) * (utR - utL);
  const double bottom = 0.5 * g * h * (bR - bL);
  rL->h[p] -= scale * F1;
  rL->hu[p] -= scale * (nx * (F2 + bottom) - ny * F3);
  rL->hv[p] -= scale * (ny * (F2 + bottom) + nx * F3);
  rR->h[q] += scale * F1;
  rR->hu[q] += scale * (nx * (F2 - bottom) - ny * F3);
  rR->hv[q] += scale * (ny * (F2 - bottom) + nx * F3);
}

/* next holds each element's neighbours to the right and above; sides is [element][2][n][3]. */
static void rate(State *r, const State *s, const Element *e, const int *next, const double *sides,
                 const double *D, double g, int elements) {
  for (int k = 0; k < elements; k++) volume(r + k, s + k, e + k, D, g);
  for (int k = 0; k < elements; k++) {
    const int right = next[2 * k], above = next[2 * k + 1];
    const double *side = sides + 6 * n * k;
    for (int m = 0; m < n; m++) {
      const int p = m * n + N, q = m * n;
      interface(r + k, r + right, s + k, s + right, e[k].b[p], e[right].b[q], p, q, side + 3 * m, g);
    }
    for (int m = 0; m < n; m++) {
      const int p = N * n + m;
      interface(r + k, r + above, s + k, s + above, e[k].b[p], e[above].b[m], p, m, side + 3 * (n + m), g);
    }
  }
}

static double fastest_wave(const State *s, double g, int elements) {
  double fastest[NODES] = {0}, all = 0;
  for (int k = 0; k < elements; k++) {
    for (int p = 0; p < NODES; p++) {
      const double x = fabs(s[k].hu[p]), y = fabs(s[k].hv[p]);
      const double speed = sqrt(g * s[k].h[p]) + (x > y ? x : y) / s[k].h[p];
      fastest[p] = speed > fastest[p] ? speed : fastest[p];
    }
  }
  for (int p = 0; p < NODES; p++) all = fastest[p] > all ? fastest[p] : all;
  return all;
}

/* Steps to the time `end` with dt = reach / fastest wave, and returns the number of steps. */
int advance(State *restrict s, State *restrict start, State *restrict r, const Element *restrict e,
            const int *next, const double *sides, const double *D, double g, double reach, double end,
            int elements) {
  static const double share[3] = {1, 1. / 4, 2. / 3};
  int steps = 0;
  for (double t = 0; t < end; steps++) {
    double dt = reach / fastest_wave(s, g, elements);
    if (t + dt >= end) dt = end - t, t = end;
    else t += dt;
    for (int stage = 0; stage < 3; stage++) {
      rate(r, s, e, next, sides, D, g, elements);
      for (int k = 0; k < elements; k++) {
        if (stage == 0) start[k] = s[k];
        for (int p = 0; p < NODES; p++) {
          const double step = dt * e[k].inverse_J[p], c = share[stage];
          s[k].h[p] = start[k].h[p] + c * (s[k].h[p] - start[k].h[p] + step * r[k].h[p]);
          s[k].hu[p] = start[k].hu[p] + c * (s[k].hu[p] - start[k].hu[p] + step * r[k].hu[p]);
          s[k].hv[p] = start[k].hv[p] + c * (s[k].hv[p] - start[k].hv[p] + step * r[k].hv[p]);
        }
      }
    }
  }
  return steps;
}
