//! Which files a method's cached results depend on, against lists read off the imports by hand.

use crate::*;
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

#[allow(dead_code)] // Only cargo calls its `main`.
#[path = "../../build.rs"]
mod build;

/// Checks that `found` is exactly the text of these files under `methods/`.
#[track_caller]
fn assert_files(mut found: Vec<&str>, files: &str) {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("src/methods");
    for file in files.split_whitespace() {
        let text = std::fs::read_to_string(folder.join(file).with_extension("rs")).unwrap();
        let place = found.iter().position(|own| *own == text);
        found.remove(place.unwrap_or_else(|| panic!("{file} is missing")));
    }
    let extra: Vec<_> = found.iter().map(|text| text.lines().next()).collect();
    assert!(extra.is_empty(), "it also depends on {extra:?}");
}

fn sources(name: &str, given: &[(&str, Value)]) -> Vec<&'static str> {
    let (method, settings) = method(name, given);
    method.sources(&settings)
}

#[test]
fn a_method_depends_on_its_file_and_its_helpers() {
    for (name, files) in [
        ("admm", "primal_dual/admm"),
        ("restarted-pdhg", "primal_dual/restarted_pdhg primal_dual/scaling"),
        ("rda", "stochastic/rda stochastic/online"),
        ("excessive-gap", "smoothing/excessive_gap smoothing/dual_problem running_mean"),
        (
            "restarted-subgradient",
            "subgradient/restarted subgradient/plain running_mean smoothing/schedules/hops",
        ),
        (
            "pd-hops",
            "smoothing/pd_hops smoothing/dual_problem running_mean smoothing/schedules/hops
             smoothing/inner/fista smoothing/inner/backtracking",
        ),
        (
            "barrier-gradient",
            "smoothing/step_rules/barrier smoothing/step_rules/descent smoothing/step_rules/rate
             smoothing/inner/fista smoothing/inner/backtracking",
        ),
    ] {
        assert_files(sources(name, &[]), files);
    }
}

#[test]
fn a_mix_depends_on_the_parts_that_it_chose_alone() {
    assert_files(
        sources("hops-f", &[]),
        "smoothing/composed smoothing/schedules/hops smoothing/inner/fista
         smoothing/inner/backtracking",
    );
    assert_files(
        sources("smoothing", &[("schedule", "adaptive".into()), ("inner", "saga".into())]),
        "smoothing/composed smoothing/schedules/adaptive smoothing/schedules/hops
         smoothing/inner/saga smoothing/inner/lazy smoothing/inner/stochastic",
    );
}

#[test]
fn a_certificate_depends_on_all_that_auto_can_pick() {
    assert_files(
        certify_sources(),
        "certified/auto certified/linear certified/single_precision certified/coordinate_ascent
         certified/descent/mod certified/descent/anderson certified/descent/hessian
         certified/descent/model certified/descent/newton_steps certified/descent/sweeps
         certified/simplex/mod certified/simplex/edges certified/simplex/kinks certified/simplex/part
         certified/simplex/pivots certified/simplex/vertex certified/reductions/fewer_columns
         certified/reductions/fewer_rows certified/reductions/through_twin
         certified/reductions/wild_targets certified/subspace_admm/mod certified/subspace_admm/growing
         certified/subspace_admm/panels certified/subspace_admm/parts certified/subspace_admm/products
         certified/subspace_admm/subspace certified/newton/mod certified/newton/ball
         certified/newton/boxes certified/newton/cone certified/newton/model certified/newton/pieces
         certified/newton/system
         certified/multipliers/mod certified/multipliers/skyline gradient/fista
         primal_dual/pd primal_dual/restarted_pdhg primal_dual/scaling",
    );
}

#[test]
fn a_method_of_another_crate_depends_on_the_text_that_it_gave() {
    let method = Method::new("mine", "", "its text", |_| Err(Unsupported::new("")));
    assert_eq!(method.sources(&Settings::default()), ["its text"]);
}

/// The other files that `user` uses in a small tree, where `mine.rs` has this text.
fn used_by(user: &str, mine: &str) -> String {
    let tree = [
        ("kind/deep", "pub struct Deep;"),
        ("kind/helper", "use super::deep::Deep; pub struct Helper;"),
        ("kind/lone", "pub struct Helper; impl Solver for Helper {}"),
        ("kind/mod", "pub mod deep; pub mod helper; pub mod lone; pub use deep::Deep;"),
        ("mine", mine),
        ("mod", "mod kind; mod mine; mod other;"),
        ("other", "use crate::prelude::*;"),
    ];
    let path = |name| PathBuf::from(format!("methods/{name}.rs"));
    let files = BTreeMap::from(tree.map(|(name, text)| (path(name), text.to_owned())));
    let place = tree.iter().position(|file| file.0 == user).unwrap();
    let names = build::uses(&files).remove(place).into_iter().map(|used| tree[used].0);
    names.filter(|name| *name != user).collect::<Vec<_>>().join(" ")
}

#[test]
fn every_way_to_name_a_file_is_followed() {
    let kind = "kind/deep kind/helper kind/lone kind/mod";
    let all = format!("{kind} mod other");
    for (text, expected) in [
        ("use super::kind::lone;", "kind/lone"),
        ("use crate::methods::kind::helper::Helper;", "kind/deep kind/helper"),
        (
            "use super::{other as o, kind::{lone::{self, *}, deep::*,}};",
            "kind/deep kind/lone other",
        ),
        ("use crate::{Setup, methods::other};", "other"),
        ("fn f(x: super::kind::lone::Helper) { vec![super::other::g()]; }", "kind/lone other"),
        ("struct A(pub (super::other::B, f64));", "other"),
        ("mod inside { use super::super::other; }", "other"),
        ("use super::kind::Deep;", kind),
        ("use super::kind as renamed;", kind),
        ("use super::kind::{self};", kind),
        ("use super::*;", &all),
        ("use crate::*;", &all),
    ] {
        assert_eq!(used_by("mine", text), expected, "{text}");
    }
}

#[test]
fn what_only_looks_like_a_path_is_not_followed() {
    for text in [
        include_str!("../../template/my_solver.rs"),
        "pub(super) fn f() {} pub(crate) fn g() {} pub(in crate::methods) fn h() {}",
        "/// super::other\nfn f(other: f64) { /* super::other */ g('\"', \"super::other\") }",
        "mod tests { use super::*; }",
        "fn f(x: &(impl Operator + ?Sized), y: impl Fn()) -> impl Sized {}",
        "fn unfinished( {",
    ] {
        assert_eq!(used_by("mine", text), "", "{text}");
        assert_eq!(used_by("other", text), "", "{text}");
    }
}

#[test]
fn an_impl_goes_with_its_type() {
    let added = "use super::kind::helper::Helper; #[allow(unused)] impl Helper { fn more() {} }";
    assert_eq!(used_by("kind/helper", added), "kind/deep mine");
    assert_eq!(used_by("kind/lone", added), "");
    for for_all in
        ["impl Setup<'_> { fn more() {} }", "#[macro_export] macro_rules! m { () => {} }"]
    {
        assert_eq!(used_by("other", for_all), "mine", "{for_all}");
    }
}
