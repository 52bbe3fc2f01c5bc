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
mod model;
mod pieces;
pub(super) mod system;

use crate::prelude::*;
use cone::Steps;
use model::{Direction, Model};

const MOST_STEPS: u32 = 400;
const CENTRALITY_CORRECTORS: usize = 5;
/// How much longer a centrality corrector tries to make the step.
const AMBITION: f64 = 0.5;
/// Directions are refined once mu has fallen by this factor.
const REFINE_BELOW: f64 = 1e-4;

pub(crate) fn method() -> Method {
    let about = "barrier smoothing with Newton steps, for a linear model with one short side";
    Method::unchecked("newton", about, include_str!("mod.rs"), start)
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

fn start(setup: Setup) -> Started {
    let (model, smoothing) = Model::new(setup)?;
    let directions = [model.direction(), model.direction()];
    Ok(Box::new(Newton {
        model,
        directions,
        smoothing,
        first_smoothing: smoothing,
        taken: 0,
        stuck: false,
    }))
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
            model.advance(direction, lengths);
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

    fn outlook(&self) -> Outlook {
        if self.stuck { Outlook::Stuck } else { Outlook::WorthChecking }
    }

    fn rounded_point(&self) -> Option<Vec<f64>> {
        Some(self.model.rounded_point())
    }
}
