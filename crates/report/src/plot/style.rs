//! One colour and one dash for each name.
//!
//! The colours are the ten of Petroff, "Accessible Color Sequences for Data Visualization" (2021),
//! with black and a wine red. Dashes tell the curves apart in grey print too.

use std::collections::BTreeMap;

/// How many curves can all differ in both colour and dash.
pub(crate) const DISTINCT_STYLES: usize = 12;

const COLOURS: [u32; DISTINCT_STYLES] = [
    0x000000, 0x3f90da, 0xffa90e, 0xbd1f01, 0x832db6, 0x94a4a2, 0xa96b59, 0xe76300, 0xb9ac70,
    0x717581, 0x92dadd, 0x882255,
];

/// Lengths drawn and skipped in turn, in units of the canvas.
const DASHES: [&[u32]; DISTINCT_STYLES] = [
    &[],
    &[22, 9],
    &[5, 6],
    &[24, 7, 5, 7],
    &[11, 7],
    &[48, 10],
    &[22, 6, 5, 6, 5, 6],
    &[40, 7, 13, 7],
    &[14, 16],
    &[5, 14],
    &[11, 5, 5, 5],
    &[5, 5, 5, 16],
];

/// Name, colour and dash. No pair repeats, and the solvers of one paper share neither, with each
/// other or with the solvers that join them.
const BUILT_IN: &[(&str, usize, usize)] = &[
    // Homotopy smoothing.
    ("pd", 9, 1),
    ("apg-d", 10, 5),
    ("apg-f", 1, 3),
    ("hops-d", 2, 7),
    ("hops-f", 3, 0),
    ("pd-hops", 4, 4),
    ("pd-tuned", 6, 6),
    ("pd-accelerated", 8, 10),
    ("restarted-pdhg", 0, 2),
    ("adaptive-hops", 7, 8),
    ("excessive-gap", 11, 9),
    ("restarted-subgradient", 5, 11),
    // Coupled smoothing, joined by restarted-pdhg.
    ("coupled", 4, 0),
    ("coupled-printed", 7, 4),
    ("tran-dinh", 1, 1),
    ("nesterov-smoothing", 2, 3),
    ("subgradient", 5, 5),
    ("chambolle-pock", 3, 6),
    ("admm", 8, 7),
    ("stochastic-smoothing", 10, 10),
    // Barrier smoothing, joined by restarted-pdhg, apg-f and hops-f.
    ("barrier-gradient", 11, 5),
    ("proximity-gradient", 2, 1),
    // Continuation, and its inner solvers.
    ("cns-a", 1, 0),
    ("cns-na", 7, 5),
    ("fobos", 9, 3),
    ("rda", 4, 1),
    ("poly-sgd", 2, 4),
    ("saga", 0, 8),
    ("miso", 8, 2),
];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Style {
    colour: usize,
    dash: usize,
}

impl Style {
    /// For curves that are compared with those of no other figure. The first is solid.
    pub(crate) fn numbered(index: usize) -> Self {
        Self { colour: index % DISTINCT_STYLES, dash: index % DISTINCT_STYLES }
    }

    /// The same colour with another dash, for a further curve of the same name.
    pub(crate) fn variant(self, index: usize) -> Self {
        Self { dash: (self.dash + index) % DISTINCT_STYLES, ..self }
    }

    /// As 0xRRGGBB.
    pub(crate) fn colour(self) -> u32 {
        COLOURS[self.colour]
    }

    pub(crate) fn dash(self) -> &'static [u32] {
        DASHES[self.dash]
    }
}

/// Styles for names that appear together, whatever their order. A built-in name keeps its own. Any
/// other takes the first from its hash on that has least in common with those taken.
pub(crate) fn styles<'a>(names: &[&'a str]) -> BTreeMap<&'a str, Style> {
    let mut styles = BTreeMap::new();
    let mut others = Vec::new();
    for &name in names {
        match BUILT_IN.iter().find(|entry| entry.0 == name) {
            Some(&(_, colour, dash)) => _ = styles.insert(name, Style { colour, dash }),
            None => others.push(name),
        }
    }
    others.sort_unstable();
    for name in others {
        let overlap = |style: &Style| {
            let count = |same: &dyn Fn(&Style) -> bool| styles.values().filter(|s| same(s)).count();
            let shared = count(&|s| s.colour == style.colour) + count(&|s| s.dash == style.dash);
            (count(&|s| s == style), shared)
        };
        let start = hash(name) as usize % DISTINCT_STYLES.pow(2);
        let candidates = (start..start + DISTINCT_STYLES.pow(2)).map(|index| Style {
            colour: index % DISTINCT_STYLES,
            dash: index / DISTINCT_STYLES % DISTINCT_STYLES,
        });
        if let Some(style) = candidates.min_by_key(overlap) {
            styles.insert(name, style);
        }
    }
    styles
}

/// FNV-1a. The standard hasher may change between versions of Rust, and the figures with it.
fn hash(name: &str) -> u32 {
    name.bytes().fold(0x811c_9dc5, |hash, byte| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193))
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::*;

    fn assert_all_differ(names: &[&str]) {
        let styles = styles(names);
        let colours: BTreeSet<_> = styles.values().map(|style| style.colour()).collect();
        let dashes: BTreeSet<_> = styles.values().map(|style| style.dash()).collect();
        assert_eq!((colours.len(), dashes.len()), (names.len(), names.len()), "{names:?}");
    }

    #[test]
    fn solvers_that_appear_together_differ_in_colour_and_dash() {
        let names: Vec<_> = BUILT_IN.iter().map(|entry| entry.0).collect();
        assert_all_differ(&names[..12]);
        assert_all_differ(&[&names[12..20], &["restarted-pdhg"]].concat());
        assert_all_differ(&[&names[20..22], &["restarted-pdhg", "apg-f", "hops-f"]].concat());
        assert_all_differ(&names[22..]);
        assert_all_differ(&[&names[..9], &["mine", "yours", "theirs"]].concat());
    }

    #[test]
    fn no_style_repeats_among_many_names() {
        let extra: Vec<_> = (0..60).map(|index| format!("solver-{index}")).collect();
        let mut names: Vec<_> = BUILT_IN.iter().map(|entry| entry.0).collect();
        names.extend(extra.iter().map(String::as_str));
        let forward = styles(&names);
        let pairs: BTreeSet<_> = forward.values().map(|s| (s.colour, s.dash)).collect();
        assert_eq!(pairs.len(), names.len());
        names.reverse();
        assert_eq!(styles(&names), forward);
    }
}
