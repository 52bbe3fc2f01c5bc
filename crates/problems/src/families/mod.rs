//! The problem families. Those that share their data share a file.

mod basis_pursuit;
mod decomposition;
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

use crate::error::require;
use crate::{Family, ProblemError};
use std::sync::{Mutex, PoisonError};

static REGISTERED: Mutex<Vec<Family>> = Mutex::new(Vec::new());

/// Every built-in family, and those that have been [registered](Family::register).
pub fn families() -> Vec<Family> {
    [built_in(), REGISTERED.lock().unwrap_or_else(PoisonError::into_inner).clone()].concat()
}

impl Family {
    /// Makes it one of [`families()`], for the rest of the process.
    ///
    /// # Errors
    /// If its name is taken.
    pub fn register(self) -> Result<(), ProblemError> {
        let mut registered = REGISTERED.lock().unwrap_or_else(PoisonError::into_inner);
        let free = built_in().iter().chain(&*registered).all(|own| own.name != self.name);
        require(free, || format!("there is a problem named `{}` already", self.name))?;
        registered.push(self);
        Ok(())
    }
}

fn built_in() -> Vec<Family> {
    let mut all = vec![regression::family(), denoising::family(), low_rank::family()];
    all.push(decomposition::family());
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
