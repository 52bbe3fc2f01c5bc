//! The parameters of a function, and their checks.

use smoothbench_linalg::Operand;

/// A parameter of a function is out of range.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct InvalidFunction(pub(crate) String);

/// A number for each coordinate.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Coefficients {
    /// The same number everywhere.
    Constant(f64),
    /// A list.
    Each(Vec<f64>),
}

impl From<f64> for Coefficients {
    fn from(value: f64) -> Self {
        Self::Constant(value)
    }
}

impl From<Vec<f64>> for Coefficients {
    fn from(values: Vec<f64>) -> Self {
        Self::Each(values)
    }
}

/// The numbers that a parameter may take, all of them finite.
#[derive(Clone, Copy)]
pub(crate) enum Sign {
    Any,
    NotNegative,
    NotPositive,
    Positive,
}

impl Sign {
    pub(crate) fn check(self, name: &str, value: f64) -> Result<f64, InvalidFunction> {
        let (allowed, range) = match self {
            Self::Any => (true, ""),
            Self::NotNegative => (value >= 0.0, " and at least 0"),
            Self::Positive => (value > 0.0, " and above 0"),
            Self::NotPositive => (value <= 0.0, " and at most 0"),
        };
        match allowed && value.is_finite() {
            true => Ok(value),
            false => Err(InvalidFunction(format!("{name} must be finite{range}, not {value}"))),
        }
    }

    pub(crate) fn check_all(self, name: &str, values: &[f64]) -> Result<(), InvalidFunction> {
        values.iter().try_for_each(|&value| self.check(name, value).map(drop))
    }
}

impl Coefficients {
    /// The numbers, as a kernel reads them.
    #[doc(hidden)]
    pub fn operand(&self) -> Operand<'_> {
        match self {
            Self::Constant(value) => Operand::Constant(*value),
            Self::Each(values) => Operand::Each(values),
        }
    }

    pub(crate) fn checked(
        self,
        name: &str,
        dimension: usize,
        sign: Sign,
    ) -> Result<Self, InvalidFunction> {
        match &self {
            Self::Constant(value) => drop(sign.check(name, *value)?),
            Self::Each(values) if values.len() != dimension => {
                let given = values.len();
                return Err(InvalidFunction(format!(
                    "{name} has {given} entries, not {dimension}"
                )));
            }
            Self::Each(values) => {
                if let Some(at) = values.iter().position(|&value| sign.check("", value).is_err()) {
                    sign.check(&format!("entry {} of {name}", at + 1), values[at])?;
                }
            }
        }
        Ok(self)
    }

    /// The numbers, each changed.
    #[doc(hidden)]
    #[must_use]
    pub fn map(&self, change: impl Fn(f64) -> f64) -> Self {
        match self {
            Self::Constant(value) => Self::Constant(change(*value)),
            Self::Each(values) => Self::Each(values.iter().copied().map(change).collect()),
        }
    }
}

/// The lower slopes, the upper slopes and the shifts of a piecewise linear function.
pub(crate) type Pieces<'a> = [Operand<'a>; 3];

/// `first`, then the pieces.
pub(crate) fn beside<'a>(first: &'a [f64], [lower, upper, shift]: Pieces<'a>) -> [Operand<'a>; 4] {
    [first.into(), lower, upper, shift]
}
