"""Plane curve singularities, with the characteristic exponents that Singular's Hamburger-Noether expansion finds.

generate.py calls this. It also runs without SageMath: python3 branches.py OUT_DIR SEED      (Debian: singular)
"""
import json
import random
import subprocess
import sys
from pathlib import Path

SCRIPT = """
LIB "hnoether.lib";
ring r = {characteristic}, (x, y), ds;
poly f = {polynomial};
if (deg(gcd(f, diff(f, y))) > 0) {{ quit; }}
list found = hnexpansion(f);
if (typeof(found[1]) == "ring") {{ def larger = found[1]; setring larger; list found = hne; }}
for (int i = 1; i <= size(found); i++) {{ "branch", string(invariants(found[i])[1]); }}
quit;
"""


def tangent_to_x(depth):
    """A polynomial whose branches all pass through 0 and are not vertical there."""
    text, weight, order = "y", random.randint(1, 2), None
    for _ in range(depth):
        power = random.choice([1, 2, 2, 3])
        weight = weight * power + random.randint(0, 2)
        # Later terms with y have about the order of x^weight, so that they can decide the exponents.
        order = order or weight // power
        text = f"({text})^{power}+({random.choice([-4, -1, 1, 2, 3])})*x^{weight}"
        text += f"+({random.randint(-1, 2)})*x^{max(1, weight - order)}*y"
    return text


def branch_vectors():
    for characteristic in (0, 32003, 13):
        count = 0
        while count < 20:
            polynomial = "*".join(f"({tangent_to_x(random.randint(1, 3))})" for _ in range(random.randint(1, 2)))
            script = SCRIPT.format(characteristic=characteristic, polynomial=polynomial)
            try:
                output = subprocess.run(["Singular", "-q", "--no-rc"], input=script, capture_output=True, text=True,
                                        timeout=5, check=True).stdout
            except subprocess.TimeoutExpired:
                continue
            lines = [line.split() for line in output.splitlines()]
            exponents = sorted([int(n) for n in line[1].split(",")] for line in lines if line[:1] == ["branch"])
            # Singular cannot build every tower of number fields, and says so with a question mark.
            if "?" in output or not 2 <= sum(branch[0] for branch in exponents) <= 12:
                continue
            if count % 2 and max(map(len, exponents)) < 3:
                continue
            count += 1
            yield {"characteristic": characteristic, "polynomial": polynomial, "exponents": exponents}


if __name__ == "__main__":
    random.seed(int(sys.argv[2]))
    rows = [json.dumps(row, separators=(",", ":")) for row in branch_vectors()]
    (Path(sys.argv[1]) / "branches.json").write_text("[\n" + ",\n".join(rows) + "\n]\n")
