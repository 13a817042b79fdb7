"""The benchmarks' input files, each with the answer that is known for it."""

import math
import random

import yaml

SECTIONS = ["HEB 200", "HEA 260", "IPE 400", "HEB 340", "SHS 150x150x6.3", "CHS 244.5x10"]
EFFECTIVE_LENGTHS = {"pinned-pinned": 1.0, "fixed-pinned": math.pi / 4.493409457909064, "fixed-fixed": 0.5}


def write_members(path, count, with_loads=True):
    """Returns each member's K."""
    draw = random.Random(1)
    factors = {}
    with path.open("w") as file:
        file.write("pcrit: 1\ndesign: {code: EN1993-1-1}\nmembers:\n")
        for number in range(count):
            supports = draw.choice(list(EFFECTIVE_LENGTHS))
            factors[f"M{number}"] = EFFECTIVE_LENGTHS[supports]
            file.write(
                f"  - id: M{number}\n    material: S355\n    section: {draw.choice(SECTIONS)}\n"
                f"    length: {draw.uniform(2.5, 6):.3f} m\n    supports: {supports}\n"
            )
            if with_loads:
                file.write(f"    loads:\n      - {{id: ULS, N: {draw.uniform(50, 400):.1f} kN}}\n")
    return factors


def write_forces(path, members, cases):
    """Beam-column forces. Returns each member's worst case, which exceeds its others in every force."""
    draw = random.Random(2)
    worst = {}
    with path.open("w") as file:
        file.write("member,load,N [kN],My base [kNm],My top [kNm],Mz base [kNm],Mz top [kNm]\n")
        for number in range(members):
            worst[f"M{number}"] = f"C{draw.randrange(cases)}"
            for case in range(cases):
                shares = [draw.uniform(0.05, 0.8), *(draw.uniform(-0.8, 0.8) for _ in range(4))]
                if f"C{case}" == worst[f"M{number}"]:
                    shares = [1] * 5
                forces = ",".join(
                    f"{share * size:.3f}" for share, size in zip(shares, (200, 15, 15, 3, 3), strict=True)
                )
                file.write(f"M{number},C{case},{forces}\n")
    return worst


def write_frame(path, document):
    """One line for each node, member and load, as a program would write it."""
    path.write_text(yaml.safe_dump(document, default_flow_style=None, sort_keys=False, width=200))


TAPER_YAML = """pcrit: 1
members:
  - id: pyramid
    material: {E: 210 GPa}
    length: 5 m
    section: {shape: rectangle, b: 100 mm, h: 100 mm}
    section_end: {shape: rectangle, b: 50 mm, h: 50 mm}
    supports: pinned-pinned
    loads: [{id: L, N: 10 kN}]
"""
# Krutii's example 2.
TAPER_FACTOR = 210e9 * 0.1**4 / 12 * (math.pi * 0.5 / 5) ** 2 / 1e4


def taper_for_calculix(elements=64):
    top = 2 * elements + 1
    sides = {node: 0.1 - 0.05 * (node - 1) / (top - 1) for node in range(1, top + 1)}
    lines = [
        "*NODE,NSET=ALL",
        *(f"{node},{5 * (node - 1) / (top - 1)},0,0" for node in sides),
        "*ELEMENT,TYPE=B32R,ELSET=BAR",
        *(f"{n},{2 * n - 1},{2 * n},{2 * n + 1}" for n in range(1, elements + 1)),
        "*MATERIAL,NAME=STEEL\n*ELASTIC\n210e9,0.3",
        "*NODAL THICKNESS",
        *(f"{node},{side:.8f},{side:.8f}" for node, side in sides.items()),
        "*BEAM SECTION,ELSET=BAR,MATERIAL=STEEL,SECTION=RECT,NODAL THICKNESS\n0.1,0.1\n0,0,1",
        f"*BOUNDARY\n1,1,4\n{top},2,3",
        f"*STEP\n*BUCKLE\n1,1e-6\n*CLOAD\n{top},1,-1e4\n*END STEP",
    ]
    return "\n".join(lines) + "\n"
