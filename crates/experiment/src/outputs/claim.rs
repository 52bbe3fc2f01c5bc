//! An entry of `claims`.

use schemars::JsonSchema;
use serde::Deserialize;

use super::checks::Mention;
use crate::Test;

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
    pub test: Test,
}

impl Claim {
    /// What the experiment must declare for this claim to make sense.
    pub(crate) fn mentions(&self) -> Vec<Mention> {
        self.test.mentions()
    }

    /// Whether its test needs the time at each checkpoint.
    pub fn reads_times(&self) -> bool {
        matches!(self.test, Test::Ordering { equal_time: true, .. })
    }
}

#[test]
fn mentions_name_everything_used() {
    let text = "{ name: c, says: d, test: { ratio: { instances: [i], targets: [0.5], of: a, to: b, at_most: 2 } } }";
    let claim = serde_yaml::from_str::<Claim>(text);
    let solver = |name: &str| Mention::Solver(name.into());
    let expected = [Mention::Instance("i".into()), solver("a"), solver("b"), Mention::Target(0.5)];
    assert_eq!(claim.unwrap().mentions(), expected);
}
