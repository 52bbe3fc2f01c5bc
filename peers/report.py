"""The results in Markdown."""

from collections.abc import Mapping, Sequence

from peers.rows import Comparison, Scaling, Timed
from peers.store import VERSION, Outcome

COMPARISON_NOTES = """\
- Both sides run on one thread, and a short run is the best of several. A peer's row is the fastest
  of the forms tried that reaches the accuracy. The search for it is not timed, and `peers.json` has
  the times of the other forms that were run to the end.
- One module scores every returned point. The error is F - F*, relative where the task says so, with
  F* bracketed to 1% of the target without smoothbench.
- To a target, smoothbench has default settings, and its time includes building the problem and
  certifying the gap. A peer certifies nothing: it is timed for just the steps, or at the loosest
  tolerance, that the scorer finds it to need. Reading files and converting a peer's data are not
  timed.
"""
SCALING_NOTES = """\
An entry is a non-zero or a pixel. A step is one of `pd`, with its share of the checks of the gap
and without set-up. Memory is the peak of the whole command, reading and printing included. Traffic
is the least that a step must read and write, over its time. The share is of a triad, y += a x, on
one thread and 512 MiB in the same run. An input that fits in the cache, or a second thread, can
pass 100%.
"""


def markdown(outcomes: Mapping[str, Outcome]) -> str:
    parts = [f"# smoothbench and its peers\n\nWritten by `make peers`. Format version {VERSION}.\n"]
    if comparisons := [row for task in outcomes.values() for row in task.comparisons]:
        parts += [_table([_comparison(row) for row in comparisons]), COMPARISON_NOTES]
    if scaling := [row for task in outcomes.values() for row in task.scaling]:
        parts += ["## Scaling\n", _table([_scaling(row) for row in scaling]), SCALING_NOTES]
    if absent := [(name, task) for name, task in outcomes.items() if task.status != "measured"]:
        lines = (f"- `{name}` is {task.status}: {task.message}\n" for name, task in absent)
        parts += ["## Not measured\n", "".join(lines)]
    machines: dict[str, list[str]] = {}
    for name, task in outcomes.items():
        description = "".join(f"- {key}: {value}\n" for key, value in task.machine.items())
        machines.setdefault(description, []).append(f"`{name}`")
    parts.append("## Machine\n")
    for description, names in machines.items():
        parts += [f"For {', '.join(names)}:\n"] * (len(machines) > 1) + [description]
    return "\n".join(parts)


def _comparison(row: Comparison) -> dict[str, str]:
    ratio = row.peer.seconds / row.ours.seconds
    over, short = ("", "**no**") if row.peer.finished else ("over ", "unknown")
    return {
        "Task": row.task,
        "Peer and settings": _settings(row.peer),
        "Its time": over + _duration(row.peer.seconds),
        "Our solver": _settings(row.ours),
        "Our time": _duration(row.ours.seconds),
        "Ratio": f"{over}{_figures(ratio)}x",
        "Goal": f"{row.goal:g}x",
        "Met": "yes" if ratio >= row.goal else short,
    }


def _scaling(row: Scaling) -> dict[str, str]:
    traffic = row.step_bytes / row.step_seconds
    return {
        "Input": row.task,
        "Entries": f"{row.entries:,}",
        "Threads": str(row.threads),
        "Step": _duration(row.step_seconds),
        "Step per entry": _duration(row.step_seconds / row.entries),
        "Peak memory": f"{_figures(row.peak_bytes / 1e6)} MB",
        "Memory per entry": f"{row.peak_bytes / row.entries:.0f} B",
        "Traffic": f"{_figures(traffic / 1e9)} GB/s",
        "Share of bandwidth": f"{traffic / row.bandwidth:.0%} of {row.bandwidth / 1e9:.1f} GB/s",
    }


def _table(rows: Sequence[Mapping[str, str]]) -> str:
    lines = [list(rows[0]), ["---"] * len(rows[0]), *(list(row.values()) for row in rows)]
    return "".join(f"| {' | '.join(cells)} |\n" for cells in lines)


def _settings(side: Timed) -> str:
    return side.settings + ("" if side.error is None else f"; error {side.error:.1e}")


def _duration(seconds: float) -> str:
    units = [(1.0, "s"), (1e-3, "ms"), (1e-6, "µs")]
    size, unit = next((pair for pair in units if seconds >= pair[0]), (1e-9, "ns"))
    return f"{_figures(seconds / size)} {unit}"


def _figures(number: float) -> str:
    return f"{number:.0f}" if number >= 100 else f"{number:.3g}"
