"""The kinds of g and f. A class has the parameters of its kind in `problem.json`, by name."""

from smoothbench.kinds.base import Array, Blocks, Function, Numbers, Tilted
from smoothbench.kinds.norms import EuclideanNorm, GroupNorm, InfinityNorm, NuclearNorm
from smoothbench.kinds.separable import (
    CappedPower,
    DeadZone,
    ElasticNet,
    Interval,
    PiecewiseLinear,
    Power,
)
from smoothbench.kinds.supports import ConeDistance, Ellipsoid, LargestEigenvalue, Maximum

__all__ = [
    "Array",
    "Blocks",
    "CappedPower",
    "ConeDistance",
    "DeadZone",
    "ElasticNet",
    "Ellipsoid",
    "EuclideanNorm",
    "Function",
    "GroupNorm",
    "InfinityNorm",
    "Interval",
    "LargestEigenvalue",
    "Maximum",
    "NuclearNorm",
    "Numbers",
    "PiecewiseLinear",
    "Power",
    "Tilted",
]
