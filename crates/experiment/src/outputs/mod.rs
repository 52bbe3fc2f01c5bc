//! The keys that say what to make of the results: claims, tables and figures.

pub(crate) mod checks;
pub(crate) mod claim;
pub(crate) mod figure;
pub(crate) mod measure;
pub(crate) mod quantity;
pub(crate) mod schema;
pub(crate) mod table;
pub(crate) mod test;
