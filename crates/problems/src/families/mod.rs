//! The problem families, one to a file.

mod basis_pursuit;
pub(crate) mod denoising;
mod elementary;
mod empirical_loss;
mod fault_diagnosis;
mod feasibility;
mod lasso;
pub(crate) mod low_rank;
mod maxcut;
mod mpc;
mod qcqp;
pub(crate) mod regression;
mod risk;

use crate::Family;

/// Every built-in family.
pub fn families() -> Vec<Family> {
    let mut all = vec![regression::family(), denoising::family(), low_rank::family()];
    all.extend(lasso::families());
    all.push(maxcut::family());
    all.push(fault_diagnosis::family());
    all.push(mpc::family());
    all.push(qcqp::family());
    all.push(basis_pursuit::family());
    all.push(risk::family());
    all.push(elementary::family());
    all.extend(feasibility::families());
    all.extend(empirical_loss::families());
    all
}
