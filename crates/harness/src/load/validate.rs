//! What types cannot check: names are unique and declared, and numbers are in range.

use super::{Fault, Place, outputs, protocol, require, settings};
use crate::error::unknown_name;
use crate::experiment::{Budget, Experiment, Instance, Solver};
use crate::outputs::{Mention, mentions};
use crate::record::STAND_IN_SUFFIX;

pub(super) fn experiment(experiment: &Experiment) -> Result<(), Fault> {
    experiment.budget.iter().try_for_each(|own| budget(own, &Place::top("budget")))?;
    require(experiment.repeats > 0, &Place::top("repeats"), "`repeats` must be at least 1")?;
    outputs::something_to_do(experiment)?;
    names("instances", experiment.instances.iter().map(|instance| &instance.name))?;
    names("solvers", experiment.solvers.iter().map(|solver| &solver.name))?;
    distinct("figures", experiment.figures.iter().map(|figure| &figure.name))?;
    distinct("claims", experiment.claims.iter().map(|claim| &claim.name))?;
    for (index, declared) in experiment.instances.iter().enumerate() {
        instance(experiment, declared, &Place::top("instances").at(index))?;
    }
    for (index, declared) in experiment.solvers.iter().enumerate() {
        solver(experiment, declared, &Place::top("solvers").at(index))?;
    }
    references(experiment)?;
    quick(experiment)?;
    outputs::tables_and_figures(experiment)?;
    let lists: [(&str, Vec<Vec<Mention>>); 3] = [
        ("claims", experiment.claims.iter().map(|claim| claim.mentions()).collect()),
        ("tables", experiment.tables.iter().map(|table| table.mentions()).collect()),
        ("figures", experiment.figures.iter().map(|figure| figure.mentions()).collect()),
    ];
    for (key, list) in lists {
        for (index, mentions) in list.iter().enumerate() {
            declared(experiment, mentions, &Place::top(key).at(index))?;
        }
    }
    Ok(())
}

/// The checks that need the methods and problem families of this build.
pub(super) fn registered(experiment: &Experiment) -> Result<(), Fault> {
    for (index, instance) in experiment.instances.iter().enumerate() {
        let place = Place::top("instances").at(index);
        settings::instance(instance, &place)?;
        protocol::instance(instance, &place)?;
    }
    for (index, solver) in experiment.solvers.iter().enumerate() {
        settings::solver(experiment, solver, &Place::top("solvers").at(index))?;
    }
    for (index, table) in experiment.tables.iter().enumerate() {
        for mention in table.mentions() {
            let Mention::Method(name) = mention else { continue };
            settings::method_named(&name)
                .map_err(|cause| (Place::top("tables").at(index), cause))?;
        }
    }
    protocol::experiment(experiment)
}

/// Checks a solver that is about to join the experiment.
pub(crate) fn added(experiment: &Experiment, new: &Solver, place: &Place) -> Result<(), Fault> {
    name(&new.name, &place.at("name"))?;
    let cause = format!(
        "{} has a solver `{}` already: select it with --solver, or add it under another name from a YAML file",
        experiment.name, new.name
    );
    require(experiment.solver(&new.name).is_none(), &place.at("name"), cause)?;
    solver(experiment, new, place)?;
    protocol::solver(experiment, new, place)?;
    settings::solver(experiment, new, place)
}

fn names<'a>(key: &str, names: impl Iterator<Item = &'a String> + Clone) -> Result<(), Fault> {
    let mut places = names.clone().enumerate();
    places.try_for_each(|(index, own)| name(own, &Place::top(key).at(index).at("name")))?;
    distinct(key, names)
}

/// Names go into file names, tables and command lines, so they keep to a small alphabet.
fn name(name: &str, place: &Place) -> Result<(), Fault> {
    let plain = name.starts_with(char::is_alphanumeric)
        && name.chars().all(|c| c.is_alphanumeric() || "-_.".contains(c));
    let cause = format!(
        "the name `{name}` must start with a letter or digit, and go on with those, `-`, `_` and \
         `.`; a `label` may hold any text"
    );
    require(plain, place, cause)
}

fn distinct<'a>(key: &str, names: impl Iterator<Item = &'a String>) -> Result<(), Fault> {
    let names: Vec<&String> = names.collect();
    first_repeat(&names).map_or(Ok(()), |index| {
        let cause = format!("two {key} are named `{}`", names[index]);
        Err((Place::top(key).at(index).at("name"), cause))
    })
}

pub(super) fn first_repeat<T: PartialEq>(items: &[T]) -> Option<usize> {
    (0..items.len()).find(|&index| items[..index].contains(&items[index]))
}

fn positive(value: Option<f64>, what: &str, place: &Place) -> Result<(), Fault> {
    value.map_or(Ok(()), |value| {
        let cause = format!("{what} must be a finite number above 0, not {value}");
        require(value.is_finite() && value > 0.0, place, cause)
    })
}

