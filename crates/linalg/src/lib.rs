//! Linear operators, vector kernels and matrix factorisations.
