//! The built-in methods, one to a file.

mod admm;
pub(crate) mod auto;
mod composed;
mod coordinate_ascent;
mod dual_hops;
mod dual_problem;
mod excessive_gap;
mod gradient;
mod hops_variants;
mod inner;
mod newton;
mod online;
mod pd;
mod pd_hops;
mod presets;
mod restarted_pdhg;
mod restarted_subgradient;
mod running_mean;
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
    all.extend(hops_variants::methods());
    all.extend(dual_hops::methods());
    all.extend(excessive_gap::methods());
    all.extend(pd::methods());
    all.push(pd::chambolle_pock());
    all.extend([gradient::barrier::method(), gradient::proximity::method()]);
    all.push(admm::method());
    all.push(subgradient::method());
    all.push(restarted_subgradient::method());
    all.push(restarted_pdhg::method());
    all.extend(online::methods());
    all.push(newton::method());
    all.push(coordinate_ascent::method());
    all.push(subspace_admm::method());
    all
}

/// The name and a description of each smoother.
pub fn smoothers() -> Vec<(&'static str, &'static str)> {
    Smoothing::ALL.iter().map(|kind| (kind.name(), kind.about())).collect()
}
