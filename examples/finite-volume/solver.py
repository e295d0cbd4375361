"""A first-order finite volume code for the 1D shallow water equations, on a periodic unit interval.

It is the worked example of docs/verify-your-own-solver.md, and needs only Python 3. Its first bottom
source, `centred`, has a bug that is easy to write and hard to see; `hydrostatic` is the repair, the
hydrostatic reconstruction of Audusse, Bouchut, Bristeau, Klein and Perthame (2004).
"""

import argparse
import math

G = 9.81

# Each case is the bottom, the surface and the velocity as functions of x.
CASES = {
    "lake": (lambda x: 0.2 * math.sin(2 * math.pi * x), lambda x: 1.0, lambda x: 0.0),
    "dam": (lambda x: 0.0, lambda x: 2.0 if x < 0.5 else 1.0, lambda x: 0.0),
    # A ripple of the transverse velocity v, which a uniform flow carries along unchanged.
    "ripple": (lambda x: 0.0, lambda x: 1.0, lambda x: 1.0),
}


def flux(h_left, u_left, v_left, h_right, u_right, v_right):
    """Rusanov's flux for h, hu and hv."""
    speed = max(abs(u_left) + math.sqrt(G * h_left), abs(u_right) + math.sqrt(G * h_right))

    def half(h, u, v, sign):
        physical = (h * u, h * u * u + G * h * h / 2, h * u * v)
        return [(f + sign * speed * q) / 2 for f, q in zip(physical, (h, h * u, h * v))]

    return [a + b for a, b in zip(half(h_left, u_left, v_left, 1), half(h_right, u_right, v_right, -1))]


def rate(state, b, dx, source):
    cells = len(state)
    change = [[0.0, 0.0, 0.0] for _ in state]
    for left in range(cells):
        right = (left + 1) % cells
        (h_left, hu_left, hv_left), (h_right, hu_right, hv_right) = state[left], state[right]
        if source == "hydrostatic":
            top = max(b[left], b[right])
            face_left, face_right = h_left + b[left] - top, h_right + b[right] - top
            push_left = G * (h_left**2 - face_left**2) / 2
            push_right = G * (h_right**2 - face_right**2) / 2
        else:
            face_left, face_right = h_left, h_right
            push_left = G * h_left * (b[right] - b[left]) / 2
            push_right = -G * h_right * (b[right] - b[left]) / 2
        f = flux(
            face_left, hu_left / h_left, hv_left / h_left,
            face_right, hu_right / h_right, hv_right / h_right,
        )
        for k in range(3):
            change[left][k] -= (f[k] + (push_left if k == 1 else 0)) / dx
            change[right][k] += (f[k] + (push_right if k == 1 else 0)) / dx
    return change


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--case", choices=CASES, required=True)
    parser.add_argument("--source", choices=["centred", "hydrostatic"], required=True)
    parser.add_argument("--cells", type=int, required=True)
    parser.add_argument("--end", type=float, required=True)
    options = parser.parse_args()

    bottom, surface, velocity = CASES[options.case]
    dx = 1 / options.cells
    xs = [(i + 0.5) * dx for i in range(options.cells)]
    b = [bottom(x) for x in xs]
    ripple = 0.1 if options.case == "ripple" else 0.0
    depths = [surface(x) - bottom(x) for x in xs]
    state = [[h, h * velocity(x), h * ripple * math.sin(2 * math.pi * x)] for x, h in zip(xs, depths)]

    with open("solution.csv", "w") as solution, open("series.csv", "w") as series:
        # Python prints every digit of a float, which the checks of round-off need.
        def write_solution(t):
            for x, level, cell in zip(xs, b, state):
                print(t, x, level, *cell, sep=",", file=solution)

        def write_totals(t):
            mass = math.fsum(h for h, _, _ in state)
            energy = math.fsum(
                (hu * hu + hv * hv) / (2 * h) + G * h * (h / 2 + level)
                for (h, hu, hv), level in zip(state, b)
            )
            print(t, mass * dx, energy * dx, sep=",", file=series)

        print("t,x,b,h,hu,hv", file=solution)
        print("t,h,entropy", file=series)
        t = 0.0
        write_solution(t)
        write_totals(t)
        while t < options.end:
            fastest = max(abs(hu / h) + math.sqrt(G * h) for h, hu, _ in state)
            dt = min(0.4 * dx / fastest, options.end - t)
            change = rate(state, b, dx, options.source)
            state = [[q + dt * dq for q, dq in zip(cell, slope)] for cell, slope in zip(state, change)]
            t += dt
            write_totals(t)
        write_solution(t)


if __name__ == "__main__":
    main()
