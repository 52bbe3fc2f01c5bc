//! A family of problems, as an experiment file names it.

use crate::settings::{Parameter, Settings, SettingsError, Values};
use crate::{Composite, Problem, ProblemError};
use sprs::CsMatI;
use std::sync::Arc;

/// The kind of data that a family reads.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Input {
    /// None: the instance is drawn from its seed.
    None,
    /// Rows with labels.
    Table,
    /// A picture.
    Picture,
    /// A dense matrix.
    Matrix,
    /// The `terms` of an experiment file.
    #[doc(hidden)]
    Terms,
}

/// The data of one instance.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub enum Data<'a> {
    /// No data.
    None,
    /// Rows with labels.
    Table {
        /// One example to a row.
        rows: &'a CsMatI<f64, u32>,
        /// One for each row.
        labels: &'a [f64],
    },
    /// Rows with labels, and a test set.
    Split {
        /// One training example to a row.
        rows: &'a CsMatI<f64, u32>,
        /// One for each row.
        labels: &'a [f64],
        /// Shared, since it may be far larger than the rest.
        test: &'a Arc<HeldOut>,
    },
    /// A picture.
    Picture {
        /// Its rows.
        height: usize,
        /// Its columns.
        width: usize,
        /// The numbers in a pixel.
        channels: usize,
        /// In [0, 1], row by row, the channels of a pixel together.
        pixels: &'a [f64],
    },
    /// A dense matrix.
    Matrix {
        /// Its rows.
        rows: usize,
        /// Its columns.
        columns: usize,
        /// Row by row.
        values: &'a [f64],
    },
    /// A sum of terms.
    #[doc(hidden)]
    Terms(&'a Composite),
}

/// Rows with labels, on which a model is scored and never fitted.
#[derive(Debug)]
pub struct HeldOut {
    pub(crate) rows: CsMatI<f64, u32>,
    pub(crate) labels: Vec<f64>,
}

impl HeldOut {
    /// One example to a row, and a label for each.
    pub fn new(rows: CsMatI<f64, u32>, labels: Vec<f64>) -> Self {
        Self { rows: rows.into_csr(), labels }
    }
}

type Build = fn(&Settings, Data, u64) -> Result<Problem, ProblemError>;

/// A recipe that makes problems from settings, data and a seed.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Family {
    /// Its name in an experiment file.
    pub name: &'static str,
    /// Its objective, in a line.
    pub about: &'static str,
    /// Its settings.
    pub parameters: Vec<Parameter>,
    /// The text of its source file, on which cached results depend.
    #[doc(hidden)]
    pub source: &'static str,
    input: Input,
    build: Build,
}

impl Family {
    /// A family with no settings that reads no data. `source` is the text of its file: cached
    /// results are recomputed when that changes. `build` gets the settings, the data and the seed.
    pub fn new(
        name: &'static str,
        about: &'static str,
        source: &'static str,
        build: Build,
    ) -> Self {
        Self { name, about, parameters: Vec::new(), source, input: Input::None, build }
    }

    /// The same family with one more setting.
    #[must_use]
    pub fn with(mut self, parameter: Parameter) -> Self {
        self.parameters.push(parameter);
        self
    }

    /// The same family, reading this kind of data.
    #[must_use]
    pub fn reading(self, input: Input) -> Self {
        Self { input, ..self }
    }

    /// Checks a user's settings and fills in the defaults.
    ///
    /// # Errors
    /// If a setting is unknown, missing or out of range.
    pub fn resolve(&self, given: &Values) -> Result<Settings, SettingsError> {
        Settings::resolve(&self.parameters, given)
    }

    /// The kind of data that it reads.
    pub fn input(&self) -> Input {
        self.input
    }

    /// Makes one instance.
    ///
    /// # Errors
    /// If the data do not suit the family or its settings, or the instance is too large.
    pub fn build(
        &self,
        settings: &Settings,
        data: Data,
        seed: u64,
    ) -> Result<Problem, ProblemError> {
        (self.build)(settings, data, seed)
    }
}
