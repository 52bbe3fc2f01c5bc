//! What differs between two folders of results.

mod cells;
mod claims;

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use smoothbench_harness::{Results, stored_names};

use crate::Error;
use crate::document::{Block, Entry, Grid, plain};
use crate::scorecard::Verdicts;

/// The outcome of a comparison.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Comparison {
    /// Every change, for a terminal.
    pub text: String,
    /// The experiments whose results differ beyond the tolerance, a line for each.
    pub failures: Vec<String>,
}

/// Something that is not the same in A and in B.
struct Change {
    /// A cell, an instance or a claim.
    place: String,
    what: String,
    values: [String; 2],
    /// How far apart two numbers are.
    size: String,
    weight: Weight,
}

#[derive(Clone, Copy, PartialEq)]
enum Weight {
    /// Times and provenance, which differ between any two runs.
    Incidental,
    /// A setting, or a result within the tolerance.
    Shown,
    /// A result beyond the tolerance.
    Fails,
}

/// Compares the results in two folders, each an output folder or its `results`. Counts and gaps may
/// differ by the share `tolerance` of their value in `a`.
///
/// # Errors
///
/// If a folder holds no results, or a file in it cannot be read or is of a newer format.
pub fn compare(a: &Path, b: &Path, tolerance: f64) -> Result<Comparison, Error> {
    let sides = [Side::find(a)?, Side::find(b)?];
    let mut blocks = Vec::new();
    let (mut failures, mut shared, mut failing) = (Vec::new(), 0, 0);
    let names = BTreeSet::from_iter(sides.iter().flat_map(|side| &side.names));
    for name in &names {
        let changes = match [sides[0].open(name)?, sides[1].open(name)?] {
            [Some((a, a_verdicts)), Some((b, b_verdicts))] => {
                let (mut changes, count) = cells::changes([&a, &b], tolerance);
                shared += count;
                let same = changes.iter().all(|change| change.weight == Weight::Incidental);
                let only_times = same && cells::times_differ([&a, &b]);
                changes.extend(claims::changes([&a_verdicts, &b_verdicts], only_times));
                changes
            }
            lone => {
                let cells = |own: (Results, _)| format!("{} cells", own.0.cells.len());
                vec![Change::presence(name, "experiment", lone.map(|own| own.map(cells)))]
            }
        };
        let count = changes.iter().filter(|change| change.weight == Weight::Fails).count();
        failing += count;
        failures.extend((count > 0).then(|| format!("{name}: {}", counted(count, "difference"))));
        blocks.extend((!changes.is_empty()).then(|| Block::Grid(table(name, changes))));
    }
    let outcome = match failing {
        0 => "the results agree".to_owned(),
        _ => format!("{}, marked !", counted(failing, "difference")),
    };
    blocks.push(Block::Paragraph(format!(
        "A is {}, B is {}. {}, {} in both, tolerance {tolerance}: {outcome}.",
        sides[0].folder.display(),
        sides[1].folder.display(),
        counted(names.len(), "experiment"),
        counted(shared, "cell"),
    )));
    Ok(Comparison { text: plain(&blocks), failures })
}

/// A folder of results, and the experiments in it.
struct Side {
    folder: PathBuf,
    names: Vec<String>,
}

impl Side {
    fn find(given: &Path) -> Result<Self, Error> {
        given.read_dir().map_err(|cause| Error::io("read", given, cause))?;
        let side = |folder: PathBuf| {
            let names = stored_names(&folder);
            (!names.is_empty()).then_some(Self { folder, names })
        };
        side(given.join("results")).or_else(|| side(given.to_owned())).ok_or_else(|| {
            Error::content(
                given,
                "no results here: give the --out folder of a run, or its `results`",
            )
        })
    }

    fn open(&self, name: &String) -> Result<Option<(Results, Option<Verdicts>)>, Error> {
        if !self.names.contains(name) {
            return Ok(None);
        }
        let folder = self.folder.join(name);
        Ok(Some((Results::open(&folder)?, Verdicts::stored(&folder)?)))
    }
}

impl Change {
    /// A change, if the values differ.
    fn of(place: &str, what: &str, values: [String; 2], weight: Weight) -> Option<Self> {
        let (place, what, size) = (place.to_owned(), what.to_owned(), String::new());
        (values[0] != values[1]).then_some(Self { place, what, values, size, weight })
    }

    /// Something that only one side has.
    fn presence(place: &str, what: &str, values: [Option<String>; 2]) -> Self {
        let size = format!("only in {}", if values[0].is_some() { "A" } else { "B" });
        let (place, what) = (place.to_owned(), what.to_owned());
        Self { place, what, values: values.map(or_dash), size, weight: Weight::Fails }
    }
}

impl Weight {
    fn failing_if(beyond: bool) -> Self {
        if beyond { Self::Fails } else { Self::Shown }
    }
}

fn or_dash(value: Option<impl ToString>) -> String {
    value.map_or("-".into(), |value| value.to_string())
}

/// The items of two lists side by side: those of A in their order, then those of B alone.
fn paired<'a, T, K: PartialEq>(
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

fn counted(count: usize, thing: &str) -> String {
    format!("{count} {thing}{}", if count == 1 { "" } else { "s" })
}

fn table(name: &str, changes: Vec<Change>) -> Grid {
    let row = |Change { place, what, values: [a, b], size, weight }| {
        let mark = if weight == Weight::Fails { "!" } else { "" };
        [mark.to_owned(), place, what, a, b, size].map(Entry::from).into()
    };
    Grid {
        title: name.to_owned(),
        header: ["", "Where", "What", "A", "B", "Change"].map(Entry::from).into(),
        rows: changes.into_iter().map(row).collect(),
        numeric: 3,
        ..Grid::default()
    }
}
