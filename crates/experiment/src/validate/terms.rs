//! Checks the keys of a composite problem, as far as that needs no file.

use smoothbench_problems::{Family, Input};

use super::fault::{Fault, require};
use crate::{Instance, Place, ShiftKey};

pub(super) fn check(instance: &Instance, family: &Family, place: &Place) -> Result<(), Fault> {
    let Instance { terms, shape, start, .. } = instance;
    if family.input() != Input::Terms {
        let keys =
            [("terms", !terms.is_empty()), ("shape", shape.is_some()), ("start", start.is_some())];
        return keys.iter().try_for_each(|(key, given)| {
            require(!given, &place.at(key), format_args!("`{key}` is for `problem: composite`"))
        });
    }
    require(!terms.is_empty(), &place.at("terms"), "a composite problem needs `terms`")?;
    require(instance.data.is_none(), &place.at("data"), "here `data` belongs to a term")?;
    for (index, term) in terms.iter().enumerate() {
        let place = place.at("terms").at(index);
        term.kind().map_err(|(key, cause)| (place.at(key), cause))?;
        let alone = term.data.is_none() || (term.operator.is_none() && term.shift.is_none());
        require(
            alone,
            &place.at("data"),
            "`data` stands for `operator` and `shift`: give it alone",
        )?;
        let cause = "a product needs at least one operator";
        require(
            term.operator.is_none() || !term.operators().is_empty(),
            &place.at("operator"),
            cause,
        )?;
        if let Some(ShiftKey::Observed(own)) = &term.shift {
            let fits =
                (0.0..f64::INFINITY).contains(&own.noise) && (0.0..=1.0).contains(&own.outliers);
            let cause = "`noise` must be at least 0, and `outliers` from 0 to 1";
            require(fits, &place.at("shift"), cause)?;
        }
    }
    Ok(())
}
