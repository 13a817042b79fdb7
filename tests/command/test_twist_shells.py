"""A haunched beam with a flat top against CalculiX's shells. `pytest -s` prints both factors."""

import itertools
import re
import subprocess

import numpy as np
import pytest
from twist_members import diagram, spatial_of, welded

# A study of accuracy, which is too slow under the sanitizers.
pytestmark = pytest.mark.unsanitized

LENGTH, HAUNCH, DEEP, SHALLOW = 8, 4, 0.6, 0.25
B, TF, TW = 0.15, 0.014, 0.014  # A stocky web, so that the section hardly distorts.
ROWS, WEB = 40, 3


def between_flanges(x):
    return np.interp(x, [0, HAUNCH], [DEEP, SHALLOW]) - TF


class Shells:
    """Eight-node shells on the plates' middle planes. A node is (row, across, down) in halves of an element."""

    def __init__(self):
        self.nodes, self.plates = {}, {"WEB": [], "FLANGES": []}
        around = [(0, 0), (2, 0), (2, 2), (0, 2), (1, 0), (2, 1), (1, 2), (0, 1)]
        for row in range(0, 2 * ROWS, 2):
            for down in range(0, 2 * WEB, 2):
                self.plates["WEB"].append([self.node(row + i, 0, down + j) for i, j in around])
            for across, down in itertools.product((-2, 0), (0, 2 * WEB)):
                self.plates["FLANGES"].append([self.node(row + i, across + j, down) for i, j in around])

    def node(self, *place):
        return self.nodes.setdefault(place, len(self.nodes) + 1)

    def deck(self, q, M):
        """Forks, with q on the top flange's middle plane and M as a pair of forces on the deep end's flanges."""
        lines = ["*NODE"]
        for (row, across, down), node in self.nodes.items():
            x = row * LENGTH / (2 * ROWS)
            lines.append(f"{node},{x:.9f},{across * B / 4:.9f},{-down / (2 * WEB) * between_flanges(x):.9f}")
        lines.append("*MATERIAL,NAME=STEEL\n*ELASTIC\n210e9,0.3")
        number = itertools.count(1)
        for name, thickness in (("WEB", TW), ("FLANGES", TF)):
            lines.append(f"*ELEMENT,TYPE=S8R,ELSET={name}")
            lines += [",".join(map(str, [next(number), *nodes])) for nodes in self.plates[name]]
            lines.append(f"*SHELL SECTION,ELSET={name},MATERIAL=STEEL\n{thickness}")
        lines += ["*BOUNDARY", f"{self.node(2 * ROWS, 0, WEB)},1,1"]
        lines += [f"{node},2,3" for (row, _, _), node in self.nodes.items() if row in (0, 2 * ROWS)]
        lines.append("*STEP\n*BUCKLE\n3,1e-4\n*CLOAD")
        for row in range(1, 2 * ROWS):
            lines.append(f"{self.node(row, 0, 0)},3,{q * LENGTH / ROWS * (2 if row % 2 else 1) / 3:.6f}")
        for (across, share), (down, sign) in itertools.product(enumerate([1, 4, 2, 4, 1], -2), ((0, 1), (2 * WEB, -1))):
            lines.append(f"{self.node(0, across, down)},1,{sign * M / between_flanges(0) * share / 12:.6f}")
        return "\n".join([*lines, "*END STEP\n"])


@pytest.mark.parametrize(("q", "M"), [(-1e4, -8e4), (1e4, 8e4), (0, -1e5), (0, 1e5)])
def test_a_haunch_agrees_with_calculix(check, tmp_path, q, M):
    (tmp_path / "haunch.inp").write_text(Shells().deck(q, M))
    subprocess.run(["ccx", "haunch"], cwd=tmp_path, check=True, capture_output=True, timeout=120)
    factors = map(float, re.findall(r"^ +\d+ +(\S+)$", (tmp_path / "haunch.dat").read_text(), re.MULTILINE))
    expected = min(factor for factor in factors if factor > 0)
    deep, shallow = (welded(h, TW, (B, TF)) for h in (DEEP, SHALLOW))
    member = {"material": {"E": 210e9, "nu": 0.3}, "supports": "pinned-pinned", "straight": "top-flange"}
    member["segments"] = [
        {"length": HAUNCH, "section": deep, "section_end": shallow},
        {"length": LENGTH - HAUNCH, "section": shallow},
    ]
    load = {"My": diagram([0, LENGTH], [M, 0])} | ({"distributed": {"fz": q, "height": "top-flange"}} if q else {})
    member["loads"] = [load]
    flat, centred = (found["alpha_cr"][0] for found in spatial_of(check, [member, member | {"straight": "axis"}]))
    print(f"shells {expected:.4f}, a flat top {flat:.4f}, a straight axis {centred:.4f}")
    assert flat == pytest.approx(expected, rel=0.02)
    assert centred != pytest.approx(expected, rel=0.04)
