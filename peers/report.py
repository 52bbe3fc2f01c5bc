"""The results in Markdown."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from statistics import geometric_mean

from peers.rows import Comparison, Growth, Scaling, Timed
from peers.store import Outcome


def markdown(outcomes: Mapping[str, Outcome]) -> str:
    tasks = outcomes.values()
    comparisons = [row for task in tasks for row in task.comparisons]
    races = [row for row in comparisons if row.race]
    tables = {
        "The races in sum": _sums(races),
        "Races": [_race(row) for row in races],
        "Beside the peers": [_comparison(row) for row in comparisons if not row.race],
        "Scaling of a step": [_scaling(row) for task in tasks for row in task.scaling],
        "Scaling of a pass": [_growth(row) for task in tasks for row in task.growth],
    }
    parts = [f"## {title}\n\n{_table(rows)}" for title, rows in tables.items() if rows]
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


def _ratio(row: Comparison) -> float:
    return row.peer.seconds / row.ours.seconds


def _sums(races: Sequence[Comparison]) -> list[dict[str, str]]:
    """A peer that fell short of the target has no time, so that race counts for nothing."""
    installed = [row for row in races if row.race == "installed"]
    installed += [replace(row, peer=row.beside) for row in races if row.beside]
    groups = {"The best installed package": installed, "The best peer of either kind": races}
    return [
        {
            "Against": name,
            "Races": str(len(rows)),
            "Geometric mean": f"{_figures(geometric_mean(map(_ratio, rows)))}x",
            "Below 1x": str(sum(_ratio(row) < 1 for row in rows)),
            "Worst": f"{_figures(min(map(_ratio, rows)))}x: {min(rows, key=_ratio).task}",
            "Left out, since the peer fell short": str(len(group) - len(rows)),
        }
        for name, group in groups.items()
        if (rows := [row for row in group if row.peer.finished])
    ]


def _race(row: Comparison) -> dict[str, str]:
    cells = _comparison(row)
    cells["Peer and settings"] += " (by hand)" * (row.race == "by hand")
    cells["Ratio to an installed package"] = cells.pop("Ratio to another form")
    return {key: cells[key] for key in cells if key not in ("Goal", "Met")}


def _comparison(row: Comparison) -> dict[str, str]:
    ratio = _ratio(row)
    over, short = ("", "**no**") if row.peer.finished else ("over ", "unknown")
    return {
        "Task": row.task,
        "Peer and settings": _settings(row.peer),
        "Its time": over + _duration(row.peer.seconds),
        "Our solver": _settings(row.ours),
        "Our time": _duration(row.ours.seconds),
        "Ratio": f"{over}{_figures(ratio)}x",
        "Goal": f"{_figures(row.goal)}x",
        "Met": "yes" if ratio >= row.goal else short,
        "Ratio to another form": _beside(row),
    }


def _beside(row: Comparison) -> str:
    if row.beside is None:
        return ""
    ratio = "over " * (not row.beside.finished) + _figures(row.beside.seconds / row.ours.seconds)
    return f"{ratio}x ({_duration(row.beside.seconds)}): {_settings(row.beside)}"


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


def _growth(row: Growth) -> dict[str, str]:
    small, large = row.pass_seconds / row.nonzeros, row.large_pass_seconds / row.large_nonzeros
    return {
        "Input": row.task,
        "Non-zeros, about": f"{_figures(row.nonzeros / 1e6)} million; "
        f"{_figures(row.large_nonzeros / 1e6)} million",
        "Pass": f"{_duration(row.pass_seconds)}; {_duration(row.large_pass_seconds)}",
        "Pass per non-zero": f"{_duration(small)}; {_duration(large)}",
        "Large over small, per non-zero": f"{large / small:.2f}",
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
