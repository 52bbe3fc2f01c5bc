//! Minimising a model by sweeps, with whatever speeds them up.

use super::anderson;
use super::model::Model;
use crate::search::Search;
use rand::SeedableRng;
use rand_chacha::ChaCha8Rng;

/// The sweeps between extrapolations.
const WINDOW: usize = 5;
/// A factorisation waits until the sweeps have cost this share of it, and shown their rate.
const LEAST_SHARE: f64 = 0.3;
const MOST_SWEEPS: usize = 2000;

pub(super) struct Sweeps {
    rng: ChaCha8Rng,
    /// The work on sweeps since the last factorisation.
    work: f64,
}

impl Sweeps {
    pub(super) fn new() -> Self {
        Self { rng: ChaCha8Rng::seed_from_u64(0), work: 0.0 }
    }

    /// Sweeps until the gap is within what `wanted` makes of the first one and of the model's work.
    /// Returns the first gap and the last.
    pub(super) fn run(
        &mut self,
        model: &mut Model,
        search: &Search,
        objective: f64,
        wanted: impl Fn(f64, f64) -> f64,
    ) -> [f64; 2] {
        let (mut gaps, mut iterates, mut takes_all) = (Vec::<f64>::new(), Vec::new(), true);

        // Columns of one sign, as sparse ones tend to be, make any fixed order slow. Extrapolation needs one.
        let extrapolates = !model.is_sparse();
        loop {
            if !extrapolates || iterates.len() <= 1 {
                model.shuffle(&mut self.rng);
            }
            let before = model.work;
            let gap = model.sweep(takes_all, objective);
            search.count();
            gaps.push(gap);
            iterates.push(model.x.clone());
            self.work += model.work - before;
            let wanted = wanted(gaps[0], model.work);
            let seems_done = gap <= wanted || gap.is_nan();
            if (seems_done && (takes_all || wanted == f64::INFINITY))
                || gaps.len() == MOST_SWEEPS
                || search.is_stopped()
            {
                return [gaps[0], gap];
            }
            // What the sweeps would still cost, at the rate of the last few.
            let span = (gaps.len() - 1).min(WINDOW + 1);
            let rate = (gaps[gaps.len() - 1 - span] / gap).ln() / span.max(1) as f64;
            let ahead = (model.work - before) * ((gap / wanted).ln() / rate.max(0.0)).min(1e4);
            let cost = model.solving_cost();
            takes_all = seems_done;
            if !seems_done
                && self.work >= LEAST_SHARE * cost
                && (ahead >= cost || self.work >= 3.0 * cost)
            {
                model.solve_support();
                (self.work, takes_all, iterates) = (0.0, true, vec![model.x.clone()]);
            } else if iterates.len() > WINDOW {
                if extrapolates {
                    model.try_point(anderson::extrapolated(&iterates));
                }
                (takes_all, iterates) = (true, vec![model.x.clone()]);
            }
        }
    }
}
