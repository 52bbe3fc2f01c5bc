//! The built-in methods, one to a file.

mod composed;
mod dual_problem;
mod inner;
mod pd;
mod pd_hops;
mod presets;
pub(crate) mod restarted_pdhg;
mod scaling;
mod schedules;

use crate::Method;
use smoothbench_smoothers::Smoothing;

/// Every built-in method.
pub fn methods() -> Vec<Method> {
    let mut all = presets::all();
    all.push(pd_hops::method());
    all.extend(pd::methods());
    all.push(restarted_pdhg::method());
    all
}

/// The name and a description of each smoother.
pub fn smoothers() -> Vec<(&'static str, &'static str)> {
    Smoothing::ALL.iter().map(|kind| (kind.name(), kind.about())).collect()
}
