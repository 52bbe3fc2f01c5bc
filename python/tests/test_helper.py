"""The helper on a problem written by hand. The Rust tests hold it to the built-in functions."""

import json
import os
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest

import smoothbench
from smoothbench import Problem, UnsupportedError, kinds

PACKAGE = Path(smoothbench.__file__).parent
HEAD = "from smoothbench import *\nimport numpy as np\n"


@pytest.fixture
def folder(tmp_path: Path) -> Path:
    """|x - (0, 1)|^2 / 2 + |x_2 - x_1| / 4, which is least at (1/4, 3/4)."""
    for name, values in {"K": [[-1.0, 1.0]], "centre": [0.0, 1.0], "start": [0.0, 0.0]}.items():
        np.save(tmp_path / f"{name}.npy", np.array(values))
    centre = {"npy": "centre.npy"}
    entry = {
        "version": 1,
        "g": {"kind": "elastic-net", "dimension": 2, "l1": 0.0, "l2": 1.0, "centre": centre},
        "f": {
            "kind": "piecewise-linear",
            "dimension": 1,
            "lower": -0.25,
            "upper": 0.25,
            "shift": 0,
        },
        "K": {"kind": "dense", "rows": 1, "columns": 2, "norm": 2**0.5, "data": {"npy": "K.npy"}},
        "start": {"npy": "start.npy"},
        "settings": {},
        "seed": 7,
        "target": None,
    }
    (tmp_path / "problem.json").write_text(json.dumps(entry))
    return tmp_path


def edit(folder: Path, old: str, new: str) -> None:
    file = folder / "problem.json"
    assert old in file.read_text()
    file.write_text(file.read_text().replace(old, new))


def converse(folder: Path, steps: int, *arguments: str) -> tuple[list[list[str]], str]:
    """The words of each answer after the greeting, with its point as text, and standard error."""
    variables = {"SMOOTHBENCH_PROBLEM": str(folder), "PYTHONPATH": str(PACKAGE.parent)}
    ended = subprocess.run(
        [sys.executable, *arguments],
        input=b"step\n" * steps,
        env={**os.environ, "PYTHONUNBUFFERED": "", **variables},
        capture_output=True,
        check=False,
    )
    rest, answers = ended.stdout, []
    while rest:
        line, rest = rest.split(b"\n", 1)
        answers.append(line.decode().split())
        if line.startswith(b"binary"):
            size = 8 * int(answers[-1].pop())
            answers[-1] += map(str, np.frombuffer(rest[:size], "<f8"))
            rest = rest[size:]
    assert answers[0] == ["smoothbench", "1"]
    return answers[1:], ended.stderr.decode()


@pytest.mark.parametrize(
    ("steps", "arguments"),
    [
        (200, [str(PACKAGE.parents[1] / "examples/python/mine.py")]),
        (200, ["-m", "smoothbench.pyproximal"]),
        (1, ["-m", "smoothbench.highs"]),
    ],
)
def test_each_solver_finds_the_known_point(folder: Path, steps: int, arguments: list[str]) -> None:
    answers, _ = converse(folder, steps, *arguments)
    assert len(answers) == 1 + steps
    assert [float(word) for word in answers[-1][3:]] == pytest.approx([0.25, 0.75], abs=1e-6)


def test_set_up_is_free_and_each_step_has_its_own_passes(folder: Path) -> None:
    script = """
def steps(p):
    yield p.K.T @ (p.K @ p.start)
    yield p.start
    p.K.matrix()
    yield p.start
    p.K.count(3)
    yield p.K.T @ np.ones(1)
def solver(p):
    p.K @ p.start
    return steps(p)
serve(solver)
"""
    answers, _ = converse(folder, 9, "-c", HEAD + script)
    assert [words[2] for words in answers[1:-1]] == ["1.0", "0.0", "-", "3.5"]
    assert (answers[0], answers[-2][3:], answers[-1]) == (["ready"], ["-1.0", "1.0"], ["done"])


