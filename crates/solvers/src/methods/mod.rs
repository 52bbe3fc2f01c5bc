//! The built-in methods, by kind.

pub(crate) mod certified;
mod gradient;
mod primal_dual;
mod running_mean;
mod smoothing;
mod stochastic;
mod subgradient;

use crate::Method;
use smoothbench_smoothers::Smoothing;

/// Declares the modules, and registers the `method()` of each.
macro_rules! one_method_each {
    ($($module:ident,)*) => {
        $(mod $module;)*
        const SINGLES: &[fn() -> Method] = &[$($module::method),*];
    };
}

one_method_each! {
    // A new solver is its file in this folder, and its line here.
}

/// Those that came after the first release. A user may have their names already.
pub(crate) fn later() -> Vec<Method> {
    vec![gradient::fista::method(), certified::multipliers::method()]
}

/// Those of the first release, and those that were added to this folder.
pub(crate) fn fixed() -> Vec<Method> {
    let mut all = smoothing::presets::all();
    all.extend(smoothing::dual_hops::methods());
    all.extend(smoothing::excessive_gap::methods());
    all.extend(primal_dual::pd::methods());
    all.extend([
        primal_dual::pd::chambolle_pock(),
        smoothing::step_rules::barrier::method(),
        smoothing::step_rules::proximity::method(),
        stochastic::fobos::method(),
        stochastic::rda::method(),
        stochastic::poly_sgd::method(),
        primal_dual::admm::method(),
        certified::coordinate_ascent::method(),
        certified::newton::method(),
        smoothing::pd_hops::method(),
        primal_dual::restarted_pdhg::method(),
        subgradient::restarted::method(),
        subgradient::plain::method(),
        certified::subspace_admm::method(),
    ]);
    all.extend(SINGLES.iter().map(|method| method()));
    all
}

/// The name and a description of each smoother.
pub fn smoothers() -> Vec<(&'static str, &'static str)> {
    Smoothing::ALL.iter().map(|kind| (kind.name(), kind.about())).collect()
}
