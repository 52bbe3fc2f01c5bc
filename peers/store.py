"""The results as `peers.json` keeps them: for each task, its rows and what they ran on."""

import json
from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import Any, Literal

from peers.rows import Comparison, Growth, Scaling, Timed

VERSION = 1


class StoreError(Exception):
    """The stored results cannot be read, so they are left alone."""


@dataclass(frozen=True)
class Outcome:
    status: Literal["measured", "skipped", "wrong"]
    machine: dict[str, str]
    message: str = ""
    comparisons: list[Comparison] = field(default_factory=list)
    scaling: list[Scaling] = field(default_factory=list)
    growth: list[Growth] = field(default_factory=list)


def load(path: Path) -> dict[str, Outcome]:
    if not path.exists():
        return {}
    try:
        stored = json.loads(path.read_text())
        if stored["version"] != VERSION:
            raise StoreError(
                f"{path} has format version {stored['version']}, and this program reads {VERSION}"
            )
        return {name: _outcome(task) for name, task in stored["tasks"].items()}
    except (OSError, ValueError, KeyError, TypeError, AttributeError) as error:
        raise StoreError(f"cannot read {path} ({error!r}): mend it or delete it") from error


def save(path: Path, outcomes: dict[str, Outcome]) -> None:
    tasks = {name: asdict(outcome) for name, outcome in outcomes.items()}
    partial = path.with_suffix(".partial")
    partial.write_text(json.dumps({"version": VERSION, "tasks": tasks}, indent=1) + "\n")
    partial.replace(path)


def _outcome(task: dict[str, Any]) -> Outcome:
    comparisons = [_comparison(row) for row in task["comparisons"]]
    scaling = [Scaling(**row) for row in task["scaling"]]
    growth = [Growth(**row) for row in task["growth"]]
    return Outcome(task["status"], task["machine"], task["message"], comparisons, scaling, growth)


def _comparison(row: dict[str, Any]) -> Comparison:
    beside = Timed(**row["beside"]) if row["beside"] else None
    peer, ours = Timed(**row["peer"]), Timed(**row["ours"])
    return Comparison(row["task"], peer, ours, row["goal"], beside, row.get("race"))
