//! The columns on which K'u must have a given value, and the move of u that brings it there.
//!
//! They are the loose ones, whose penalty is too small for any scaling of u to meet. For a tighter
//! bound, they are also those on which an l1 penalty is met or exceeded.

use super::projection::{imbalance, project};
use super::query::{Parts, Query, ROUNDING};
use crate::conditioning::basis::tame_size;
use smoothbench_linalg::factor::Cholesky;
use smoothbench_linalg::vector::{add_scaled, clip, norm, shrink};
use smoothbench_linalg::{
    Columns, Gram, Operand, Operator, Stored, exact, stored_entries, update, with_scratch,
};
use smoothbench_smoothers::{Blocks, ElasticNet, Function};
use std::cell::LazyCell;

/// Limits on the move. Past them the bound is that of u = 0, which is weak but true.
const ROUNDS: usize = 6;
const MOST_CONJUGATE_GRADIENTS: usize = 60;
/// An entry this many times the usual one of its column does not count toward what is forgiven.
const WILD: f64 = 1e3;
/// The most that is forgiven where the query has the slack to pay for it.
const MOST_FORGIVEN: f64 = 1e-12;
/// The error of a sum that is rounded once, whose terms have three roundings between them.
pub(super) const CAREFUL: f64 = 2.0 * f64::EPSILON;

pub(crate) struct Equations {
    /// These columns alone, unless they are most of K.
    part: Option<Stored>,
    pub(crate) each: Vec<Equation>,
    /// 1 over the least curvature of the blocks of f that are squares. Their residuals may be longer
    /// than the dual point of the other blocks shows.
    softness: f64,
}

pub(crate) struct Equation {
    pub(crate) column: usize,
    /// Its place in the operator that is used.
    place: usize,
    norm: f64,
    /// Its norm without wild entries, if f lets a solution make those as large as it likes.
    pub(crate) usual: f64,
    pub(crate) is_wild: bool,
    /// The largest weight in any x for which Kx has length 1.
    pub(crate) reach: f64,
}

impl Equations {
    /// For these columns, each with its reach.
    pub(super) fn new(
        Parts { operator, loss, .. }: Parts,
        norms: &[f64],
        chosen: &[(usize, f64)],
    ) -> Self {
        let is_one_sided = LazyCell::new(|| is_one_sided(loss));
        let columns = Vec::from_iter(chosen.iter().map(|own| own.0));
        let mut source = Columns::new(operator);
        source.iter_mut().for_each(|own| own.fetch(&columns));
        let part = source
            .as_ref()
            .filter(|_| 2 * columns.len() <= norms.len())
            .map(|own| own.matrix(&columns, false));
        let equation = |(place, &(column, reach)): (usize, &(usize, f64))| {
            let usual = source.as_ref().map_or(f64::INFINITY, |own| {
                let values = own.line(column).parts().1;
                let sample = values.iter().step_by(values.len().div_ceil(101).max(1)).copied();
                let middle = match sample.clone().filter(|&value| value != 0.0).count() {
                    0..10 => tame_size(values.iter().copied()),
                    _ => tame_size(sample),
                };
                if middle > 0.0 {
                    WILD * middle * (values.len() as f64).sqrt()
                } else {
                    f64::INFINITY
                }
            });
            let (place, norm) = (if part.is_some() { place } else { column }, norms[column]);
            let is_wild = WILD * usual < norm;
            let (usual, reach) = match usual < norm && *is_one_sided {
                true => (usual, reach.max(WILD / usual)),
                false => (norm, reach),
            };
            Equation { column, place, norm, usual, is_wild, reach }
        };
        let blocks = loss.downcast().into_iter().flat_map(Blocks::each);
        let softness = blocks
            .map(|own| 1.0 / own.0.strong_convexity())
            .filter(|own| own.is_finite())
            .fold(0.0, f64::max);
        Self { each: chosen.iter().enumerate().map(equation).collect(), part, softness }
    }

