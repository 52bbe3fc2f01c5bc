//! The papers' algorithms as named mixes of smoother, schedule and inner method.

use super::composed::{any_mix, preset};
use super::inner::{accelerated_svrg, dual_averaging, fista, p_norm, svrg};
use super::schedules::{adaptive, cns, coupled, fixed, harmonic, hops, smooth_term};
use crate::{Facts, Method};

const SMOOTHING: Facts =
    Facts { smooths: true, needs_loss_prox: true, rate: "O(1/ε)", locally_linear: None };

pub(crate) fn all() -> Vec<Method> {
    [vec![any_mix()], hops_paper(), coupled_paper(), cns_paper(), hops_variants()].concat()
}

fn hops_paper() -> Vec<Method> {
    vec![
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
        preset(
            "adaptive-hops",
            "hops-f with stages that end on a measured test",
            &adaptive::PART,
            &fista::PART,
        ),
    ]
}

fn cns_paper() -> Vec<Method> {
    vec![
        preset("cns-na", "continuation under proximal SVRG", &cns::PART, &svrg::PART),
        preset(
            "cns-a",
            "continuation under accelerated proximal SVRG",
            &cns::PART,
            &accelerated_svrg::PART,
        )
        .by_default("growth", "accelerated"),
    ]
}

/// All of these take the worst-case step.
fn coupled_paper() -> Vec<Method> {
    let plain = |name, about, schedule| {
        preset(name, about, schedule, &fista::PART)
            .by_default("backtracking", false)
            .known_for(SMOOTHING)
    };
    let claimed = Facts { locally_linear: Some("claimed for a sharp f"), ..SMOOTHING };
    vec![
        plain(
            "coupled",
            "smoothing coupled to the momentum, with the reconstructed constants",
            &coupled::PART,
        )
        .known_for(claimed),
        plain(
            "coupled-printed",
            "the same with the constants as printed, which stalls",
            &coupled::PART,
        )
        .by_default("b", 1.0)
        .by_default("oracle_factor", 1.0)
        .known_for(claimed),
        plain("tran-dinh", "adaptive smoothing with mu falling as 1/k", &harmonic::PART)
            .by_default("momentum", "tran-dinh"),
        plain(
            "nesterov-smoothing",
            "fixed smoothing under FISTA, with the worst-case step",
            &fixed::PART,
        ),
        plain(
            "stochastic-smoothing",
            "FISTA on random rank-one perturbations of a largest eigenvalue",
            &fixed::PART,
        )
        .by_default("smoother", "rank-one")
        .known_for(Facts { needs_loss_prox: false, rate: "O(1/ε²)", ..SMOOTHING }),
    ]
}

/// Sections 4.4 and 4.5 of the HOPS paper.
fn hops_variants() -> Vec<Method> {
    let euclidean = &dual_averaging::PART;
    vec![
        preset("apg-smooth", "apg-d with a smooth term", &smooth_term::FIXED, euclidean),
        preset("hops-smooth", "hops-d with a smooth term", &smooth_term::STAGES, euclidean),
        preset("apg-p-norm", "apg-d with steps in a p-norm", &fixed::PART, &p_norm::PART),
        preset("hops-p-norm", "hops-d with steps in a p-norm", &hops::PART, &p_norm::PART),
    ]
}
