//! One difference between two results, and how much it weighs.

/// Something that is not the same in A and in B.
pub(super) struct Change {
    /// A cell, an instance or a claim.
    pub(super) place: String,
    pub(super) what: String,
    pub(super) values: [String; 2],
    /// How far apart two numbers are.
    pub(super) size: String,
    pub(super) weight: Weight,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Weight {
    /// Times and provenance, which differ between any two runs.
    Incidental,
    /// A setting, or a result within the tolerance.
    Shown,
    /// A result beyond the tolerance.
    Fails,
}

impl Change {
    /// A change, if the values differ.
    pub(super) fn of(place: &str, what: &str, values: [String; 2], weight: Weight) -> Option<Self> {
        let (place, what, size) = (place.to_owned(), what.to_owned(), String::new());
        (values[0] != values[1]).then_some(Self { place, what, values, size, weight })
    }

    /// Something that only one side has.
    pub(super) fn presence(place: &str, what: &str, values: [Option<String>; 2]) -> Self {
        let size = format!("only in {}", if values[0].is_some() { "A" } else { "B" });
        let (place, what) = (place.to_owned(), what.to_owned());
        Self { place, what, values: values.map(or_dash), size, weight: Weight::Fails }
    }
}

impl Weight {
    pub(super) fn failing_if(beyond: bool) -> Self {
        if beyond { Self::Fails } else { Self::Shown }
    }
}

pub(super) fn or_dash(value: Option<impl ToString>) -> String {
    value.map_or("-".into(), |value| value.to_string())
}

/// The items of two lists side by side: those of A in their order, then those of B alone.
pub(super) fn paired<'a, T, K: PartialEq>(
    [a, b]: [&'a [T]; 2],
    key: impl Fn(&'a T) -> K,
) -> Vec<(K, [Option<&'a T>; 2])> {
    let mut pairs = Vec::from_iter(a.iter().map(|item| (key(item), [Some(item), None])));
    for item in b {
        let own = key(item);
        match pairs.iter_mut().find(|pair| pair.0 == own) {
            Some(pair) => pair.1[1] = Some(item),
            None => pairs.push((own, [None, Some(item)])),
        }
    }
    pairs
}

pub(super) fn counted(count: usize, thing: &str) -> String {
    format!("{count} {thing}{}", if count == 1 { "" } else { "s" })
}
