"""One launch alone in openEMS, without loss: a coplanar neck, a microstrip, its taper, and a via-walled guide, both running into
absorbing ends. Reads it as JSON, and prints S11 and S21's level. x is the normal, y runs across from the centre line, which is a
magnetic wall, and z along the axis from the guide's mouth.
"""
import json
import os
import sys
import tempfile

import numpy as np

for alias, kind in dict(float=float, int=int, complex=complex).items():
    setattr(np, alias, kind)  # the bindings of openEMS 0.0.35 use these old names
import h5py
from CSXCAD import ContinuousStructure
from CSXCAD.SmoothMeshLines import SmoothMeshLines
from openEMS import openEMS

job = json.load(sys.stdin)
hertz, eps, height, width, pitch = 1e9 * np.array(job["frequenciesGHz"]), job["eps"], job["heightMm"], job["widthMm"], job["viaPitchMm"]
places, widths, gaps = np.transpose(job["stations"])
start, places = places[0] - places[-1], places - places[-1]
SQUARE = 0.847  # a square post of this share of the diameter acts as the round one does
SOLID = 6  # pitches at the guide's far end
coarse = 3e11 / hertz[-1] / 18
inside = coarse / np.sqrt(eps)
step, side = min(pitch / 3, inside / 1.5), SQUARE * job["viaDiameterMm"]
fine = min(gaps[0] / 2, widths[0] / 8, height / 4)
fence = min(y for _, y, _ in job["stitches"])

fdtd = openEMS(NrTS=60000, EndCriteria=2e-5)
fdtd.SetGaussExcite(hertz.mean(), 0.2 * hertz.mean())
fdtd.SetBoundaryCond(["PEC", "PML_8", "PMC", "PML_8", "PML_8", "PML_8"])
csx = ContinuousStructure()
fdtd.SetCSX(csx)
grid = csx.GetGrid()
grid.SetDeltaUnit(1e-3)
# A sheet acts a third of a cell wider than its last mesh line.
edge, ground = widths[0] / 2 - fine / 3, widths[0] / 2 + gaps[0] + fine / 3
across = np.r_[np.linspace(edge, ground, 1 + round((ground - edge) / fine)), edge - fine, (width - side) / 2, (width + side) / 2]
medium = min(1.2 * fine, inside / 2)
marks = list(across)
# The line and the mouth have mesh lines of their own, since a tenth of a millimetre is worth 2 Ω.
for y in [*(widths[[2, -1]] / 2 - medium / 3), *np.arange(min(ground, widths[-1] / 2) + fine, max(widths) / 2 + 2 * medium, medium)]:
    if min(abs(y - np.array(marks))) > 0.55 * fine:
        marks.append(y)
reach = max(width / 2, (widths / 2 + gaps).max()) + 13 * inside
y_lines = SmoothMeshLines(np.sort(np.r_[fine / 2, marks, reach]), inside, 1.4)
grid.SetLines("y", np.r_[-fine / 2, y_lines])
grid.SetLines("x", np.r_[np.linspace(0, height - fine, 4), SmoothMeshLines(np.r_[height, height + fine, height + 14 * coarse], min(coarse, 4 * height), 1.4)])
posts = job["setbackMm"] + np.arange(int(1.2 * width / pitch) + SOLID) * pitch
grid.SetLines("z", np.r_[np.arange(0, start - 32 * step, -step)[::-1], np.ravel([posts - side / 2, posts + side / 2, posts + pitch / 2], "F")])
X, Y, Z = (np.array(grid.GetLines(axis, do_sort=True)) for axis in "xyz")
near = lambda lines, place: lines[np.argmin(abs(lines - place))]

csx.AddMaterial("laminate", epsilon=eps).AddBox([0, Y[0], Z[0]], [height, Y[-1], Z[-1]])
metal = csx.AddMetal("metal")
box = lambda x, y, z: metal.AddBox(*zip(*([near(lines, end) for end in ends] for lines, ends in zip((X, Y, Z), (x, y, z)))), priority=9)
sheet = (height, height)
box(sheet, Y[[0, -1]], (0, Z[-1]))
for z in zip(Z[Z < -1e-9], Z[1:]):
    half = np.interp(np.mean(z), places, widths) / 2
    box(sheet, (Y[0], half - (fine if half < ground else medium) / 3), z)
    if np.mean(z) < places[gaps > 0].max():
        # On a steep flare, the next step of the strip must not touch this step of the ground.
        clear = np.interp(1.5 * z[1] - z[0] / 2, places, widths) / 2 + gaps[0] / 2 + medium
        box(sheet, (max(clear, half + np.interp(np.mean(z), places, gaps)) + fine / 3, Y[-1]), z)
