//! Stored results, read without running anything.

use std::fs;
use std::path::Path;

use crate::store::{self, Rows};
use crate::{Error, Experiment, Results, Study, cache, files, load, log, run, slice};

/// The copy of an experiment file that lies beside its results.
const COPY: &str = "experiment.yaml";

/// Bounds the walk of a folder that links back to itself.
const MAX_DEPTH: usize = 8;

/// The names of the experiments that have results below a `results` folder, sorted.
pub fn stored_names(results: &Path) -> Vec<String> {
    let mut names = Vec::new();
    let mut open = vec![(String::new(), 0)];
    while let Some((prefix, depth)) = open.pop() {
        for entry in fs::read_dir(results.join(&prefix)).into_iter().flatten().flatten() {
            let name = format!("{prefix}{}", entry.file_name().to_string_lossy());
            if entry.path().is_dir() && name != cache::FOLDER && depth < MAX_DEPTH {
                open.push((format!("{name}/"), depth + 1));
                names.extend(entry.path().join(store::FILE).is_file().then_some(name));
            }
        }
    }
    names.sort();
    names
}

impl Results {
    /// Reads the rows in one experiment's folder, without traces.
    ///
    /// # Errors
    ///
    /// If there are none, or they are damaged or of a newer format.
    pub fn open(folder: &Path) -> Result<Self, Error> {
        let path = folder.join(store::FILE);
        let rows = Rows::parse(&path, &files::read_text(&path)?)?;
        Ok(Self {
            experiment: rows.experiment,
            instances: rows.instances.into_iter().map(|row| row.record).collect(),
            cells: rows.cells.into_iter().map(|row| row.record).collect(),
            slices: Vec::new(),
        })
    }
}

impl Study {
    /// Makes its runs store no copy of the file, since the program carries the same text.
    pub fn unless_same_as(mut self, built_in: Option<&str>) -> Self {
        self.experiment.copy.take_if(|text| Some(text.as_str()) == built_in);
        self
    }

    /// The copy that a run left under `out`, if it left one. It serves to show results: its
    /// methods, problems and data need not be at hand.
    ///
    /// # Errors
    ///
    /// If the copy is unreadable or invalid.
    pub fn archived(name: &str, out: &Path) -> Result<Option<Self>, Error> {
        let file = out.join("results").join(name).join(COPY);
        load::check_length(&file)?;
        files::read_optional(&file)?.map(|text| Self::parse(name, &file, &text)).transpose()
    }

    /// The experiment and its results under `out`, with the traces that the cache has.
    ///
    /// # Errors
    ///
    /// If the results are damaged or of a newer format.
    pub fn into_stored(mut self, out: &Path) -> Result<(Experiment, Results), Error> {
        self.recall(out, &[])?;
        let mut rows = std::mem::take(&mut self.stored);
        let outdated = rows.arrange(&self.experiment);
        if !outdated.is_empty() {
            let (name, list) = (&self.experiment.name, outdated.join(", "));
            log::warn(format_args!("{name} no longer declares these rows, left out here: {list}"));
        }
        let slices = slice::all(&self).inspect_err(|error| log::warn(error)).unwrap_or_default();
        let results = Results { slices, ..run::with_traces(rows, &self.experiment, out) };
        Ok((self.experiment, results))
    }
}

/// Writes the copy into the folder of its results, or removes one that is no longer needed.
pub(crate) fn keep_copy(experiment: &Experiment, folder: &Path) -> Result<(), Error> {
    let path = folder.join(COPY);
    match &experiment.copy {
        Some(text) => files::write_atomically(&path, text),
        None if path.exists() => {
            fs::remove_file(&path).map_err(|source| Error::io("remove", &path, source))
        }
        None => Ok(()),
    }
}
