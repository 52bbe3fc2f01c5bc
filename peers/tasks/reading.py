"""Reading a LIBSVM file from the page cache, against scikit-learn."""

import json
from collections.abc import Iterator

from sklearn.datasets import load_svmlight_file

from peers.ours import Smoothbench
from peers.rows import Comparison, Timed, require
from peers.timing import best_of, best_time


def w8a(ours: Smoothbench) -> Iterator[Comparison]:
    path = ours.data("w8a")
    seconds, (rows, labels) = best_time(lambda: load_svmlight_file(str(path), zero_based=False))
    # The file holds only whole numbers, so the sums are exact.
    expected = [*rows.shape, rows.nnz, labels.sum(), rows.data.sum()]
    info = json.loads(ours.output(["data", "info", path, "--json"]))
    found = [info[key] for key in ("rows", "columns", "nonzeros", "label_sum", "value_sum")]
    require(found == expected, f"smoothbench reads {found}, and scikit-learn {expected}")

    # With so heavy a penalty the start is optimal, and the command does little but read.
    arguments = ["solve", str(path), "--loss", "hinge", "--l1", "1000", "--tol", "0.5"]
    our_seconds, _ = best_of(lambda: (ours.answer(arguments)["read_seconds"], None))
    megabytes = path.stat().st_size / 1e6
    yield Comparison(
        "Reading w8a",
        Timed(f"scikit-learn load_svmlight_file, {megabytes / seconds:.0f} MB/s", seconds),
        Timed(f"{megabytes / our_seconds:.0f} MB/s", our_seconds),
        goal=10,
    )
