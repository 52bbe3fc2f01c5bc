//! Checks an instance's targets, budget, checkpoints and certificate.

use super::fault::{Fault, positive, require};
use crate::{Budget, Experiment, Instance, Place, first_repeat};

pub(crate) fn budget(budget: &Budget, place: &Place) -> Result<(), Fault> {
    require(budget.iterations > 0, &place.at("iterations"), "`iterations` must be at least 1")?;
    positive(budget.passes, "`passes`", &place.at("passes"))?;
    positive(budget.seconds, "`seconds`", &place.at("seconds"))
}

pub(crate) fn check(
    experiment: &Experiment,
    instance: &Instance,
    place: &Place,
) -> Result<(), Fault> {
    instance.budget.iter().try_for_each(|own| budget(own, &place.at("budget")))?;
    for (index, &target) in instance.targets.iter().enumerate() {
        positive(Some(target), "a target", &place.at("targets").at(index))?;
    }
    if let Some(index) = first_repeat(instance.targets.iter().map(|target| target.to_bits())) {
        let cause = format!("the target {:e} is given twice", instance.targets[index]);
        return Err((place.at("targets").at(index), cause));
    }
    if !experiment.solvers.iter().any(|solver| solver.runs_on(&instance.name)) {
        return Ok(());
    }
    let budget = (experiment.budget_of(instance))
        .ok_or_else(|| (Place::top("budget"), "the key `budget` is missing".to_owned()))?;
    let checkpoints = match &instance.checkpoints {
        Some(own) => Some((own, place.at("checkpoints"))),
        None => experiment.checkpoints.as_ref().map(|shared| (shared, Place::top("checkpoints"))),
    };
    if let Some((checkpoints, place)) = checkpoints {
        checkpoints.check(budget.iterations).map_err(|cause| (place, cause))?;
    }
    certificate(instance, place)
}

fn certificate(instance: &Instance, place: &Place) -> Result<(), Fault> {
    if instance.certify_relative.is_some() {
        let place = place.at("certify_relative");
        let cause = "`certify_relative` is for an instance with neither `targets` nor `certify`";
        require(instance.certify.is_none() && instance.targets.is_empty(), &place, cause)?;
        return positive(instance.certify_relative, "`certify_relative`", &place);
    }
    let certify = place.at("certify");
    positive(instance.certify, "`certify`", &certify)?;
    match (instance.certify, instance.widest_certificate()) {
        (None, None) => Err((
            place.clone(),
            "an instance without `targets` needs `certify`, the accuracy of its optimum".into(),
        )),
        // The allowance admits 1e-7 for a target of 1e-5, whichever way the division rounds.
        (Some(width), Some(widest)) => require(
            width <= widest * (1.0 + 1e-12),
            &certify,
            format!("`certify` must be at most {widest:.3e}, a hundredth of the finest target"),
        ),
        _ => Ok(()),
    }
}
