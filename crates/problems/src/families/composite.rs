//! The family whose instances an experiment file states term by term.

use crate::{Data, Family, Input, ProblemError};

pub(super) fn family() -> Family {
    let about = "the sum of its `terms`: see `list functions` and `list operators`";
    Family::new("composite", about, include_str!("composite.rs"), |_, data, _| match data {
        Data::Terms(sum) => sum.problem(),
        _ => Err(ProblemError::new("a composite problem needs terms")),
    })
    .reading(Input::Terms)
}
