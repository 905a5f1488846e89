"""Follows the roots of the job on standard input, and prints them with the median time of one as JSON."""
import cmath
import json
import statistics
import sys
import time

from numpy_solver import Solver

job = json.load(sys.stdin)
frequencies = job["frequenciesGHz"]
layers = lambda stack: [(layer["thicknessMm"], layer["eps"]) for layer in stack]
solvers = [
    Solver(s["wallMm"], s["slotWidthMm"], s["slotCentreMm"], layers(s["fill"]), layers(s["cover"]), frequencies[-1])
    for s in job["sections"]
]
firsts = [solver.identify(frequencies[0]) for solver in solvers]
times = []
for _ in range(job["rounds"]):
    start = time.perf_counter()
    roots = [s for solver, first in zip(solvers, firsts) for s in solver.follow(frequencies, first)]
    times.append(time.perf_counter() - start)
print(json.dumps({"seconds": statistics.median(times) / len(roots), "zetas": [[z.real, z.imag] for z in map(cmath.sqrt, roots)]}))
