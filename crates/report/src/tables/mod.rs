//! The tables of an experiment.

pub(crate) mod contest;
mod facts;
mod marks;
mod ranking;
mod selection;
mod slopes;
mod values;
mod work;

use smoothbench_experiment::{Experiment, Table, TableKind};
use smoothbench_results::Results;

use crate::document::Block;
use selection::Selection;
pub(crate) use selection::{allows, instance_label, reference, shown_instances};
use work::Detail;

/// The tables for the files: each declared table, and the costs beside one of work.
pub(crate) fn full(experiment: &Experiment, results: &Results) -> Vec<Block> {
    tables(experiment, results, &[Detail::Full, Detail::Cost])
}

/// The tables for a terminal.
pub(crate) fn brief(experiment: &Experiment, results: &Results) -> Vec<Block> {
    tables(experiment, results, &[Detail::Brief])
}

fn tables(experiment: &Experiment, results: &Results, details: &[Detail]) -> Vec<Block> {
    let standard = [Table::default()];
    let tables = if experiment.tables.is_empty() { &standard } else { &experiment.tables[..] };
    let grids = |table| {
        let selection = Selection::new(experiment, results, table);
        match table.kind {
            TableKind::Methods => vec![selection.methods()],
            TableKind::Data => {
                [selection.data_sets()].into_iter().chain(selection.sizes()).collect()
            }
            _ if selection.columns.is_empty() => Vec::new(),
            TableKind::Work => details.iter().map(|&detail| selection.work(detail)).collect(),
            TableKind::Checkpoints => selection.checkpoints(),
            TableKind::Ranking => selection.ranking(details != [Detail::Brief]),
            TableKind::Slopes => vec![selection.slopes()],
            TableKind::Final => vec![selection.final_values()],
        }
    };
    tables.iter().flat_map(grids).map(Block::Grid).collect()
}
