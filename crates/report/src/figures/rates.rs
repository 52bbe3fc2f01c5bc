//! The work to reach each target epsilon against 1/epsilon, with the fitted slopes.

use smoothbench_experiment::{Instance, Measure, Scale, Solver};
use smoothbench_results::InstanceRecord;

use super::sheet::Sheet;
use crate::plot::{Axis, Chart, Curve, Panel};
use crate::slopes::Rate;
use crate::tables::allows;

impl Sheet<'_> {
    pub(super) fn rates(&self) -> Chart {
        let mut chart = Chart { separate_legends: true, ..self.chart() };
        for &(instance, record) in &self.shown {
            let panel = |&measure| self.rate_panel(instance, record, measure);
            chart.panels.extend(self.figure.against.iter().map(panel));
        }
        chart
    }

    fn rate_panel(&self, instance: &Instance, record: &InstanceRecord, measure: Measure) -> Panel {
        let axis = |label: &str| Axis { label: label.to_owned(), scale: Scale::Log };
        let styles = self.styles();
        let curve = |solver: &Solver| {
            let stored = |target: &f64| self.results.cell(record, &solver.name, Some(*target));
            let targets =
                Vec::from_iter(instance.targets.iter().copied().filter(|t| stored(t).is_some()));
            let rate = Rate::of(self.results, record, &solver.name, &targets, measure);
            let label = self.rate_label(solver, instance, &rate);
            let style = *styles.get(solver.name.as_str())?;
            (!targets.is_empty()).then_some(Curve { label, style, points: rate.points })
        };
        let solvers = self.experiment.solvers.iter();
        let solvers = solvers.filter(|solver| allows(&self.figure.solvers, &solver.name));
        Panel {
            title: self.panel_title(instance, record).unwrap_or_default(),
            curves: solvers.filter_map(curve).collect(),
            marked: true,
            ..Panel::new(axis("1/ε"), axis(measure.name()))
        }
    }

    fn rate_label(&self, solver: &Solver, instance: &Instance, rate: &Rate) -> String {
        let fitted = rate.exponent().map_or("no fit".into(), |slope| format!("slope {slope:.2}"));
        let bound = (self.figure.slopes.iter())
            .find(|own| own.solver == solver.name && allows(&own.instances, &instance.name))
            .map(|own| format!(", theory {}", own.slope));
        let missed = rate.missed.iter().copied().reduce(f64::max);
        let missed = missed.map(|target| format!("; missed {target:e}"));
        let [bound, missed] = [bound, missed].map(Option::unwrap_or_default);
        format!("{}: {fitted}{bound}{missed}", solver.label())
    }
}
