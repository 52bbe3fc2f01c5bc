//! A lower bound on F* from any dual point u: F* >= -f*(u) - g*(-K'u).
//!
//! A solver's u rarely makes both conjugates finite, so it is repaired first.
//!
//! 1. A loose column, such as an intercept, needs (K'u)_j = 0 or nearly. No scaling brings that
//!    about, so u is moved inside the domain of f* until it holds.
//! 2. Then u is scaled toward 0 until -K'u is in the domain of g*.
//!
//! K'u is only known to its rounding error. An error e_j, or what is left of an equation, lowers the
//! true bound by at most e_j |x*_j|. The penalty limits |x*_j|, and for a loose column its distance
//! from the other loose ones does. The bound allows for all of that, and for its own sums.

mod equations;
pub(crate) mod projection;
pub(crate) mod query;

use crate::conditioning::survey::{Subject, Survey, column_norms};
use equations::{CAREFUL, Equations};
use query::{Bound, Parts, Query, ROUNDING};
use smoothbench_linalg::vector::{norm, scale, shrink};
use smoothbench_linalg::{exact, sum, update, with_scratch};
use smoothbench_smoothers::ElasticNet;

/// A column is named as a cause if its weight may be this many times what it would need alone.
pub(crate) const DOUBTFUL: f64 = 1e3;
/// Plain sums are tried first if they cost at most this share of the objective.
const CRUDE: f64 = 1e-6;

/// What the bound knows of the columns of a K that stores its entries.
pub(crate) struct Sizes {
    pub(crate) norms: Vec<f64>,
    /// The norms without wild entries, if that is less for any.
    pub(crate) usual: Option<Vec<f64>>,
    pub(crate) loose: Equations,
    /// Whether g has an l1 and an l2 weight on some column.
    is_mixed: bool,
    /// What errors of |K_j| in K'u do to the other columns: see [`Self::spread`].
    spread: [f64; 2],
}

impl Sizes {
    /// With `trusts_penalty`, any penalty counts as holding its column.
    pub(crate) fn of(parts: Parts, trusts_penalty: bool) -> Option<Self> {
        let norms = column_norms(parts.operator, 1.0)?;
        let subject = Subject { matrix: parts.operator, factor: 1.0, targets: None, norms: &norms };
        let survey = Survey::with(subject, parts.penalty, (!trusts_penalty).then_some(parts.loss));
        Some(Self::new(parts, norms, &survey))
    }

    pub(crate) fn new(parts: Parts, norms: Vec<f64>, survey: &Survey) -> Self {
        let mut chosen = Vec::from_iter(
            survey.loose.iter().zip(&survey.reaches).map(|(own, &reach)| (own.0, reach)),
        );
        chosen.sort_unstable_by_key(|own| own.0);
        let loose = Equations::new(parts, &norms, &chosen);
        let mut usual =
            loose.each.iter().any(|own| own.usual < norms[own.column]).then(|| norms.clone());
        usual
            .iter_mut()
            .for_each(|all| loose.each.iter().for_each(|own| all[own.column] = own.usual));
        let is_mixed = parts
            .penalty
            .downcast()
            .map(ElasticNet::parts)
            .is_some_and(|[l1, l2, _]| l1.at(0) > 0.0 && l2.at(0) > 0.0);
        let mut sizes = Self { norms, usual, loose, is_mixed, spread: [0.0; 2] };
        sizes.spread = sizes.spread(parts, &sizes.norms);
        sizes
    }

