//! The point of Newton's method, the problem linearised there, and the directions that follow.

use super::ball::Ball;
use super::boxes::Boxes;
use super::cone::{Cone, Move, Steps};
use super::pieces::with_squares;
use super::system::System;
use crate::prelude::*;
use smoothbench_linalg::{update, with_scratch};
use smoothbench_smoothers::{ElasticNet, EuclideanNorm, PiecewiseLinear};

#[derive(Clone)]
pub(super) struct Direction {
    pub(super) point: Vec<f64>,
    /// Of the loss and of the l1 term.
    pub(super) terms: [Move; 2],
}

/// The point, and the problem linearised there.
pub(super) struct Model<'a> {
    setup: Setup<'a>,
    pub(super) system: System<'a>,
    penalty: &'a ElasticNet,
    shift: Vec<f64>,
    pub(super) loss: Box<dyn Cone>,
    l1_term: Boxes,
    /// The coordinates that have an l1 weight.
    penalised: Vec<usize>,
    /// |K_j|^2
    squares: Vec<f64>,
    /// Whether the primal and the dual variables may take steps of different lengths.
    pub(super) is_linear_program: bool,
    pub(super) point: Vec<f64>,
    /// Kx - shift
    residual: Vec<f64>,
    /// The left side of the stationarity condition.
    imbalance: Vec<f64>,
    /// E
    curvature: Vec<f64>,
}

impl<'a> Model<'a> {
    /// The model at the start, and the first mu.
    pub(super) fn new(setup: Setup<'a>) -> Result<(Self, f64), Unsupported> {
        let penalty = setup.penalty().downcast::<ElasticNet>();
        let penalty =
            penalty.ok_or_else(|| Unsupported::new("newton needs an l1 or l2 penalty, or none"))?;
        let (joined, softness) =
            with_squares(setup.loss(), setup.problem.start_objective()).unzip();
        let pieces = setup.loss().downcast().or(joined.as_ref()).map(PiecewiseLinear::parts);
        let pieces = pieces
            .filter(|[lower, upper, _]| (0..setup.rows()).all(|at| lower.at(at) < upper.at(at)));
        let shift = match (pieces, setup.loss().downcast::<EuclideanNorm>()) {
            (Some([.., shift]), _) => shift,
            (_, Some(distance)) => distance.shift().into(),
            _ => {
                return Err(Unsupported::new(
                    "newton needs a piecewise linear or a Euclidean loss",
                ));
            }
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
        let smoothing = Some(setup.objective(&point) / degree as f64)
            .filter(|mu| mu.is_normal())
            .unwrap_or(1.0);
        let gathered = |value: &dyn Fn(usize) -> f64| {
            penalised.iter().map(|&at| value(at)).collect::<Vec<_>>()
        };
        let [weights, lower, upper] =
            [gathered(&|at| point[at]), gathered(&|at| -l1.at(at)), gathered(&|at| l1.at(at))];

        let model = Self {
            loss: match pieces {
                Some([lower, upper, _]) => Box::new(
                    Boxes::new(&residual, lower, upper, smoothing)
                        .softened(softness.unwrap_or_default()),
                ),
                None => Box::new(Ball::new(&residual, smoothing)),
            },
            l1_term: Boxes::new(&weights, lower[..].into(), upper[..].into(), smoothing),
            is_linear_program: pieces.is_some()
                && joined.is_none()
                && (0..point.len()).all(|at| l2.at(at) == 0.0),
            imbalance: point.clone(),
            curvature: point.clone(),
            setup,
            system,
            penalty,
            shift: (0..residual.len()).map(|at| shift.at(at)).collect(),
            squares,
            penalised,
            point,
            residual,
        };
        Ok((model, smoothing))
    }

    /// Room for a direction.
    pub(super) fn direction(&self) -> Direction {
        let terms = [self.residual.len(), self.penalised.len()].map(Move::new);
        Direction { point: self.point.clone(), terms }
    }

    pub(super) fn terms(&self) -> [&dyn Cone; 2] {
        [&*self.loss, &self.l1_term]
    }

    pub(super) fn linearise(&mut self) -> bool {
        self.loss.linearise();
        self.l1_term.linearise();
        self.setup.apply(&self.point, &mut self.residual);
        update(&mut self.residual, [&self.shift[..]], |image, [shift]| image - shift);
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
    pub(super) fn solve(&self, direction: &mut Direction, refine: bool) {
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
    pub(super) fn lengths(&self, direction: &Direction, share: f64) -> Steps {
        let [first, second] = [0, 1].map(|k| self.terms()[k].reach(&direction.terms[k]));
        let lengths = [0, 1].map(|side| (share * first[side].min(second[side])).min(1.0));
        if self.is_linear_program { lengths } else { [lengths[0].min(lengths[1]); 2] }
    }

    /// The mean complementarity product after a step.
    pub(super) fn smoothing_after(&self, direction: &Direction, lengths: Steps) -> f64 {
        let gaps = [0, 1].map(|k| self.terms()[k].gap_after(&direction.terms[k], lengths));
        (gaps[0] + gaps[1]) / (self.loss.degree() + self.l1_term.degree())
    }

    pub(super) fn advance(&mut self, direction: &Direction, lengths: Steps) {
        add_scaled(&mut self.point, lengths[0], &direction.point);
        self.loss.advance(&direction.terms[0], lengths);
        self.l1_term.advance(&direction.terms[1], lengths);
    }

    /// A barrier leaves no weight at exactly 0. A weight is dropped when its dual variable is
    /// further inside its box than the weight's largest possible share of the objective.
    pub(super) fn rounded_point(&self) -> Vec<f64> {
        let Self { setup, point, penalised, l1_term, loss, penalty, squares, .. } = self;
        let (objective, dual_norm, mut rounded) =
            (setup.objective(point), norm(loss.dual()), point.clone());
        for (k, &at) in penalised.iter().enumerate() {
            let effect =
                point[at].abs() * (squares[at].sqrt() * dual_norm + penalty.parts()[0].at(at));
            if effect < l1_term.clearance(k) * objective {
                rounded[at] = 0.0;
            }
        }
        rounded
    }
}
