//! A feasible dual point where scaling toward 0 gives none.
//!
//! That is so when g = 0, which needs K'u = 0; under a one-sided box, which needs K'u of one sign;
//! and when f has a maximum, whose entries of u must keep their sum. The repair has two steps.
//!
//! 1. If K'u must vanish, conjugate gradients project u on that subspace.
//! 2. Then u moves toward an anchor, a point well inside both domains, until it is feasible.
//!
//! The anchor is found once. Accelerated projected gradient steps minimise the distance of -K'u from
//! the domain of g* over that of f*, with both domains shrunk about their centres by a margin.

use crate::Kind;
use crate::bound::projection::{imbalance, project};
use crate::bound::query::{Bound, Parts, Query, ROUNDING};
use crate::bound::{DOUBTFUL, Sizes, forgive, scaled};
use crate::conditioning::survey::{Subject, Survey};
use smoothbench_linalg::vector::{add_scaled, blend, dot, norm, scale};
use smoothbench_linalg::{largest_eigenvalue, map, sum, update};
use smoothbench_smoothers::Function;
use std::ops::Range;
use std::sync::OnceLock;

/// The margins to try, and the steps after which the search for an anchor is tested.
const MARGINS: [f64; 5] = [0.5, 3e-2, 1e-3, 3e-5, 1e-7];
const TESTS: [usize; 7] = [0, 10, 30, 100, 300, 1000, 3000];

/// The move toward the anchor is found to within a factor of 2, down to 2^-56.
const FINEST: i32 = 56;
/// Limits on the projection.
const ROUNDS: usize = 6;
const MOST_CONJUGATE_GRADIENTS: usize = 20_000;

/// What is known of the domains of the two conjugates.
pub(crate) struct Domains {
    /// Where that of g* is a cone: 0 for the point 0, or else the sign of the entries inside.
    cone: Option<f64>,
    /// A point deep inside that of f*.
    centre: Vec<f64>,
    /// The parts of u that must keep their sum.
    simplices: Vec<Range<usize>>,
    /// Whether f has a logistic loss, which has no minimum unless some u is strictly inside.
    is_open: bool,
}

impl Domains {
    pub(crate) fn of_penalty(cone: Option<f64>) -> Self {
        Self { cone, centre: Vec::new(), simplices: Vec::new(), is_open: false }
    }

    pub(crate) fn rows(&self) -> usize {
        self.centre.len()
    }

    /// Adds the next rows of f.
    pub(crate) fn push(&mut self, rows: usize, centre: f64, kind: Kind) {
        self.is_open |= kind == Kind::Logistic;
        let range = self.centre.len()..self.centre.len() + rows;
        self.centre.resize(range.end, centre);
        self.simplices.extend((kind == Kind::Max).then_some(range));
    }
}

pub(crate) struct Interior {
    domains: Domains,
    /// Whether bounds use it, or it only tells if there is a minimum.
    pub(crate) repairs: bool,
    found: OnceLock<Found>,
}

struct Found {
    /// Of each column: its norm, 1 over the square of that, and its norm without wild entries.
    norms: Vec<f64>,
    weights: Vec<f64>,
    usual: Vec<f64>,
    /// The largest weight on each in any x for which Kx has length 1.
    reaches: Vec<f64>,
    /// How readily each entry of u moves: 1 / |row|^2, pooled.
    ease: Vec<f64>,
    /// Whether K'u is made to vanish.
    balanced: bool,
    anchor: Option<Vec<f64>>,
}

impl Interior {
    /// None if scaling will do.
    pub(crate) fn new(domains: Domains) -> Option<Self> {
        (domains.cone.is_some() || !domains.simplices.is_empty()).then(|| Self {
            domains,
            repairs: true,
            found: OnceLock::new(),
        })
    }

    pub(crate) fn testing_only(self) -> Self {
        Self { repairs: false, ..self }
    }

    /// False if no u is found that could prove a minimum.
    pub(crate) fn has_a_point(&self, parts: Parts, sizes: Option<&Sizes>) -> bool {
        let Domains { cone, centre, simplices, is_open } = &self.domains;
        let is_feasible = |u: &[f64]| {
            let pull = pull(parts, u);
            let factor = parts.loss.feasible_scale(u).min(parts.penalty.feasible_scale(&pull));
            (parts.loss.conjugate_inside(factor, u) + parts.penalty.conjugate_inside(factor, &pull))
                .is_finite()
        };
        (simplices.is_empty() && !is_open)
            || (cone.is_none() && is_feasible(centre))
            || self.found(parts, sizes).anchor.is_some()
    }

