//! Tables, figures, the scorecard and the HTML page, made from stored results.
//!
//! This crate is internal, and may change in any release. Depend on `smoothbench` instead.
//!
//! Every file is replaced in one step, and only if its content changes.

pub mod claims;
mod columns;
mod convergence;
mod data_files;
mod diff;
mod document;
mod figures;
mod notes;
mod page;
mod plot;
mod quantities;
mod scorecard;
mod slopes;
mod spelling;
mod tables;

use std::path::Path;

pub use convergence::ConvergencePlot;
pub use diff::{Comparison, compare};
use document::{Block, latex::latex, markdown::markdown, plain::plain};
pub use page::write_page;
use scorecard::Verdicts;
pub use scorecard::write_scorecard;
use smoothbench_experiment::{Experiment, TableKind};
use smoothbench_files::{self as files, Error};
use smoothbench_results::Results;
use spelling::spelling;

/// What to write beyond the usual files.
#[derive(Clone, Debug, Default)]
pub struct Options {
    /// Whether each figure is written as PNG as well as SVG.
    pub png: bool,
}

/// Writes an experiment's tables, traces and verdicts under `out_dir/results` and its figures under
/// `out_dir/figures`. Returns its tables and verdicts as text for a terminal.
/// Fails if a file cannot be made or written, or the stored verdicts are of a newer format.
pub fn write(
    experiment: &Experiment,
    results: &Results,
    out_dir: &Path,
    options: &Options,
) -> Result<String, Error> {
    let folder = out_dir.join("results").join(&results.experiment);
    let verdicts = Verdicts::judge(experiment, results);
    verdicts.store(&folder)?;
    if !experiment.solvers.is_empty() {
        files::update_with(&folder.join("summary.csv"), data_files::summary(experiment, results))?;
        files::update_with(&folder.join("traces.parquet"), data_files::traces(results))?;
    }

    let mut document = vec![Block::Title(experiment.title.clone())];
    let introduction = [&experiment.source, &experiment.about];
    document.extend(introduction.into_iter().flatten().cloned().map(Block::Paragraph));
    document.extend(tables::full(experiment, results));
    document.extend(notes::all(experiment, results));
    files::update_file(&folder.join("table.md"), markdown(&document).as_bytes())?;
    files::update_file(&folder.join("table.tex"), latex(&document).as_bytes())?;

    let remarks = figures::write(experiment, results, &out_dir.join("figures"), options.png)?;
    let mut screen = tables::brief(experiment, results);
    // A ranking counts the unsupported cells itself.
    let ranks = experiment.tables.iter().any(|table| table.kind == TableKind::Ranking);
    screen.extend(notes::troubles(results, !ranks));
    screen.extend(notes::caveats(results));
    screen.extend(verdicts.brief());
    screen.extend(remarks.into_iter().map(Block::Paragraph));
    Ok(plain(&screen))
}
