//! What a crate needs to add its own solvers and problems to the command line.
//!
//! Call [`Method::register`] and [`Family::register`], and then [`main`](crate::main).

pub use smoothbench_linalg::{Dense, Operator, ScaledIdentity, Sparse, adjoint_error};
pub use smoothbench_problems::settings::{Settings, Value, Values};
pub use smoothbench_problems::{Data, Family, Input, Problem, ProblemError};
pub use smoothbench_smoothers::{
    ElasticNet, EuclideanNorm, GroupNorm, InfinityNorm, Interval, NuclearNorm, PiecewiseLinear,
};
pub use smoothbench_solvers::prelude::*;
