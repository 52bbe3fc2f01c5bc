//! Smoothing and primal-dual solvers, and the driver that measures them.
