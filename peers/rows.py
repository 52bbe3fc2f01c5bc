"""What a task gives: rows of the tables, or the reason why there are none."""

from dataclasses import dataclass, field
from typing import Literal


class MissingDataError(Exception):
    """The task is skipped."""


class WrongResultError(Exception):
    """A result failed its check, so its time means nothing."""


def require(holds: bool, otherwise: str) -> None:
    if not holds:
        raise WrongResultError(otherwise)


@dataclass(frozen=True)
class Timed:
    """One side of a comparison."""

    settings: str
    seconds: float
    # F - F* of its point, in the task's measure. None where the task has no target.
    error: float | None = None
    # False if it stalled, or a time cap stopped it, short of the target.
    finished: bool = True
    # The seconds of the forms that lost, by their settings.
    slower: dict[str, float] = field(default_factory=dict)


@dataclass(frozen=True)
class Comparison:
    task: str
    peer: Timed
    ours: Timed
    # The least ratio of the peer's time to ours that we aim for.
    goal: float
    # Another form of the peer, shown with its own ratio and held to no goal.
    beside: Timed | None = None
    # For a race, whether the best peer is an installed package or was written by hand. In the
    # second case, the other form is the best installed package.
    race: Literal["installed", "by hand"] | None = None


@dataclass(frozen=True)
class Scaling:
    """Our steps on one input."""

    task: str
    # Non-zeros, pixels or the length of a signal.
    entries: int
    threads: int
    step_seconds: float
    peak_bytes: int
    # What a step must read and write.
    step_bytes: int
    # Bytes a second of a one-thread triad, in the same run.
    bandwidth: float


@dataclass(frozen=True)
class Growth:
    """A stochastic method's pass over a small and a large sample of one set."""

    task: str
    nonzeros: int
    pass_seconds: float
    large_nonzeros: int
    large_pass_seconds: float


Row = Comparison | Scaling | Growth