    pub(crate) fn bound(
        &self,
        parts: Parts,
        sizes: Option<&Sizes>,
        query: &Query,
        u: &[f64],
    ) -> Bound {
        let (found, mut point) = (self.found(parts, sizes), u.to_vec());
        if found.balanced {
            self.balance(parts, found, &mut point);
        }
        if let Some(anchor) = &found.anchor {
            point = toward(parts, found.balanced, &point, anchor);
        }
        let (length, mut slope) = (norm(&point), vec![0.0; found.norms.len()]);
        parts.operator.adjoint(&point, &mut slope);
        forgive(&mut slope, &found.usual, length);
        let image = sum(slope.len(), [query.point, &found.norms], |[x, norm]| x.abs() * norm);
        let cost = ROUNDING * length * query.radius(length) * dot(&found.norms, &found.reaches);
        scaled(parts, query, (&point, length * image), &slope, cost, 1.0)
    }

    /// The columns that nearly depend on each other, where K'u must vanish.
    pub(crate) fn doubtful(&self) -> Vec<usize> {
        let Some(Found { norms, reaches, .. }) = self.found.get() else { return Vec::new() };
        (0..norms.len()).filter(|&at| norms[at] * reaches[at] > DOUBTFUL).collect()
    }

    fn found(&self, parts: Parts, sizes: Option<&Sizes>) -> &Found {
        self.found.get_or_init(|| {
            let operator = parts.operator;
            operator.prepare();
            let mut squares = [operator.columns(), operator.rows()].map(|count| vec![0.0; count]);
            let listed = operator.magnitudes(&mut |row, column, value| {
                squares[0][column] += value * value;
                squares[1][row] += value * value;
            });
            if !listed {
                let square = operator.norm().powi(2);
                squares.iter_mut().for_each(|side| side.fill(square));
            }
            let [columns, rows] = squares;
            let norms = Vec::from_iter(columns.iter().map(|square| square.sqrt()));
            let weights =
                columns.iter().map(|own| if own.is_normal() { 1.0 / own } else { 0.0 }).collect();
            let (mut usual, mut reaches) = (norms.clone(), vec![0.0; norms.len()]);
            if let Some(sizes) = sizes {
                sizes.loose.each.iter().for_each(|own| {
                    (usual[own.column], reaches[own.column]) = (own.usual, own.reach)
                });
            } else {
                let subject =
                    Subject { matrix: operator, factor: 1.0, targets: None, norms: &norms };
                let survey = Survey::of(subject, parts.penalty, parts.loss);
                survey
                    .loose
                    .iter()
                    .zip(survey.reaches)
                    .for_each(|(own, reach)| reaches[own.0] = reach);
            }
            let ease = inverses(rows, parts.loss);
            let mut found =
                Found { norms, weights, usual, reaches, ease, balanced: false, anchor: None };
            // A cone that K' meets only at its tip needs K'u = 0 too.
            if self.domains.cone != Some(0.0) {
                found.anchor = self.search(parts, &found);
            }
            if found.anchor.is_none() && self.domains.cone.is_some() {
                found.balanced = true;
                found.anchor = self.search(parts, &found);
            }
            found
        })
    }

    /// Moves u to K'u = 0, within the simplices' planes.
    fn balance(&self, parts: Parts, found: &Found, u: &mut [f64]) {
        let metric = |change: &mut [f64]| {
            for range in &self.domains.simplices {
                let part = &mut change[range.clone()];
                let mean = part.iter().sum::<f64>() / part.len() as f64;
                part.iter_mut().for_each(|entry| *entry -= mean);
            }
            update(change, [&found.ease[..]], |change, [ease]| change * ease);
        };
        let (mut slope, mut last) = (vec![0.0; found.norms.len()], f64::INFINITY);
        for _ in 0..ROUNDS {
            parts.operator.adjoint(u, &mut slope);
            let (left, allowed) = (imbalance(&found.weights, &slope), ROUNDING * norm(u));
            if left <= allowed || left > 0.5 * last {
                return;
            }
            last = left;
            let most = (20 * slope.len()).min(MOST_CONJUGATE_GRADIENTS);
            project(
                parts.operator,
                (&found.weights, &metric),
                (most, 0.25 * allowed),
                u,
                &mut slope,
            );
        }
    }

