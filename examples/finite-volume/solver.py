"""A first-order finite volume code for the shallow water equations on a line, in plain Python 3.

It is the worked example of docs/verify-your-own-solver.md. It reads the problem from case.json and
initial.csv, and writes solution.csv. The bottom source `hydrostatic` is the reconstruction of
Audusse, Bouchut, Bristeau, Klein and Perthame (2004). The other, `centred`, has a bug that is easy
to write and hard to see.
"""

import argparse
import csv
import json
import math

DRY = 1e-10


def velocity(h, hu):
    return hu / h if h > DRY else 0.0


def flux(g, left, right, source):
    """Rusanov's flux of h; and that of hu, with the bottom's push, for the cell on either side."""
    (h_left, u_left, b_left), (h_right, u_right, b_right) = left, right
    if source == "hydrostatic":
        top = max(b_left, b_right)
        face_left, face_right = max(0.0, h_left + b_left - top), max(0.0, h_right + b_right - top)
        push_left = g * (h_left**2 - face_left**2) / 2
        push_right = g * (h_right**2 - face_right**2) / 2
    else:
        face_left, face_right = h_left, h_right
        push_left = g * h_left * (b_right - b_left) / 2
        push_right = -g * h_right * (b_right - b_left) / 2
    q_left, q_right = face_left * u_left, face_right * u_right
    speed = max(abs(u_left) + math.sqrt(g * face_left), abs(u_right) + math.sqrt(g * face_right))
    thrusts = q_left * u_left + q_right * u_right + g * (face_left**2 + face_right**2) / 2
    mass = (q_left + q_right - speed * (face_right - face_left)) / 2
    momentum = (thrusts - speed * (q_right - q_left)) / 2
    return mass, momentum + push_left, momentum + push_right


def ghost(side, near, far):
    """The cell beyond an end, from the cell at that end and the cell at the other."""
    h, u, b = near
    return {"wall": (h, -u, b), "outflow": near, "periodic": far}[side["kind"]]


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--source", choices=["hydrostatic", "centred"], default="hydrostatic")
    source = parser.parse_args().source

    with open("case.json") as file:
        case = json.load(file)
    with open("initial.csv") as file:
        rows = list(csv.DictReader(file))
    x, b, h, hu = ([float(row[name]) for row in rows] for name in ("x", "b", "h", "hu"))
    g, sides, (low, high) = case["gravity"], case["boundary"], case["domain"][0]
    dx = (high - low) / case["cells"][0]

    with open("solution.csv", "w") as solution:
        print("t,x,b,h,hu", file=solution)
        t = 0.0
        for frame in case["times"]:
            while t < frame:
                cells = list(zip(h, map(velocity, h, hu), b))
                fastest = max(abs(u) + math.sqrt(g * depth) for depth, u, _ in cells)
                dt = min(0.8 * dx / fastest, frame - t)
                first, last = cells[0], cells[-1]
                cells = [ghost(sides["left"], first, last), *cells, ghost(sides["right"], last, first)]
                faces = [flux(g, left, right, source) for left, right in zip(cells, cells[1:])]
                for i, (left, right) in enumerate(zip(faces, faces[1:])):
                    h[i] -= dt / dx * (right[0] - left[0])
                    hu[i] -= dt / dx * (right[1] - left[2])
                t = frame if dt == frame - t else t + dt
            # Python prints every digit of a float, so the checks can see round-off.
            for row in zip(x, b, h, hu):
                print(t, *row, sep=",", file=solution)


if __name__ == "__main__":
    main()
