//! Performance profiles: the share of problems that a solver solves within a factor of the best.
//!
//! The solvers go into panels of a few each, in the order of their rank. Every panel measures them
//! against the best of all.

use smoothbench_experiment::{Measure, Scale, Table};

use super::sheet::Sheet;
use crate::plot::{Axis, Chart, Curve, Panel, Style};
use crate::tables::contest::{Contest, Entrant, Problem};

/// The most curves in a panel.
const MOST_CURVES: usize = 7;
/// The axis runs on by this factor, so that the last step of a curve shows.
const ROOM: f64 = 1.5;

impl Sheet<'_> {
    /// The chart, and whether no solver is left out for want of cells.
    pub(super) fn profiles(&self) -> (Chart, bool) {
        let Self { experiment, results, figure, .. } = *self;
        let problems = self.shown.iter().flat_map(|&own| Problem::at_level(own, figure.level));
        let contest = Contest::new(experiment, results, problems.collect(), &figure.solvers);
        let mut chart = self.chart();
        for &measure in &figure.against {
            chart.panels.extend(panels(&contest, measure));
            let mut omissions = contest.omissions(measure);
            omissions.retain(|line| !chart.warnings.contains(line));
            chart.warnings.extend(omissions);
        }
        chart.separate_legends = chart.panels.len() > figure.against.len();
        chart.caption = Some(format!(
            "{} problems. One that is missed or unsupported is within no factor of the best.",
            contest.problems.len()
        ));
        (chart, contest.unfinished.is_empty())
    }
}

fn panels(contest: &Contest, measure: Measure) -> Vec<Panel> {
    let ranked = contest.ranked(&contest.all(), (measure, Table::PENALTY));
    let counted = ranked.into_iter().filter(|(_, mean)| mean.is_some());
    let ranked: Vec<_> = counted.map(|(own, _)| (own, contest.ratios(own, measure))).collect();
    let end = ROOM * ranked.iter().filter_map(|own| own.1.last()).copied().fold(1.0, f64::max);
    let count = ranked.len().div_ceil(MOST_CURVES).max(1);
    let size = ranked.len().div_ceil(count).max(1);
    let panel = |(index, part): (usize, &[(&Entrant, Vec<f64>)])| {
        let curve = |(place, (entrant, ratios)): (usize, &(&Entrant, Vec<f64>))| {
            // Where all fit one panel, a solver keeps its style from one measure to the next.
            let declared = contest.entrants.iter().position(|own| std::ptr::eq(own, *entrant));
            let style = Style::numbered(declared.filter(|_| count == 1).unwrap_or(place));
            let oracle = entrant.cells.iter().flatten().any(|cell| cell.oracle);
            let label =
                format!("{}{}", entrant.solver.label(), if oracle { " (oracle)" } else { "" });
            Curve { label, style, points: steps(ratios, contest.problems.len(), end) }
        };
        let ranks = format!("Ranks {} to {}", index * size + 1, index * size + part.len());
        let x =
            Axis { label: format!("{} over the best solver's", measure.name()), scale: Scale::Log };
        Panel {
            title: if count > 1 { ranks } else { String::new() },
            curves: part.iter().enumerate().map(curve).collect(),
            guides: vec![0.0, 1.0],
            ..Panel::new(x, Axis { label: "share of problems".into(), scale: Scale::Linear })
        }
    };
    ranked.chunks(size).enumerate().map(panel).collect()
}

/// The corners of the curve from 1 to `end`, given the rising ratios of the problems solved.
fn steps(ratios: &[f64], problems: usize, end: f64) -> Vec<(f64, f64)> {
    let share = |solved: usize| solved as f64 / problems as f64;
    let mut solved = ratios.partition_point(|&ratio| ratio <= 1.0);
    let mut points = vec![(1.0, share(solved))];
    for equal in ratios[solved..].chunk_by(|one, other| one == other) {
        points.push((equal[0], share(solved)));
        solved += equal.len();
        points.push((equal[0], share(solved)));
    }
    points.push((end, share(solved)));
    points
}

#[cfg(test)]
mod tests {
    use serde_json::json;
    use smoothbench_experiment::Experiment;
    use smoothbench_results::Results;

    use crate::figures::drawings;

    /// Four problems. A miss is negative, and the last problem is solved by nobody.
    const PASSES: [(&str, [f64; 4]); 2] =
        [("a", [10.0, 40.0, 30.0, -1.0]), ("b", [20.0, 10.0, -5.0, -1.0])];

    #[test]
    fn profiles_match_those_worked_out_by_hand() {
        let experiment = json!({
            "version": 1, "title": "", "budget": { "iterations": 99 },
            "instances": [{ "name": "p", "problem": "p", "targets": [1, 2, 3, 4] }],
            "solvers": [{ "name": "b" }, { "name": "a" }],
            "figures": [{ "name": "f", "kind": "profile", "against": ["passes"] }],
        });
        let cells = PASSES.iter().flat_map(|(solver, passes)| {
            (1..).zip(passes).map(move |(target, passes)| {
                json!({
                    "instance": "p", "solver": solver, "target": target, "iterations": 1,
                    "status": if *passes > 0.0 { "reached" } else { "budget" },
                    "passes": passes.abs(), "seconds": 1, "setup_seconds": 0, "side_seconds": 0,
                    "repeats": 1, "settings": {}, "tuned": [], "oracle": false, "seed": 0,
                    "provenance": { "processor": "", "features": [] },
                })
            })
        });
        let results = json!({
            "experiment": "e", "cells": Vec::from_iter(cells),
            "instances": [{ "name": "p", "declared": "p", "data": "synthetic", "seed": 0,
                            "optimum": 0, "lower_bound": 0 }],
        });
        let experiment: Experiment = serde_yaml::from_str(&experiment.to_string()).unwrap();
        let results: Results = serde_json::from_value(results).unwrap();
        let drawn = drawings(&experiment, &results, &experiment.figures[0]);
        let [a, b] = &drawn[0].chart.panels[0].curves[..] else { panic!("two curves") };
        assert_eq!((&*a.label, &*b.label), ("a", "b"));
        assert_eq!(a.points, [(1.0, 0.5), (4.0, 0.5), (4.0, 0.75), (6.0, 0.75)]);
        assert_eq!(b.points, [(1.0, 0.25), (2.0, 0.25), (2.0, 0.5), (6.0, 0.5)]);
    }
}
