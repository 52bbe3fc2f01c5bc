//! Cells on many machines.
