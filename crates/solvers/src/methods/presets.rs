//! The papers' algorithms as named mixes of smoother, schedule and inner method.

use super::composed::{any_mix, preset};
use super::inner::{dual_averaging, fista};
use super::schedules::{fixed, hops};
use crate::Method;

pub(super) fn all() -> Vec<Method> {
    vec![
        any_mix(),
        preset(
            "apg-d",
            "Nesterov's smoothing under dual averaging",
            &fixed::PART,
            &dual_averaging::PART,
        ),
        preset("apg-f", "Nesterov's smoothing under FISTA", &fixed::PART, &fista::PART),
        preset(
            "hops-d",
            "homotopy smoothing under dual averaging",
            &hops::PART,
            &dual_averaging::PART,
        ),
        preset("hops-f", "homotopy smoothing under FISTA", &hops::PART, &fista::PART),
    ]
}
