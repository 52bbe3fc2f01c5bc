//! Trying one way after another, until the gap is closed.

use super::Search;
use super::ending::Ending;
use super::options::SolveError;
use crate::{Method, Request, Status, Unsupported};
use smoothbench_problems::settings::Values;
use std::cell::Cell;

/// How a turn ended, or why it could not begin.
pub(crate) type Turn = Result<Ending, Unsupported>;
/// Solves a nested problem.
pub(crate) type Nested = fn(&mut Search) -> Turn;

/// One way to solve a problem, and why it is tried.
pub(crate) struct Attempt {
    name: &'static str,
    work: Box<dyn FnOnce(&mut Search) -> Turn>,
    reason: String,
}

impl Attempt {
    /// Work that checks its own gap. It may leave a reason of its own in the search.
    pub(crate) fn new(
        name: &'static str,
        reason: &str,
        work: impl FnOnce(&mut Search) -> Turn + 'static,
    ) -> Self {
        Self { name, work: Box::new(work), reason: reason.to_owned() }
    }

    /// At most this many steps of a method, with its defaults.
    pub(crate) fn steps(method: Method, steps: u64, reason: &str) -> Self {
        Self::new(method.name, reason, move |search| {
            let settings = method
                .resolve(&Values::new())
                .map_err(|error| Unsupported::new(format!("{}: {error}", method.name)))?;
            let (mut request, passes) = (Request::new(&method, &settings), Cell::new(0.0));
            request.target = Some(search.goal());
            let mut solver = (method.start)(request.setup(search.problem, &passes))?;
            match Ending::of(&*solver) {
                Some(Ending::Broke(Status::Unsupported, cause)) => {
                    return Err(Unsupported::new(cause));
                }
                None if solver.dual().is_none() => {
                    return Err(Unsupported::new(format!(
                        "{} keeps no dual point, so it cannot certify a gap",
                        method.name
                    )));
                }
                _ => {}
            }
            let ending = search.run(&mut *solver, steps);
            search.best.reason.extend(solver.caveat());
            Ok(ending)
        })
    }
}

impl Search<'_> {
    /// Gives each attempt its turn until one ends the search. Fails if none can begin.
    pub(crate) fn attempt(&mut self, attempts: impl IntoIterator<Item = Attempt>) -> Turn {
        let (mut refusal, mut handover, mut last) = (None, String::new(), None);
        for Attempt { name, work, reason } in attempts {
            let before = (
                std::mem::replace(&mut self.best.solver, name),
                std::mem::take(&mut self.best.reason),
            );
            let ending = match work(self) {
                Ok(ending) => ending,
                Err(cause) => {
                    (self.best.solver, self.best.reason) = before;
                    // Of the methods that lack only memory, the most frugal says how much would do.
                    let need = |cause: &Unsupported| cause.needed.unwrap_or(u64::MAX);
                    refusal =
                        refusal.filter(|earlier| need(earlier) < need(&cause)).or(Some(cause));
                    continue;
                }
            };
            if let Some(short) = refusal.take().filter(Unsupported::lacks_memory) {
                handover += &format!("{short}; ");
            }
            let own = Some(&self.best.reason)
                .filter(|own| !own.is_empty())
                .map_or_else(String::new, |own| format!("; {own}"));
            self.best.reason = format!("{handover}{reason}{own}");
            handover = format!("{} {ending}; ", self.best.solver);
            if last.insert(ending).is_final() {
                break;
            }
        }
        match (last, refusal) {
            (Some(ending), refusal) => {
                self.best.reason.extend(
                    refusal.filter(Unsupported::lacks_memory).map(|cause| format!("; {cause}")),
                );
                Ok(ending)
            }
            (None, refusal) => {
                Err(refusal.unwrap_or_else(|| Unsupported::new("no method takes the problem")))
            }
        }
    }

    /// Gives the solution its status, and says why it fell short.
    pub(crate) fn conclude(&mut self, turn: Turn) -> Result<(), SolveError> {
        let ending = turn.map_err(|cause| SolveError(cause.to_string()))?;
        self.best.status = ending.status();
        if self.best.status == Status::Budget && self.best.lower_bound < 0.0 {
            self.price_zero();
        }
        self.best.lower_bound = self.best.lower_bound.min(self.best.objective);
        match ending {
            Ending::Reached if self.best.is_zero => {
                self.best.reason += "; the objective is 0 but for rounding"
            }
            Ending::Reached => {}
            Ending::Stuck if !self.problem.doubtful_columns().is_empty() => {
                self.best.reason += &format!("; it {}", Ending::Unprovable(self.doubt()));
            }
            _ => self.best.reason += &format!("; it {ending}"),
        }
        Ok(())
    }
}
