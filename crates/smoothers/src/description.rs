//! A function as data, for solvers outside this program. `docs/protocol.md` lists the kinds.

use crate::{Coefficients, Function};
use smoothbench_linalg::Operand;

/// The kind of a function, and its parameters by name.
#[non_exhaustive]
pub struct Description<'a> {
    /// Such as `elastic-net`.
    pub kind: &'static str,
    /// What sets it apart from others of its kind and dimension.
    pub parts: Vec<(&'static str, Part<'a>)>,
}

/// One parameter of a function.
#[non_exhaustive]
pub enum Part<'a> {
    /// One number, or a list.
    Numbers(Operand<'a>),
    /// A size.
    Count(usize),
    /// A choice.
    Name(&'static str),
    /// The functions of which it is made.
    Functions(Vec<&'a dyn Function>),
}

impl<'a> Description<'a> {
    /// A kind with no parameters yet.
    pub fn new(kind: &'static str) -> Self {
        Self { kind, parts: Vec::new() }
    }

    /// The same with one more parameter.
    #[must_use]
    pub fn with(mut self, name: &'static str, part: impl Into<Part<'a>>) -> Self {
        self.parts.push((name, part.into()));
        self
    }
}

impl From<f64> for Part<'_> {
    fn from(number: f64) -> Self {
        Self::Numbers(Operand::Constant(number))
    }
}

impl From<usize> for Part<'_> {
    fn from(count: usize) -> Self {
        Self::Count(count)
    }
}

impl<'a> From<&'a [f64]> for Part<'a> {
    fn from(numbers: &'a [f64]) -> Self {
        Self::Numbers(Operand::Each(numbers))
    }
}

impl<'a> From<&'a Coefficients> for Part<'a> {
    fn from(numbers: &'a Coefficients) -> Self {
        Self::Numbers(numbers.operand())
    }
}
