//! Claims about rates: fitted slopes, and whether a decay is geometric or a power law.
//!
//! Both laws have two parameters, and both are fitted to the logarithm of the error: against the
//! work for the geometric law, and against its logarithm for the power law.

use smoothbench_experiment::{Decay, Growth};

use super::column::{Column, Comparison};
use super::range::{Range, decide};
use super::values::Reading;
use super::verdict::Verdict;
use crate::slopes::{FEWEST_POINTS, Line, Rate};

/// One law wins when its misfit is at most this share of the other's.
const MARGIN: f64 = 0.8;
/// An error that falls by less than this factor has stalled, whatever its shape.
const LEAST_FALL: f64 = 2.0;

/// The work and the error at some points of a convergence, and a remark on those left out.
struct Points {
    points: Vec<(f64, f64)>,
    remark: String,
}

impl Column<'_> {
    /// The checkpoints of the span after step 0, without the values under the floor.
    fn decay(&self, solver: &str, decay: &Decay) -> Result<Points, String> {
        let (mut points, mut left_out) = (Vec::new(), 0);
        for (_, step) in self.checkpoints([decay.from.max(Some(1)), decay.to]) {
            let value = self.read(solver, Reading { quantity: &decay.quantity, at: Some(step) })?;
            match value.measured.filter(|number| value.under.is_none() && *number > 0.0) {
                Some(number) => points.push((step as f64, number)),
                None => left_out += 1,
            }
        }
        let label = decay.quantity.label();
        let [first, _, .., last] = points[..] else {
            return Err(format!(
                "the {label} of {solver} is finite and above its floor at {} checkpoints of {}, and a \
                 fit takes {FEWEST_POINTS}",
                points.len(),
                points.len() + left_out
            ));
        };
        let [start, end] = [first, last].map(|point| decay.quantity.format(point.1));
        let mut remark = format!(
            "the {label} of {solver} goes from {start} at step {} to {end} at {}",
            first.0, last.0
        );
        if left_out > 0 {
            remark += &format!(" (left out, as under the floor or not finite: {left_out})");
        }
        Ok(Points { points, remark })
    }

    pub(super) fn slope(&self, solver: &str, decay: &Decay) -> Comparison {
        let Points { points, remark } = self.decay(solver, decay)?;
        let slope = Line::power_law(&points).ok_or_else(|| remark.clone())?.slope;
        let verdict = Range::exactly(slope).is_bounded(decay.at_least, decay.at_most);
        Ok((verdict, format!("{remark}, with a fitted slope of {slope:.2}")))
    }

    pub(super) fn linear(&self, solver: &str, decay: &Decay) -> Comparison {
        self.decay(solver, decay)?.are_geometric()
    }

    fn rate(&self, solver: &str, growth: &Growth) -> Result<(Rate, String), String> {
        let targets = match self.judge.experiment.instance(self.declared) {
            Some(instance) if growth.targets.is_empty() => &instance.targets,
            _ => &growth.targets,
        };
        let rate = Rate::of(self.judge.results, self.record()?, solver, targets, growth.measure);
        let point = |&(inverse, work): &(f64, f64)| {
            format!("{} for {:.0e}", growth.measure.format(work), inverse.recip())
        };
        let missed = rate.missed.iter().map(|target| format!("no count for {target:e}"));
        let parts: Vec<_> = rate.points.iter().map(point).chain(missed).collect();
        Ok((rate, format!("the {} of {solver} are {}", growth.measure.name(), parts.join(", "))))
    }

    /// A missed target may hide a steeper growth, so no upper bound is confirmed without it.
    pub(super) fn exponent(&self, solver: &str, growth: &Growth) -> Comparison {
        let (rate, remark) = self.rate(solver, growth)?;
        let exponent = rate.exponent().ok_or_else(|| format!("{remark}: too few for a fit"))?;
        let high = if rate.missed.is_empty() { exponent } else { f64::INFINITY };
        let verdict = Range { low: exponent, high }.is_bounded(growth.at_least, growth.at_most);
        Ok((verdict, format!("{remark}: the fitted exponent is {exponent:.2}")))
    }

    pub(super) fn logarithmic(&self, solver: &str, growth: &Growth) -> Comparison {
        let (rate, remark) = self.rate(solver, growth)?;
        let points = rate.points.iter().map(|&(inverse, work)| (work, inverse.recip())).collect();
        let (verdict, text) = Points { points, remark }.are_geometric()?;
        let least = if rate.missed.is_empty() { verdict } else { Verdict::NotComparable };
        Ok((verdict.max(least), text))
    }
}

impl Points {
    fn are_geometric(&self) -> Comparison {
        let Self { points, remark } = self;
        let geometric = Line::through(points.iter().map(|&(work, error)| (work, error.log10())));
        let laws = geometric.zip(Line::power_law(points)).filter(|_| points.len() > FEWEST_POINTS);
        let (geometric, power) =
            laws.ok_or_else(|| format!("{remark}: too few points to tell two laws apart"))?;
        let falls = points[0].1 >= LEAST_FALL * points[points.len() - 1].1 && geometric.slope < 0.0;
        if !falls {
            return Ok((Verdict::Differs, format!("{remark}: it does not halve")));
        }
        let text = format!(
            "{remark}: a geometric law (tenfold in {:.0}) misses by {:.2e} decades, a power law \
             (slope {:.2}) by {:.2e}",
            -geometric.slope.recip(),
            geometric.misfit,
            power.slope,
            power.misfit
        );
        let wins = |one: &Line, other: &Line| one.misfit < MARGIN * other.misfit;
        Ok((decide(wins(&geometric, &power), wins(&power, &geometric)), text))
    }
}