def test_prints_go_to_standard_error(folder: Path) -> None:
    script = """
import os
print("before")
def solver(p):
    print("within")
    os.system("echo beneath")
    yield p.start
serve(solver)
"""
    answers, errors = converse(folder, 1, "-c", HEAD + script)
    assert [words[0] for words in answers] == ["ready", "binary"]
    assert errors.split() == ["before", "within", "beneath"]


def test_a_generator_may_decline(folder: Path) -> None:
    script = "def solver(p):\n raise UnsupportedError('no\\nridge')\n yield\nserve(solver)"
    assert converse(folder, 1, "-c", HEAD + script)[0][-1] == ["unsupported", "no", "ridge"]


@pytest.mark.parametrize(
    ("solver", "cause"),
    [
        ("lambda p: p.start", "must yield its points"),
        ("lambda p: [None]", "real numbers, not None"),
        ("lambda p: [p.start * 1j]", "real numbers"),
        ("lambda p: [p.K @ np.eye(2)]", "takes the shape (2,), not (2, 2)"),
    ],
)
def test_a_mistake_is_named(folder: Path, solver: str, cause: str) -> None:
    answers, errors = converse(folder, 1, "-c", f"{HEAD}serve({solver})")
    assert cause in errors
    assert answers in ([], [["ready"]])


def test_highs_refuses_an_unknown_option(folder: Path) -> None:
    edit(folder, '"settings": {}', '"settings": {"solvr": "ipm"}')
    assert "refuses the option solvr" in converse(folder, 1, "-m", "smoothbench.highs")[1]


def test_a_newer_problem_is_refused_and_an_unknown_kind_declined(folder: Path) -> None:
    edit(folder, "elastic-net", "unheard-of")
    with pytest.raises(UnsupportedError, match="unheard-of"):
        Problem.load(folder)
    edit(folder, '"version": 1', '"version": 2')
    with pytest.raises(ValueError, match="version 2"):
        Problem.load(folder)


@pytest.mark.parametrize("with_scipy", [True, False])
def test_a_sparse_operator_has_both_products(folder: Path, with_scipy: bool, monkeypatch) -> None:
    arrays = {"data": [-1.0, 2.0], "indices": [0, 1], "indptr": [0, 2]}
    entry = json.loads((folder / "problem.json").read_text())
    entry["K"]["kind"] = "csr"
    for name, values in arrays.items():
        np.save(folder / f"{name}.npy", np.array(values))
        entry["K"][name] = {"npy": f"{name}.npy"}
    (folder / "problem.json").write_text(json.dumps(entry))
    if not with_scipy:
        monkeypatch.setitem(sys.modules, "scipy.sparse", None)
    operator = Problem.load(folder).K
    assert list(operator @ np.array([3.0, 5.0])) == [7.0]
    assert list(operator.T @ np.array([3.0])) == [-3.0, 6.0]


def test_highs_takes_a_maximum_and_a_tilt(folder: Path) -> None:
    """|x - (0, 1)|^2 / 2 + x_1 + x_2 + max(x_2 - x_1) is least at (0, -1)."""
    entry = json.loads((folder / "problem.json").read_text())
    entry["g"] = {"kind": "tilted", "dimension": 2, "terms": [entry["g"]], "slope": 1.0}
    entry["f"] = {"kind": "maximum", "dimension": 1}
    (folder / "problem.json").write_text(json.dumps(entry))
    assert isinstance(Problem.load(folder).g, kinds.Tilted)
    answers, _ = converse(folder, 1, "-m", "smoothbench.highs")
    assert [float(word) for word in answers[-1][3:]] == pytest.approx([0, -1], abs=1e-6)


def test_the_binary_embeds_every_file() -> None:
    embedded = (PACKAGE.parents[1] / "crates/programs/src/export.rs").read_text()
    names = [file.relative_to(PACKAGE).as_posix() for file in PACKAGE.rglob("*.py")]
    assert [name for name in names if f'"{name}"' not in embedded] == []
