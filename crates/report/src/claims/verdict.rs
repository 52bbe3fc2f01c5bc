//! What the results say of a claim.

use serde::{Deserialize, Serialize};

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
pub struct Evidence {
    /// Its outcome.
    pub verdict: Verdict,
    /// The measured numbers, or why there are none.
    pub text: String,
}

/// A claim with its verdict.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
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
