//! The figure of one solve: its certified gap against iterations and against time.

use std::path::Path;

use smoothbench_experiment::{Measure, Scale};
use smoothbench_trace::Progress;

use crate::plot::{Axis, Chart, Curve, Panel, Style, render};
use crate::{Error, files};

/// A file for the convergence curve of one solve.
#[derive(Clone, Copy, Debug)]
pub struct ConvergencePlot<'a> {
    path: &'a Path,
    png: bool,
}

impl<'a> ConvergencePlot<'a> {
    /// A figure in the format that the extension of `path` names.
    /// Fails if that is neither `.svg` nor `.png`.
    pub fn new(path: &'a Path) -> Result<Self, Error> {
        match path.extension().unwrap_or_default().to_ascii_lowercase().to_str() {
            Some(format @ ("svg" | "png")) => Ok(Self { path, png: format == "png" }),
            _ => Err(Error::content(path, "end the name of a figure in .svg or .png")),
        }
    }

    /// Draws (objective - lower bound) / |objective|, a curve for each solver that ran.
    /// Fails if the file cannot be made or written.
    pub fn write(&self, title: &str, history: &[Progress], tolerance: f64) -> Result<(), Error> {
        let gap = |at: &Progress| match at.objective - at.lower_bound {
            gap if gap <= 0.0 => 0.0,
            gap => gap / at.objective.abs(),
        };
        let runs: Vec<_> = history.chunk_by(|one, next| one.solver == next.solver).collect();

        let closed = history.iter().any(|at| gap(at) < f64::EPSILON);
        let panel = |measure: Measure, work: fn(&Progress) -> f64| Panel {
            curves: Vec::from_iter(runs.iter().enumerate().map(|(index, run)| Curve {
                label: run[0].solver.to_owned(),
                style: Style::numbered(index),
                points: run.iter().map(|at| (work(at), gap(at))).collect(),
            })),
            guides: vec![tolerance],
            floor: closed.then(|| (f64::EPSILON, "rounding".to_owned())),
            ..Panel::new(
                Axis { label: measure.name().to_owned(), scale: Scale::Linear },
                Axis { label: "certified relative gap".to_owned(), scale: Scale::Log },
            )
        };
        let chart = Chart {
            title: format!("{title}, to a tolerance of {tolerance:e}"),
            panels: vec![
                panel(Measure::Iterations, |at| at.iterations as f64),
                panel(Measure::Seconds, |at| at.seconds),
            ],
            ..Chart::default()
        };
        files::update_with(
            self.path,
            if self.png { render::png(&chart) } else { render::svg(&chart) },
        )
    }
}
