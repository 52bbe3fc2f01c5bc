//! Convergence figures: F - F* against the work done, from each solver's run to its finest target.

use std::path::Path;

use smoothbench_harness::outputs::{Figure, Measure, Scale};
use smoothbench_harness::{
    CellRecord, DataKind, Experiment, Instance, InstanceRecord, Results, Solver,
};
use smoothbench_solvers::{Status, Trace};

use crate::plot::{self, Axis, Chart, Curve, DISTINCT_STYLES, Panel};
use crate::tables::{allows, instance_label};
use crate::{Error, files};

/// How many times the largest starting gap a curve may rise before it leaves its panel.
const HEADROOM: f64 = 1e3;

/// Writes the figures, and returns a remark on those that it leaves as they are.
pub(crate) fn write(
    experiment: &Experiment,
    results: &Results,
    folder: &Path,
    png: bool,
) -> Result<Option<String>, Error> {
    let standard = experiment.instances.iter().filter(|_| experiment.figures.is_empty());
    let standard = standard.flat_map(|instance| {
        [Measure::Iterations, Measure::Seconds].map(|axis| Figure::standard(&instance.name, axis))
    });
    let mut skipped = Vec::new();
    for figure in standard.chain(experiment.figures.iter().cloned()) {
        let Some(instance) = experiment.instance(&figure.instance) else { continue };
        for record in results.instances.iter().filter(|record| record.declared == instance.name) {
            let runs = runs(experiment, results, &figure, record);
            let traced = runs.iter().filter(|run| run.1.trace.is_some()).count();
            let chart = chart(experiment, &figure, instance, record, &runs);
            let suffix = if record.data == DataKind::StandIn { "-stand-in" } else { "" };
            for format in ["svg"].into_iter().chain(png.then_some("png")) {
                let name = format!("{}{suffix}.{format}", figure.name);
                let path = folder.join(format!("{}-{name}", results.experiment));
                if traced < runs.len() && (traced == 0 || path.exists()) {
                    skipped.push(name);
                } else if traced > 0 {
                    let draw = if format == "svg" { plot::svg } else { plot::png };
                    files::make(&path, draw(&chart))?;
                }
            }
        }
    }
    Ok((!skipped.is_empty()).then(|| {
        format!(
            "Not redrawn, since some of their runs are not in the cache: {}",
            skipped.join(", ")
        )
    }))
}

/// Each solver of the figure that took steps, with its stored cell of the finest target.
fn runs<'a>(
    experiment: &'a Experiment,
    results: &'a Results,
    figure: &Figure,
    record: &InstanceRecord,
) -> Vec<(&'a Solver, &'a CellRecord)> {
    let finest = |solver: &'a Solver| {
        let cell = (results.cells.iter())
            .filter(|cell| cell.instance == record.name && cell.solver == solver.name)
            .filter(|cell| !matches!(cell.status, Status::Failed | Status::Unsupported))
            .min_by(|a, b| a.target.unwrap_or(0.0).total_cmp(&b.target.unwrap_or(0.0)))?;
        Some((solver, cell))
    };
    let solvers = experiment.solvers.iter().filter(|solver| allows(&figure.solvers, &solver.name));
    solvers.filter_map(finest).collect()
}

fn chart(
    experiment: &Experiment,
    figure: &Figure,
    instance: &Instance,
    record: &InstanceRecord,
    runs: &[(&Solver, &CellRecord)],
) -> Chart {
    // A solver keeps one style in all figures of an experiment, as long as there are enough.
    let names: Vec<_> = match experiment.solvers.len() <= DISTINCT_STYLES {
        true => experiment.solvers.iter().map(|solver| solver.name.as_str()).collect(),
        false => runs.iter().map(|run| run.0.name.as_str()).collect(),
    };
    let styles = plot::styles(&names);
    let floor = floor(record);
    let panel = |&measure: &Measure| {
        let curve = |&(solver, cell): &(&Solver, &CellRecord)| {
            let trace = cell.trace.as_ref()?;
            let gaps = trace.objective.iter().map(|value| value - record.optimum);
            let points = work(trace, measure).into_iter().zip(gaps).collect();
            let label = solver.label().to_owned();
            Some(Curve { label, style: styles[solver.name.as_str()], points })
        };
        let curves: Vec<_> = runs.iter().filter_map(curve).collect();
        let starts = curves.iter().filter_map(|c| c.points.iter().find(|p| p.1.is_finite()));
        Panel {
            x: Axis { label: measure.name().to_owned(), scale: figure.scale },
            y: Axis { label: "F \u{2212} F*".to_owned(), scale: Scale::Log },
            guides: instance.targets.clone(),
            floor: Some((floor, format!("certificate's floor: {floor:.1e}"))),
            ceiling: HEADROOM * starts.map(|point| point.1).fold(floor, f64::max),
            curves,
        }
    };
    let mut warnings = Vec::new();
    if record.data == DataKind::StandIn {
        warnings.push("Stand-in data: not comparable with the paper".to_owned());
    }
    let absent: Vec<_> = runs.iter().filter(|r| r.1.trace.is_none()).map(|r| r.0.label()).collect();
    if !absent.is_empty() {
        warnings.push(format!("No trace at hand: {}", absent.join(", ")));
    }
    let panels = figure.against.iter().map(panel).collect();
    Chart { title: instance_label(instance, record), warnings, panels }
}

/// The width of the certificate, but no less than the rounding of F*.
fn floor(record: &InstanceRecord) -> f64 {
    let floor = (record.optimum - record.lower_bound).max(f64::EPSILON * record.optimum.abs());
    if floor > 0.0 { floor } else { f64::EPSILON }
}

fn work(trace: &Trace, measure: Measure) -> Vec<f64> {
    match measure {
        Measure::Iterations => trace.iterations.iter().map(|&count| count as f64).collect(),
        Measure::Passes => trace.passes.clone(),
        Measure::Seconds => trace.seconds.clone(),
    }
}
