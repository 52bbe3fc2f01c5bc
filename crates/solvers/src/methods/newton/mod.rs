//! Barrier smoothing with a falling parameter and Newton steps, in primal-dual form.
//!
//! The loss and the l1 penalty are both maxima over simple sets, and each is smoothed by its set's
//! barrier. A step is Newton's for the stationarity condition
//!
//! ```text
//! K'u + v + l2 (x - centre) = 0,      u = the loss's maximiser,  v = the l1 term's
//! ```
//!
//! with mu chosen by the predictor and corrector of Mehrotra (1992), and the step lengthened by the
//! centrality correctors of Gondzio (1996). All of them share one factorisation.

mod ball;
mod boxes;
mod cone;
pub(super) mod system;

use crate::method::{Rules, Started};
use crate::{Method, Setup, Solver, Unsupported};
use ball::Ball;
use boxes::Boxes;
use cone::{Cone, Move, Steps};
use smoothbench_linalg::vector::{add_scaled, norm};
use smoothbench_linalg::{Input, update, with_scratch};
use smoothbench_smoothers::{ElasticNet, EuclideanNorm, PiecewiseLinear};
use system::System;

const MOST_STEPS: u32 = 400;
const CENTRALITY_CORRECTORS: usize = 5;
/// How much longer a centrality corrector tries to make the step.
const AMBITION: f64 = 0.5;
/// Directions are refined once mu has fallen by this factor.
const REFINE_BELOW: f64 = 1e-4;

pub(crate) fn method() -> Method {
    let about = "barrier smoothing with Newton steps, for a linear model with one short side";
    Method::new("newton", about, include_str!("mod.rs"), start).ruled_by(Rules {
        borrowed: |_| {
            vec![
                include_str!("ball.rs"),
                include_str!("boxes.rs"),
                include_str!("cone.rs"),
                include_str!("system.rs"),
            ]
        },
        ..Rules::PLAIN
    })
}

#[derive(Clone)]
struct Direction {
    point: Vec<f64>,
    /// Of the loss and of the l1 term.
    terms: [Move; 2],
}

struct Newton<'a> {
    model: Model<'a>,
    /// The direction so far, and room for a trial.
    directions: [Direction; 2],
    smoothing: f64,
    first_smoothing: f64,
    taken: u32,
    stuck: bool,
}

/// The point, and the problem linearised there.
struct Model<'a> {
    setup: Setup<'a>,
    system: System<'a>,
    penalty: &'a ElasticNet,
    shift: Input<'a>,
    loss: Box<dyn Cone>,
    l1_term: Boxes,
    /// The coordinates that have an l1 weight.
    penalised: Vec<usize>,
    /// |K_j|^2
    squares: Vec<f64>,
    /// Whether the primal and the dual variables may take steps of different lengths.
    is_linear_program: bool,
    point: Vec<f64>,
    /// Kx - shift
    residual: Vec<f64>,
    /// The left side of the stationarity condition.
    imbalance: Vec<f64>,
    /// E
    curvature: Vec<f64>,
}

