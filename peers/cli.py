"""Measures smoothbench beside its peers, and writes the tables into the performance page.

Exit status: 0 done, even if a goal is missed or a task skipped; 1 a wrong result; 2 bad usage.
"""

import argparse
import os
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from threadpoolctl import threadpool_limits

from peers import machine, page, report, store
from peers.ours import Smoothbench
from peers.rows import Comparison, Growth, MissingDataError, Scaling, WrongResultError
from peers.store import Outcome
from peers.tasks import LONG, TASKS


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m peers", description=__doc__)
    parser.add_argument("--binary", type=Path, required=True, help="the smoothbench to measure")
    parser.add_argument(
        "--only",
        action="append",
        choices=TASKS,
        metavar="TASK",
        help=f"keep the stored rows of the others; may be repeated: {', '.join(TASKS)}",
    )
    parser.add_argument("--long", action="store_true", help=f"also run {', '.join(LONG)}")
    parser.add_argument(
        "--out",
        type=Path,
        default=Path("results"),
        help="the folder for peers.json (default: results)",
    )
    parser.add_argument(
        "--page",
        type=Path,
        default=Path("docs/performance.md"),
        help="the page whose marked part gets the tables (default: docs/performance.md)",
    )
    options = parser.parse_args()
    if not (options.binary.is_file() and os.access(options.binary, os.X_OK)):
        parser.error(f"{options.binary} is not a program: build it with `cargo build --release`")
    try:
        stored = store.load(options.out / "peers.json")
        page.surroundings(options.page)
        options.out.mkdir(parents=True, exist_ok=True)
    except (store.StoreError, page.PageError, OSError) as error:
        parser.error(str(error))

    outcomes = {}
    with TemporaryDirectory(prefix="peers-") as scratch, threadpool_limits(1):
        ours = Smoothbench(options.binary.resolve(), Path(scratch))
        try:
            description = machine.describe(ours)
        except WrongResultError as error:
            parser.error(str(error))
        usual = [name for name in TASKS if options.long or name not in LONG]
        for name in (name for name in TASKS if name in (options.only or usual)):
            outcomes[name] = outcome = _measure(name, ours, description)
            # A machine without the data does not erase what another has measured.
            if outcome.status != "skipped" or name not in stored:
                stored[name] = outcome
            ordered = {task: stored[task] for task in TASKS if task in stored}
            store.save(options.out / "peers.json", ordered)
            try:
                page.fill(options.page, report.markdown(ordered))
            except page.PageError as error:
                parser.error(str(error))
    print(report.markdown(outcomes), end="")
    return int(any(outcome.status == "wrong" for outcome in outcomes.values()))


def _measure(name: str, ours: Smoothbench, description: dict[str, str]) -> Outcome:
    print(f"measuring {name}", file=sys.stderr)
    try:
        rows = list(TASKS[name](ours))
    except MissingDataError as error:
        print(f"  skipped: {error}", file=sys.stderr)
        return Outcome("skipped", description, str(error))
    except WrongResultError as error:
        print(f"  wrong: {error}", file=sys.stderr)
        return Outcome("wrong", description, str(error))
    return Outcome(
        "measured",
        description,
        comparisons=[row for row in rows if isinstance(row, Comparison)],
        scaling=[row for row in rows if isinstance(row, Scaling)],
        growth=[row for row in rows if isinstance(row, Growth)],
    )
