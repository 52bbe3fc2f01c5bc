//! A lower bound on F* from any dual point u: F* >= -f*(u) - g*(-K'u).
//!
//! A solver's u rarely makes both conjugates finite, so it is repaired first.
//!
//! 1. A coordinate that g leaves free, such as an intercept, needs (K'u)_j = 0. No scaling brings
//!    that about, so u is moved inside the domain of f* until it holds.
//! 2. Then u is scaled toward 0 until -K'u is in the domain of g*.
//!
//! K'u is only known to its rounding error, a few units in the last place of |K_j| |u|. An entry is
//! forgiven that much, which changes the bound as little as rounding changes F itself.

use smoothbench_linalg::vector::{add_scaled, dot, norm, shrink};
use smoothbench_linalg::{Operand, Operator, map, update, with_scratch};
use smoothbench_smoothers::Function;

const ROUNDING: f64 = 8.0 * f64::EPSILON;
/// Limits on the projection. Past them the bound is that of u = 0, which is weak but true.
const ROUNDS: usize = 6;
const MOST_CONJUGATE_GRADIENTS: usize = 60;
const MOST_FOR_ALL_COLUMNS: usize = 20_000;

/// What the repair needs to know about the columns of K.
pub(crate) struct Columns {
    norms: Vec<f64>,
    /// 1 / |K_j|^2 where g leaves a column free, and otherwise 0.
    free: Vec<f64>,
    free_count: usize,
}

impl Columns {
    /// Gives nothing unless K is stored and the domain of g* has a boundary.
    pub(crate) fn of(penalty: &dyn Function, operator: &dyn Operator) -> Option<Self> {
        if penalty.strong_convexity() > 0.0 {
            return None;
        }
        let squares = operator.column_squares()?;
        let mut marked = vec![false; squares.len()];
        penalty.mark_free(&mut marked);
        let is_free = |at: usize| marked[at] && squares[at].is_normal();
        let free: Vec<f64> = (0..squares.len())
            .map(|at| if is_free(at) { 1.0 / squares[at] } else { 0.0 })
            .collect();
        let free_count = free.iter().filter(|&&weight| weight > 0.0).count();
        Some(Self { norms: squares.iter().map(|square| square.sqrt()).collect(), free, free_count })
    }

    /// Columns with these squared norms, of which each needs (K'u)_j = 0.
    pub(crate) fn all_free(squares: &[f64]) -> Self {
        let free =
            Vec::from_iter(squares.iter().map(|own| if own.is_normal() { 1.0 / own } else { 0.0 }));
        Self {
            norms: squares.iter().map(|square| square.sqrt()).collect(),
            free_count: free.len(),
            free,
        }
    }

    pub(crate) fn norms(&self) -> &[f64] {
        &self.norms
    }

    /// Whether `slope` = K'u vanishes on the free columns, up to rounding.
    pub(crate) fn is_balanced(&self, u: &[f64], slope: &[f64]) -> bool {
        self.imbalance(slope) <= ROUNDING * norm(u)
    }

    /// Moves u to (K'u)_free = 0 whatever the domain of f*, along what `metric` makes of K's range.
    pub(crate) fn annul(
        &self,
        operator: &dyn Operator,
        u: &mut [f64],
        metric: &dyn Fn(&mut [f64]),
    ) {
        let (mut slope, mut last) = (vec![0.0; operator.columns()], f64::INFINITY);
        for _ in 0..ROUNDS {
            operator.adjoint(u, &mut slope);
            let imbalance = self.imbalance(&slope);
            if self.is_balanced(u, &slope) || imbalance > 0.5 * last {
                return;
            }
            last = imbalance;
            let most = (20 * self.free_count).min(MOST_FOR_ALL_COLUMNS);
            self.project(operator, metric, most, u, &mut slope);
        }
    }

    /// The largest free entry of `slope`, over its column's norm.
    fn imbalance(&self, slope: &[f64]) -> f64 {
        slope
            .iter()
            .zip(&self.free)
            .map(|(slope, free)| slope * slope * free)
            .fold(0.0, f64::max)
            .sqrt()
    }

