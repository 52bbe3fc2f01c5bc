//! Vectors, matrices and pictures in any of the formats that hold them, as arrays of numbers.

mod archive;
mod entries;
mod grid;
mod market;
mod npz;
mod read;
mod triplets;
mod write;

pub use entries::Entries;
pub use read::ArrayFile;
pub use write::ArrayWriter;
