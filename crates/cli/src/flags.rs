//! The flags that several commands share.

use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};

use clap::Args;
use smoothbench_datasets::{Base, CsvOptions, Decimal, Store, TableReader};
use smoothbench_experiment::{Addition, Filter};
use smoothbench_results::Study;
use smoothbench_runner::{Options, Selection, catalogue};

use crate::{Error, experiments};

/// Where to work, and with which data.
#[derive(Args)]
pub(crate) struct Work {
    /// The folder that gets `results` and `figures`
    #[arg(long, value_name = "DIR", default_value = ".")]
    pub(crate) out: PathBuf,
    /// How many cells run at once [default: one for each core]
    #[arg(long, short, value_name = "N")]
    jobs: Option<NonZeroUsize>,
    /// Download nothing
    #[arg(long)]
    offline: bool,
    /// Make a data set that cannot be had an error, not a stand-in
    #[arg(long)]
    strict: bool,
}

/// Which cells to work on.
#[derive(Args)]
pub(crate) struct Cells {
    /// Only this instance; may be repeated
    #[arg(long = "instance", value_name = "NAME")]
    instances: Vec<String>,
    /// Only this solver; may be repeated
    #[arg(long = "solver", value_name = "NAME")]
    solvers: Vec<String>,
    /// Add a solver to the comparison, and run only the cells that have no stored row beside it:
    /// a method's name, a YAML file of `solvers`, or a Python script; may be repeated
    #[arg(long, value_name = "NAME")]
    with: Vec<String>,
    /// Drop the stored rows of a solver that --with added; may be repeated
    #[arg(long, value_name = "NAME", conflicts_with = "with")]
    without: Vec<String>,
    /// Only the cells listed under `quick`, each timed once
    #[arg(long)]
    quick: bool,
    /// Also the cells that are done already
    #[arg(long)]
    pub(crate) force: bool,
    /// Check the input and show what would be done
    #[arg(long)]
    pub(crate) dry_run: bool,
}

impl Work {
    pub(crate) fn store(&self) -> Store {
        Store::from_env().offline(self.offline).strict(self.strict)
    }

    pub(crate) fn options(&self, force: bool) -> Options {
        Options {
            out: self.out.clone(),
            jobs: self.jobs.map_or(0, NonZeroUsize::get),
            force,
            commit: option_env!("SMOOTHBENCH_COMMIT").map(str::to_owned),
            ..Options::default()
        }
    }
}

impl Cells {
    /// Opens these experiments, or all if none is given.
    pub(crate) fn studies(&self, given: &[PathBuf], out: &Path) -> Result<Vec<Study>, Error> {
        let mut opened = experiments::open(given, out)?;
        for argument in &self.with {
            let addition = Addition::open(argument)?;
            opened.iter_mut().try_for_each(|own| own.add(&addition, &catalogue()))?;
        }
        let recall = |experiment| Study::recall(experiment, out, &self.without);
        let studies: Vec<Study> = opened.into_iter().map(recall).collect::<Result<_, _>>()?;
        let leaves = |name| studies.iter().any(|study| study.experiment.dismissed.contains(name));
        match self.without.iter().find(|name| !leaves(name)) {
            Some(name) => Err(format!("no stored solver `{name}` was added by --with").into()),
            None => Ok(studies),
        }
    }

    pub(crate) fn selection(&self) -> Selection {
        let (instances, solvers) = (self.instances.clone(), self.solvers.clone());
        let filter = Filter { instances, solvers, targets: Vec::new() };
        Selection { filter, quick: self.quick }
    }
}

/// What a CSV file may leave open.
#[derive(Args)]
#[command(next_help_heading = "Reading")]
pub(crate) struct CsvInput {
    /// CSV: there is a header, even if it looks like numbers
    #[arg(long)]
    header: bool,
    /// CSV: the decimal mark, where the file does not show it
    #[arg(long, value_name = "MARK", value_parser = ["point", "comma"])]
    decimal: Option<String>,
}

/// What a file of labelled rows may leave open.
#[derive(Args)]
#[command(next_help_heading = "Reading")]
pub(crate) struct TableInput {
    /// CSV: the label's heading, or its number from 1 [default: the column headed label, target,
    /// class, response or y, or else the last]
    #[arg(long, value_name = "COLUMN")]
    label: Option<String>,
    /// CSV: leave out this column, such as an identifier; may be repeated
    #[arg(long, value_name = "COLUMN")]
    ignore: Vec<String>,
    #[command(flatten)]
    csv: CsvInput,
    /// LIBSVM: indices start at 0 [default: only if index 0 occurs]
    #[arg(long)]
    zero_based: bool,
    /// LIBSVM: indices start at 1
    #[arg(long, conflicts_with = "zero_based")]
    one_based: bool,
}

impl CsvInput {
    pub(crate) fn options(&self) -> CsvOptions {
        let mark = |name: &str| if name == "comma" { Decimal::Comma } else { Decimal::Point };
        let mut options = CsvOptions::default();
        options.header = self.header;
        options.decimal = self.decimal.as_deref().map(mark);
        options
    }
}

impl TableInput {
    pub(crate) fn reader(&self) -> TableReader {
        let mut reader = TableReader::new();
        reader.label.clone_from(&self.label);
        reader.ignore.clone_from(&self.ignore);
        reader.csv = self.csv.options();
        reader.base = match (self.zero_based, self.one_based) {
            (true, _) => Base::Zero,
            (_, true) => Base::One,
            _ => Base::Detect,
        };
        reader
    }
}
