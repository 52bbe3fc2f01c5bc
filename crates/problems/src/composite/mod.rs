//! A problem as a sum of terms, each a function of an operator times x, less a shift.

mod array;
mod cost;
mod drawn;
mod functions;
mod kind;
mod layout;
mod operators;
mod split;
mod sum;
mod term;

pub use array::Array;
pub use drawn::Pattern;
pub use kind::{FUNCTIONS, Kind};
pub use layout::{OPERATORS, TermFault};
pub use sum::Composite;
pub use term::Term;
