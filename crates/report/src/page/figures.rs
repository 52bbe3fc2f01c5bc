//! Each figure as live curves or, while its traces are missing, as the file that was drawn before.

use std::{fs, io};

use smoothbench_experiment::{Figure, FigureKind, Measure};

use super::charts;
use super::section::{Section, image, not_cached};
use crate::Error;
use crate::document::html::escape;
use crate::figures::{Drawing, declared, drawings};

const MEASURES: [Measure; 3] = [Measure::Iterations, Measure::Passes, Measure::Seconds];

impl Section<'_> {
    pub(super) fn figures(&self) -> Result<Vec<String>, Error> {
        let mut cards = Vec::new();
        for figure in declared(self.experiment) {
            // The standard figure against seconds is one click from that against iterations.
            let repeats =
                self.experiment.figures.is_empty() && figure.against == [Measure::Seconds];
            let views = self.views(&figure);
            let (_, as_declared) =
                views.iter().find(|view| view.0 == figure.against).expect("kept");
            for (index, drawing) in as_declared.iter().enumerate() {
                if drawing.chart.panels.is_empty() || repeats && drawing.complete {
                    continue;
                }
                let charts = views.iter().filter_map(|(against, drawings)| {
                    Some((&against[..], &drawings.get(index)?.chart))
                });
                let live = format!(
                    "<div class=\"live\"><script type=\"application/json\">{}</script></div>",
                    charts::json(charts, &figure)
                );
                let lacks_traces = figure.kind == FigureKind::Curves && !drawing.complete;
                cards.push(format!(
                    "<figure id=\"{}:figure-{name}\"><h4>{} <code>{name}</code></h4>{}</figure>",
                    self.id(),
                    escape(&drawing.chart.title),
                    if lacks_traces { self.fallback(drawing, &live)? } else { live },
                    name = escape(&drawing.name),
                ));
            }
        }
        Ok(cards)
    }

    /// The figure against each measure, and as it is declared.
    fn views(&self, figure: &Figure) -> Vec<(Vec<Measure>, Vec<Drawing>)> {
        let several = (figure.against.len() > 1).then(|| figure.against.clone());
        let view = |against: Vec<Measure>| {
            let mut figure = figure.clone();
            figure.against.clone_from(&against);
            (against, drawings(self.experiment, self.results, &figure))
        };
        // A profile ranks the solvers by its measure, and its title speaks of that measure.
        if figure.kind == FigureKind::Profile {
            return vec![view(figure.against.clone())];
        }
        several.into_iter().chain(MEASURES.map(|measure| vec![measure])).map(view).collect()
    }

    fn fallback(&self, drawing: &Drawing, live: &str) -> Result<String, Error> {
        let file = format!("{}-{}.svg", self.results.experiment, drawing.name);
        let path = self.out_dir.join("figures").join(file);
        let blank = drawing.chart.panels.iter().all(|panel| panel.curves.is_empty());
        match fs::read(&path) {
            Ok(svg) => {
                let remark = "This is the stored figure: live curves need traces that are not in \
                              the cache.";
                let mut card = image("svg+xml", &svg, &drawing.chart.title) + &not_cached(remark);
                if !blank {
                    card +=
                        &format!("<details><summary>The curves at hand</summary>{live}</details>");
                }
                Ok(card)
            }
            Err(cause) if cause.kind() == io::ErrorKind::NotFound => {
                let remark = not_cached("Traces of this figure are not in the cache.");
                Ok(if blank { remark } else { remark + live })
            }
            Err(cause) => Err(Error::io("read", &path, cause)),
        }
    }
}