fn start(setup: Setup) -> Started {
    let penalty = setup.penalty().downcast::<ElasticNet>();
    let penalty =
        penalty.ok_or_else(|| Unsupported::new("newton needs an l1 or l2 penalty, or none"))?;
    let pieces = setup.loss().downcast::<PiecewiseLinear>().map(PiecewiseLinear::parts);
    let pieces =
        pieces.filter(|[lower, upper, _]| (0..setup.rows()).all(|at| lower.at(at) < upper.at(at)));
    let shift = match (pieces, setup.loss().downcast::<EuclideanNorm>()) {
        (Some([.., shift]), _) => shift,
        (_, Some(distance)) => distance.shift().into(),
        _ => return Err(Unsupported::new("newton needs a piecewise linear or a Euclidean loss")),
    };
    let system = System::new(setup)?;
    setup.problem.operator().prepare();

    let (mut point, [l1, l2, centre]) = (setup.start().to_vec(), penalty.parts());
    // The weight of an empty column is a problem of its own. Centred at 0, its solution is 0.
    let squares = setup.problem.operator().column_squares().unwrap_or_default();
    let is_live = |at: usize| squares[at] > 0.0 || centre.at(at) != 0.0;
    (0..point.len()).filter(|&at| !is_live(at)).for_each(|at| point[at] = 0.0);
    let mut residual = vec![0.0; setup.rows()];
    setup.apply(&point, &mut residual);
    update(&mut residual, [shift], |image, [shift]| image - shift);
    let penalised: Vec<usize> =
        (0..point.len()).filter(|&at| l1.at(at) > 0.0 && is_live(at)).collect();
    let degree = 2 * penalised.len() + if pieces.is_some() { 2 * residual.len() } else { 1 };
    let smoothing =
        Some(setup.objective(&point) / degree as f64).filter(|mu| mu.is_normal()).unwrap_or(1.0);
    let gathered =
        |value: &dyn Fn(usize) -> f64| penalised.iter().map(|&at| value(at)).collect::<Vec<_>>();
    let [weights, lower, upper] =
        [gathered(&|at| point[at]), gathered(&|at| -l1.at(at)), gathered(&|at| l1.at(at))];

    let terms = [Move::new(residual.len()), Move::new(penalised.len())];
    let direction = Direction { point: point.clone(), terms };
    let model = Model {
        loss: match pieces {
            Some([lower, upper, _]) => Box::new(Boxes::new(&residual, lower, upper, smoothing)),
            None => Box::new(Ball::new(&residual, smoothing)),
        },
        l1_term: Boxes::new(&weights, lower[..].into(), upper[..].into(), smoothing),
        is_linear_program: pieces.is_some() && (0..point.len()).all(|at| l2.at(at) == 0.0),
        imbalance: point.clone(),
        curvature: point.clone(),
        setup,
        system,
        penalty,
        shift,
        squares,
        penalised,
        point,
        residual,
    };
    let directions = [direction.clone(), direction];
    Ok(Box::new(Newton {
        model,
        directions,
        smoothing,
        first_smoothing: smoothing,
        taken: 0,
        stuck: false,
    }))
}

impl Model<'_> {
    fn terms(&self) -> [&dyn Cone; 2] {
        [&*self.loss, &self.l1_term]
    }

    fn linearise(&mut self) -> bool {
        self.loss.linearise();
        self.l1_term.linearise();
        self.setup.apply(&self.point, &mut self.residual);
        update(&mut self.residual, [self.shift], |image, [shift]| image - shift);
        let [_, l2, centre] = self.penalty.parts();
        self.setup.adjoint(self.loss.dual(), &mut self.imbalance);
        update(
            &mut self.imbalance,
            [self.point[..].into(), l2, centre],
            |pulled, [x, l2, centre]| pulled + l2 * (x - centre),
        );
        smoothbench_linalg::map(&mut self.curvature, [l2], |[l2]| l2);
        for (k, &at) in self.penalised.iter().enumerate() {
            self.imbalance[at] += self.l1_term.dual()[k];
            self.curvature[at] += self.l1_term.metric().0[k];
        }
        self.system.factorise(self.loss.metric(), &self.curvature)
    }

    /// Completes a direction from its aims, or refines one that is complete.
    fn solve(&self, direction: &mut Direction, refine: bool) {
        let Direction { point: change, terms: [loss, l1_term] } = direction;
        with_scratch(
            [self.residual.len(), self.point.len(), self.penalised.len()],
            |[a, b, offset]| {
                let (metric, l1_metric) = (self.loss.metric(), self.l1_term.metric().0);
                self.loss.offset(loss, a);
                update(a, [&self.residual[..]], |offset, [residual]| residual - offset);
                self.l1_term.offset(l1_term, offset);
                smoothbench_linalg::map(b, [&self.imbalance[..]], |[imbalance]| -imbalance);
                for (k, &at) in self.penalised.iter().enumerate() {
                    b[at] -= l1_metric[k] * (self.point[at] - offset[k]);
                }
                match refine {
                    false => self.system.solve(metric, (a, b), (&mut loss.dual, change)),
                    true => self.system.refine(
                        metric,
                        &self.curvature,
                        (a, b),
                        (&mut loss.dual, change),
                    ),
                }
                for (k, &at) in self.penalised.iter().enumerate() {
                    l1_term.dual[k] = l1_metric[k] * (self.point[at] - offset[k] + change[at]);
                }
            },
        );
    }

    /// The steps that go `share` of the way to the boundary, and no further than 1.
    fn lengths(&self, direction: &Direction, share: f64) -> Steps {
        let [first, second] = [0, 1].map(|k| self.terms()[k].reach(&direction.terms[k]));
        let lengths = [0, 1].map(|side| (share * first[side].min(second[side])).min(1.0));
        if self.is_linear_program { lengths } else { [lengths[0].min(lengths[1]); 2] }
    }

    /// The mean complementarity product after a step.
    fn smoothing_after(&self, direction: &Direction, lengths: Steps) -> f64 {
        let gaps = [0, 1].map(|k| self.terms()[k].gap_after(&direction.terms[k], lengths));
        (gaps[0] + gaps[1]) / (self.loss.degree() + self.l1_term.degree())
    }
}

