"""The problem, read from the folder that smoothbench writes."""

import json
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from smoothbench import kinds
from smoothbench.kinds import Array, Function
from smoothbench.linear import Operator, csr, dense

__all__ = ["Problem", "UnsupportedError"]

VERSION = 1


class UnsupportedError(Exception):
    """Raise it, with the cause, for a problem that the solver cannot take."""


@dataclass(frozen=True)
class Problem:
    """Minimise g(x) + f(Kx) from `start`. `target` is the gap to reach, if the run has one."""

    g: Function
    f: Function
    K: Operator
    start: Array
    seed: int
    target: float | None
    settings: dict[str, bool | int | float | str]

    @classmethod
    def load(cls, folder: Path) -> "Problem":
        entry = json.loads((folder / "problem.json").read_text(encoding="utf-8"))
        if entry["version"] != VERSION:
            raise ValueError(
                f"the problem has version {entry['version']}, and this helper reads {VERSION}"
            )
        return cls(
            g=function(entry["g"], folder),
            f=function(entry["f"], folder),
            K=_operator(_parts(entry["K"], folder)),
            start=np.load(folder / entry["start"]["npy"]),
            seed=entry["seed"],
            target=entry["target"],
            settings=entry["settings"],
        )


def function(entry: dict[str, Any], folder: Path) -> Function:
    """The function that an entry of `problem.json` describes."""
    parts = _parts(entry, folder)
    kind = parts.pop("kind")
    name = kind.title().replace("-", "")
    if name not in kinds.__all__:
        raise UnsupportedError(f"the Python helper has no function of the kind `{kind}`")
    made: Function = getattr(kinds, name)(**parts)
    return made


def _operator(parts: dict[str, Any]) -> Operator:
    if parts["kind"] == "dense":
        return dense(parts["data"], parts["norm"])
    shape = parts["rows"], parts["columns"]
    return csr(shape, parts["norm"], parts["data"], parts["indices"], parts["indptr"])


def _parts(entry: dict[str, Any], folder: Path) -> dict[str, Any]:
    def read(part: object) -> object:
        if isinstance(part, dict):
            return np.load(folder / part["npy"])
        return [function(term, folder) for term in part] if isinstance(part, list) else part

    return {key: read(part) for key, part in entry.items()}
