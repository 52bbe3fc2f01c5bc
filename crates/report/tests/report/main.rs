//! The files of a report, written from made-up results and read back.

mod data;
mod figures;
mod fixture;
mod notes;
mod scorecard;
mod statistics;
mod tables;