    /// Moves u toward (K'u)_free = 0, keeping `slope` = K'u.
    fn balance(
        &self,
        operator: &dyn Operator,
        loss: &dyn Function,
        u: &mut [f64],
        slope: &mut [f64],
    ) {
        let mut last = f64::INFINITY;
        for _ in 0..ROUNDS {
            let (allowed, imbalance) = (ROUNDING * norm(u), self.imbalance(slope));
            if imbalance <= allowed || imbalance > 0.1 * last {
                return;
            }
            last = imbalance;
            with_scratch([u.len()], |[room]| {
                loss.dual_room(u, room);
                let metric =
                    |change: &mut [f64]| update(change, [&*room], |entry, [room]| entry * room);
                let most = (3 * self.free_count).min(MOST_CONJUGATE_GRADIENTS);
                self.project(operator, &metric, most, u, slope);
                // A prox with a vanishing step is the projection on the domain.
                room.copy_from_slice(u);
                loss.ascend(1e-150.into(), room[..].into(), Operand::Constant(0.0), u);
            });
            operator.adjoint(u, slope);
        }
    }

    /// u -= R K y, where conjugate gradients solve K'RK y = K'u over the free columns.
    fn project(
        &self,
        operator: &dyn Operator,
        metric: &dyn Fn(&mut [f64]),
        most: usize,
        u: &mut [f64],
        slope: &mut [f64],
    ) {
        let allowed = 0.25 * (ROUNDING * norm(u));
        with_scratch([slope.len(), slope.len(), u.len()], |[direction, change, image]| {
            direction.fill(0.0);
            let mut last = f64::INFINITY;
            for _ in 0..most {
                map(change, [&*slope, &self.free], |[slope, free]| slope * free);
                let size = dot(change, slope);
                update(direction, [&*change], move |old, [new]| new + size / last * old);
                operator.apply(direction, image);
                metric(image);
                operator.adjoint(image, change);
                let step = size / dot(direction, change);
                if !(step > 0.0 && step.is_finite()) {
                    return;
                }
                add_scaled(u, -step, image);
                add_scaled(slope, -step, change);
                if self.imbalance(slope) <= allowed {
                    return;
                }
                last = size;
            }
        });
    }
}

/// g, f and K.
#[derive(Clone, Copy)]
pub(crate) struct Parts<'a> {
    pub(crate) penalty: &'a dyn Function,
    pub(crate) loss: &'a dyn Function,
    pub(crate) operator: &'a dyn Operator,
}

impl Parts<'_> {
    /// -K'u
    pub(crate) fn pull(self, u: &[f64]) -> Vec<f64> {
        let mut slope = vec![0.0; self.operator.columns()];
        self.operator.adjoint(u, &mut slope);
        smoothbench_linalg::vector::scale(&mut slope, -1.0);
        slope
    }

    pub(crate) fn lower_bound(self, columns: Option<&Columns>, u: &[f64]) -> f64 {
        let Some(free) = columns.filter(|columns| columns.free_count > 0) else {
            return self.scaled_bound(columns, u);
        };
        with_scratch([self.operator.columns(), u.len()], |[slope, moved]| {
            self.operator.adjoint(u, slope);
            moved.copy_from_slice(u);
            free.balance(self.operator, self.loss, moved, slope);
            self.of_slope(columns, moved, slope)
        })
    }

    /// The bound of step 2 alone.
    pub(crate) fn scaled_bound(self, columns: Option<&Columns>, u: &[f64]) -> f64 {
        with_scratch([self.operator.columns()], |[slope]| {
            self.operator.adjoint(u, slope);
            self.of_slope(columns, u, slope)
        })
    }

    /// `slope` comes as K'u.
    fn of_slope(self, columns: Option<&Columns>, u: &[f64], slope: &mut [f64]) -> f64 {
        let Self { penalty, loss, .. } = self;
        match columns {
            None => smoothbench_linalg::vector::scale(slope, -1.0),
            Some(columns) => {
                let allowed = ROUNDING * norm(u);
                update(slope, [&columns.norms[..]], move |slope, [norm]| {
                    -shrink(slope, allowed * norm)
                });
            }
        }
        let factor = loss.feasible_scale(u).min(penalty.feasible_scale(slope));
        let bound = -loss.conjugate_inside(factor, u) - penalty.conjugate_inside(factor, slope);
        if bound.is_finite() { bound + 0.0 } else { f64::NEG_INFINITY }
    }
}
