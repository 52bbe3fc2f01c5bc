//! A file for each command: its arguments, and what it does with them.

pub(crate) mod check;
pub(crate) mod data;
pub(crate) mod decompose;
pub(crate) mod denoise;
pub(crate) mod diff;
pub(crate) mod list;
pub(crate) mod merge;
pub(crate) mod minimise;
pub(crate) mod report;
pub(crate) mod reproduce;
pub(crate) mod run;
pub(crate) mod solve;
pub(crate) mod tune;