    fn search(&self, parts: Parts, found: &Found) -> Option<Vec<f64>> {
        let Parts { penalty, loss, operator } = parts;
        let (centre, ease, norms) = (&self.domains.centre, &found.ease[..], &found.norms);
        let weights = inverses(norms.iter().map(|norm| norm * norm).collect(), penalty);
        let (mut image, mut slope) = (centre.clone(), weights.clone());

        // The centre of a cone is as far inside as K' takes a typical u.
        loss.subgradient(&vec![0.0; centre.len()], &mut image);
        let size = Some(norm(&image).max(norm(centre))).filter(|size| *size > 0.0).unwrap_or(1.0);
        let tip = Vec::from_iter(norms.iter().map(|n| self.domains.cone.unwrap_or(0.0) * size * n));

        let lipschitz = largest_eigenvalue(weights.len(), 1e-3, |x, out| {
            map(&mut slope, [x, &weights], |[x, weight]| x * weight.sqrt());
            operator.apply(&slope, &mut image);
            update(&mut image, [ease], |z, [ease]| z * ease);
            operator.adjoint(&image, out);
            update(out, [&weights[..]], |x, [weight]| x * weight.sqrt());
        });
        let step = if lipschitz > 0.0 { 0.9 / lipschitz } else { 0.0 };

        let is_anchor = |u: &[f64], margin: f64| {
            let mut point = u.to_vec();
            if found.balanced {
                self.balance(parts, found, &mut point);
            }
            let (outer, slope) = (1.0 / (1.0 - margin / 8.0), pull(parts, &point));
            let inside = |function: &dyn Function, centre: &[f64], point: &[f64]| {
                function.feasible_scale(&stretched(centre, outer, point)) >= 1.0
            };
            let meets_g = match found.balanced {
                true => imbalance(&found.weights, &slope) <= ROUNDING * norm(&point),
                false => inside(penalty, &tip, &slope),
            };
            (meets_g && inside(loss, centre, &point)).then_some(point)
        };
        for margin in MARGINS {
            let (mut point, mut ahead, mut momentum) = (centre.clone(), centre.clone(), 0.0);
            let (mut distance, mut tested) = (f64::INFINITY, f64::INFINITY);
            for taken in 0..=TESTS[TESTS.len() - 1] {
                if TESTS.contains(&taken) {
                    if let Some(anchor) = is_anchor(&point, margin) {
                        return Some(anchor);
                    }
                    if distance > 0.99 * std::mem::replace(&mut tested, distance) {
                        break;
                    }
                }
                let mut excess = pull(parts, &ahead);
                if !found.balanced {
                    let nearest = shrunk_projection(penalty, &tip, margin, &excess);
                    add_scaled(&mut excess, -1.0, &nearest);
                }
                distance = sum(excess.len(), [&excess[..], &weights], |[e, w]| e * e * w);
                update(&mut excess, [&weights[..]], |excess, [weight]| excess * weight);
                operator.apply(&excess, &mut image);
                update(&mut image, [&ahead[..], ease], move |z, [u, ease]| u + step * ease * z);
                let next = shrunk_projection(loss, centre, margin, &image);
                let inputs = [&ahead[..], &next, &point, ease];
                let uphill =
                    sum(next.len(), inputs, |[y, x, old, e]| (y - x) * (x - old) / e) > 0.0;
                momentum = if uphill { 0.0 } else { momentum + 1.0 };
                blend(&mut ahead, &next, -momentum / (momentum + 3.0), &point);
                point = next;
            }
        }
        None
    }
}

/// -K'u
fn pull(parts: Parts, u: &[f64]) -> Vec<f64> {
    let mut slope = vec![0.0; parts.operator.columns()];
    parts.operator.adjoint(u, &mut slope);
    scale(&mut slope, -1.0);
    slope
}

/// 1 / square, made equal where the function couples entries. An empty line gets the largest.
fn inverses(mut squares: Vec<f64>, function: &dyn Function) -> Vec<f64> {
    let least =
        squares.iter().copied().filter(|own| own.is_normal()).reduce(f64::min).unwrap_or(1.0);
    squares.iter_mut().for_each(|square| *square = 1.0 / square.max(least));
    function.pool_weights(&mut squares);
    squares
}

/// centre + factor (point - centre)
fn stretched(centre: &[f64], factor: f64, point: &[f64]) -> Vec<f64> {
    let mut out = point.to_vec();
    blend(&mut out, centre, factor, point);
    out
}

/// The projection on the domain of the conjugate, shrunk about `centre` by a margin.
fn shrunk_projection(
    function: &dyn Function,
    centre: &[f64],
    margin: f64,
    point: &[f64],
) -> Vec<f64> {
    let mut nearest = point.to_vec();
    // A prox with a vanishing step is the projection on the domain.
    function.prox_conjugate(1e-150, &stretched(centre, 1.0 / (1.0 - margin), point), &mut nearest);
    stretched(centre, 1.0 - margin, &nearest)
}

/// About the first feasible point on the way from `u` to the anchor.
fn toward(parts: Parts, balanced: bool, u: &[f64], anchor: &[f64]) -> Vec<f64> {
    let pulls = (!balanced).then(|| [u, anchor].map(|point| pull(parts, point)));
    let share = |halvings: i32| if halvings == FINEST { 0.0 } else { 0.5_f64.powi(halvings) };
    let is_feasible = |share: f64| {
        parts.loss.feasible_scale(&stretched(u, share, anchor)) >= 1.0
            && pulls.as_ref().is_none_or(|[own, anchor]| {
                parts.penalty.feasible_scale(&stretched(own, share, anchor)) >= 1.0
            })
    };
    let (mut feasible, mut infeasible) = (0, FINEST + 1);
    while infeasible - feasible > 1 {
        let middle = (feasible + infeasible) / 2;
        *(if is_feasible(share(middle)) { &mut feasible } else { &mut infeasible }) = middle;
    }
    stretched(u, share(feasible), anchor)
}