    /// Moves u inside the domain of f* until the equations hold to rounding, or no longer improve.
    /// With `effort`, a weight other than 0 must meet its l1 penalty exactly.
    ///
    /// `found` gets each entry of K'u less what is forgiven. Returns what that and the rounding of
    /// the sums could add to the bound, if the other columns add at most `others` to the length of Kx*.
    pub(super) fn balance(
        &self,
        parts: Parts,
        query: &Query,
        [effort, others]: [f64; 2],
        u: &mut [f64],
        found: &mut [f64],
    ) -> f64 {
        let operator = self.part.as_deref().unwrap_or(parts.operator);
        let penalty =
            parts.penalty.downcast().map_or([Operand::Constant(0.0); 3], ElasticNet::parts);
        with_scratch([operator.columns(); 4], |[slope, sizes, excess, weights]| {
            let (mut last, mut round) = (f64::INFINITY, 0);
            loop {
                exact::adjoint(operator, u, slope, sizes);
                let (length, mut worst, mut allowed, mut cost) =
                    (norm(u), 0.0_f64, f64::INFINITY, 0.0);
                let radius =
                    query.radius(length).max((8.0 * query.objective.abs() * self.softness).sqrt());
                excess.fill(0.0);
                weights.fill(0.0);
                for (own, found) in self.each.iter().zip(&mut *found) {
                    let (at, x) = (own.place, query.point[own.column]);
                    let [l1, l2, centre] = penalty.map(|part| part.at(own.column));
                    let pull = slope[at] + l2 * (x - centre);
                    let is_held = x != 0.0
                        && (effort > 0.0 || l2 > 0.0)
                        && pull * x < 0.0
                        && pull.abs() > 0.9 * l1
                        && (pull.abs() >= l1
                            || (l1 - pull.abs()) * x.abs() > query.slack / self.each.len() as f64);
                    excess[at] = pull - if is_held { -l1.copysign(x) } else { clip(pull, -l1, l1) };
                    weights[at] =
                        if pull.abs() >= 0.999 * l1 || is_held { own.norm.powi(-2) } else { 0.0 };
                    let (size, most) =
                        (sizes[at].max(own.usual * length), x.abs() + own.reach * radius);
                    let farthest = most + own.reach * others;
                    let affordable = query.slack / (farthest * self.each.len() as f64);
                    let forgiven = (ROUNDING * size).max(affordable.min(MOST_FORGIVEN * size));
                    *found = (pull - excess[at]) - l2 * (x - centre) + shrink(excess[at], forgiven);
                    if sizes[at] > 0.0 {
                        cost +=
                            excess[at].abs().min(forgiven) * farthest + CAREFUL * sizes[at] * most;
                    }
                    (worst, allowed) = (
                        worst.max(excess[at].abs() / forgiven),
                        allowed.min(0.25 * forgiven / own.norm),
                    );
                }
                round += 1;
                let left = imbalance(weights, excess);
                if worst <= 1.0
                    || left > last * if effort > 0.0 { 1.0 } else { 0.1 }
                    || round > ROUNDS
                {
                    return cost;
                }
                last = left;
                let share = effort * entries(parts.operator) / ROUNDS as f64;
                self.step(parts, operator, (weights, share, allowed), u, excess);
            }
        })
    }

    /// Takes `excess` off K'u, moving each entry of u as far as it has room, with about `work`
    /// multiplications beyond the usual.
    fn step(
        &self,
        parts: Parts,
        operator: &dyn Operator,
        (weights, work, allowed): (&[f64], f64, f64),
        u: &mut [f64],
        excess: &mut [f64],
    ) {
        with_scratch([u.len()], |[room]| {
            parts.loss.dual_room(u, room);
            let size = excess.len();
            // The sums of a factorisation run about ten times as fast as those of a product.
            let is_direct = |gram: &Gram| gram.work() + (size as f64).powi(3) / 6.0 <= 10.0 * work;
            let gram =
                (size as f64 <= (60.0 * work).cbrt()).then(|| Gram::new(operator, true)).flatten();
            if let Some(gram) = gram.filter(is_direct) {
                let mut factor = Cholesky::new(size);
                factor.factorise(|matrix| {
                    gram.form(room, matrix);
                    (0..size)
                        .filter(|&at| weights[at] == 0.0)
                        .for_each(|at| matrix[at * (size + 1)] = 0.0);
                });
                factor.solve(excess);
                with_scratch([u.len()], |[image]| {
                    operator.apply(excess, image);
                    update(image, [&*room], |entry, [room]| entry * room);
                    add_scaled(u, -1.0, image);
                });
            } else {
                let metric =
                    |change: &mut [f64]| update(change, [&*room], |entry, [room]| entry * room);
                let most = (3 * self.each.len()).min(MOST_CONJUGATE_GRADIENTS)
                    + (work / entries(operator)) as usize;
                project(operator, (weights, &metric), (most, allowed), u, excess);
            }
            // A prox with a vanishing step is the projection on the domain.
            room.copy_from_slice(u);
            parts.loss.ascend(1e-150.into(), room[..].into(), Operand::Constant(0.0), u);
        });
    }
}

fn entries(operator: &dyn Operator) -> f64 {
    stored_entries(operator).unwrap_or(operator.rows() * operator.columns()).max(1) as f64
}

/// Whether f stays level far out on one side of some entry, as the hinge does.
fn is_one_sided(loss: &dyn Function) -> bool {
    with_scratch([loss.dimension(); 2], |[far, slope]| {
        [1e60, -1e60].into_iter().any(|side| {
            far.fill(side);
            loss.subgradient(far, slope);
            slope.contains(&0.0)
        })
    })
}
