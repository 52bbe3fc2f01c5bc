//! Dependencies run one way, between crates and between modules.

mod circles;
mod crates;
mod imports;