    /// Over the columns that are not loose: the largest error over its l1 weight, and for those
    /// with no such limit, the length of the errors over the roots of their l2 weights.
    fn spread(&self, parts: Parts, errors: &[f64]) -> [f64; 2] {
        let Some([l1, l2, _]) = parts.penalty.downcast().map(ElasticNet::parts) else {
            return [0.0; 2];
        };
        let (mut loose, mut ratio, mut square) = (self.loose.each.iter().peekable(), 0.0, 0.0);
        for (at, &error) in errors.iter().enumerate() {
            match (l1.at(at), l2.at(at)) {
                _ if loose.next_if(|own| own.column == at).is_some() || error == 0.0 => {}
                (l1, l2) if l1 > 0.0 && (l2 == 0.0 || l1 > 1e-5 * self.norms[at]) => {
                    ratio = if error > ratio * l1 { error / l1 } else { ratio };
                }
                (_, l2) if l2 > 0.0 => square += error * error / l2,
                _ => {}
            }
        }
        [ratio, square.sqrt()]
    }

    /// The loose columns that nearly depend on each other, or have a wild entry.
    pub(crate) fn doubtful(&self) -> Vec<usize> {
        let is_doubtful = |own: &&equations::Equation| {
            own.is_wild || own.reach * self.norms[own.column] > DOUBTFUL
        };
        self.loose.each.iter().filter(is_doubtful).map(|own| own.column).collect()
    }

    /// The bound from u. `slope` gets K'u, before u is scaled.
    pub(crate) fn bound(&self, parts: Parts, query: &Query, u: &[f64], slope: &mut [f64]) -> Bound {
        let (plain, unscaled) = self.balanced(parts, query, u, slope, query.wanted.is_finite());
        if query.effort == 0.0 || plain.proven() >= query.wanted || unscaled < query.wanted {
            return plain;
        }
        // Scaling lowers all of u for the sake of its worst column. Moving it need not.
        let l1 = parts.penalty.downcast().map(|own| ElasticNet::parts(own)[0]);
        let is_tight = |&at: &usize| {
            self.norms[at] > 0.0
                && l1.is_some_and(|l1| l1.at(at) > 0.0 && slope[at].abs() > 0.97 * l1.at(at))
        };
        let mut tight = Vec::from_iter((0..slope.len()).filter(is_tight).map(|at| (at, 0.0)));
        tight.extend(self.loose.each.iter().map(|own| (own.column, 0.0)));
        tight.sort_unstable_by_key(|own| own.0);
        tight.dedup();
        let (mut moved, mut other) = (u.to_vec(), vec![0.0; slope.len()]);
        let equations = Equations::new(parts, &self.norms, &tight);
        equations.balance(parts, query, [query.effort, 0.0], &mut moved, &mut other[..tight.len()]);
        Bound {
            took_effort: true,
            ..plain.or(self.balanced(parts, query, &moved, &mut other, false).0)
        }
    }

