//! The functions, one to a file.

mod blocks;
mod capped_power;
mod cone_distance;
mod dead_zone;
mod elastic_net;
mod ellipsoid;
mod euclidean_norm;
mod group_norm;
mod infinity_norm;
mod interval;
mod largest_eigenvalue;
mod maximum;
mod nuclear_norm;
mod piecewise_linear;
mod power;
mod tilted;

pub use blocks::Blocks;
pub use capped_power::CappedPower;
pub use cone_distance::{Cone, ConeDistance};
pub use dead_zone::DeadZone;
pub use elastic_net::ElasticNet;
pub use ellipsoid::Ellipsoid;
pub use euclidean_norm::EuclideanNorm;
pub use group_norm::GroupNorm;
pub use infinity_norm::InfinityNorm;
pub use interval::Interval;
pub use largest_eigenvalue::LargestEigenvalue;
pub use maximum::Maximum;
pub use nuclear_norm::NuclearNorm;
pub use piecewise_linear::PiecewiseLinear;
pub use power::Power;
pub use tilted::Tilted;
