//! Threads inside a kernel. They are off unless a caller asks, so that timed cells compare.

use std::cell::Cell;

/// Below this many entries a second thread costs more than it saves.
const WORTH_SHARING: usize = 1 << 17;

thread_local!(static ENABLED: Cell<bool> = const { Cell::new(false) });

/// Runs `job`, letting the large kernels that it calls use this many threads, by default one for each
/// core. Sums keep their order, so the results do not change.
pub fn with_threads<R: Send>(threads: Option<usize>, job: impl FnOnce() -> R + Send) -> R {
    let builder = rayon::ThreadPoolBuilder::new().num_threads(threads.unwrap_or(0));
    match (threads != Some(1)).then(|| builder.build().ok()).flatten() {
        // The pool's threads end with it, so the flag is never reset.
        Some(pool) if pool.current_num_threads() > 1 => pool.install(|| {
            ENABLED.set(true);
            job()
        }),
        _ => job(),
    }
}

/// Whether one call of a kernel shares its parts between threads.
#[derive(Clone, Copy)]
pub(crate) struct Sharing(bool);

impl Sharing {
    /// The choice for a kernel that touches this many entries.
    #[inline]
    pub(crate) fn of(entries: usize) -> Self {
        Self(entries >= WORTH_SHARING && ENABLED.get())
    }

    pub(crate) fn is_on(self) -> bool {
        self.0
    }

    #[inline]
    pub(crate) fn join<A: Send, B: Send>(
        self,
        first: impl FnOnce() -> A + Send,
        second: impl FnOnce() -> B + Send,
    ) -> (A, B) {
        if self.0 { rayon::join(first, second) } else { (first(), second()) }
    }
}
