//! Checks a solver's caps, and the instances that it names.

use super::fault::{Fault, positive, require};
use super::index::Index;
use crate::{Place, Solver};

pub(crate) fn check(index: &Index, solver: &Solver, place: &Place) -> Result<(), Fault> {
    let cap = |cap: Option<u64>, place: &Place| {
        require(
            cap != Some(0),
            &place.at("tune_iterations"),
            "`tune_iterations` must be at least 1",
        )
    };
    cap(solver.tune_iterations, place)?;
    let for_program = solver.timeout.is_some() || !solver.depends_on.is_empty();
    let cause = "`timeout` and `depends_on` are for a `command`; a method is limited by `budget`";
    require(!for_program || solver.command.is_some(), place, cause)?;
    if let Some(names) = &solver.instances {
        let place = place.at("instances");
        require(!names.is_empty(), &place, "`instances` is empty: leave it out to run on all")?;
        names.iter().try_for_each(|name| index.instance_is_declared(name, &place))?;
    }
    for (name, changes) in &solver.on {
        let place = place.at("on").at(name);
        index.instance_is_declared(name, &place)?;
        require(
            solver.runs_on(name),
            &place,
            format!("`{}` does not run on `{name}`", solver.name),
        )?;
        cap(changes.tune_iterations, &place)?;
        positive(changes.drift, "`drift`", &place.at("drift"))?;
        positive(changes.expected_seconds, "`expected_seconds`", &place.at("expected_seconds"))?;
    }
    Ok(())
}
