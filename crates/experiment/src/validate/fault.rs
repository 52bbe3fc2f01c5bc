//! What a check finds.

use std::collections::HashSet;
use std::hash::Hash;

use crate::Place;

/// Where a file is wrong, and why.
pub(crate) type Fault = (Place, String);

pub(crate) fn require(holds: bool, place: &Place, cause: impl ToString) -> Result<(), Fault> {
    if holds { Ok(()) } else { Err((place.clone(), cause.to_string())) }
}

pub(crate) fn positive(value: Option<f64>, what: &str, place: &Place) -> Result<(), Fault> {
    value.map_or(Ok(()), |value| {
        let cause = format_args!("{what} must be a finite number above 0, not {value}");
        require(value.is_finite() && value > 0.0, place, cause)
    })
}

/// The position of the first item that equals an earlier one.
pub fn first_repeat(items: impl IntoIterator<Item = impl Eq + Hash>) -> Option<usize> {
    let mut seen = HashSet::new();
    items.into_iter().position(|item| !seen.insert(item))
}
