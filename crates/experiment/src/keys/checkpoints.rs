//! The iterations at which the state of a run is stored with its results.

use schemars::JsonSchema;
use serde::Deserialize;

use crate::whole;

/// More would swell the committed results. Curves belong in the trace.
const MOST: usize = 100;

#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(untagged, deny_unknown_fields)]
#[serde(expecting = "give a list of iterations, or {count, until}")]
pub(crate) enum Checkpoints {
    Listed(Vec<f64>),
    /// Evenly spaced from 0 to `until`, by default the budget.
    Even {
        count: usize,
        until: Option<f64>,
    },
}

impl Checkpoints {
    /// The checkpoints of a fixed-budget run that declares none.
    pub(crate) fn tenths(budget: u64) -> Vec<u64> {
        let mut steps: Vec<u64> = (1..=10).map(|tenth| (budget * tenth).div_ceil(10)).collect();
        steps.dedup();
        steps
    }

    fn numbers(&self, budget: u64) -> Vec<f64> {
        match *self {
            Self::Listed(ref steps) => steps.iter().take(MOST + 1).copied().collect(),
            Self::Even { count, until } => {
                let (last, parts) = (until.unwrap_or(budget as f64), count as f64 - 1.0);
                (0..count.min(MOST + 1)).map(|part| (part as f64 * last / parts).round()).collect()
            }
        }
    }

    pub(crate) fn within(&self, budget: u64) -> Vec<u64> {
        self.numbers(budget).into_iter().filter_map(whole).collect()
    }

    pub(crate) fn check(&self, budget: u64) -> Result<(), String> {
        let (numbers, steps) = (self.numbers(budget), self.within(budget));
        Err(match steps.last() {
            _ if matches!(self, Self::Even { count: 0 | 1, .. }) => {
                "`count` must be at least 2".into()
            }
            _ if numbers.len() > MOST => format!("there may be at most {MOST} checkpoints"),
            _ if steps.len() < numbers.len() => "a checkpoint must be a number of steps".into(),
            _ if !steps.is_sorted_by(|one, next| one < next) => {
                "each checkpoint must be later than the one before".into()
            }
            Some(&last) if last > budget => {
                format!("the checkpoint {last} is past the budget of {budget} iterations")
            }
            _ => return Ok(()),
        })
    }
}
