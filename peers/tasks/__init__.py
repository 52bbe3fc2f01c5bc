"""The tasks, in the order of the table. A new one is a function that yields rows, named here."""

from collections.abc import Callable, Iterable

from peers.ours import Smoothbench
from peers.rows import Row
from peers.tasks import steps

TASKS: dict[str, Callable[[Smoothbench], Iterable[Row]]] = {
    "step-tv": steps.total_variation,
    "step-w1a": steps.hinge,
}