    /// The bound of the two steps, and the dual objective if the second were not needed. With
    /// `may_be_open`, exact sums wait until the gap is so narrow that plain ones would show in it.
    fn balanced(
        &self,
        parts: Parts,
        query: &Query,
        u: &[f64],
        slope: &mut [f64],
        may_be_open: bool,
    ) -> (Bound, f64) {
        let (count, mut is_crude) = (self.loose.each.len(), false);
        let found = with_scratch(
            [if count > 0 { u.len() } else { 0 }, count, slope.len()],
            |[moved, found, pull]| {
                let (mut u, mut rounding) = (u, 0.0);
                if count > 0 {
                    moved.copy_from_slice(u);
                    let ([ratio, root], objective) = (self.spread, query.objective.abs());
                    let others = ratio * objective + root * (2.0 * objective).sqrt();
                    rounding = self.loose.balance(parts, query, [0.0, others], moved, found);
                    u = moved;
                }
                let length = norm(u);
                let cost = |unit: f64, [ratio, root]: [f64; 2]| {
                    let objective = query.objective.abs();
                    unit * (ratio * objective + root * ((2.0 * objective).sqrt() + unit * root))
                };
                let crude = cost((u.len() + 4) as f64 * 0.5 * f64::EPSILON * length, self.spread);
                if count == slope.len() || length == 0.0 {
                    slope.fill(0.0);
                } else if crude <= query.slack
                    || (may_be_open && crude <= CRUDE * query.objective.abs())
                {
                    parts.operator.adjoint(u, slope);
                    (rounding, is_crude) = (rounding + crude, crude > query.slack);
                } else {
                    exact::adjoint(parts.operator, u, slope, pull);
                    rounding += cost(CAREFUL, self.spread(parts, pull));
                }
                self.loose
                    .each
                    .iter()
                    .zip(&*found)
                    .for_each(|(own, &found)| slope[own.column] = found);
                pull.copy_from_slice(slope);
                let penalty = parts.penalty.downcast().map(ElasticNet::parts);
                // Any other g may need equations that it does not declare.
                forgive(pull, &self.norms, if penalty.is_some() { 0.0 } else { length });
                let image = sum(
                    slope.len(),
                    [query.point, self.usual.as_ref().unwrap_or(&self.norms)],
                    |[x, norm]| x.abs() * norm,
                );
                let mut bound = scaled(parts, query, (u, length * image), pull, rounding, 1.0);
                if let Some([l1, ..]) =
                    penalty.filter(|_| self.is_mixed && bound.proven() < query.wanted)
                {
                    // Beside a tiny l2 weight, it costs less to keep within the l1 weights.
                    let most = (0..pull.len())
                        .filter(|&at| l1.at(at) > 0.0)
                        .map(|at| l1.at(at) / pull[at].abs());
                    let most = most.fold(1.0, f64::min) * (1.0 - 2.0 * f64::EPSILON);
                    bound =
                        bound.or(scaled(parts, query, (u, length * image), pull, rounding, most));
                }
                let unscaled = || {
                    -parts.loss.conjugate_inside(parts.loss.feasible_scale(u), u)
                        - parts.penalty.conjugate_inside(1.0, pull)
                };
                (
                    bound,
                    if query.effort > 0.0 && penalty.is_some() {
                        unscaled()
                    } else {
                        f64::NEG_INFINITY
                    },
                )
            },
        );
        let is_near = 100.0 * found.0.rounding > query.wanted - found.0.value.max(found.1);
        if is_crude && is_near { self.balanced(parts, query, u, slope, false) } else { found }
    }
}

/// Turns K'u into -K'u less its rounding, for a u of this length.
pub(crate) fn forgive(slope: &mut [f64], norms: &[f64], length: f64) {
    let allowed = ROUNDING * length;
    update(slope, [norms], move |slope, [norm]| -shrink(slope, allowed * norm));
}

/// The bound from u for a K that stores no entries, and whose norm is about `size`.
pub(crate) fn unstored(
    parts: Parts,
    query: &Query,
    size: f64,
    u: &[f64],
    slope: &mut [f64],
) -> Bound {
    parts.operator.adjoint(u, slope);
    scale(slope, -1.0);
    scaled(parts, query, (u, size * norm(u) * norm(query.point)), slope, 0.0, 1.0)
}

/// The bound of step 2, from u times at most `most`, given -K'u and what its errors can cost.
/// `terms` is about the sum of the sizes of the terms of <u, Kx>, which those of f*(u) follow.
pub(crate) fn scaled(
    parts: Parts,
    query: &Query,
    (u, terms): (&[f64], f64),
    pull: &[f64],
    cost: f64,
    most: f64,
) -> Bound {
    let Parts { penalty, loss, .. } = parts;
    let factor = loss.feasible_scale(u).min(penalty.feasible_scale(pull)).min(most);
    let [of_loss, of_penalty] =
        [loss.conjugate_inside(factor, u), penalty.conjugate_inside(factor, pull)];
    // A sum adds at most 1,024 terms in a row.
    let unit = ROUNDING + f64::EPSILON * (u.len().max(pull.len()).min(8192) as f64 / 8.0).sqrt();
    let is_zero = factor == 0.0 || u.iter().all(|&entry| entry == 0.0);
    let rest = if is_zero { 0.0 } else { factor * (cost + unit * (terms + query.objective.abs())) };
    Bound::new(-of_loss - of_penalty, rest + unit * (of_loss.abs() + of_penalty.abs()))
}
