//! What is refused before an instance is built: too many entries, too much work, too little memory.

use crate::ProblemError;
use crate::error::require;
use smoothbench_linalg::memory::{self, NUMBER};

/// A drawn matrix has at most this many entries.
const MOST_ENTRIES: usize = 1 << 26;
/// The work of one factorisation in a drawn instance is at most that of a square matrix of this side.
const LONGEST_SIDE: f64 = 5000.0;
/// The vectors along each side of a drawn matrix that its family may hold.
const VECTORS: f64 = 26.0;

/// Refuses to build `what` unless there is memory for this many more numbers.
pub(crate) fn room_for(numbers: f64, what: impl FnOnce() -> String) -> Result<(), ProblemError> {
    Ok(memory::require(NUMBER * numbers, what)?)
}

/// Refuses a matrix that is too large to draw, for a family that holds `copies` of it at once.
pub(crate) fn drawn_size(rows: usize, columns: usize, copies: f64) -> Result<(), ProblemError> {
    let entries = rows as f64 * columns as f64;
    require(entries <= MOST_ENTRIES as f64, || {
        let size = memory::size(NUMBER * entries);
        format!(
            "a {rows} x {columns} matrix takes {size}, and is past the limit of {MOST_ENTRIES} entries"
        )
    })?;
    room_for(copies * entries + VECTORS * (rows + columns) as f64, || {
        format!("an instance with a {rows} x {columns} matrix")
    })
}

/// Refuses an instance whose factorisations take work in proportion to the product of `sizes`.
pub(crate) fn drawn_work(sizes: [usize; 3]) -> Result<(), ProblemError> {
    let [a, b, c] = sizes;
    require(a as f64 * b as f64 * c as f64 <= LONGEST_SIDE.powi(3), || {
        format!(
            "this instance's factorisations take time in proportion to {a} x {b} x {c}, which is \
             past the limit of {LONGEST_SIDE}^3"
        )
    })
}
