//! The methods that an experiment file can name: the built-in ones, and those of other crates.

use crate::Method;
use crate::methods::built_in;
use std::sync::{Mutex, PoisonError};

static REGISTERED: Mutex<Vec<Method>> = Mutex::new(Vec::new());

/// Another method has this name.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("there is a solver named `{0}` already")]
pub struct NameTaken(&'static str);

/// Every built-in method, and those that have been [registered](Method::register).
pub fn methods() -> Vec<Method> {
    [built_in(), REGISTERED.lock().unwrap_or_else(PoisonError::into_inner).clone()].concat()
}

impl Method {
    /// Makes it one of [`methods()`], for the rest of the process.
    ///
    /// # Errors
    /// If its name is taken.
    pub fn register(self) -> Result<(), NameTaken> {
        let mut registered = REGISTERED.lock().unwrap_or_else(PoisonError::into_inner);
        if built_in().iter().chain(&*registered).any(|own| own.name == self.name) {
            return Err(NameTaken(self.name));
        }
        registered.push(self);
        Ok(())
    }
}
