//! Names, each with facts that a later release must keep.
//!
//! A line is `NAME: FACT; FACT`. A fact that starts with `needs` is asked of the user, so it may be
//! dropped or loosened but not added. Any other may be added but not dropped.

use std::collections::{BTreeMap, BTreeSet};

#[derive(Default)]
pub(super) struct Listing(BTreeMap<String, BTreeSet<String>>);

impl Listing {
    pub(super) fn add(&mut self, name: &str, facts: impl IntoIterator<Item = String>) {
        self.0.entry(name.to_owned()).or_default().extend(facts);
    }

    pub(super) fn parse(text: &str) -> Self {
        let mut listing = Self::default();
        for line in text.lines() {
            let (name, facts) = line.split_once(": ").unwrap_or((line, ""));
            listing.add(name, facts.split_terminator("; ").map(str::to_owned));
        }
        listing
    }

    pub(super) fn text(&self) -> String {
        let line = |(name, facts): (&String, &BTreeSet<String>)| {
            let mark = if facts.is_empty() { "" } else { ": " };
            format!("{name}{mark}{}\n", Vec::from_iter(facts.clone()).join("; "))
        };
        self.0.iter().map(line).collect()
    }

    /// Each way in which this listing fails a user of the released one.
    pub(super) fn breaks(&self, released: &Self) -> Vec<String> {
        let mut found = Vec::new();
        for (name, old) in &released.0 {
            let Some(new) = self.0.get(name) else {
                found.push(format!("{name} is gone"));
                continue;
            };
            let lost = old.difference(new).filter(|fact| !fact.starts_with("needs "));
            found.extend(lost.map(|fact| format!("{name} lost `{fact}`")));
            let asked = new.difference(old).filter(|fact| fact.starts_with("needs "));
            let asked = asked.filter(|fact| !old.iter().any(|old| implies(old, fact)));
            found.extend(asked.map(|fact| format!("{name} now {fact}")));
        }
        found
    }
}

/// Whether one bound, such as `needs > 0`, is at least as tight as another.
fn implies(old: &str, new: &str) -> bool {
    let bound = |fact: &str, side: &str, sign: f64| {
        let (or_equal, number) = fact.strip_prefix(side)?.split_once(' ')?;
        Some((sign * number.parse::<f64>().ok()?, or_equal.is_empty()))
    };
    [("needs >", 1.0), ("needs <", -1.0)].into_iter().any(|(side, sign)| {
        bound(old, side, sign).zip(bound(new, side, sign)).is_some_and(|(old, new)| old >= new)
    })
}

#[test]
fn only_what_fails_a_user_is_a_break() {
    let released = Listing::parse("a: default 1; needs >= 0; needs < 1; needs x\nb\n");
    for (current, wanted) in [
        ("a: default 1; needs > -1; needs <= 1; takes y\nb\nc: needs z", &[][..]),
        ("a: default 2", &["a lost `default 1`", "b is gone"]),
        ("a: default 1; needs > 0\nb: needs x", &["a now needs > 0", "b now needs x"]),
        ("a: default 1; needs <= 0.5\nb", &["a now needs <= 0.5"]),
    ] {
        assert_eq!(Listing::parse(current).breaks(&released), wanted);
    }
}
