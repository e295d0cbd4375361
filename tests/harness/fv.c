/*
 * A finite volume code on a line or in the plane, for the tests of the standard suite. It has the
 * hydrostatic reconstruction of Audusse et al. (2004), Heun's method, and faults on request.
 * Its arguments are words:
 *
 *   minmod | mc      second order, with this limiter; without either, first order
 *   hll | fwave      the flux, in place of Rusanov's; f-waves need a wet bed, and have no entropy fix
 *   sloping          the bottom goes on rising or falling beyond an open end
 *   digits=N         how many are printed
 *   centred          a centred bottom source
 *   gravity=F        g is multiplied by F
 *   leak=F           this share of the water is lost over the run
 *   bottom=F         the bottom is multiplied by F, but printed as it was given
 */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define DRY 1e-10
#define MAX(a, b) ((a) > (b) ? (a) : (b))
#define MIN(a, b) ((a) < (b) ? (a) : (b))

typedef struct { double h, u, v, b; } Water; /* u is along the line of cells */
typedef struct { char kind; double q, h, (*table)[4]; int rows; } Side;

static char json[1 << 16], **words;
static int cells[2] = {1, 1}, count, dimension, limiter, hll, fwave, centred, sloping;
static double g, width[2], *b;
static Side sides[4];

static double option(const char *name, double otherwise) {
  size_t n = strlen(name);
  for (char **word = words; *word; word++)
    if (!strncmp(*word, name, n)) return (*word)[n] == '=' ? atof(*word + n + 1) : 1;
  return otherwise;
}

/* The text after "key": in JSON, before `end` if that is given. */
static char *after(char *from, const char *key, const char *end) {
  char quoted[32];
  sprintf(quoted, "\"%s\":", key);
  char *found = strstr(from, quoted);
  return found && (!end || found < end) ? found + strlen(quoted) : NULL;
}
static double next(char **text) { return strtod(*text + strcspn(*text, "-0123456789"), text); }
static double number(char *text, double otherwise) { return text ? next(&text) : otherwise; }

static Side side(const char *name) {
  char *text = after(after(json, "boundary", NULL), name, NULL), *end = strchr(text, '}');
  Side s = {strchr(after(text, "kind", end), '"')[1], number(after(text, "discharge", end), NAN),
            number(after(text, "h", end), NAN), NULL, 0};
  if (s.kind != 'e') return s;
  char path[32], line[512];
  sprintf(path, "%s.csv", name);
  FILE *file = fopen(path, "r");
  s.table = malloc(100000 * sizeof *s.table);
  while (fgets(line, sizeof line, file)) {
    double *row = s.table[s.rows];
    s.rows += sscanf(line, "%lf,%*f,%lf,%lf,%lf", row, row + 1, row + 2, row + 3) == 4;
  }
  return s;
}

/* The k-th ghost cell beyond `edge`, from which the cells go `inward`. */
static Water ghost(Side *s, Water *edge, int inward, int k, int n, double t) {
  if (s->kind == 'p') return edge[inward * (n - k)];
  Water w = s->kind == 'w' ? edge[inward * (k - 1)] : *edge;
  if (s->kind == 'w') return w.u = -w.u, w;
  if (sloping) w.b += k * (edge->b - edge[inward].b);
  if (s->kind == 'g') {
    if (!isnan(s->h)) w.h = s->h;
    w.u = (isnan(s->q) ? edge->h * edge->u : inward * s->q) / w.h;
  } else if (s->kind == 'e') {
    int i = MIN(s->rows - 2, (int)(t / s->table[s->rows - 1][0] * (s->rows - 1)));
    double *p = s->table[i], *q = s->table[i + 1], a = (t - p[0]) / (q[0] - p[0]);
    w.b = p[1], w.h = p[2] + a * (q[2] - p[2]);
    w.u = w.h > DRY ? (p[3] + a * (q[3] - p[3])) / w.h : 0;
  }
  return w;
}

static double half_slope(double left, double here, double right) {
  double a = here - left, c = right - here;
  if (!limiter || a * c <= 0) return 0;
  double least = MIN(fabs(a), fabs(c));
  return copysign(limiter == 1 ? least : MIN(2 * least, fabs(a + c) / 2), a) / 2;
}

