//! Refusing work that cannot fit in memory, before any of it is allocated.
//!
//! What is available is the figure of [`measure_with`], and at most the machine's physical memory.
//! Without that figure the allocator is asked for one block of the size. Nothing is held back, so
//! threads that ask at once may still take too much.

use std::sync::{PoisonError, RwLock};

/// The bytes of one number.
pub const NUMBER: f64 = size_of::<f64>() as f64;
/// A need below this is granted unseen, so that no small problem pays for the question.
const SMALL: f64 = (32 << 20) as f64;

type Measure = fn() -> Option<u64>;

static MEASURE: RwLock<Measure> = RwLock::new(|| None);

/// Something needs more memory than there is.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[error("{what} needs about {} of memory, and {} is available", size(*.needed), .available.map_or("less".into(), size))]
pub struct OutOfMemory {
    what: String,
    needed: f64,
    /// Unknown where the allocator has refused.
    available: Option<f64>,
}

impl OutOfMemory {
    /// The bytes that were asked for.
    pub fn needed(&self) -> f64 {
        self.needed
    }
}

/// Has `measure` asked, from now on, how many more bytes the process may take. This crate reads no
/// files, so a container's limit is known only this way. The figure must allow for any limit on
/// the address space.
pub fn measure_with(measure: fn() -> Option<u64>) {
    *MEASURE.write().unwrap_or_else(PoisonError::into_inner) = measure;
}

/// Checks that `bytes` more can be had. They are a float so that no product of sizes overflows.
///
/// # Errors
/// If they cannot. The message begins with `what`.
pub fn require(bytes: f64, what: impl FnOnce() -> String) -> Result<(), OutOfMemory> {
    if bytes <= SMALL {
        return Ok(());
    }
    let measure = *MEASURE.read().unwrap_or_else(PoisonError::into_inner);
    let measured = measure();
    let known = [measured, physical()].into_iter().flatten().min().map(|known| known as f64);
    let available = known.filter(|&known| known < bytes);
    // A trial block takes address space from other threads for a moment, so it is the last resort.
    if available.is_none() && (measured.is_some() || is_granted(bytes)) {
        return Ok(());
    }
    Err(OutOfMemory { what: what(), needed: bytes, available })
}

/// A number of bytes to three digits, such as `1.25 GB`.
#[doc(hidden)]
pub fn size(bytes: f64) -> String {
    let units = ["B", "kB", "MB", "GB", "TB", "PB", "EB"].into_iter().zip(0..);
    let mut scaled = units.map(|(unit, power)| (bytes / 1000f64.powi(power), unit));
    match scaled.find(|(count, _)| *count < 999.5) {
        Some((count @ ..9.995, unit)) => format!("{count:.2} {unit}"),
        Some((count @ ..99.95, unit)) => format!("{count:.1} {unit}"),
        Some((count, unit)) => format!("{count:.0} {unit}"),
        None => format!("{bytes:.2e} B"),
    }
}

/// Reserves whole pages and gives them back. None is touched.
fn is_granted(bytes: f64) -> bool {
    #[repr(C, align(4096))]
    struct Page([u8; 4096]);
    let mut pages = Vec::<Page>::new();
    let granted = pages.try_reserve_exact((bytes / size_of::<Page>() as f64) as usize).is_ok();
    // An allocation that nothing reads may be optimised away, and would then never fail.
    std::hint::black_box(&pages);
    granted
}

#[cfg(target_os = "linux")]
#[allow(unsafe_code)]
fn physical() -> Option<u64> {
    // SAFETY: sysconf takes and returns a number.
    let ask = |name| u64::try_from(unsafe { libc::sysconf(name) }).ok();
    ask(libc::_SC_PHYS_PAGES)?.checked_mul(ask(libc::_SC_PAGESIZE)?)
}

#[cfg(not(target_os = "linux"))]
fn physical() -> Option<u64> {
    None
}

#[test]
fn a_refusal_gives_the_need_and_the_callers_figure() {
    measure_with(|| Some(50_000_000));
    let refusal = |bytes| require(bytes, || "it".into()).err().map(|error| error.to_string());
    assert_eq!(refusal(4.9e7), None);
    for (bytes, shown) in [(5.1e7, "51.0 MB"), (9.999e8, "1.00 GB"), (8e30, "8.00e30 B")] {
        let wanted = format!("it needs about {shown} of memory, and 50.0 MB is available");
        assert_eq!(refusal(bytes), Some(wanted));
    }
}
