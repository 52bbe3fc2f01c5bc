//! The functions, one to a file.

mod blocks;
mod bounded;
mod capped_power;
mod cone_distance;
mod dead_zone;
mod elastic_net;
mod ellipsoid;
mod euclidean_norm;
mod group_norm;
mod groups;
mod huber_loss;
mod infinity_norm;
mod interval;
mod largest_eigenvalue;
mod logistic;
mod maximum;
mod moved;
mod nuclear_norm;
mod on_simplex;
mod piecewise_linear;
mod power;
mod ridged;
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

// These serve composite problems, and may change in any release.
#[doc(hidden)]
pub use {
    bounded::Bounded, groups::Groups, huber_loss::HuberLoss, logistic::Logistic, moved::Moved,
    on_simplex::OnSimplex, ridged::Ridged,
};
