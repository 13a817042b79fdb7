"""Measures the ratios of docs/performance.md, checking each answer in the same run. Usage: run.py [NAME...]"""

import csv
import functools
import json
import os
import re
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import frame_baseline
import inputs
import opensees_headframe
import opensees_ramp

BUILD = Path(os.environ.get("PCRIT_BUILD", Path(__file__).parents[2] / "build" / "release"))
PCRIT = BUILD / "bin" / "pcrit"


def fastest(work, repeats):
    def once():
        start = time.perf_counter()
        work()
        return time.perf_counter() - start

    return min(once() for _ in range(repeats))


def run(*command, **options):
    subprocess.run(command, check=True, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, **options)


def peak_memory(*command):
    process = subprocess.run(["/usr/bin/time", "-f", "%M", *command], check=True, capture_output=True, text=True)
    return 1024 * int(process.stderr.split()[-1])


def shown(seconds):
    for unit, size in (("s", 1), ("ms", 1e-3)):
        if seconds >= size:
            return f"{seconds / size:.3g} {unit}"
    return f"{seconds / 1e-6:.3g} µs"


def report(work, ours, baseline, ratio, target, is_met):
    print(f"| {work} | {ours} | {baseline} | {ratio} | {target} | {'met' if is_met else 'MISSED'} |", flush=True)


def report_speed_up(work, ours, baseline, least, note=""):
    ratio = baseline / ours
    report(work, shown(ours), shown(baseline) + note, f"{ratio:.3g} × faster", f"{least} ×", ratio >= least)


def report_cost(work, ours, baseline, most):
    report(
        work, shown(ours), shown(baseline), f"{ours / baseline:.3g} × its time", f"{most} ×", ours <= most * baseline
    )


@functools.cache
def calls():
    """Each benchmark's fastest repetition, with its time in seconds."""
    command = [BUILD / "tests/bench/bench_calls", "--benchmark_format=json", "--benchmark_repetitions=5"]
    rows = json.loads(subprocess.run([*command, "--benchmark_min_time=0.2"], check=True, capture_output=True).stdout)
    repetitions = sorted(
        (row for row in rows["benchmarks"] if row["run_type"] == "iteration"), key=lambda row: -row["real_time"]
    )
    return {row["run_name"]: {**row, "seconds": row["real_time"] * 1e-9} for row in repetitions}


def typed_call(_folder):
    series, elements = calls()["cone_by_series"], calls()["cone_by_elements"]
    assert series["error"] <= 1e-9
    assert elements["error"] <= 1e-8
    note = f", {elements['elements']:.0f} elements"
    report_speed_up("Tapered member, typed call", series["seconds"], elements["seconds"], 10, note)
    both = calls()["cone_by_both_series"]
    assert both["error"] <= 1e-9
    report_speed_up("The same with a spring at its base", both["seconds"], elements["seconds"], 10)
    one, two = (calls()[f"batch_of_cones/{threads}/real_time"] for threads in (1, 2))
    assert max(one["error"], two["error"]) <= 1e-9
    report_speed_up("Batch of 20,000, two threads against one", two["seconds"], one["seconds"], 1.7)


def twist(_folder):
    ours = calls()["girder_by_vlasov"]
    assert ours["error"] <= 1e-9
    for digits, work in (
        (9, "Tapered beam with twist and three restraints"),
        (8, "The same, against elements that give a digit less"),
    ):
        elements = calls()[f"girder_by_elements/{digits}"]
        assert elements["error"] <= 10**-digits
        report_speed_up(work, ours["seconds"], elements["seconds"], 5, f", {elements['elements']:.0f} elements")


def one_member(folder):
    (folder / "taper.yaml").write_text(inputs.TAPER_YAML)
    (folder / "taper.inp").write_text(inputs.taper_for_calculix())
    command = [PCRIT, "check", folder / "taper.yaml"]
    ours = fastest(lambda: run(*command), 100)
    baseline = fastest(lambda: run("ccx", "taper", cwd=folder), 3)
    result = json.loads(subprocess.run([*command, "--format", "json"], check=True, capture_output=True).stdout)
    assert abs(result["members"][0]["loads"][0]["y"]["alpha_cr"][0] / inputs.TAPER_FACTOR - 1) < 1e-9
    by_calculix = float(re.search(r"^ +1 +(\S+)$", (folder / "taper.dat").read_text(), re.MULTILINE)[1])
    error = abs(by_calculix / inputs.TAPER_FACTOR - 1)
    assert error < 0.01
    report_speed_up("Tapered member, whole command", ours, baseline, 100, f", {100 * error:.2f} % off")


def read_rows(path):
    with path.open(newline="", encoding="utf-8-sig") as file:
        return list(csv.DictReader(file))


