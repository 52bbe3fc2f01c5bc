//! What the kinds of figure share.

use std::collections::BTreeMap;

use smoothbench_experiment::{Experiment, Figure, Instance};
use smoothbench_results::{DataKind, InstanceRecord, Results};

use crate::plot::{self, Chart, DISTINCT_STYLES, Style};
use crate::tables::{allows, instance_label, shown_instances};

/// A figure, and the instances that one of its files shows.
pub(super) struct Sheet<'a> {
    pub(super) experiment: &'a Experiment,
    pub(super) results: &'a Results,
    pub(super) figure: &'a Figure,
    pub(super) shown: Vec<(&'a Instance, &'a InstanceRecord)>,
}

/// The figure from real data and the one with stand-ins, as far as they are stored, each with the
/// suffix of its file. An instance without a data set is in both.
pub(super) fn sheets<'a>(
    experiment: &'a Experiment,
    results: &'a Results,
    figure: &'a Figure,
) -> Vec<(&'static str, Sheet<'a>)> {
    let preferring = |stand_in: bool| {
        let shown = shown_instances(experiment, results, &figure.instances, stand_in);
        let sheet = Sheet { experiment, results, figure, shown };
        (sheet.has_stand_in() == stand_in)
            .then_some((if stand_in { "-stand-in" } else { "" }, sheet))
    };
    [false, true].into_iter().filter_map(preferring).collect()
}

impl Sheet<'_> {
    fn has_stand_in(&self) -> bool {
        self.shown.iter().any(|(_, record)| record.data == DataKind::StandIn)
    }

    /// A solver keeps one style in all figures of an experiment, as long as there are enough.
    pub(super) fn styles(&self) -> BTreeMap<&str, Style> {
        let few = self.experiment.solvers.len() <= DISTINCT_STYLES;
        let solvers = self.experiment.solvers.iter().filter(|solver| {
            few || allows(&self.figure.solvers, &solver.name)
                && self.figure.instances.iter().any(|name| solver.runs_on(name))
        });
        plot::styles(&solvers.map(|solver| solver.name.as_str()).collect::<Vec<_>>())
    }

    /// Whether the chart's title names the instance, so that its panels need not.
    pub(super) fn is_named_after_instance(&self) -> bool {
        self.figure.title.is_none() && self.figure.instances.len() == 1
    }

    pub(super) fn panel_title(
        &self,
        instance: &Instance,
        record: &InstanceRecord,
    ) -> Option<String> {
        (!self.is_named_after_instance()).then(|| instance_label(instance, record))
    }

    /// A chart with its title, and no panels yet.
    pub(super) fn chart(&self) -> Chart {
        let title = match self.shown[..] {
            [(instance, record)] if self.is_named_after_instance() => {
                instance_label(instance, record)
            }
            _ => self.figure.title.as_ref().unwrap_or(&self.experiment.title).clone(),
        };
        let warning = "Stand-in data: not comparable with the paper";
        let warnings = Vec::from_iter(self.has_stand_in().then(|| warning.to_owned()));
        Chart { title, warnings, columns: self.figure.columns, ..Chart::default() }
    }
}
