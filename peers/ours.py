"""Runs the smoothbench binary, as a user does."""

import csv
import json
import subprocess
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from peers.process import OUR_ENVIRONMENT
from peers.rows import MissingDataError, Timed, require
from peers.scoring import Target
from peers.timing import best_of

Arguments = Sequence[str | float | Path]


@dataclass(frozen=True)
class Smoothbench:
    binary: Path
    # A temporary folder for inputs and experiments.
    scratch: Path

    def call(
        self, arguments: Arguments, launcher: Arguments = ()
    ) -> subprocess.CompletedProcess[str]:
        command = [str(part) for part in (*launcher, self.binary, *arguments)]
        return subprocess.run(command, capture_output=True, text=True, env=OUR_ENVIRONMENT)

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

    def primal_dual(self, instance: Mapping[str, object], steps: int) -> tuple[float, float]:
        """The seconds of these steps of `pd` on an experiment's instance, and its objective."""
        experiment = {
            "version": 1,
            "title": "Steps",
            "budget": {"iterations": steps},
            "repeats": 3,
            "instances": [{"name": "instance", "certify": 1, **instance}],
            "solvers": [{"name": "pd"}],
        }
        file = self.scratch / "steps.yaml"
        file.write_text(json.dumps(experiment))

        def once() -> tuple[float, float]:
            self.output(["run", file, "--out", self.scratch, "--jobs", 1, "--force", "--strict"])
            with (self.scratch / "results/steps/summary.csv").open(newline="") as summary:
                (row,) = csv.DictReader(summary)
            require(int(row["iterations"]) == steps, f"pd stops after {row['iterations']} steps")
            return float(row["seconds"]), float(row["optimum"]) + float(row["final_gap"])

        return best_of(once)


def failure(arguments: Arguments, done: subprocess.CompletedProcess[str]) -> str:
    cause = " ".join(done.stderr.split())
    return f"`smoothbench {arguments[0]}` exits with {done.returncode}: {cause}"
