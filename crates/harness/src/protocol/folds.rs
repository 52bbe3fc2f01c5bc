//! Cross-validation: the candidate with the lowest mean error on the held-out folds wins.

use serde_json::json;
use smoothbench_problems::settings::{Value, Values};
use smoothbench_solvers::{Options, solve};

use super::{CrossValidation, FOLD, FOLDS, Question, SAMPLE, Settler, lowest};
use crate::cache::Key;
use crate::lock::Entry;
use crate::plan::{Part, Subject};
use crate::{Error, digest, grid, schedule};

/// The series that scores a fold.
const SCORE: &str = "test_error";

impl CrossValidation {
    /// A candidate's settings with one fold, counted from 1, held out.
    pub(crate) fn holding_out(&self, candidate: &Values, fold: u32) -> Values {
        let numbers =
            [(FOLD, Some(fold.into())), (FOLDS, Some(self.folds.into())), (SAMPLE, self.sample)];
        let value = |(key, number): (&str, Option<f64>)| Some((key.into(), Value::Number(number?)));
        grid::with(candidate, &numbers.into_iter().filter_map(value).collect())
    }

    /// The error on the held-out fold, and the steps taken.
    fn score(&self, subject: &Subject, settings: &Values) -> Result<(f64, u64), Error> {
        let problem = subject.build(settings, Part::Training).map_err(|c| subject.refuse(&c))?;
        let mut options = Options::new();
        (options.tolerance, options.threads) = (self.tolerance, Some(1));
        options.max_iterations = Some(self.iterations);
        let found =
            solve(&problem, &options).map_err(|error| subject.refuse(&error.to_string()))?;
        let mut score = None;
        problem.measure(&found.point, &mut |name, value| {
            score = score.or((name == SCORE).then_some(value));
        });
        let lacking = || subject.refuse(&format!("cross-validation needs the series `{SCORE}`"));
        Ok((score.ok_or_else(lacking)?, found.iterations))
    }

    fn search(&self, subject: &Subject, blank: &Entry, jobs: usize) -> Result<Entry, Error> {
        let (mut candidates, folds) = (grid::candidates(&self.grid), self.folds as usize);
        let label = format!("the folds of {}", subject.name);
        let scores = schedule::map(&label, candidates.len() * folds, jobs, |index| {
            let fold = (index % folds) as u32 + 1;
            self.score(subject, &self.holding_out(&candidates[index / folds], fold))
        })?;
        let scores: Vec<(f64, u64)> = scores.into_iter().collect::<Result<_, _>>()?;
        let mean = |own: &[(f64, u64)]| own.iter().map(|fold| fold.0).sum::<f64>() / folds as f64;
        let (best, score) = lowest(scores.chunks(folds).map(mean))
            .ok_or_else(|| subject.refuse("no candidate has a finite error on its folds"))?;
        let iterations = scores[best * folds..][..folds].iter().map(|own| own.1).max().unwrap_or(0);
        let winner = candidates.swap_remove(best);
        Ok(Entry { winner, iterations, score: Some(score), ..blank.clone() })
    }
}

impl Settler<'_> {
    pub(super) fn cross_validate(&mut self, subject: &Subject) -> Result<String, Error> {
        let open = subject.instance.cross_validate.as_ref().filter(|_| !subject.is_settled());
        let Some(plan) = open else { return Ok(String::new()) };
        let key = subject.identity();
        let asked = digest::of_json(&json!([key, subject.name]));
        let question = Question {
            study: subject.study,
            label: format!("{} {}", subject.study.experiment.name, subject.name),
            cached: Key::new("folds", asked, [subject.source.as_bytes()]),
            blank: Entry::blank(subject, "", None, key),
            grid: &plan.grid,
        };
        let search = |jobs| plan.search(subject, &question.blank, jobs).map(Some);
        let found = self.answer(&question, search)?;
        Ok(found.map_or_else(String::new, |entry| {
            subject.choose(entry.winner.clone());
            question.line(&entry)
        }))
    }
}
