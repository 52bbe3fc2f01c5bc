//! `smoothbench list`: what an experiment file or a command line can name.

use std::path::Path;

use clap::{Args, ValueEnum};
use smoothbench_problems::settings::Parameter;
use smoothbench_problems::{FUNCTIONS, OPERATORS, families};
use smoothbench_solvers::{methods, smoothers};

use crate::{Error, Failures, experiments, print};

#[derive(Args)]
pub(crate) struct Arguments {
    /// What to list
    #[arg(value_enum)]
    kind: Kind,
}

#[derive(Clone, Copy, ValueEnum)]
enum Kind {
    /// Methods, with their settings
    Solvers,
    /// Problem families, with their settings
    Problems,
    /// The functions of a composite problem's terms
    Functions,
    /// Their operators
    Operators,
    /// Ways to smooth a function
    Smoothers,
    /// The built-in experiments, and those in ./experiments
    Experiments,
}

pub(crate) fn execute(arguments: &Arguments) -> Result<Failures, Error> {
    let text: String = match arguments.kind {
        Kind::Solvers => methods()
            .iter()
            .map(|method| item(method.name, method.about, &method.parameters))
            .collect(),
        Kind::Problems => families()
            .iter()
            .map(|family| item(family.name, family.about, &family.parameters))
            .collect(),
        Kind::Functions => {
            FUNCTIONS.iter().map(|(name, _, about)| item(name, about, &[])).collect()
        }
        Kind::Operators => {
            OPERATORS.iter().map(|(form, about)| format!("{form:20} {about}\n")).collect()
        }
        Kind::Smoothers => smoothers().iter().map(|(name, about)| item(name, about, &[])).collect(),
        Kind::Experiments => (experiments::open_all(Path::new("."))?.iter())
            .map(|experiment| item(&experiment.name, &experiment.title, &[]))
            .collect(),
    };
    print(&text).map(|()| Failures::new())
}

/// A line that starts with the name, and an indented line for each setting.
fn item(name: &str, about: &str, parameters: &[Parameter]) -> String {
    let settings: String =
        parameters.iter().map(|parameter| format!("    {parameter}\n")).collect();
    format!("{name:15} {about}\n{settings}")
}
