//! The binary, end to end, on tiny experiments and on files of a user.

mod cache;
mod check;
mod commands;
mod decompose;
mod denoise;
mod errors;
mod folder;
mod optima;
mod outputs;
mod running;
mod solve;
mod stopping;
mod tuning;
