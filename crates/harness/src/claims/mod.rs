//! Claims: what a paper says, a test of it, and the verdict that the stored results give.
//!
//! A test is a set of comparisons. One that fails makes the claim differ. Otherwise, one that
//! cannot be decided makes it not comparable.

mod decay;
mod judge;
mod kinds;
mod range;
#[cfg(test)]
mod tests;
mod values;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::outputs::Mention;
use crate::{Experiment, Results};
use judge::Judge;
use kinds::Test;

/// A statement about an experiment's results, and the test that decides it.
#[derive(Clone, Debug, PartialEq, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Claim {
    /// A short name for it.
    pub name: String,
    /// The statement, in words.
    pub says: String,
    /// Whether the statement is ours and not the paper's.
    #[serde(default)]
    pub ours: bool,
    /// The known reason for a difference; shown only if there is one.
    pub cause: Option<String>,
    #[serde(deserialize_with = "Test::read")]
    test: Test,
}

/// What the results say of a claim. The later of two verdicts prevails.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Verdict {
    /// The results agree.
    Reproduced,
    /// The data are a stand-in, a cell is missing, or a budget ran out too early to tell.
    NotComparable,
    /// The results disagree.
    Differs,
}

/// One comparison of a test.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Evidence {
    /// Its outcome.
    pub verdict: Verdict,
    /// The measured numbers, or why there are none.
    pub text: String,
}

/// A claim with its verdict.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Finding {
    /// The claim's name.
    pub name: String,
    /// Its statement.
    pub says: String,
    /// Whether the statement is ours and not the paper's.
    pub ours: bool,
    /// The verdict on the whole claim.
    pub verdict: Verdict,
    /// The claim's cause, if it differs.
    pub cause: Option<String>,
    /// Every comparison made.
    pub evidence: Vec<Evidence>,
}

impl Claim {
    /// What the experiment must declare for this claim to make sense.
    pub(crate) fn mentions(&self) -> Vec<Mention> {
        self.test.mentions()
    }

    /// Whether its test needs the time at each checkpoint.
    pub(crate) fn reads_times(&self) -> bool {
        matches!(self.test, Test::Ordering { equal_time: true, .. })
    }

    /// Runs the claim's test on stored results.
    pub fn judge(&self, experiment: &Experiment, results: &Results) -> Finding {
        let evidence = Judge { experiment, results }.evidence(&self.test);
        let verdict = evidence.iter().map(|e| e.verdict).max().unwrap_or(Verdict::NotComparable);
        Finding {
            name: self.name.clone(),
            says: self.says.clone(),
            ours: self.ours,
            verdict,
            cause: self.cause.clone().filter(|_| verdict == Verdict::Differs),
            evidence,
        }
    }
}

impl Verdict {
    /// The words for it in reports.
    pub fn name(self) -> &'static str {
        match self {
            Self::Reproduced => "reproduced",
            Self::NotComparable => "not comparable",
            Self::Differs => "differs",
        }
    }
}
