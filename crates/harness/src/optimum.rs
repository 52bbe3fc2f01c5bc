//! F* and its certificate, computed once for each instance.

use serde::{Deserialize, Serialize};
use smoothbench_solvers::certify;

use crate::cache::{Cache, Key};
use crate::plan::Subject;

/// The optimal value lies between `lower_bound` and `objective`, the value at `point`.
#[derive(Serialize, Deserialize)]
pub(crate) struct Optimum {
    pub(crate) objective: f64,
    pub(crate) lower_bound: f64,
    pub(crate) point: Vec<f64>,
}

impl Optimum {
    /// Recalls or computes the certificate; the error is the cause of having none.
    pub(crate) fn of(subject: &Subject, cache: &Cache) -> Result<Self, String> {
        let key = Key::new("certificates", subject.key.clone(), [subject.source.as_bytes()]);
        if let Some(optimum) = cache.get(&key) {
            return Ok(optimum);
        }
        let found = certify(&subject.problem, subject.width).map_err(|error| {
            format!("F* could not be certified to {:e}: {error}", subject.width)
        })?;
        let optimum =
            Self { objective: found.objective, lower_bound: found.lower_bound, point: found.point };
        cache.put(&key, &optimum);
        Ok(optimum)
    }
}

/// Whether a value lies below a lower bound by more than rounding explains.
pub(crate) fn contradicts(value: f64, lower_bound: f64) -> bool {
    value < lower_bound - 1e-10 * lower_bound.abs().max(1.0)
}
