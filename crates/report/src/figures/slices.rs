//! Objectives and their smoothings along one coordinate.

use smoothbench_experiment::Scale;
use smoothbench_results::Slice;

use super::sheet::Sheet;
use crate::plot::{Axis, Chart, Curve, Panel, Style};

impl Sheet<'_> {
    pub(super) fn slices(&self) -> Chart {
        let together = self.figure.together;
        let slices = self.results.slices.iter().filter(|slice| slice.figure == self.figure.name);
        let slices: Vec<&Slice> = slices.collect();
        let name = |slice: &Slice| {
            let instance = self.experiment.instance(&slice.instance);
            instance.map_or(&*slice.instance, |instance| instance.label()).to_owned()
        };
        let curve = |(index, slice): (usize, &&Slice)| {
            let smoothed = slice.smoothing.as_ref().map(|own| {
                format!("{}, μ = {}", own.label.as_ref().unwrap_or(&own.smoother), own.mu)
            });
            let label = match smoothed {
                Some(smoothed) if together => format!("{}: {smoothed}", name(slice)),
                Some(smoothed) => smoothed,
                None => name(slice),
            };
            Curve { label, style: Style::numbered(index), points: slice.points.clone() }
        };
        let axis = |label: &str| Axis { label: label.to_owned(), scale: Scale::Linear };
        let panel = |group: &[&Slice]| Panel {
            curves: group.iter().enumerate().map(curve).collect(),
            ..Panel::new(axis("x"), axis("value"))
        };
        let groups = slices.chunk_by(|one, next| together || one.instance == next.instance);
        Chart { panels: groups.map(panel).collect(), separate_legends: true, ..self.chart() }
    }
}