/* The flux of h, hu out of the left cell, hu into the right cell, and hv. */
static void flux(Water L, Water R, double f[4]) {
  double top = MAX(L.b, R.b), rise = R.b - L.b, hL = L.h, hR = R.h;
  if (!centred && !fwave) hL = MAX(0, L.h + L.b - top), hR = MAX(0, R.h + R.b - top);
  double cL = sqrt(g * hL), cR = sqrt(g * hR), qL = hL * L.u, qR = hR * R.u;
  double pL = qL * L.u + g * hL * hL / 2, pR = qR * R.u + g * hR * hR / 2;
  double low = MIN(L.u - cL, R.u - cR), high = MAX(L.u + cL, R.u + cR);
  if (fwave) { /* Bale et al. (2002), with Einfeldt's speeds */
    double u = (cL * L.u + cR * R.u) / (cL + cR), c = sqrt(g * (hL + hR) / 2);
    double s[2] = {MIN(u - c, L.u - cL), MAX(u + c, R.u + cR)};
    double d = pR - pL + g * (hL + hR) / 2 * rise, first = (s[1] * (qR - qL) - d) / (s[1] - s[0]);
    double strength[2] = {first, qR - qL - first};
    f[0] = qL, f[1] = pL, f[2] = pR;
    for (int k = 0; k < 2; k++)
      if (s[k] < 0) f[0] += strength[k], f[1] += strength[k] * s[k];
      else f[2] -= strength[k] * s[k];
  } else {
    if (hll) low = MIN(low, 0), high = MAX(high, 0);
    else high = MAX(high, -low), low = -high;
    double over = high > low ? 1 / (high - low) : 0;
    double p = (high * pL - low * pR + low * high * (qR - qL)) * over;
    f[0] = (high * qL - low * qR + low * high * (hR - hL)) * over;
    f[1] = p + g / 2 * (centred ? hL * rise : L.h * L.h - hL * hL);
    f[2] = p + g / 2 * (centred ? -hR * rise : R.h * R.h - hR * hR);
  }
  f[3] = f[0] * (f[0] > 0 ? L.v : R.v);
}

/* Fills dU, as h, hu and hv of each cell, and returns the step at a CFL number of 1. */
static double rate(double *U, double *dU, double t) {
  static Water line[1 << 15], low[1 << 15], high[1 << 15];
  Water *w = line + 2;
  double crossings = 0;
  memset(dU, 0, 3 * count * sizeof *dU);
  for (int axis = 0; axis < dimension; axis++) {
    int n = cells[axis], stride = axis ? cells[0] : 1, along = 1 + axis, across = 2 - axis;
    double fastest = 0, over = 1 / width[axis];
    for (int j = 0; j < count / n; j++) {
      int first = axis ? j : j * n;
      for (int i = 0; i < n; i++) {
        double *q = U + 3 * (first + i * stride), by = q[0] > DRY ? 1 / q[0] : 0;
        w[i] = (Water){q[0], q[along] * by, q[across] * by, b[first + i * stride]};
      }
      for (int k = 1; k <= 2; k++) {
        w[-k] = ghost(sides + 2 * axis, w, 1, k, n, t);
        w[n - 1 + k] = ghost(sides + 2 * axis + 1, w + n - 1, -1, k, n, t);
      }
      for (int i = -1; i <= n; i++) {
        Water l = w[i - 1], c = w[i], r = w[i + 1];
        double h = half_slope(l.h, c.h, r.h), u = half_slope(l.u, c.u, r.u);
        double v = half_slope(l.v, c.v, r.v), z = half_slope(l.h + l.b, c.h + c.b, r.h + r.b) - h;
        low[i + 1] = (Water){c.h - h, c.u - u, c.v - v, c.b - z};
        high[i + 1] = (Water){c.h + h, c.u + u, c.v + v, c.b + z};
        double speed = fabs(c.u) + sqrt(g * c.h);
        fastest = MAX(fastest, speed);
      }
      double in[4], out[4];
      flux(high[0], low[1], in);
      for (int i = 0; i < n; i++) {
        double *d = dU + 3 * (first + i * stride);
        flux(high[i + 1], low[i + 2], out);
        d[0] += (in[0] - out[0]) * over;
        d[along] += (in[2] - out[1] - g * w[i].h * (high[i + 1].b - low[i + 1].b)) * over;
        d[across] += (in[3] - out[3]) * over;
        memcpy(in, out, sizeof in);
      }
    }
    crossings += fastest * over;
  }
  return 1 / crossings;
}

