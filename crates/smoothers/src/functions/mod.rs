//! The functions, one to a file.

mod elastic_net;
mod euclidean_norm;
mod group_norm;
mod nuclear_norm;
mod piecewise_linear;

pub use elastic_net::ElasticNet;
pub use euclidean_norm::EuclideanNorm;
pub use group_norm::GroupNorm;
pub use nuclear_norm::NuclearNorm;
pub use piecewise_linear::PiecewiseLinear;
