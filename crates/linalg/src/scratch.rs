//! Working memory that a thread allocates once and then reuses.

use std::cell::RefCell;

thread_local!(static SPARE: RefCell<Vec<Vec<f64>>> = const { RefCell::new(Vec::new()) });

/// Lends `job` a buffer of each length, with arbitrary contents. Calls may nest.
pub fn with_scratch<const N: usize, R>(
    lengths: [usize; N],
    job: impl FnOnce([&mut [f64]; N]) -> R,
) -> R {
    let mut memory = SPARE.with_borrow_mut(Vec::pop).unwrap_or_default();
    // Whole cache lines, so that wide loads do not straddle two.
    let needed = lengths.iter().map(|length| length.next_multiple_of(8)).sum::<usize>() + 8;
    if memory.len() < needed {
        // Growing in place would take up to twice what is needed.
        drop(memory);
        memory = crate::zeros(needed);
    }
    let skip = memory.as_ptr().align_offset(64).min(8);
    let mut rest = &mut memory[skip..];
    let result = job(lengths.map(|length| {
        let (buffer, tail) = std::mem::take(&mut rest).split_at_mut(length.next_multiple_of(8));
        rest = tail;
        &mut buffer[..length]
    }));
    SPARE.with_borrow_mut(|spare| spare.push(memory));
    result
}
