//! The exact minimum along a ray: a weighted median of the kinks that it crosses.

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Place {
    Row(usize),
    /// By its place in the support.
    Weight(usize),
}

#[derive(Clone, Copy)]
pub(super) struct Kink {
    /// 1 over the step that reaches it.
    pub(super) nearness: f64,
    /// What the slope gains there.
    pub(super) gain: f64,
    pub(super) place: Place,
}

/// Adds to `kinks` those of the rows, and leaves the nearest whose gains make up `descent`. The
/// last is the one to stop at. Most rows are passed over for being further than enough others.
pub(super) fn crossed(
    kinks: &mut Vec<Kink>,
    nearness: &[f64],
    gain: impl Fn(usize) -> f64,
    descent: f64,
) {
    let (mut cut, mut limit) = (0.0, kinks.len() + 32);
    let mut visit = |first: usize, chunk: &[f64], cut: &mut f64| {
        for (row, &own) in (first..).zip(chunk).filter(|own| *own.1 > *cut) {
            kinks.push(Kink { nearness: own, gain: gain(row), place: Place::Row(row) });
        }
        if kinks.len() >= limit {
            *cut = keep_nearest(kinks, descent).unwrap_or(0.0);
            limit = 2 * kinks.len() + 32;
        }
    };
    let (chunks, rest) = nearness.as_chunks::<16>();
    for (at, chunk) in chunks.iter().enumerate() {
        if chunk.iter().fold(false, |any, &own| any | (own > cut)) {
            visit(16 * at, chunk, &mut cut);
        }
    }
    visit(nearness.len() - rest.len(), rest, &mut cut);
    if keep_nearest(kinks, descent).is_none() {
        kinks.clear();
    }
}

/// Returns the nearness of the last that is kept, or nothing if all together gain too little.
fn keep_nearest(kinks: &mut Vec<Kink>, mut descent: f64) -> Option<f64> {
    let total = |part: &[Kink]| part.iter().map(|kink| kink.gain).sum::<f64>();
    if kinks.is_empty() || total(kinks) < descent {
        return None;
    }
    let (mut from, mut to) = (0, kinks.len());
    while to - from > 1 {
        let middle = (from + to) / 2;
        kinks[from..to]
            .select_nth_unstable_by(middle - from, |a, b| b.nearness.total_cmp(&a.nearness));
        match total(&kinks[from..middle]) {
            enough if enough >= descent => to = middle,
            part => (from, descent) = (middle, descent - part),
        }
    }
    kinks.truncate(to);
    Some(kinks[from].nearness)
}
