//! The changes of one experiment's verdicts.

use super::change::{Change, Weight, paired};
use crate::claims::Finding;
use crate::scorecard::Verdicts;

/// With `only_times`, nothing but times differs in the results, so a verdict that turns rests on them.
pub(super) fn changes(sides: [&Option<Verdicts>; 2], only_times: bool) -> Vec<Change> {
    let claims = sides.map(|side| side.as_ref().map_or(&[][..], |verdicts| &verdicts.claims));
    let verdict = |finding: &Finding| finding.verdict.name().to_owned();
    let change = |(name, pair): (&String, [Option<&Finding>; 2])| {
        let [Some(a), Some(b)] = pair else {
            return Some(Change::presence(name, "verdict", pair.map(|own| own.map(verdict))));
        };
        let change = Change::of(name, "verdict", [a, b].map(verdict), Weight::Fails)?;
        Some(match only_times && a.says == b.says {
            true => Change { weight: Weight::Incidental, size: "with the times".into(), ..change },
            false => change,
        })
    };
    paired(claims, |finding| &finding.name).into_iter().filter_map(change).collect()
}
