//! The mixes of sections 4.4 and 4.5 of Xu, Yan, Lin and Yang (2016), by name.

use super::composed::preset;
use super::inner::{dual_averaging, p_norm};
use super::schedules::{fixed, hops, smooth_term};
use crate::Method;

pub(crate) fn methods() -> [Method; 4] {
    let euclidean = &dual_averaging::PART;
    [
        preset("apg-smooth", "apg-d with a smooth term", &smooth_term::FIXED, euclidean),
        preset("hops-smooth", "hops-d with a smooth term", &smooth_term::STAGES, euclidean),
        preset("apg-p-norm", "apg-d with steps in a p-norm", &fixed::PART, &p_norm::PART),
        preset("hops-p-norm", "hops-d with steps in a p-norm", &hops::PART, &p_norm::PART),
    ]
}
