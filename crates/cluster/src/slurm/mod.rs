//! The executor that submits job arrays.

pub(crate) mod array;
pub(crate) mod commands;
pub(crate) mod gather;
pub(crate) mod submit;
pub(crate) mod task;
pub(crate) mod wanted;
