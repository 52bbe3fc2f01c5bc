//! Cross-validation: the candidate with the lowest mean error on the held-out folds wins.

use serde_json::json;
use smoothbench_experiment::lock::Entry;
use smoothbench_experiment::{CrossValidation, grid};
use smoothbench_files::{Error, digest};
use smoothbench_problems::settings::Values;
use smoothbench_solvers::{Options, solve};

use super::settle::{Question, Settler, lowest};
use crate::cache::Key;
use crate::instances::subject::Subject;
use crate::instances::supply::Part;
use crate::pool;

/// The series that scores a fold.
const SCORE: &str = "test_error";

/// The error on the held-out fold, and the steps taken.
fn score(
    plan: &CrossValidation,
    subject: &Subject,
    settings: &Values,
) -> Result<(f64, u64), Error> {
    let problem = subject.build(settings, Part::Training).map_err(|c| subject.refuse(&c))?;
    let mut options = Options::new();
    (options.tolerance, options.threads) = (plan.tolerance, Some(1));
    options.max_iterations = Some(plan.iterations);
    let found = solve(&problem, &options).map_err(|error| subject.refuse(&error.to_string()))?;
    let mut score = None;
    problem.measure(&found.point, &mut |name, value| {
        score = score.or((name == SCORE).then_some(value));
    });
    let lacking = || subject.refuse(&format!("cross-validation needs the series `{SCORE}`"));
    Ok((score.ok_or_else(lacking)?, found.iterations))
}

fn search(
    plan: &CrossValidation,
    subject: &Subject,
    blank: &Entry,
    jobs: usize,
) -> Result<Entry, Error> {
    let (mut candidates, folds) = (grid::candidates(&plan.grid), plan.folds as usize);
    let label = format!("the folds of {}", subject.name);
    let scores = pool::map(&label, candidates.len() * folds, jobs, |index| {
        let fold = (index % folds) as u32 + 1;
        score(plan, subject, &plan.holding_out(&candidates[index / folds], fold))
    })?;
    let scores: Vec<(f64, u64)> = scores.into_iter().collect::<Result<_, _>>()?;
    let mean = |own: &[(f64, u64)]| own.iter().map(|fold| fold.0).sum::<f64>() / folds as f64;
    let (best, score) = lowest(scores.chunks(folds).map(mean))
        .ok_or_else(|| subject.refuse("no candidate has a finite error on its folds"))?;
    let iterations = scores[best * folds..][..folds].iter().map(|own| own.1).max().unwrap_or(0);
    let winner = candidates.swap_remove(best);
    Ok(Entry { winner, iterations, score: Some(score), ..blank.clone() })
}

impl Settler<'_> {
    pub(crate) fn cross_validate(&mut self, subject: &Subject) -> Result<String, Error> {
        let open = subject.instance.cross_validate.as_ref().filter(|_| !subject.is_settled());
        let Some(plan) = open else { return Ok(String::new()) };
        let key = subject.identity();
        let asked = digest::of_json(&json!([key, subject.name]));
        let question = Question {
            study: subject.study,
            label: format!("{} {}", subject.study.experiment.name, subject.name),
            cached: Key::new("folds", asked, [subject.source.as_bytes()]),
            blank: subject.entry("", None, key),
            grid: &plan.grid,
        };
        let search = |jobs| search(plan, subject, &question.blank, jobs).map(Some);
        let found = self.answer(&question, search)?;
        Ok(found.map_or_else(String::new, |entry| {
            subject.choose(entry.winner.clone());
            question.line(&entry)
        }))
    }
}
