//! The built-in methods, one to a file.

mod admm;
pub(crate) mod auto;
mod composed;
mod coordinate_ascent;
mod dual_problem;
mod inner;
mod newton;
mod pd;
mod pd_hops;
mod presets;
mod restarted_pdhg;
mod scaling;
mod schedules;
mod subgradient;
mod subspace_admm;

use crate::Method;
use smoothbench_smoothers::Smoothing;

/// Every built-in method.
pub fn methods() -> Vec<Method> {
    let mut all = presets::all();
    all.push(pd_hops::method());
    all.extend(pd::methods());
    all.push(pd::chambolle_pock());
    all.push(admm::method());
    all.push(subgradient::method());
    all.push(restarted_pdhg::method());
    all.push(newton::method());
    all.push(coordinate_ascent::method());
    all.push(subspace_admm::method());
    all
}

/// The name and a description of each smoother.
pub fn smoothers() -> Vec<(&'static str, &'static str)> {
    Smoothing::ALL.iter().map(|kind| (kind.name(), kind.about())).collect()
}
