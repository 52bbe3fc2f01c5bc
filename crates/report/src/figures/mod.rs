//! Which figures an experiment has, and the files that they go to.

mod curves;
mod profiles;
mod rates;
mod sheet;
mod slices;

use std::path::Path;

use smoothbench_experiment::{Experiment, Figure, FigureKind, Measure, TableKind};
use smoothbench_results::Results;

use crate::plot::{Chart, render};
use crate::{Error, files};
use sheet::{Sheet, sheets};

/// One file of a figure.
pub(crate) struct Drawing {
    /// The file is `EXPERIMENT-NAME.svg`.
    pub(crate) name: String,
    pub(crate) chart: Chart,
    /// Whether every run that it shows has its trace.
    pub(crate) complete: bool,
}

/// The figures of an experiment, or the standard ones if it declares none.
pub(crate) fn declared(experiment: &Experiment) -> Vec<Figure> {
    let describes_data = matches!(&experiment.tables[..], [only] if only.kind == TableKind::Data);
    let undeclared = experiment.figures.is_empty() && !describes_data;
    let standard = experiment.instances.iter().filter(|_| undeclared);
    let standard = standard.flat_map(|instance| {
        [Measure::Iterations, Measure::Seconds].map(|axis| Figure::standard(&instance.name, axis))
    });
    standard.chain(experiment.figures.iter().cloned()).collect()
}

pub(crate) fn drawings(
    experiment: &Experiment,
    results: &Results,
    figure: &Figure,
) -> Vec<Drawing> {
    let draw = |(suffix, sheet): (&str, Sheet)| {
        let (chart, complete) = match figure.kind {
            FigureKind::Curves => sheet.curves(),
            FigureKind::Rates => (sheet.rates(), true),
            FigureKind::Profile => sheet.profiles(),
            FigureKind::Slice => (sheet.slices(), true),
        };
        Drawing { name: format!("{}{suffix}", figure.name), chart, complete }
    };
    sheets(experiment, results, figure).into_iter().map(draw).collect()
}

/// Writes the figures, and returns a remark on those that it leaves as they are.
pub(crate) fn write(
    experiment: &Experiment,
    results: &Results,
    folder: &Path,
    png: bool,
) -> Result<Option<String>, Error> {
    let mut skipped = Vec::new();
    for figure in declared(experiment) {
        for Drawing { name, chart, complete } in drawings(experiment, results, &figure) {
            let blank = chart.panels.iter().all(|panel| panel.curves.is_empty());
            for format in ["svg"].into_iter().chain(png.then_some("png")) {
                let name = format!("{name}.{format}");
                let path = folder.join(format!("{}-{name}", results.experiment));
                if !complete && (blank || path.exists()) {
                    skipped.push(name);
                } else if !chart.panels.is_empty() {
                    let draw = if format == "svg" { render::svg } else { render::png };
                    files::update_with(&path, draw(&chart))?;
                }
            }
        }
    }
    Ok((!skipped.is_empty()).then(|| {
        format!(
            "Not redrawn, since some of their runs are not in the cache: {}. A run of the \
             experiment without --with, --quick or --solver computes them.",
            skipped.join(", ")
        )
    }))
}
