//! Which figures an experiment has, and the files that they go to.

mod curves;
mod profiles;
mod rates;
mod slices;

use std::collections::BTreeMap;
use std::path::Path;

use smoothbench_harness::outputs::{Figure, FigureKind, Measure, TableKind};
use smoothbench_harness::{DataKind, Experiment, Instance, InstanceRecord, Results};

use crate::plot::{self, Chart, DISTINCT_STYLES, Style};
use crate::tables::{allows, instance_label, shown_instances};
use crate::{Error, files};

/// A figure, and the instances that one of its files shows.
struct Sheet<'a> {
    experiment: &'a Experiment,
    results: &'a Results,
    figure: &'a Figure,
    shown: Vec<(&'a Instance, &'a InstanceRecord)>,
}

/// One file of a figure.
pub(crate) struct Drawing {
    /// The file is `EXPERIMENT-NAME.svg`.
    pub(crate) name: String,
    pub(crate) chart: Chart,
    /// Whether every run that it shows has its trace.
    pub(crate) complete: bool,
}

/// The figures of an experiment, or the standard ones if it declares none.
pub(crate) fn declared(experiment: &Experiment) -> Vec<Figure> {
    let describes_data = matches!(&experiment.tables[..], [only] if only.kind == TableKind::Data);
    let undeclared = experiment.figures.is_empty() && !describes_data;
    let standard = experiment.instances.iter().filter(|_| undeclared);
    let standard = standard.flat_map(|instance| {
        [Measure::Iterations, Measure::Seconds].map(|axis| Figure::standard(&instance.name, axis))
    });
    standard.chain(experiment.figures.iter().cloned()).collect()
}

pub(crate) fn drawings(
    experiment: &Experiment,
    results: &Results,
    figure: &Figure,
) -> Vec<Drawing> {
    let draw = |(suffix, sheet): (&str, Sheet)| {
        let (chart, complete) = match figure.kind {
            FigureKind::Curves => sheet.curves(),
            FigureKind::Rates => (sheet.rates(), true),
            FigureKind::Profile => sheet.profiles(),
            FigureKind::Slice => (sheet.slices(), true),
        };
        Drawing { name: format!("{}{suffix}", figure.name), chart, complete }
    };
    sheets(experiment, results, figure).into_iter().map(draw).collect()
}

/// Writes the figures, and returns a remark on those that it leaves as they are.
pub(crate) fn write(
    experiment: &Experiment,
    results: &Results,
    folder: &Path,
    png: bool,
) -> Result<Option<String>, Error> {
    let mut skipped = Vec::new();
    for figure in declared(experiment) {
        for Drawing { name, chart, complete } in drawings(experiment, results, &figure) {
            let blank = chart.panels.iter().all(|panel| panel.curves.is_empty());
            for format in ["svg"].into_iter().chain(png.then_some("png")) {
                let name = format!("{name}.{format}");
                let path = folder.join(format!("{}-{name}", results.experiment));
                if !complete && (blank || path.exists()) {
                    skipped.push(name);
                } else if !chart.panels.is_empty() {
                    let draw = if format == "svg" { plot::svg } else { plot::png };
                    files::make(&path, draw(&chart))?;
                }
            }
        }
    }
    Ok((!skipped.is_empty()).then(|| {
        format!(
            "Not redrawn, since some of their runs are not in the cache: {}. A run of the \
             experiment without --with, --quick or --solver computes them.",
            skipped.join(", ")
        )
    }))
}

/// The figure from real data and the one with stand-ins, as far as they are stored, each with the
/// suffix of its file. An instance without a data set is in both.
fn sheets<'a>(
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
    fn styles(&self) -> BTreeMap<&str, Style> {
        let few = self.experiment.solvers.len() <= DISTINCT_STYLES;
        let solvers = self.experiment.solvers.iter().filter(|solver| {
            few || allows(&self.figure.solvers, &solver.name)
                && self.figure.instances.iter().any(|name| solver.runs_on(name))
        });
        plot::styles(&solvers.map(|solver| solver.name.as_str()).collect::<Vec<_>>())
    }

    /// Whether the chart's title names the instance, so that its panels need not.
    fn is_named_after_instance(&self) -> bool {
        self.figure.title.is_none() && self.figure.instances.len() == 1
    }

    fn panel_title(&self, instance: &Instance, record: &InstanceRecord) -> Option<String> {
        (!self.is_named_after_instance()).then(|| instance_label(instance, record))
    }

    /// A chart with its title, and no panels yet.
    fn chart(&self) -> Chart {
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
