//! The rate at which each run's gap falls, beside the rate that theory guarantees.

use super::selection::{Selection, allows, instance_label};
use crate::document::{Entry, Grid};
use crate::slopes::slope;

impl Selection<'_> {
    pub(super) fn slopes(&self) -> Grid {
        let from = self.table.from.unwrap_or(1);
        let names = self.columns.iter().map(|own| instance_label(own.instance, own.record));
        let header = ["Solver".to_owned(), "Theory".to_owned()].into_iter().chain(names);
        let text = |slope: Option<f64>| slope.map_or("-".to_owned(), |own| format!("{own:.2}"));
        let solvers = self.experiment.solvers.iter();
        let rows = solvers.filter(|own| allows(&self.table.solvers, &own.name)).map(|solver| {
            let fitted = self.columns.iter().map(|column| {
                let cell = self.results.cell(column.record, &solver.name, column.target)?;
                slope(cell, column.record, from)
            });
            let slopes = [self.table.theory.get(&solver.name).copied()].into_iter().chain(fitted);
            [solver.label().to_owned()]
                .into_iter()
                .chain(slopes.map(text))
                .map(Entry::from)
                .collect()
        });
        Grid {
            title: self.title().to_owned(),
            header: header.map(Entry::from).collect(),
            rows: rows.collect(),
            numeric: self.columns.len() + 1,
            notes: vec![format!(
                "The least-squares slope of log gap against log steps, over the checkpoints from \
                 step {from} on that lie above the certificate's floor."
            )],
        }
    }
}
