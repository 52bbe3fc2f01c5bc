//! Straight lines by least squares, and the growth of a solver's work with the accuracy.

use smoothbench_experiment::Measure;
use smoothbench_results::{CellRecord, InstanceRecord, Results, Sample};
use smoothbench_trace::Status;

/// Any line passes through two points, so a fit to them would say nothing.
pub(crate) const FEWEST_POINTS: usize = 3;

pub(crate) struct Line {
    pub(crate) slope: f64,
    /// The root mean square of the residuals.
    pub(crate) misfit: f64,
}

impl Line {
    /// The line nearest to the points, if they are enough to fix and to test one.
    pub(crate) fn through(points: impl Iterator<Item = (f64, f64)>) -> Option<Self> {
        let points: Vec<_> = points.collect();
        let mean = |term: &dyn Fn(f64, f64) -> f64| {
            points.iter().map(|&(x, y)| term(x, y)).sum::<f64>() / points.len() as f64
        };
        let centre = (mean(&|x, _| x), mean(&|_, y| y));
        let slope =
            mean(&|x, y| (x - centre.0) * (y - centre.1)) / mean(&|x, _| (x - centre.0).powi(2));
        let misfit = mean(&|x, y| (y - centre.1 - slope * (x - centre.0)).powi(2)).sqrt();
        (points.len() >= FEWEST_POINTS && slope.is_finite()).then_some(Self { slope, misfit })
    }

    /// The line through the logarithms: a power law.
    pub(crate) fn power_law(points: &[(f64, f64)]) -> Option<Self> {
        Self::through(points.iter().map(|(x, y)| (x.log10(), y.log10())))
    }
}

/// The slope of log gap against log steps, over the checkpoints from the step `from` on whose
/// gap is above the floor. It takes three.
pub(crate) fn slope(cell: &CellRecord, record: &InstanceRecord, from: u64) -> Option<f64> {
    let kept = |own: &&Sample| own.iterations >= from.max(1) && own.gap >= record.floor();
    let points = cell.samples.iter().filter(kept).map(|own| (own.iterations as f64, own.gap));
    Line::power_law(&points.collect::<Vec<_>>()).map(|line| line.slope)
}

/// What one solver needs for each accuracy.
#[derive(Clone, Debug, Default)]
pub(crate) struct Rate {
    /// 1/epsilon and the work, for each target that it reached after a step or more, coarse first.
    pub points: Vec<(f64, f64)>,
    /// The targets that it has no stored run for, or did not reach.
    pub missed: Vec<f64>,
}

impl Rate {
    /// Reads the solver's cell at each of the targets.
    pub(crate) fn of(
        results: &Results,
        record: &InstanceRecord,
        solver: &str,
        targets: &[f64],
        measure: Measure,
    ) -> Self {
        let mut rate = Self::default();
        for &target in targets {
            match results.cell(record, solver, Some(target)) {
                Some(cell) if cell.status == Status::Reached => {
                    let work = Some(cell.work(measure)).filter(|work| *work > 0.0);
                    rate.points.extend(work.map(|work| (target.recip(), work)));
                }
                _ => rate.missed.push(target),
            }
        }
        rate.points.sort_by(|one, other| one.0.total_cmp(&other.0));
        rate
    }

    /// The p for which 1/epsilon^p fits the work best. It takes three points.
    pub(crate) fn exponent(&self) -> Option<f64> {
        Line::power_law(&self.points).map(|line| line.slope)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_line_is_the_one_worked_out_by_hand() {
        let line = Line::through([(0.0, 0.0), (1.0, 3.0), (2.0, 3.0)].into_iter()).unwrap();
        // The line is 0.5 + 1.5 x, and the residuals are -0.5, 1 and -0.5.
        assert!((line.slope - 1.5).abs() < 1e-15 && (line.misfit - 0.5f64.sqrt()).abs() < 1e-15);
        assert!(Line::through([(0.0, 0.0), (1.0, 3.0)].into_iter()).is_none());
        assert!(Line::through([(1.0, 0.0), (1.0, 3.0), (1.0, 4.0)].into_iter()).is_none());
    }
}
