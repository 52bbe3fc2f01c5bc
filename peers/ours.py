"""Runs the smoothbench binary, as a user does."""

import json
import subprocess
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import numpy as np

from peers.process import OUR_ENVIRONMENT
from peers.rows import MissingDataError, Timed, require
from peers.scoring import Target
from peers.timing import best_of

Arguments = Sequence[str | float | Path]


@dataclass(frozen=True)
class Cell:
    """A fixed number of iterations of one solver on one instance of an experiment."""

    # Of one iteration, without set-up.
    seconds: float
    # Over the data, in one iteration.
    passes: float
    # F before and after.
    start: float
    objective: float
    # The stored values of the whole data set, or 0 without one.
    values: int
    stand_in: bool


@dataclass(frozen=True)
class Smoothbench:
    binary: Path
    # A temporary folder for inputs and experiments.
    scratch: Path
    # Variables to set beyond the user's.
    environment: Mapping[str, str] = field(default_factory=dict)

    def call(
        self, arguments: Arguments, launcher: Arguments = ()
    ) -> subprocess.CompletedProcess[str]:
        command = [str(part) for part in (*launcher, self.binary, *arguments)]
        environment = {**OUR_ENVIRONMENT, **self.environment}
        return subprocess.run(command, capture_output=True, text=True, env=environment)

    def output(self, arguments: Arguments) -> str:
        """The standard output of a command that must succeed."""
        done = self.call(arguments)
        require(done.returncode == 0, failure(arguments, done))
        return done.stdout

    def version(self) -> str:
        return self.output(["--version"]).strip()

    def data(self, name: str) -> Path:
        """The verified file of a data set, downloaded unless smoothbench is offline."""
        done = self.call(["data", "fetch", name])
        if done.returncode != 0:
            raise MissingDataError(f"the data set {name} is not available")
        return Path(done.stdout.strip().removeprefix(f"{name}: "))

    def answer(self, arguments: Arguments) -> dict[str, Any]:
        """What `solve`, `denoise` or `decompose` prints, on one thread."""
        return dict(json.loads(self.output([*arguments, "--threads", 1, "--json"])))

    def reach(self, arguments: Arguments, target: Target) -> Timed:
        """Our time to certify the target, with default settings."""

        def once() -> tuple[float, dict[str, Any]]:
            answer = self.answer([*arguments, "--tol", target.tolerance()])
            return answer["seconds"], answer

        seconds, answer = best_of(once)
        require(answer["status"] == "reached", f"smoothbench ends with {answer['status']}")
        point = np.array(answer["solution"], dtype=np.float64)
        target.check_claims(point, answer["objective"], answer["lower_bound"])
        settings = f"{answer['solver']}, {answer['iterations']} steps"
        return Timed(settings, seconds, target.check(point, "smoothbench"))

    def iterate(
        self, instance: Mapping[str, object], solver: Mapping[str, object], steps: int
    ) -> Cell:
        """These iterations of an experiment's solver, which must lower the objective."""
        experiment = {
            "version": 1,
            "title": "Steps",
            "budget": {"iterations": steps},
            "checkpoints": [0, steps],
            "repeats": 3,
            # F* is not needed, so any certificate will do.
            "instances": [{"name": "instance", "certify": 1e9, **instance}],
            "solvers": [solver],
        }
        file = self.scratch / "steps.yaml"
        file.write_text(json.dumps(experiment))

        def once() -> tuple[float, dict[str, Any]]:
            with TemporaryDirectory(dir=self.scratch) as out:
                self.output(["run", file, "--out", out, "--jobs", 1, "--offline"])
                results = json.loads(Path(out, "results/steps/results.json").read_text())
            return results["cells"][0]["seconds"], results

        seconds, results = best_of(once)
        (problem,), (cell,), name = results["instances"], results["cells"], solver["name"]
        require(cell["iterations"] == steps, f"{name} stops after {cell['iterations']} steps")
        start, end = (
            problem["optimum"] + gap for gap in (cell["samples"][0]["gap"], cell["final_gap"])
        )
        require(end < start, f"{name} takes the objective from {start} to {end}")
        values = sum(data["values"] for data in problem.get("sets", []))
        stand_in = problem["data"] == "stand-in"
        return Cell(seconds / steps, cell["passes"] / steps, start, end, values, stand_in)


def failure(arguments: Arguments, done: subprocess.CompletedProcess[str]) -> str:
    cause = " ".join(done.stderr.split())
    return f"`smoothbench {arguments[0]}` exits with {done.returncode}: {cause}"