impl Newton<'_> {
    /// Finds the direction and its lengths, which it leaves in `directions[0]`.
    fn search(&mut self) -> Steps {
        let (model, [chosen, trial]) = (&self.model, &mut self.directions);
        let late = self.smoothing < REFINE_BELOW * self.first_smoothing;
        let solve = |direction: &mut Direction| {
            model.solve(direction, false);
            if model.system.is_approximate() {
                model.solve(direction, true);
            }
        };
        trial.terms.iter_mut().flat_map(|term| &mut term.aims).for_each(|aim| aim.fill(0.0));
        solve(trial);
        let current = model.smoothing_after(trial, [0.0; 2]);
        let fall =
            (model.smoothing_after(trial, model.lengths(trial, 1.0)) / current).clamp(0.0, 1.0);
        let aim = current * fall.powi(3).max(1e-6);
        (0..2).for_each(|k| model.terms()[k].correct(&trial.terms[k], aim, &mut chosen.terms[k]));
        solve(chosen);

        let mut lengths = model.lengths(chosen, 1.0);
        for _ in 0..CENTRALITY_CORRECTORS {
            if lengths[0].min(lengths[1]) > 0.9 {
                break;
            }
            let hoped = lengths.map(|length| (length + AMBITION).min(1.0));
            (0..2).for_each(|k| {
                model.terms()[k].recentre(&chosen.terms[k], hoped, aim, &mut trial.terms[k])
            });
            solve(trial);
            let found = model.lengths(trial, 1.0);
            if found[0] + found[1] < lengths[0] + lengths[1] + 0.01 {
                break;
            }
            std::mem::swap(chosen, trial);
            lengths = found;
        }
        if late {
            model.solve(chosen, true);
        }
        model.lengths(chosen, if model.is_linear_program { 0.9995 } else { 0.98 })
    }
}

impl Solver for Newton<'_> {
    fn step(&mut self) {
        self.stuck = self.stuck || !self.model.linearise();
        if self.stuck {
            return;
        }
        let lengths = self.search();
        let (model, direction) = (&mut self.model, &self.directions[0]);
        let smoothing = model.smoothing_after(direction, lengths);
        self.taken += 1;
        let sound = smoothing > 1e-25 * self.first_smoothing && norm(&direction.point).is_finite();
        self.stuck = !sound || lengths[0].max(lengths[1]) < 1e-9 || self.taken == MOST_STEPS;
        if sound {
            add_scaled(&mut model.point, lengths[0], &direction.point);
            model.loss.advance(&direction.terms[0], lengths);
            model.l1_term.advance(&direction.terms[1], lengths);
            self.smoothing = smoothing;
        }
    }

    fn point(&self) -> &[f64] {
        &self.model.point
    }

    fn dual(&self) -> Option<&[f64]> {
        Some(self.model.loss.dual())
    }

    fn observe(&self, record: &mut dyn FnMut(&'static str, f64)) {
        record("smoothing", self.smoothing);
    }

    fn outlook(&self) -> crate::Outlook {
        if self.stuck { crate::Outlook::Stuck } else { crate::Outlook::WorthChecking }
    }

    /// A barrier leaves no weight at exactly 0. A weight is dropped when its dual variable is
    /// further inside its box than the weight's largest possible share of the objective.
    fn rounded_point(&self) -> Option<Vec<f64>> {
        let Model { setup, point, penalised, l1_term, loss, penalty, squares, .. } = &self.model;
        let (objective, dual_norm, mut rounded) =
            (setup.objective(point), norm(loss.dual()), point.clone());
        for (k, &at) in penalised.iter().enumerate() {
            let effect =
                point[at].abs() * (squares[at].sqrt() * dual_norm + penalty.parts()[0].at(at));
            if effect < l1_term.clearance(k) * objective {
                rounded[at] = 0.0;
            }
        }
        Some(rounded)
    }
}
