//! Panics that are caught and become the cause of a failed cell, and so print nothing themselves.

use std::cell::{Cell, RefCell};
use std::sync::Once;
use std::{env, panic};

thread_local! {
    static QUIET: Cell<bool> = const { Cell::new(false) };
    static PLACE: RefCell<Option<String>> = const { RefCell::new(None) };
}

/// Does work that catches its own panics. Gives ` (at FILE:LINE)` of the last, or else no text.
///
/// Under `RUST_BACKTRACE=full` they are printed as usual.
pub(crate) fn quietly<T>(work: impl FnOnce() -> T) -> (T, String) {
    static HOOK: Once = Once::new();
    HOOK.call_once(|| {
        let usual = panic::take_hook();
        let verbose = env::var_os("RUST_BACKTRACE").is_some_and(|wish| wish == "full");
        panic::set_hook(Box::new(move |info| {
            if QUIET.get() {
                PLACE.set(info.location().map(|at| format!(" (at {}:{})", at.file(), at.line())));
            }
            if verbose || !QUIET.get() {
                usual(info);
            }
        }));
    });
    QUIET.set(true);
    let done = work();
    QUIET.set(false);
    (done, PLACE.take().unwrap_or_default())
}
