//! The binary, end to end, on tiny experiments and on files of a user.

mod arena;
mod cache;
mod check;
mod cluster;
mod commands;
mod decompose;
mod denoise;
mod diff;
mod errors;
mod extending;
mod external;
mod faults;
mod folder;
mod formats;
mod inputs;
mod limits;
mod manual;
mod mutations;
mod optima;
mod outputs;
mod page;
mod release;
mod running;
mod solve;
mod stopping;
mod tuning;
