//! A solution with the figures that a command adds to it, as text or as JSON.

use serde::ser::SerializeMap;
use serde::{Serialize, Serializer};
use serde_json::Value;
use smoothbench_solvers::{Progress, Solution, Status};

use crate::Error;

pub(crate) struct Answer {
    /// A command may put the point in the order that its users expect.
    pub(crate) solution: Solution,
    /// For building the problem and solving it.
    pub(super) seconds: f64,
    figures: Vec<(&'static str, Value)>,
}

/// One line on a run under way.
pub(super) fn progress_line(progress: &Progress) -> String {
    let &Progress { solver, iterations, seconds, objective, lower_bound, .. } = progress;
    let gap =
        if objective <= lower_bound { 0.0 } else { (objective - lower_bound) / objective.abs() };
    format!(
        "{solver}: {iterations} steps, {seconds:.1} s, objective {objective:.6e}, gap {gap:.1e}"
    )
}

impl Answer {
    pub(super) fn new(solution: Solution, seconds: f64, read_seconds: f64) -> Self {
        let figures = vec![
            ("status", solution.status.to_string().into()),
            ("solver", solution.solver.into()),
            ("objective", solution.objective.into()),
            ("lower_bound", solution.lower_bound.into()),
            ("relative_gap", solution.relative_gap().into()),
            ("iterations", solution.iterations.into()),
            ("seconds", seconds.into()),
            ("read_seconds", read_seconds.into()),
        ];
        Self { solution, seconds, figures }
    }

    pub(crate) fn add(&mut self, name: &'static str, value: impl Into<Value>) {
        self.figures.push((name, value.into()));
    }

    /// Puts a figure before the others.
    pub(crate) fn lead_with(&mut self, name: &'static str, value: impl Into<Value>) {
        self.figures.insert(0, (name, value.into()));
    }

    /// Which answer of a path this is, as the start of a sentence.
    pub(super) fn place(&self) -> String {
        match &self.figures[0] {
            ("l1", weight) => format!("at l1 = {weight}, "),
            _ => String::new(),
        }
    }

    pub(super) fn text(&self) -> String {
        let line = |(name, value): &(&str, Value)| match (value, value.as_f64()) {
            (Value::String(text), _) => format!("{name}: {text}\n"),
            (Value::Null, _) => format!("{name}: not finite\n"),
            (_, Some(time)) if name.ends_with("seconds") => format!("{name}: {time:.4}\n"),
            (_, Some(small)) if name.ends_with("gap") || name.ends_with("threshold") => {
                format!("{name}: {small:.2e}\n")
            }
            _ => format!("{name}: {value}\n"),
        };
        self.figures.iter().map(line).collect()
    }
}

/// A number that is not finite is `null`.
impl Serialize for Answer {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut object = serializer.serialize_map(None)?;
        self.figures.iter().try_for_each(|(name, value)| object.serialize_entry(name, value))?;
        object.serialize_entry("solution", &self.solution.point)?;
        object.end()
    }
}

/// One object: the answer, or a path of them with its status and its time.
pub(super) fn json(answers: &[Answer]) -> Result<String, Error> {
    if let [only] = answers {
        return Ok(serde_json::to_string(only)? + "\n");
    }
    let short =
        answers.iter().map(|own| own.solution.status).find(|&status| status != Status::Reached);
    let mut serializer = serde_json::Serializer::new(Vec::new());
    let mut object = serializer.serialize_map(None)?;
    object.serialize_entry("status", &short.unwrap_or(Status::Reached).to_string())?;
    object.serialize_entry("seconds", &answers.iter().map(|own| own.seconds).sum::<f64>())?;
    object.serialize_entry("path", answers)?;
    SerializeMap::end(object)?;
    Ok(String::from_utf8(serializer.into_inner())? + "\n")
}