# Posts in the absorbing end would reflect, so a solid wall goes on from their inner faces. That lies within 1 % of their own width.
box((0, height), ((width - side) / 2,) * 2, (posts[-SOLID] - pitch / 2, Z[-1]))
box((0, height), (fence, fence), (Z[0], start))
for z, y, diameter in [(z, width / 2, job["viaDiameterMm"]) for z in posts[:-SOLID]] + [(z - job["stations"][-1][0], y, d) for z, y, d in job["stitches"]]:
    box((0, height), y + SQUARE * diameter * np.array([-0.5, 0.5]), z + SQUARE * diameter * np.array([-0.5, 0.5]))
csx.AddExcitation("feed", exc_type=0, exc_val=[1, 0, 0]).AddBox([0, Y[0], Z[10]], [height, edge, Z[10]])

feed = int(np.argmin(abs(Z - start))) - 5
for i, k in enumerate((feed - 4, feed, feed + 4)):
    csx.AddProbe(f"v{i}", p_type=0).AddBox([0, Y[1], Z[k]], [height, Y[1], Z[k]])
PLANES = dict(feed=([0, Y[1], Z[feed]], [X[-10], Y[-10], Z[feed]]),
              guide=([0, Y[1], Z[-14]], [height, near(Y, width / 2), Z[-14]]))
for name, (low, high) in PLANES.items():
    for field, kind in (("E", 10), ("H", 11)):
        csx.AddDump(name + field, dump_type=kind, dump_mode=0, file_type=1, frequency=list(hertz)).AddBox(low, high)


def power(folder, name, index):
    """Through a plane, from the fields at their own places in Yee's cell. That flux is exactly conserved."""
    fields = []
    for field in "EH":
        with h5py.File(f"{folder}/{name}{field}.h5") as file:
            data, first = file["FieldData/FD"], 1e3 * file["Mesh"]["y"][0]
            values = (data[f"f{index}_real"][()] + 1j * data[f"f{index}_imag"][()])[:, 0]
            fields.append(values[:, int(first < Y[1] - 1e-4) :])  # H is dumped on the dual mesh, and may begin a row earlier
    rows, columns = (min(field.shape[axis] for field in fields) for axis in (1, 2))
    e, h = (field[:, :rows, :columns] for field in fields)
    (dx, dual_x), (dy, dual_y) = ((np.diff(lines), np.gradient(lines)) for lines in (X, Y))
    inside = (X[:columns] < height - 1e-9) | (name == "feed")
    flux = np.outer(dual_y[1 : rows + 1], dx[:columns]) * e[0] * h[1].conj() - np.outer(dy[1 : rows + 1], dual_x[:columns]) * e[1] * h[0].conj()
    return np.sum(flux * inside).real


with tempfile.TemporaryDirectory() as folder:
    stdout = os.dup(1)
    os.dup2(2, 1)
    fdtd.Run(folder, numThreads=job.get("threads", os.cpu_count()), verbose=0)
    os.dup2(stdout, 1)
    records = [np.loadtxt(f"{folder}/v{i}", comments="%").T for i in range(3)]
    v0, v1, v2 = (np.exp(-2j * np.pi * np.outer(hertz, times)) @ volts for times, volts in records)
    # Three samples of two waves that run against each other give their phase constant, and then each wave.
    turn = np.arccos((v0 + v2) / (2 * v1)).real
    difference = (v0 - v2) / (2j * np.sin(turn))
    s11 = (v1 - difference) / (v1 + difference) * np.exp(2j * turn * (start - Z[feed]) / (4 * step))
    passed = np.array([power(folder, "guide", i) / power(folder, "feed", i) for i in range(len(hertz))]) * (1 - abs(s11) ** 2)
print(json.dumps(dict(s11=np.c_[s11.real, s11.imag].tolist(), s21Db=(10 * np.log10(passed)).tolist())))
