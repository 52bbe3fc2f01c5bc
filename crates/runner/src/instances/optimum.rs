//! F* and its certificate, computed once for each instance.

use std::panic::{AssertUnwindSafe, catch_unwind};

use serde::{Deserialize, Serialize};

use super::pictures;
use super::subject::Subject;
use crate::Cache;
use crate::cache::Key;

/// The optimal value lies between `lower_bound` and `objective`, the value at `point`.
#[derive(Serialize, Deserialize)]
pub struct Optimum {
    pub objective: f64,
    pub lower_bound: f64,
    pub point: Vec<f64>,
}

impl Optimum {
    fn key(subject: &Subject) -> Key {
        Key::new("certificates", subject.key(), [subject.source.as_bytes()])
    }

    pub fn recall(subject: &Subject, cache: &Cache) -> Option<Self> {
        cache.get(&Self::key(subject))
    }

    /// Computes and caches the certificate; the error is the cause of having none.
    pub(crate) fn of(subject: &Subject, cache: &Cache) -> Result<Self, String> {
        // A user's own function or operator runs here first.
        let found = catch_unwind(AssertUnwindSafe(|| subject.width.certify(subject.problem())))
            .map_err(|_| "the certificate of F* panicked")?
            .map_err(|cause| {
                let remedy =
                    subject.problem().remedy().map(|own| format!("; {own}")).unwrap_or_default();
                format!("F* could not be certified to {cause}{remedy}")
            })?;
        let optimum =
            Self { objective: found.objective, lower_bound: found.lower_bound, point: found.point };
        pictures::store(subject, optimum.objective, &optimum.point, cache);
        cache.put(&Self::key(subject), &optimum);
        Ok(optimum)
    }
}
