//! Names go into paths, tables and command lines. These rules keep every output inside the output
//! folder and apart from the others, also where the file system ignores case.

use std::collections::BTreeSet;

use crate::error::excerpt;
use crate::outputs::{Figure, Measure};
use crate::record::STAND_IN_SUFFIX;
use crate::{Experiment, cache};

/// Two names and their suffixes then fit in the 255 bytes of a file name.
const MOST_BYTES: usize = 100;

/// The endings of the files that lie beside an experiment's folder.
const ENDINGS: [&str; 9] = ["csv", "html", "json", "md", "parquet", "png", "svg", "tex", "yaml"];

/// What two names share if some file system takes them for one.
pub(crate) fn folded(name: &str) -> String {
    name.to_uppercase().to_lowercase()
}

/// Checks the name of a solver, or of the rows of an instance.
pub(crate) fn plain(name: &str) -> Result<(), String> {
    let rule = if name.strip_suffix(STAND_IN_SUFFIX).unwrap_or(name).len() > MOST_BYTES {
        format!("may have at most {MOST_BYTES} bytes")
    } else if !name.starts_with(char::is_alphanumeric)
        || !name.chars().all(|c| c.is_alphanumeric() || "-_.".contains(c))
    {
        "must start with a letter or digit, and go on with those, `-`, `_` and `.`".into()
    } else {
        return Ok(());
    };
    Err(format!("the name `{}` {rule}", excerpt(name)))
}

/// Checks the name of an instance or a figure, each of which may get a stand-in.
pub(crate) fn declared(name: &str) -> Result<(), String> {
    if folded(name).ends_with(STAND_IN_SUFFIX) {
        return Err(format!("names that end in `{STAND_IN_SUFFIX}` are kept for stand-ins"));
    }
    plain(name)
}

/// Checks the name of an experiment, which is a path below `results` and below `figures`.
pub(crate) fn experiment(name: &str) -> Result<(), String> {
    let unfit = |(depth, part): (usize, &str)| {
        let folded = folded(part);
        part.is_empty()
            || part.len() > MOST_BYTES
            || part.starts_with('.')
            || part.trim() != part
            || part.contains(|c: char| c.is_control() || "\\:".contains(c))
            || folded == if depth == 0 { cache::FOLDER } else { "solutions" }
            || folded.rsplit_once('.').is_some_and(|(_, ending)| ENDINGS.contains(&ending))
    };
    if name.split('/').enumerate().any(unfit) {
        return Err(format!("results cannot be stored under the name `{}`", excerpt(name)));
    }
    Ok(())
}

impl Experiment {
    /// Whether the experiment of this other name could write a file that this one writes.
    pub fn may_clash_with(&self, other: &str) -> bool {
        let [own, other] = [&*self.name, other].map(|name| folded(name) + "-");
        own.starts_with(&other) || other.starts_with(&own)
    }

    /// A path under the output folder that both experiments write.
    pub fn clash_with(&self, other: &Self) -> Option<String> {
        if !self.may_clash_with(&other.name) {
            return None;
        }
        if folded(&self.name) == folded(&other.name) {
            return Some(format!("results/{}", self.name));
        }
        let taken: BTreeSet<String> = other.figure_files().map(|file| folded(&file)).collect();
        self.figure_files().find(|file| taken.contains(&folded(file)))
    }

    fn figure_files(&self) -> impl Iterator<Item = String> {
        let instances = self.instances.iter().filter(|_| self.figures.is_empty());
        let standard = instances.flat_map(|instance| {
            [Measure::Iterations, Measure::Seconds].map(|by| Figure::standard(&instance.name, by))
        });
        standard.chain(self.figures.iter().cloned()).flat_map(|Figure { name, .. }| {
            ["", STAND_IN_SUFFIX].map(|end| format!("figures/{}-{name}{end}.svg", self.name))
        })
    }
}