fn budget(budget: &Budget, place: &Place) -> Result<(), Fault> {
    require(budget.iterations > 0, &place.at("iterations"), "`iterations` must be at least 1")?;
    positive(budget.passes, "`passes`", &place.at("passes"))?;
    positive(budget.seconds, "`seconds`", &place.at("seconds"))
}

fn instance(experiment: &Experiment, instance: &Instance, place: &Place) -> Result<(), Fault> {
    let cause = format!("names that end in `{STAND_IN_SUFFIX}` are kept for stand-ins");
    require(!instance.name.ends_with(STAND_IN_SUFFIX), &place.at("name"), cause)?;
    instance.budget.iter().try_for_each(|own| budget(own, &place.at("budget")))?;
    for (index, &target) in instance.targets.iter().enumerate() {
        positive(Some(target), "a target", &place.at("targets").at(index))?;
    }
    if let Some(index) = first_repeat(&instance.targets) {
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

fn solver(experiment: &Experiment, solver: &Solver, place: &Place) -> Result<(), Fault> {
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
        for (index, name) in names.iter().enumerate() {
            declared(experiment, &[Mention::Instance(name.clone())], &place.at(index))?;
        }
    }
    for (name, changes) in &solver.on {
        let place = place.at("on").at(name);
        declared(experiment, &[Mention::Instance(name.clone())], &place)?;
        require(
            solver.runs_on(name),
            &place,
            format!("`{}` does not run on `{name}`", solver.name),
        )?;
        cap(changes.tune_iterations, &place)?;
        positive(changes.expected_seconds, "`expected_seconds`", &place.at("expected_seconds"))?;
    }
    Ok(())
}

fn references(experiment: &Experiment) -> Result<(), Fault> {
    let rows = &experiment.reference;
    let cells: Vec<_> = rows.iter().map(|row| (&*row.instance, &*row.solver, row.target)).collect();
    for (index, row) in rows.iter().enumerate() {
        let place = Place::top("reference").at(index);
        let instances = std::slice::from_ref(&row.instance);
        declared(experiment, &mentions(instances, [&row.solver], row.target.as_slice()), &place)?;
        let cause =
            "this names no cell: give one of the instance's targets, and a solver that runs on it";
        require(experiment.has_cell(&row.instance, &row.solver, row.target), &place, cause)?;
        positive(row.seconds, "`seconds`", &place.at("seconds"))?;
        outputs::paper_values(experiment, row, &place)?;
    }
    first_repeat(&cells).map_or(Ok(()), |index| {
        Err((Place::top("reference").at(index), "this cell has a reference already".into()))
    })
}

fn quick(experiment: &Experiment) -> Result<(), Fault> {
    for (index, filter) in experiment.quick.iter().enumerate() {
        let place = Place::top("quick").at(index);
        declared(
            experiment,
            &mentions(&filter.instances, &filter.solvers, &filter.targets),
            &place,
        )?;
        let mut cells = experiment.cells();
        let used = cells
            .any(|(instance, solver, target)| filter.matches(&instance.name, &solver.name, target));
        require(used, &place, "this filter matches no cell")?;
    }
    Ok(())
}

/// Requires that the names are declared, and that each target is one of a mentioned instance.
fn declared(experiment: &Experiment, mentions: &[Mention], place: &Place) -> Result<(), Fault> {
    let named = |instance: &&Instance| mentions.contains(&Mention::Instance(instance.name.clone()));
    let mut scope: Vec<&Instance> = experiment.instances.iter().filter(named).collect();
    if scope.is_empty() {
        scope.extend(&experiment.instances);
    }
    for mention in mentions {
        let cause = match mention {
            Mention::Instance(name) if experiment.instance(name).is_none() => {
                unknown_name("instance", name, experiment.instances.iter().map(|i| &i.name))
            }
            Mention::Solver(name) if experiment.solver(name).is_none() => {
                unknown_name("solver", name, experiment.solvers.iter().map(|s| &s.name))
            }
            Mention::Target(target) if !scope.iter().any(|i| i.targets.contains(target)) => {
                let names: Vec<&str> = scope.iter().map(|instance| &*instance.name).collect();
                format!("{target:e} is not a target of {}", names.join(" or "))
            }
            Mention::Checkpoint(step) => {
                let lacks = |own: &&&Instance| !experiment.checkpoints(own).contains(step);
                let Some(instance) = scope.iter().find(lacks) else { continue };
                let (name, steps) = (&instance.name, experiment.checkpoints(instance));
                format!("{step} is not a checkpoint of {name}, which has {steps:?}")
            }
            _ => continue,
        };
        return Err((place.clone(), cause));
    }
    Ok(())
}
