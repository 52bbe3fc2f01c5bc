//! What a problem can prove of its optimum.

use super::{Problem, Twin};
use crate::bound::query::{Bound, Query};
use crate::bound::{Sizes, unstored};
use crate::conditioning::basis::tame_size;
use smoothbench_linalg::vector::norm;
use smoothbench_linalg::{map, with_scratch};
use smoothbench_smoothers::Function;

/// Kx and x count as known to this share of their length.
const BLUR: f64 = 64.0 * f64::EPSILON;
/// An entry of this many times the usual size does not blur the others.
const WILD: f64 = 100.0;

impl Problem {
    /// The value of a feasible dual point made from `u`, less an allowance for the rounding of its
    /// computation: a lower bound on F* for any `u`.
    pub fn lower_bound(&self, u: &[f64]) -> f64 {
        self.bound_from_start(u, 0.0).proven()
    }

    /// As [`Self::lower_bound`] but for the last digits, and quicker. Methods steer by it.
    #[doc(hidden)]
    pub fn dual_value(&self, u: &[f64]) -> f64 {
        let slack = 1e-9 * self.start_objective().abs();
        let bound = self.bound_from_start(u, 0.1 * slack);
        if bound.rounding <= slack.max(1e-9 * bound.value.abs()) {
            bound.value
        } else {
            bound.proven()
        }
    }

    fn bound_from_start(&self, u: &[f64], slack: f64) -> Bound {
        let (point, objective) = (&self.start, self.start_objective());
        let query = Query { point, objective, slack, wanted: f64::INFINITY, effort: 0.0 };
        with_scratch([point.len()], |[slope]| self.bound(&query, u, slope))
    }

    /// F at the start.
    #[doc(hidden)]
    pub fn start_objective(&self) -> f64 {
        *self.start_objective.get_or_init(|| self.objective(&self.start))
    }

    /// The lower bound from `u`. If K is one stored matrix and g an elastic net, `slope` gets K'u.
    #[doc(hidden)]
    pub fn bound(&self, query: &Query, u: &[f64], slope: &mut [f64]) -> Bound {
        if let Some(Twin { problem, passage }) = self.twin() {
            // Only u = 0 means the same in a problem that has lost a column.
            let kept = if passage.unresolved.is_empty() { u } else { &[] };
            let point = passage.forward(query.point);
            let padded = [kept, &vec![0.0; problem.loss.dimension() - kept.len()]].concat();
            let bound = problem.bound(&Query { point: &point, ..*query }, &padded, slope);
            return self.own_bound(query, u, slope).map_or(bound, |own| own.or(bound));
        }
        if let Some(dual) = &self.dual {
            let [value, length] = dual.lower_bound(self.loss(), u);
            let terms = self.rough_norm() * length * norm(query.point);
            return Bound::new(value, BLUR * (value.abs() + terms));
        }
        let plain = match self.sizes() {
            Some(sizes) => sizes.bound(self.parts(), query, u, slope),
            None => unstored(self.parts(), query, self.rough_norm(), u, slope),
        };
        match self.interior.as_ref().filter(|own| own.0.repairs && plain.proven() < query.wanted) {
            Some((interior, _)) => plain.or(interior.bound(self.parts(), self.sizes(), query, u)),
            None => plain,
        }
    }

    /// The bound in the user's variables, if the twin has rows for which `u` has no entries.
    fn own_bound(&self, query: &Query, u: &[f64], slope: &mut [f64]) -> Option<Bound> {
        self.twin().filter(|twin| twin.problem.loss.dimension() > self.loss.dimension())?;
        Some(self.sizes()?.bound(self.parts(), query, u, slope))
    }

    pub(super) fn sizes(&self) -> Option<&Sizes> {
        self.sizes.get_or_init(|| Sizes::of(self.parts(), self.twin().is_some())).as_ref()
    }

    /// The norm of each column, and that without wild entries, if K stores its entries.
    #[doc(hidden)]
    pub fn column_norms(&self) -> Option<[&[f64]; 2]> {
        self.sizes().map(|sizes| {
            [&sizes.norms, sizes.usual.as_ref().unwrap_or(&sizes.norms)].map(|own| &own[..])
        })
    }

    /// The columns that keep a bound from being tight, since they nearly depend on each other.
    #[doc(hidden)]
    pub fn doubtful_columns(&self) -> Vec<usize> {
        match (self.twin(), self.sizes.get(), &self.interior) {
            (Some(twin), ..) => {
                [twin.passage.unresolved.clone(), twin.problem.doubtful_columns()].concat()
            }
            (_, Some(Some(sizes)), _) => sizes.doubtful(),
            (.., Some((interior, _))) => interior.doubtful(),
            _ => Vec::new(),
        }
    }

    /// Twice what K makes of a vector with no pattern, unless |K| has a formula.
    fn rough_norm(&self) -> f64 {
        *self.rough_norm.get_or_init(|| {
            if self.fused.is_some() || self.operator.identity_factor().is_some() {
                return self.operator_norm();
            }
            with_scratch([self.start.len(), self.loss.dimension()], |[x, image]| {
                (1u64..)
                    .zip(&mut *x)
                    .for_each(|(at, x)| *x = (at.wrapping_mul(at) % 1009) as f64 - 400.0);
                self.operator.apply(x, image);
                2.0 * norm(image) / norm(x)
            })
        })
    }

    /// How far rounding alone can take F(x) from 0, for an x that has come from the start.
    #[doc(hidden)]
    pub fn rounding_at(&self, x: &[f64]) -> f64 {
        if let Some(Twin { problem, passage }) = self.twin() {
            if !passage.unresolved.is_empty() {
                return 0.0;
            }
            return passage.exact_fit().unwrap_or_else(|| problem.rounding_at(&passage.forward(x)));
        }
        let change = |function: &dyn Function, at: &[f64], start: &[f64]| {
            let size = |all: &[f64]| {
                (norm(all) / (all.len() as f64).sqrt()).min(WILD * tame_size(all.iter().copied()))
            };
            let blur = BLUR * size(at).max(size(start));
            // Uneven, so that no difference of entries misses it.
            let uneven = Vec::from_iter((0..at.len()).map(|place| blur * (1 + place % 2) as f64));
            let (mut moved, value) = (uneven.clone(), function.value(at));
            let changes = [1.0, -1.0].map(|sign| {
                map(&mut moved, [at, &uneven], move |[at, blur]| at + sign * blur);
                (function.value(&moved) - value).abs()
            });
            changes.into_iter().filter(|own| own.is_finite()).fold(0.0, f64::max)
        };
        with_scratch([self.loss.dimension(); 2], |[image, first]| {
            self.operator.apply(x, image);
            self.operator.apply(&self.start, first);
            change(self.loss(), image, first) + change(self.penalty(), x, &self.start)
        })
    }
}
