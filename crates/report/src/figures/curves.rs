//! Quantities against the work done, from each solver's run to its finest target.

use smoothbench_experiment::{Instance, Measure, Quantity, Scale, Solver, View};
use smoothbench_results::{CellRecord, InstanceRecord};
use smoothbench_trace::{Status, Trace};

use super::sheet::Sheet;
use crate::plot::{Axis, Band, Chart, Curve, Panel, Style};
use crate::quantities;
use crate::tables::allows;

/// How many times the largest starting gap a curve may rise before it leaves its panel.
const HEADROOM: f64 = 1e3;

type Run<'a> = (&'a Solver, &'a CellRecord);

impl Sheet<'_> {
    /// The chart, and whether every run's trace is at hand.
    pub(super) fn curves(&self) -> (Chart, bool) {
        let (mut chart, gap) = (self.chart(), [View::gap()]);
        let views = if self.figure.show.is_empty() { &gap[..] } else { &self.figure.show };
        let mut absent = Vec::new();
        for &(instance, record) in &self.shown {
            let runs = self.runs(record);
            absent.extend(runs.iter().filter(|run| run.1.trace.is_none()).map(|run| run.0.label()));
            for group in runs.chunks(if self.figure.split_solvers { 1 } else { usize::MAX }) {
                for view in views {
                    let panel = |&measure| self.panel(instance, record, group, view, measure);
                    chart.panels.extend(self.figure.against.iter().map(panel));
                }
            }
        }
        if chart.panels.iter().any(|panel| !panel.bands.is_empty()) {
            let seeds = self.experiment.seeds;
            chart.caption = Some(format!(
                "Lines: the median of {seeds} seeds. Bands: the lowest to the highest."
            ));
        }
        absent.sort_unstable();
        absent.dedup();
        if !absent.is_empty() {
            chart.warnings.push(format!("No trace at hand: {}", absent.join(", ")));
        }
        (chart, absent.is_empty())
    }

    /// Each solver of the figure that took steps, with its stored cell of the finest target.
    fn runs(&self, record: &InstanceRecord) -> Vec<Run<'_>> {
        let solvers = self.experiment.solvers.iter();
        let solvers = solvers.filter(|solver| allows(&self.figure.solvers, &solver.name));
        let runs = solvers.filter_map(|solver| {
            let cell = (self.results.cells.iter())
                .filter(|cell| cell.instance == record.name && cell.solver == solver.name)
                .filter(|cell| !matches!(cell.status, Status::Failed | Status::Unsupported))
                .min_by(|a, b| a.target.unwrap_or(0.0).total_cmp(&b.target.unwrap_or(0.0)))?;
            Some((solver, cell))
        });
        runs.collect()
    }

    fn panel(
        &self,
        instance: &Instance,
        record: &InstanceRecord,
        runs: &[Run],
        view: &View,
        measure: Measure,
    ) -> Panel {
        let x = Axis { label: measure.name().into(), scale: self.figure.scale.unwrap_or_default() };
        let mut panel = Panel::new(x, Axis { label: axis_label(view), scale: view.scale });
        let solver = self.figure.split_solvers.then(|| runs[0].0.label().to_owned());
        let title: Vec<_> = self.panel_title(instance, record).into_iter().chain(solver).collect();
        panel.title = title.join(": ");
        for &run in runs.iter().filter(|run| allows(&view.solvers, &run.0.name)) {
            panel.curves.extend(self.lines(run, record, view, measure));
            let style = self.styles()[run.0.name.as_str()];
            let edges = view.of.iter().filter_map(|own| band(run.1, record, view, own, measure));
            panel.bands.extend(edges.map(|points| Band { style, points }));
        }
        if let ([quantity], Scale::Log) = (&view.of[..], view.scale)
            && let Some(floor) =
                quantities::floor(quantity, record).filter(|floor| floor.is_finite())
        {
            let starts = panel.curves.iter().filter_map(|curve| curve.points.first());
            panel.ceiling = HEADROOM * starts.map(|point| point.1).fold(floor, f64::max);
            panel.floor = Some((floor, format!("certificate's floor: {floor:.1e}")));
            if *quantity == Quantity::Gap {
                panel.guides.clone_from(&instance.targets);
            }
        }
        if panel.curves.is_empty() && runs.iter().all(|run| run.1.trace.is_some()) {
            panel.y.label += " (no solver reports it)";
        }
        panel
    }

    /// One run's curves: one for each quantity that it reports, and each factor of `stretch`.
    fn lines(
        &self,
        run: Run,
        record: &InstanceRecord,
        view: &View,
        measure: Measure,
    ) -> Vec<Curve> {
        let (solver, cell) = run;
        let Some(trace) = &cell.trace else { return Vec::new() };
        let factors = view.stretch.get(&solver.name).map_or(&[1.0][..], Vec::as_slice);
        let own = self.styles()[solver.name.as_str()];
        let mut curves = Vec::new();
        let pairs = view.of.iter().flat_map(|quantity| factors.iter().map(move |f| (quantity, f)));
        for (index, (quantity, &factor)) in pairs.enumerate() {
            let Some(values) = quantities::along(quantity, cell, record) else { continue };
            let (mut label, mut style) = match (view.of.len(), self.figure.split_solvers) {
                (1, _) => (solver.label().to_owned(), own),
                (_, true) => (quantity.label(), Style::numbered(index)),
                _ => (format!("{}: {}", solver.label(), quantity.label()), own.variant(index)),
            };
            if factor != 1.0 {
                label += &format!(", {} × {factor}", measure.name());
                style = own.variant(index + 1);
            }
            let points = work(trace, measure).into_iter().map(|work| factor * work).zip(values);
            curves.push(Curve { label, style, points: points.skip(hidden(trace, view)).collect() });
        }
        curves
    }
}

/// The lowest and highest values of a quantity over the seeds, against the median work.
fn band(
    cell: &CellRecord,
    record: &InstanceRecord,
    view: &View,
    quantity: &Quantity,
    measure: Measure,
) -> Option<Vec<(f64, [f64; 2])>> {
    let [low, high] =
        cell.band.as_ref()?.each_ref().map(|edge| quantities::along_trace(quantity, edge, record));
    let heights = low?.into_iter().zip(high?).map(<[f64; 2]>::from);
    let trace = cell.trace.as_ref()?;
    Some(work(trace, measure).into_iter().zip(heights).skip(hidden(trace, view)).collect())
}

/// How many points of a trace come before the view's first step.
fn hidden(trace: &Trace, view: &View) -> usize {
    trace.iterations.partition_point(|&step| step < view.from)
}

fn axis_label(view: &View) -> String {
    view.label.clone().unwrap_or_else(|| match &view.of[..] {
        [Quantity::Gap] => "F \u{2212} F*".to_owned(),
        [Quantity::RelativeGap] => "(F \u{2212} F*) / |F*|".to_owned(),
        [quantity] => quantity.label(),
        _ => "value".to_owned(),
    })
}

fn work(trace: &Trace, measure: Measure) -> Vec<f64> {
    match measure {
        Measure::Iterations => trace.iterations.iter().map(|&count| count as f64).collect(),
        Measure::Passes => trace.passes.clone(),
        Measure::Seconds => trace.seconds.clone(),
    }
}
