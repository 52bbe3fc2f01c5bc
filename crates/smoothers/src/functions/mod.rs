//! The functions, one to a file.

mod blocks;
mod elastic_net;
mod euclidean_norm;
mod group_norm;
mod interval;
mod largest_eigenvalue;
mod maximum;
mod nuclear_norm;
mod piecewise_linear;
mod power;
mod tilted;

pub use blocks::Blocks;
pub use elastic_net::ElasticNet;
pub use euclidean_norm::EuclideanNorm;
pub use group_norm::GroupNorm;
pub use interval::Interval;
pub use largest_eigenvalue::LargestEigenvalue;
pub use maximum::Maximum;
pub use nuclear_norm::NuclearNorm;
pub use piecewise_linear::PiecewiseLinear;
pub use power::Power;
pub use tilted::Tilted;
