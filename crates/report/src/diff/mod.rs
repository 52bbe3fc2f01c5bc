//! What differs between two folders of results.

mod cells;
mod change;
mod claims;

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use smoothbench_results::{Results, stored_names};

use crate::Error;
use crate::document::{Block, Entry, Grid, plain::plain};
use crate::scorecard::Verdicts;
use change::{Change, Weight, counted};

/// The outcome of a comparison.
#[derive(Clone, Debug)]
pub struct Comparison {
    /// Every change, for a terminal.
    pub text: String,
    /// The experiments whose results differ beyond the tolerance, a line for each.
    pub failures: Vec<String>,
}

/// Compares the results in two folders, each an output folder or its `results`. Counts and gaps may
/// differ by the share `tolerance` of their value in `a`.
/// Fails if a folder holds no results, or a file in it cannot be read or is of a newer format.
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
