//! Why a solver's turn in a solve is over.

use crate::{Solver, Status};

#[derive(Clone, PartialEq)]
pub(crate) enum Ending {
    Reached,
    Stopped,
    Spent,
    Stuck,
    Diverged,
    Contradicted,
    /// Double precision cannot show that the gap is closed, for this cause.
    Unprovable(String),
    /// It has no more steps to take, for this cause. Its point stands.
    Finished(String),
    /// It broke down, with this status and cause. Its point means nothing.
    Broke(Status, String),
}

impl Ending {
    /// What the solver says of its start or its last step. Only a check can find it `Reached`.
    pub(crate) fn of(solver: &dyn Solver) -> Option<Self> {
        solver.ending().map(|(status, cause)| match status {
            Status::Reached | Status::Budget => Self::Finished(cause),
            _ => Self::Broke(status, cause),
        })
    }

    /// Whether no other method could do better.
    pub(crate) fn is_final(&self) -> bool {
        matches!(self, Self::Reached | Self::Stopped | Self::Contradicted | Self::Unprovable(_))
    }

    pub(crate) fn status(&self) -> Status {
        match self {
            Self::Reached => Status::Reached,
            Self::Stopped | Self::Spent | Self::Stuck | Self::Unprovable(_) | Self::Finished(_) => {
                Status::Budget
            }
            Self::Diverged => Status::Diverged,
            Self::Contradicted => Status::Failed,
            Self::Broke(status, _) => *status,
        }
    }
}

/// What follows the method's name in a sentence.
impl std::fmt::Display for Ending {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        out.write_str(match self {
            Self::Reached => "reached the tolerance",
            Self::Stopped => "was stopped before it reached the tolerance",
            Self::Spent => "used up its share of the work",
            Self::Stuck => "could not narrow the gap any further in double precision",
            Self::Diverged => "diverged",
            Self::Contradicted => {
                "gave a bound above the objective, so the parts of the problem disagree"
            }
            Self::Unprovable(cause) => {
                return write!(out, "cannot prove the gap in double precision: {cause}");
            }
            Self::Finished(cause) | Self::Broke(_, cause) => return write!(out, "ended: {cause}"),
        })
    }
}
