"""A row by the plain method of moments in the tests' generators. Reads it as JSON, and prints its figures."""
import json
import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[2] / "test" / "fixtures" / "generators"))
from beam import beam
from slots import solve

job = json.load(sys.stdin)
for side in ("fill", "cover"):
    job[side] = [(thickness, eps * (1 - 1j * loss) if loss else eps) for thickness, eps, loss in job[side]]
answers = [solve(job, frequency) for frequency in job["frequenciesGHz"]]
print(json.dumps(dict(points=[dict(beam(one["gainDbi"]), s11=abs(one["s11"]), load=one["load"]) for one in answers])))
