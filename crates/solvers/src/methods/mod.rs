//! The built-in methods, and the pieces that several of them share.

pub(crate) mod auto;
mod composed;
mod dual_hops;
mod dual_problem;
mod excessive_gap;
mod gradient;
mod hops_variants;
mod inner;
mod online;
mod pd;
mod presets;
mod running_mean;
mod scaling;
mod schedules;

use crate::Method;
use smoothbench_smoothers::Smoothing;

/// Declares the modules, and registers the `method()` of each.
macro_rules! one_method_each {
    ($($module:ident,)*) => {
        $(mod $module;)*
        const SINGLES: &[fn() -> Method] = &[$($module::method),*];
    };
}

// A new solver is its file and its line here.
one_method_each! {
    admm,
    coordinate_ascent,
    newton,
    pd_hops,
    restarted_pdhg,
    restarted_subgradient,
    subgradient,
    subspace_admm,
}

pub(crate) fn built_in() -> Vec<Method> {
    let mut all = presets::all();
    all.extend(hops_variants::methods());
    all.extend(dual_hops::methods());
    all.extend(excessive_gap::methods());
    all.extend(pd::methods());
    all.push(pd::chambolle_pock());
    all.extend([gradient::barrier::method(), gradient::proximity::method()]);
    all.extend(online::methods());
    all.extend(SINGLES.iter().map(|method| method()));
    all
}

/// The name and a description of each smoother.
pub fn smoothers() -> Vec<(&'static str, &'static str)> {
    Smoothing::ALL.iter().map(|kind| (kind.name(), kind.about())).collect()
}
