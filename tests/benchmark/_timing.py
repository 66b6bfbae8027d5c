"""Measuring whole processes. This needs a POSIX system."""

import statistics
import subprocess
import sys
from typing import NamedTuple

# A child starts with its parent's peak memory, so a small process starts and measures each run.
# macOS counts the peak in bytes, and Linux in KiB.
_METER = """
import os, sys, time
start = time.perf_counter()
_, status, usage = os.wait4(os.posix_spawn(sys.argv[1], sys.argv[1:], os.environ), 0)
units_in_mib = 2**20 if sys.platform == "darwin" else 2**10
print()
print(time.perf_counter() - start, usage.ru_utime + usage.ru_stime, usage.ru_maxrss / units_in_mib)
sys.exit(os.waitstatus_to_exitcode(status))
"""


class Cost(NamedTuple):
    seconds: float
    cpu_seconds: float
    mib: float


def cd2sbml(*arguments):
    """Return the command line that runs the program with these arguments."""
    return [sys.executable, "-m", "cd2sbml", *arguments]


def measure(*commands, rounds=3, statuses=(0,)):
    """Return the median Cost of each command. They run in turn, to share any disturbance."""
    costs = [[] for _ in commands]
    for _ in range(rounds):
        for command, own_costs in zip(commands, costs, strict=True):
            own_costs.append(_measure_once(command, statuses))
    return [_median(own_costs) for own_costs in costs]


def show(name, cost, baseline, baseline_name="convert"):
    """Print one line with a Cost and its ratios to the baseline's."""
    print(
        f"  {name:24}{cost.seconds:7.2f} s ({cost.cpu_seconds:.2f} s CPU){cost.mib:6.0f} MiB"
        f"   {cost.seconds / baseline.seconds:5.2f}x the time"
        f" and {cost.mib / baseline.mib:.2f}x the memory of {baseline_name}",
        flush=True,
    )


def _measure_once(command, statuses):
    meter = [sys.executable, "-S", "-c", _METER, *map(str, command)]
    finished = subprocess.run(meter, capture_output=True, text=True)
    if finished.returncode not in statuses:
        raise SystemExit(f"{command} ended with status {finished.returncode}:\n{finished.stderr}")
    return Cost(*map(float, finished.stdout.splitlines()[-1].split()))


def _median(costs):
    return Cost(*map(statistics.median, zip(*costs, strict=True)))