def many_members(folder):
    seconds = {}
    command = [PCRIT, "check", folder / "members.yaml", "-o", folder / "out.csv"]
    for count in (10_000, 100_000):
        factors = inputs.write_members(folder / "members.yaml", count)
        seconds[count] = fastest(lambda: run(*command), 3)
    rows = read_rows(folder / "out.csv")
    assert len(rows) == len(factors)
    assert all(row["status"] == "pass" and abs(float(row["K_z"]) / factors[row["member"]] - 1) < 1e-5 for row in rows)
    baseline = fastest(lambda: run(BUILD / "tests/bench/bench_yaml_pass", folder / "members.yaml"), 3)
    report_cost("100,000 members, YAML to CSV", seconds[100_000], baseline, 2)
    memory, size = peak_memory(*command), (folder / "members.yaml").stat().st_size
    report(
        "Its memory",
        f"{memory / 1e6:.0f} MB",
        f"{size / 1e6:.0f} MB file",
        f"{memory / size:.2g} × the file",
        "10 ×",
        memory <= 10 * size,
    )
    report_cost("100,000 members against 10,000", seconds[100_000], seconds[10_000], 12)


def rewrite(source, target):
    with source.open(newline="") as reading, target.open("w", newline="") as writing:
        csv.writer(writing).writerows(csv.reader(reading))


def force_rows(folder):
    inputs.write_members(folder / "members.yaml", 10_000, with_loads=False)
    every = [PCRIT, "check", folder / "members.yaml", "--forces", folder / "forces.csv", "-o", folder / "out.csv"]
    seconds = {}
    for cases in (10, 100):
        worst = inputs.write_forces(folder / "forces.csv", 10_000, cases)
        seconds[cases] = fastest(lambda: run(*every, "--governing"), 3)
    assert {row["member"]: row["load"] for row in read_rows(folder / "out.csv")} == worst
    baseline = fastest(lambda: rewrite(folder / "forces.csv", folder / "copy.csv"), 3)
    memory = peak_memory(*every, "--governing")
    report_cost(f"A million rows, governing cases ({memory / 1e6:.0f} MB)", seconds[100], baseline, 2)
    report_cost("A million rows against 100,000", seconds[100], seconds[10], 12)
    report_cost("A million rows, every case written", fastest(lambda: run(*every), 3), baseline, 2)


def frame(folder):
    document = frame_baseline.building(10, 10)
    document["frames"][0]["modes"] = 6
    inputs.write_frame(folder / "frame.yaml", document)
    ours = fastest(lambda: run(PCRIT, "check", folder / "frame.yaml", "-o", folder / "frame.json"), 3)
    factors = json.loads((folder / "frame.json").read_text())["frames"][0]["loads"][0]["alpha_cr"]
    baseline = min(frame_baseline.buckle(document, 4, 6)[1] for _ in range(3))
    # The cubic elements' error goes as the fourth power of their length.
    coarse, fine = (frame_baseline.buckle(document, split, 6)[0] for split in (8, 16))
    assert max(abs(factors / (fine + (fine - coarse) / 15) - 1)) < 1e-6
    report_cost("Frame of 3,410 members, six modes", ours, baseline, 1)


def ramp(_folder):
    pinned, cantilever = calls()["ramp_by_modal"], calls()["cantilever_ramp_by_modal"]
    assert pinned["error"] <= 0.002
    at_peak = abs(cantilever["at_peak_load"] / opensees_ramp.CANTILEVER[0] - 1)
    with_swing = opensees_ramp.cantilever_error_of((cantilever["at_peak_load"], cantilever["largest"]))
    assert at_peak <= 0.0005
    for work, ours, error, allowed, spacing in (
        ("One ramp through `modal`", pinned, opensees_ramp.pinned_error, 0.002, 8),
        ("A cantilever's ramp", cantilever, opensees_ramp.cantilever_error, 0.0005, 8),
        ("The same, with its largest swing", cantilever, opensees_ramp.swinging_cantilever_error, with_swing, 4),
    ):
        elements, steps = opensees_ramp.cheapest_model(error, allowed, spacing)
        baseline = fastest(functools.partial(error, elements, steps), 5)
        report_speed_up(work, ours["seconds"], baseline, 100, f", {elements} elements, {steps} steps")


def headframe(_folder):
    call, exact = opensees_headframe.pcrit_call(), opensees_headframe.converged()
    errors = abs(call() / exact - 1)
    assert max(errors) < 0.01
    ours = fastest(call, 50)
    # The converged figures are themselves good to only about 0.2 %.
    for work, allowed in (("A headframe's motion through `transient`", errors.clip(0.002)), ("The same, to 1 %", 0.01)):
        elements, steps = opensees_headframe.cheapest_model(exact, allowed)
        baseline = fastest(functools.partial(opensees_headframe.by_opensees, elements, steps), 3)
        report_speed_up(work, ours, baseline, 20, f", {elements + elements // 2} elements, {steps} steps")


if __name__ == "__main__":
    benchmarks = {
        work.__name__: work
        for work in (typed_call, twist, one_member, many_members, force_rows, frame, ramp, headframe)
    }
    if unknown := set(sys.argv[1:]) - set(benchmarks):
        sys.exit(f"no benchmark {', '.join(unknown)}; there are {', '.join(benchmarks)}")
    print("| Work | pcrit | Baseline | Ratio | Target | |\n|---|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as scratch:
        for name in sys.argv[1:] or benchmarks:
            benchmarks[name](Path(scratch))
