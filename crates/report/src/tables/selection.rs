//! Which instances and targets a table or a figure shows.

use smoothbench_experiment::{Experiment, Instance, Reference, Table};
use smoothbench_results::{DataKind, InstanceRecord, Results};

use super::marks::marks;
use crate::document::Entry;

/// The paper's values for a cell. They say nothing about a stand-in.
pub(crate) fn reference<'a>(
    experiment: &'a Experiment,
    record: &InstanceRecord,
    solver: &str,
    target: Option<f64>,
) -> Option<&'a Reference> {
    let row = experiment.reference(&record.declared, solver, target);
    row.filter(|_| record.data != DataKind::StandIn)
}

/// Whether a list of choices allows a value. An empty list allows all.
pub(crate) fn allows<T: PartialEq>(choices: &[T], value: &T) -> bool {
    choices.is_empty() || choices.contains(value)
}

/// The instance's name for readers, which says if it is a stand-in.
pub(crate) fn instance_label(instance: &Instance, record: &InstanceRecord) -> String {
    let suffix = if record.data == DataKind::StandIn { " (stand-in)" } else { "" };
    format!("{}{suffix}", instance.label())
}

/// The stored instances of these names, or all if there is none. Each comes once: as its stand-in
/// where that is preferred or the real one is not stored.
pub(crate) fn shown_instances<'a>(
    experiment: &'a Experiment,
    results: &'a Results,
    names: &[String],
    stand_in: bool,
) -> Vec<(&'a Instance, &'a InstanceRecord)> {
    let pick = |name: &String| {
        let records = results.instances.iter().filter(|record| record.declared == *name);
        let record = records.max_by_key(|own| (own.data == DataKind::StandIn) == stand_in)?;
        Some((experiment.instance(name)?, record))
    };
    let all = experiment.instances.iter().filter(|_| names.is_empty()).map(|own| &own.name);
    names.iter().chain(all).filter_map(pick).collect()
}

pub(super) struct Column<'a> {
    pub(super) instance: &'a Instance,
    pub(super) record: &'a InstanceRecord,
    pub(super) target: Option<f64>,
}

impl Column<'_> {
    pub(super) fn heading(&self) -> Entry {
        Entry {
            text: instance_label(self.instance, self.record),
            marks: marks([
                ('r', !self.instance.reconstructed.is_empty()),
                ('s', self.record.data == DataKind::StandIn),
            ]),
            below: vec![self.target.map_or("fixed budget".into(), |t| format!("ε = {t:e}"))],
        }
    }

    /// The heading on one line.
    pub(super) fn name(&self) -> Entry {
        let mut entry = Entry { below: Vec::new(), ..self.heading() };
        entry.text.extend(self.target.map(|target| format!(", ε = {target:e}")));
        entry
    }
}

/// A declared table, and the columns that the results give it.
pub(super) struct Selection<'a> {
    pub(super) experiment: &'a Experiment,
    pub(super) results: &'a Results,
    pub(super) table: &'a Table,
    pub(super) columns: Vec<Column<'a>>,
}

impl<'a> Selection<'a> {
    pub(super) fn new(experiment: &'a Experiment, results: &'a Results, table: &'a Table) -> Self {
        let mut columns = Vec::new();
        for record in results.instances.iter().filter(|r| allows(&table.instances, &r.declared)) {
            let Some(instance) = experiment.instance(&record.declared) else { continue };
            let targets = instance.cell_targets().into_iter();
            let shown = targets.filter(|target| target.is_none_or(|t| allows(&table.targets, &t)));
            columns.extend(shown.map(|target| Column { instance, record, target }));
        }
        Self { experiment, results, table, columns }
    }

    pub(super) fn title(&self) -> &str {
        self.table.title.as_ref().unwrap_or(&self.experiment.title)
    }
}
