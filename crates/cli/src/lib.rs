//! Nonsmooth convex optimisation by smoothing: solvers, benchmarks and reproductions.
