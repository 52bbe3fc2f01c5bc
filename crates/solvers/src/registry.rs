//! The methods that an experiment file can name: the built-in ones, and those of other crates.

use crate::Method;
use crate::methods::{fixed, later};
use std::sync::{Mutex, PoisonError};

static REGISTERED: Mutex<Vec<Method>> = Mutex::new(Vec::new());

/// Another method has this name.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("there is a solver named `{0}` already")]
pub struct NameTaken(&'static str);

/// Every built-in method, and those that have been [registered](Method::register).
pub fn methods() -> Vec<Method> {
    let (mut all, (own, _)) = (fixed(), partition());
    all.extend(own);
    all.extend(REGISTERED.lock().unwrap_or_else(PoisonError::into_inner).clone());
    all
}

/// The names of the built-in methods whose place a user's has taken.
pub fn shadowed_methods() -> Vec<&'static str> {
    partition().1.iter().map(|own| own.name).collect()
}

/// The later methods whose names are free, and the others.
fn partition() -> (Vec<Method>, Vec<Method>) {
    let taken =
        [fixed(), REGISTERED.lock().unwrap_or_else(PoisonError::into_inner).clone()].concat();
    later().into_iter().partition(|own| taken.iter().all(|other| other.name != own.name))
}

impl Method {
    /// Makes it one of [`methods()`], for the rest of the process.
    ///
    /// # Errors
    /// If its name is taken. It replaces a built-in method that is newer than release 0.1.0.
    pub fn register(self) -> Result<(), NameTaken> {
        let mut registered = REGISTERED.lock().unwrap_or_else(PoisonError::into_inner);
        if fixed().iter().chain(&*registered).any(|own| own.name == self.name) {
            return Err(NameTaken(self.name));
        }
        registered.push(self);
        Ok(())
    }
}
