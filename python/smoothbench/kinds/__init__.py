"""The kinds of g and f. A class has the parameters of its kind in `problem.json`, by name."""

from smoothbench.kinds.base import Array, Blocks, Function, Moved, Numbers, Ridged, Tilted
from smoothbench.kinds.norms import EuclideanNorm, GroupNorm, Groups, InfinityNorm, NuclearNorm
from smoothbench.kinds.separable import (
    Bounded,
    CappedPower,
    DeadZone,
    ElasticNet,
    Huber,
    Interval,
    Logistic,
    PiecewiseLinear,
    Power,
)
from smoothbench.kinds.supports import ConeDistance, Ellipsoid, LargestEigenvalue, Maximum, Simplex

__all__ = [
    "Array",
    "Blocks",
    "Bounded",
    "CappedPower",
    "ConeDistance",
    "DeadZone",
    "ElasticNet",
    "Ellipsoid",
    "EuclideanNorm",
    "Function",
    "GroupNorm",
    "Groups",
    "Huber",
    "InfinityNorm",
    "Interval",
    "LargestEigenvalue",
    "Logistic",
    "Maximum",
    "Moved",
    "NuclearNorm",
    "Numbers",
    "PiecewiseLinear",
    "Power",
    "Ridged",
    "Simplex",
    "Tilted",
]
