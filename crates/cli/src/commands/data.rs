//! `smoothbench data`: fetches, lists and inspects data sets.

use smoothbench_experiment::{DataKey, Experiment};
use std::path::{Path, PathBuf};

use clap::Subcommand;
use smoothbench_datasets::Store;

use crate::flags::TableInput;
use crate::solving::show_notes;
use crate::{Error, Failures, experiments, print};

#[derive(Subcommand)]
pub(crate) enum Command {
    /// Download and verify data sets, and print their paths
    Fetch {
        /// A set of `data list` [default: those that the experiments use]
        #[arg(value_name = "NAME")]
        names: Vec<String>,
        /// Every set that has an address, the large ones too
        #[arg(long, conflicts_with = "names")]
        all: bool,
        /// Only verify what is on this machine
        #[arg(long)]
        offline: bool,
    },
    /// Show the known data sets, and where each one is
    List,
    /// Show the shape and the sums of a LIBSVM or CSV file
    Info {
        /// The file, plain or compressed
        file: PathBuf,
        /// Print one JSON object
        #[arg(long)]
        json: bool,
        #[command(flatten)]
        input: TableInput,
    },
}

pub(crate) fn execute(command: &Command) -> Result<Failures, Error> {
    let text = match command {
        Command::Fetch { names, all, offline } => {
            let store = Store::from_env().offline(*offline);
            let names = if names.is_empty() { wanted(&store, *all)? } else { names.clone() };
            return fetch(&store, &names);
        }
        Command::List => list(&Store::from_env()),
        Command::Info { file, json, input } => info(file, *json, input)?,
    };
    print(&text).map(|()| Failures::new())
}

/// The sets to fetch when none is named.
fn wanted(store: &Store, all: bool) -> Result<Vec<String>, Error> {
    let all_known = experiments::open_all(Path::new("."))?;
    let inputs = Vec::from_iter(all_known.iter().flat_map(Experiment::inputs));
    let used: Vec<&str> = inputs.iter().filter_map(DataKey::name).collect();
    let entries = store.manifest().entries().iter();
    let chosen = entries
        .filter(|entry| !entry.generated)
        .filter(|entry| used.contains(&&*entry.name) || (all && entry.address.is_some()));
    Ok(chosen.map(|entry| entry.name.clone()).collect())
}

/// One set that cannot be had does not stop the others.
fn fetch(store: &Store, names: &[String]) -> Result<Failures, Error> {
    names.iter().try_for_each(|name| store.manifest().get(name).map(drop))?;
    let mut failures = Failures::new();
    for name in names {
        match store.fetch(name) {
            Ok(path) => print(&format!("{name}: {}\n", path.display()))?,
            Err(error) => failures.push(error.to_string()),
        }
    }
    Ok(failures)
}

fn list(store: &Store) -> String {
    let entries = store.manifest().entries();
    let width = entries.iter().map(|entry| entry.name.len()).max().unwrap_or_default();
    let lines = entries.iter().map(|entry| {
        let absent = match (entry.generated, &entry.address) {
            (true, _) => "generated on demand",
            (_, Some(_)) => "not fetched",
            (_, None) => "absent, and has no address",
        };
        let place =
            store.locate(&entry.name).map_or(absent.to_owned(), |path| path.display().to_string());
        format!("{:width$}  {:>16}  {place}\n", entry.name, entry.shape)
    });
    lines.collect()
}

fn info(file: &Path, json: bool, input: &TableInput) -> Result<String, Error> {
    let examples = input.reader().read(file)?;
    show_notes(&examples.notes);
    let summary = examples.table.summary();
    if json {
        return Ok(format!("{}\n", serde_json::to_string(&summary)?));
    }
    Ok(format!(
        "rows: {}\ncolumns: {}\nnonzeros: {}\nlabel_sum: {}\nvalue_sum: {}\n",
        summary.rows, summary.columns, summary.nonzeros, summary.label_sum, summary.value_sum
    ))
}
