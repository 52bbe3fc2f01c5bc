//! From a declared instance to its data, its problem and its certified optimum.

pub(crate) mod loader;
pub(crate) mod optimum;
pub(crate) mod pictures;
pub(crate) mod set;
pub(crate) mod slices;
pub(crate) mod subject;
pub(crate) mod supply;
pub(crate) mod terms;
pub(crate) mod width;
