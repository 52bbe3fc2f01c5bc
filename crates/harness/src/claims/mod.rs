//! Claims: what a paper says, a test of it, and the verdict that the stored results give.

mod kinds;

use serde::{Deserialize, Serialize};

use crate::outputs::Mention;
use kinds::Test;

/// A statement about an experiment's results, and the test that decides it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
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
    #[serde(serialize_with = "serde_yaml::with::singleton_map::serialize")]
    test: Test,
}

impl Claim {
    /// What the experiment must declare for this claim to make sense.
    pub fn mentions(&self) -> Vec<Mention> {
        self.test.mentions()
    }
}
