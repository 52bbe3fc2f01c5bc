//! Stepping one solver, and deciding when to check its gap and when to stop.

use super::Search;
use super::ending::Ending;
use crate::{Outlook, Solver};

/// The most steps taken past the tolerance, for the sake of exact zeros.
const ROUNDING_STEPS: u32 = 3;
/// The passes that a tighter dual point may take, as a share of the steps so far.
const EFFORT: f64 = 0.1;
/// It is tried again once the steps have grown by this factor.
const EFFORT_SPACING: f64 = 1.25;

impl Search<'_> {
    /// Scores the solver's points. Returns the ending that they show, and whether `effort` was spent.
    fn check(&mut self, solver: &mut dyn Solver, effort: f64) -> (Option<Ending>, bool) {
        let objective = self.score(solver.point());
        solver.refresh_dual();
        let bound = solver.dual().map(|dual| self.price_at_best(dual, effort));
        let ending = self.verdict().or((!objective.is_finite()).then_some(Ending::Diverged));
        (ending, bound.is_some_and(|bound| bound.took_effort))
    }

    /// Checks fall on iterations that depend on the iterates alone, so the result repeats.
    pub(crate) fn run(&mut self, solver: &mut dyn Solver, most: u64) -> Ending {
        let (mut taken, mut due, mut rested) = (0, 0, 0.0);
        // The solver's own estimate at the last check that it prompted.
        let mut promised = f64::INFINITY;
        // The narrowest gap, and the step at which it last narrowed.
        let mut narrowest = (f64::INFINITY, 0);
        let mut own = Ending::of(solver);
        loop {
            if let Some(broke @ Ending::Broke(..)) = own {
                return broke;
            }
            let (stopped, outlook) = (self.is_stopped(), solver.outlook());
            let prompted = match outlook {
                Outlook::Unknown => false,
                Outlook::GapNear(gap) => gap <= 2.0 * self.goal() && gap < 0.7 * promised,
                Outlook::WorthChecking | Outlook::Stuck => true,
            };
            if stopped || prompted || own.is_some() || taken == due || taken == most {
                let effort = match outlook {
                    Outlook::Stuck => 1e4,
                    _ if (taken as f64) < rested => 0.0,
                    _ => EFFORT * taken as f64,
                };
                let (found, took_effort) =
                    self.check(solver, if effort >= 5.0 { effort } else { 0.0 });
                if took_effort {
                    rested = EFFORT_SPACING * taken as f64;
                }
                // A bound that rounding keeps from counting shows progress too.
                let gap = self.best.objective
                    - self.highest.map_or(f64::NEG_INFINITY, |bound| bound.value);
                if gap < narrowest.0 {
                    narrowest = (gap, taken);
                }
                if found == Some(Ending::Reached) && own.is_none() {
                    return self.round_off(solver);
                }
                let stuck = outlook == Outlook::Stuck || taken > 100_000 + 10 * narrowest.1;
                let endings = [
                    (stopped, Ending::Stopped),
                    (stuck, Ending::Stuck),
                    (taken == most, Ending::Spent),
                ];
                if let Some(ending) = found
                    .or(own)
                    .or(endings.into_iter().find_map(|(met, ending)| met.then_some(ending)))
                {
                    return ending;
                }
                // A check costs about as much as a step or two, so they thin out far from the goal.
                let growth = (0.07 * (gap / self.goal()).ln().max(0.0)).clamp(0.02, 0.6);
                due = taken + ((growth * taken as f64) as u64).max(4);
                if let Outlook::GapNear(estimate) = outlook {
                    promised = if prompted { estimate } else { f64::INFINITY };
                    due = if self.wants_curve() { due } else { 3 * taken + 64 };
                }
            }
            own = self.step(solver);
            taken += 1;
        }
    }

    /// A step that comes to nothing is not counted.
    fn step(&mut self, solver: &mut dyn Solver) -> Option<Ending> {
        solver.step();
        let ending = Ending::of(solver);
        if ending.is_none() {
            self.count();
        }
        ending
    }

    /// Takes the solver's rounded point if that is certified too, after a few more steps if need be.
    fn round_off(&mut self, solver: &mut dyn Solver) -> Ending {
        for steps_left in (0..=ROUNDING_STEPS).rev() {
            let Some(point) = solver.rounded_point().filter(|_| !self.best.is_zero) else { break };
            if self.adopt(&point)
                || steps_left == 0
                || self.is_stopped()
                || self.step(solver).is_some()
            {
                break;
            }
            if self.check(solver, 0.0).0 == Some(Ending::Contradicted) {
                return Ending::Contradicted;
            }
        }
        self.best.lower_bound = self.best.lower_bound.min(self.best.objective);
        Ending::Reached
    }
}
