"""A linear model on a table: its objective, and the command that fits it."""

from dataclasses import dataclass
from pathlib import Path
from typing import Literal

import numpy as np

from peers.races.tables import Table
from peers.scoring import Array


@dataclass(frozen=True)
class Fit:
    table: Table
    loss: Literal["hinge", "absolute", "quantile", "l2", "squared", "logistic"]
    l1: float = 0.0
    l2: float = 0.0
    intercept: bool = False
    quantile: float = 0.5

    def arguments(self) -> list[str | float | Path]:
        own: list[str | float | Path] = ["solve", self.table.path, "--loss", self.loss]
        own += ["--l1", self.l1, "--l2", self.l2, *["--intercept"] * self.intercept]
        return own + (["--quantile", self.quantile] if self.loss == "quantile" else [])

    def objective(self, point: Array) -> float:
        weights, labels = point[: self.table.rows.shape[1]], self.table.labels
        scores = self.table.rows @ weights + (point[-1] if self.intercept else 0.0)
        misfit = labels - scores
        match self.loss:
            case "hinge":
                loss = np.maximum(0, 1 - labels * scores).mean()
            case "absolute":
                loss = np.abs(misfit).mean()
            case "quantile":
                loss = np.maximum(self.quantile * misfit, (self.quantile - 1) * misfit).mean()
            case "l2":
                loss = np.linalg.norm(misfit)
            case "squared":
                loss = (misfit**2).mean() / 2
            case "logistic":
                loss = np.logaddexp(0, -labels * scores).mean()
        return float(loss + self.l1 * np.abs(weights).sum() + self.l2 / 2 * (weights @ weights))
