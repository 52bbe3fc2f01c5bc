//! The problem families, one to a file.

pub(crate) mod denoising;
mod elementary;
mod fault_diagnosis;
mod lasso;
pub(crate) mod low_rank;
mod maxcut;
mod mpc;
pub(crate) mod regression;

use crate::Family;

/// Every built-in family.
pub fn families() -> Vec<Family> {
    let mut all = vec![regression::family(), denoising::family(), low_rank::family()];
    all.extend(lasso::families());
    all.push(maxcut::family());
    all.push(fault_diagnosis::family());
    all.push(mpc::family());
    all.push(elementary::family());
    all
}
