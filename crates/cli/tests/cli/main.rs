//! The binary, end to end, on tiny experiments.

mod cache;
mod check;
mod commands;
mod errors;
mod folder;
mod running;
mod tuning;