int main(int argc, char **argv) {
  words = argv + 1;
  limiter = option("mc", 0) ? 2 : option("minmod", 0), hll = option("hll", 0);
  fwave = option("fwave", 0), centred = option("centred", 0), sloping = option("sloping", 0);
  int digits = option("digits", 17);
  if (argc < 1 || !fread(json, 1, sizeof json - 1, fopen("case.json", "r"))) return 1;
  char *domain = after(json, "domain", NULL), *sizes = after(json, "cells", NULL);
  dimension = strchr(sizes, ',') < strchr(sizes, ']') ? 2 : 1;
  for (int axis = 0; axis < dimension; axis++) {
    double from = next(&domain);
    cells[axis] = next(&sizes), width[axis] = (next(&domain) - from) / cells[axis];
    sides[2 * axis] = side(axis ? "bottom" : "left");
    sides[2 * axis + 1] = side(axis ? "top" : "right");
  }
  g = number(after(json, "gravity", NULL), 0) * option("gravity", 1), count = cells[0] * cells[1];
  double end = number(after(json, "end", NULL), 0), rain = number(after(json, "rain", NULL), 0);
  double manning = number(after(json, "manning", NULL), 0), leak = option("leak", 0) / end;
  double drag = number(after(json, "linear", NULL), 0);

  double *U = calloc(13 * count, sizeof *U), *V = U + 3 * count, *dU = V + 3 * count;
  double *place = dU + 3 * count;
  b = place + 3 * count;
  FILE *in = fopen("initial.csv", "r"), *out = fopen("solution.csv", "w");
  char row[512], *times = after(json, "times", NULL);
  for (int i = -1; i < count && fgets(row, sizeof row, in); i++) {
    char *text = row;
    for (int c = 0; i >= 0 && c <= dimension; c++) place[3 * i + c] = next(&text);
    for (int c = 0; i >= 0 && c <= dimension; c++) U[3 * i + c] = next(&text);
    if (i >= 0) b[i] = place[3 * i + dimension] * option("bottom", 1);
  }

  fputs(dimension == 1 ? "t,x,b,h,hu\n" : "t,x,y,b,h,hu,hv\n", out);
  for (double t = 0, frame = 0; frame < end;) {
    for (frame = next(&times); t < frame;) {
      double dt = 0;
      memcpy(V, U, 3 * count * sizeof *U);
      for (int stage = 0; stage < (limiter ? 2 : 1); stage++) {
        double unit = rate(V, dU, t + dt);
        if (!(unit > 0)) return 1;
        if (stage == 0) dt = MIN(0.45 * unit, frame - t);
        for (double *q = V, *d = dU; q < V + 3 * count; q += 3, d += 3) {
          double h = q[0] + dt * (d[0] + rain - leak * q[0]), friction = drag;
          if (manning && h > DRY) friction += g * manning * manning * hypot(q[1], q[2]) / (h * h * cbrt(h));
          q[0] = MAX(0, h);
          for (int c = 1; c < 3; c++) q[c] = h > DRY ? (q[c] + dt * d[c]) / (1 + dt * friction) : 0;
        }
      }
      for (int i = 0; i < 3 * count; i++) U[i] = limiter ? (U[i] + V[i]) / 2 : V[i];
      t = dt == frame - t ? frame : t + dt;
    }
    for (int i = 0; i < count; i++) {
      fprintf(out, "%.*g", digits, t);
      for (int c = 0; c <= dimension; c++) fprintf(out, ",%.*g", digits, place[3 * i + c]);
      for (int c = 0; c <= dimension; c++) fprintf(out, ",%.*g", digits, U[3 * i + c]);
      fputc('\n', out);
    }
  }
  return fclose(out);
}
