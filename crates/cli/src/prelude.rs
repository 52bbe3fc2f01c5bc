//! What a crate needs to add its own solvers and problems to the command line.
//!
//! Call [`Method::register`] and [`Family::register`], and then [`main`](crate::main). Every type in
//! the signatures of [`Operator`], [`Function`], [`Smoother`] and [`Solver`] is named here.

pub use crate::Rows;
pub use smoothbench_linalg::{
    Dense, ImageGradient, Operand, Operator, ScaledIdentity, Sparse, Stacked, adjoint_error,
    memory, with_scratch,
};
pub use smoothbench_problems::settings::{Settings, SettingsError, Value, Values};
pub use smoothbench_problems::{Data, Family, HeldOut, Input, LeastSquares, Problem, ProblemError};
pub use smoothbench_smoothers::{
    Barrier, Blocks, CappedPower, Coefficients, Cone, ConeDistance, Constants, DeadZone,
    Description, ElasticNet, Ellipsoid, EuclideanNorm, GroupNorm, InfinityNorm, Interval,
    InvalidFunction, LargestEigenvalue, Maximum, Moreau, NuclearNorm, Part, PiecewiseLinear, Power,
    Step, Tilted,
};
pub use smoothbench_solvers::NameTaken;
pub use smoothbench_solvers::prelude::*;
