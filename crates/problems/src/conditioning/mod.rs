//! A linear model in variables that double precision can work with.
//!
//! A column is *loose* if its penalty is nothing beside its size, so that only the data hold its
//! weight. Loose columns that nearly depend on each other, columns far from 0 beside an intercept,
//! and targets that such columns almost explain, all lose digits in every product. A [`survey`]
//! finds them, and the [`twin`] is the same problem with the cancelling done once, exactly.

pub(crate) mod basis;
mod change;
pub(crate) mod folded;
mod lattice;
pub(crate) mod survey;
pub(crate) mod twin;
