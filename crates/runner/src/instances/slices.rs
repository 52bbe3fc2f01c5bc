//! An objective and its smoothings along one coordinate. They take no solver and no optimum.

use smoothbench_experiment::{Experiment, Figure, FigureKind, Instance, Place, Smoothing};
use smoothbench_files::Error;
use smoothbench_problems::Data;
use smoothbench_results::Slice;
use smoothbench_solvers::smoothed_objective;

use crate::catalogue::family_named;

/// An even number, so that the middle of the range is a point.
const INTERVALS: u32 = 400;

/// Every slice that the experiment's figures ask for.
pub(crate) fn all(experiment: &Experiment) -> Result<Vec<Slice>, Error> {
    let mut slices = Vec::new();
    let figures = experiment.figures.iter().enumerate();
    for (index, figure) in figures.filter(|(_, figure)| figure.kind == FigureKind::Slice) {
        for instance in figure.instances.iter().filter_map(|name| experiment.instance(name)) {
            slices.extend(of(figure, instance).map_err(|cause| {
                let cause = format!("the slice of `{}`: {cause}", instance.name);
                experiment.document.error(&Place::top("figures").at(index), cause)
            })?);
        }
    }
    Ok(slices)
}

fn of(figure: &Figure, instance: &Instance) -> Result<Vec<Slice>, Box<dyn std::error::Error>> {
    if instance.data.is_some() {
        return Err("a slice takes an instance without `data`".into());
    }
    let family = family_named(&instance.problem)?;
    let settings = family.resolve(&instance.settings)?;
    let problem = family.build(&settings, Data::None, instance.resolved_seed())?;
    let (size, coordinate) = (problem.start().len(), figure.coordinate.unwrap_or(0));
    let mut point = figure.through.clone().unwrap_or_else(|| problem.start().to_vec());
    if point.len() != size || coordinate >= size {
        let rule = "`through` needs as many numbers, and `coordinate` counts from 0";
        return Err(format!("the problem has {size} unknowns: {rule}").into());
    }
    let [low, high] = figure.range.expect("validation requires a range");
    let applies = |s: &&Smoothing| s.instances.is_empty() || s.instances.contains(&instance.name);
    let mut slices = Vec::new();
    for smoothing in [None].into_iter().chain(figure.smoothings.iter().filter(applies).map(Some)) {
        let mut points = Vec::new();
        for index in 0..=INTERVALS {
            point[coordinate] = low + (high - low) * f64::from(index) / f64::from(INTERVALS);
            let value = match smoothing {
                Some(own) => smoothed_objective(&problem, &own.smoother, own.mu, &point)?,
                None => problem.objective(&point),
            };
            points.push((point[coordinate], value));
        }
        let (figure, instance) = (figure.name.clone(), instance.name.clone());
        slices.push(Slice { figure, instance, smoothing: smoothing.cloned(), points });
    }
    Ok(slices)
}
