"""Write a solver for smoothbench in NumPy: a function that yields iterates, given to `serve`.

smoothbench puts this package on the path of every program that it starts. Its public names are
those in `__all__` here and in `smoothbench.kinds`: import them from these two places alone.
"""

from smoothbench.kinds import Array, Function
from smoothbench.linear import Operator
from smoothbench.problem import Problem, UnsupportedError
from smoothbench.protocol import Iterates, serve

__all__ = ["Array", "Function", "Iterates", "Operator", "Problem", "UnsupportedError", "serve"]
