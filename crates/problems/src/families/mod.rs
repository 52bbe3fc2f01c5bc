//! The problem families. Those that share their data share a file.

mod basis_pursuit;
mod composite;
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
    let registered = REGISTERED.lock().unwrap_or_else(PoisonError::into_inner).clone();
    let mut later = later();
    later.retain(|own| registered.iter().all(|other| other.name != own.name));
    [released(), later, registered].concat()
}

/// The names of the built-in families whose place a registered one has taken.
pub fn shadowed_families() -> Vec<&'static str> {
    let registered = REGISTERED.lock().unwrap_or_else(PoisonError::into_inner);
    let names = later().into_iter().map(|own| own.name);
    names.filter(|name| registered.iter().any(|own| own.name == *name)).collect()
}

impl Family {
    /// Makes it one of [`families()`], for the rest of the process.
    ///
    /// # Errors
    /// If its name is taken. It replaces a built-in family that is newer than release 0.1.0.
    pub fn register(self) -> Result<(), ProblemError> {
        let mut registered = REGISTERED.lock().unwrap_or_else(PoisonError::into_inner);
        let free = released().iter().chain(&*registered).all(|own| own.name != self.name);
        require(free, || format!("there is a problem named `{}` already", self.name))?;
        registered.push(self);
        Ok(())
    }
}

/// Those that came after the first release. A user may have their names already.
fn later() -> Vec<Family> {
    vec![composite::family()]
}

fn released() -> Vec<Family> {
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
