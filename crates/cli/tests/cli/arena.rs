//! The arena: that it is whole and fair, and the kind of tuning that it rests on.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use smoothbench_experiment::Experiment;
use smoothbench_runner::catalogue;

use crate::folder::{Folder, assert_has, edited};

const ARENA: &str = include_str!("../../experiments/arena/all.yaml");
const CANDIDATES: usize = 8;

/// Three draws of one problem, tuned on three others. Backtracking parts passes from iterations.
const DRAWS: &str = "\
version: 1
title: Draws
budget: {iterations: 3000, passes: 3000}
repeats: 1
instances:
  - &draw {name: a, problem: lasso, settings: {loss: l1, eta: 1, rows: 8, columns: 5}, tuning_seed: 7, targets: [1e-2]}
  - {<<: *draw, name: b}
  - {<<: *draw, name: c}
solvers:
  - {name: hops-f, may_miss: true, tune: {stage_length: [3, 10, 30, 1000], backtracking: [true, false]}}
  - {name: pd-accelerated, tune: {step_ratio: [1, 2]}}
tables: [{kind: ranking}]
figures: [{name: profile, kind: profile}]
";

fn open(file: &Path) -> Experiment {
    Experiment::open("any", file, &catalogue()).unwrap()
}

fn built_in(name: &str) -> Experiment {
    open(&Path::new(env!("CARGO_MANIFEST_DIR")).join(format!("experiments/{name}.yaml")))
}

/// The first word of each unindented line of a list.
fn listed(kind: &str) -> Vec<String> {
    let text = Folder::empty().run(&format!("list {kind}"), 0).out;
    let names = text.lines().filter_map(|line| line.split(' ').next());
    names.filter(|name| !name.is_empty()).map(str::to_owned).collect()
}

/// Whether the file says, in a comment `#   NAME: REASON`, why it leaves this out.
fn is_excused(name: &str) -> bool {
    ARENA
        .lines()
        .any(|line| line.strip_prefix(&format!("#   {name}: ")).is_some_and(|r| r.len() > 9))
}

#[test]
fn every_family_is_in_the_arena_or_excused() {
    let (arena, families) = (built_in("arena/all"), listed("problems"));
    assert!(families.len() >= 16, "{families:?}");
    for family in families {
        let present = arena.instances.iter().any(|instance| instance.problem == family);
        assert!(present || is_excused(&family), "add `{family}` to experiments/arena/all.yaml");
    }
}

#[test]
fn every_method_of_a_paper_is_in_the_arena_or_excused() {
    let arena = built_in("arena/all");
    let papers = ["hops/", "coupled/", "barrier/", "cns/"];
    let mut names = listed("experiments");
    names.retain(|name| papers.iter().any(|paper| name.starts_with(paper)));
    let solvers = names.iter().flat_map(|name| built_in(name).solvers);
    let methods: BTreeSet<String> = solvers.map(|solver| solver.method().to_owned()).collect();
    assert!(methods.len() >= 25, "{methods:?}");
    for method in methods {
        let present = arena.solvers.iter().any(|solver| solver.method() == method);
        assert!(present || is_excused(&method), "add `{method}` to experiments/arena/all.yaml");
    }
}

#[test]
fn every_solver_meets_the_same_problems_with_the_same_means() {
    let arena = built_in("arena/all");
    assert!(arena.instances.iter().all(|own| own.budget.is_none() && own.seed.is_none()));
    for solver in &arena.solvers {
        let candidates: usize = solver.tune.values().map(Vec::len).product();
        assert!(solver.tune.is_empty() || candidates == CANDIDATES, "{}", solver.name);
        assert!(solver.instances.is_none() && solver.on.is_empty(), "{}", solver.name);
        assert!(solver.may_miss && solver.tune_iterations.is_none(), "{}", solver.name);
    }
}

#[test]
fn the_targets_are_the_same_shares_of_each_familys_starting_gap() {
    let instances = &ARENA[ARENA.find("\ninstances:").unwrap()..ARENA.find("\nsolvers:").unwrap()];
    let start = "version: 1\ntitle: Start\nbudget: {iterations: 1}\ncheckpoints: [0]";
    let folder =
        Folder::with(&format!("{start}{instances}\nsolvers: [{{name: pd, may_miss: true}}]"));
    folder.run("run tiny.yaml --strict", 0);
    assert!(folder.summary().iter().all(|row| row["data"] == "synthetic"));

    let arena = open(&folder.path("tiny.yaml"));
    let mut gaps: BTreeMap<&str, Vec<f64>> = BTreeMap::new();
    for cell in folder.cells() {
        let instance = arena.instance(cell["instance"].as_str().unwrap()).unwrap();
        gaps.entry(&instance.problem)
            .or_default()
            .push(cell["samples"][0]["gap"].as_f64().unwrap());
    }
    for instance in &arena.instances {
        let gaps = &gaps[&*instance.problem];
        let typical = (gaps.iter().map(|gap| gap.ln()).sum::<f64>() / gaps.len() as f64).exp();
        assert_eq!(instance.targets.len(), 2);
        for (target, share) in instance.targets.iter().zip([1e-3, 1e-6]) {
            let off = target / (share * typical);
            assert!((0.66..1.5).contains(&off), "{} starts at a gap of {typical}", instance.name);
        }
    }
}

#[test]
fn draws_share_the_candidate_with_the_fewest_passes_on_the_tuning_draws() {
    let mut rivals = String::new();
    for (backtracking, length) in
        [true, false].iter().flat_map(|b| [3, 10, 30, 1000].map(|l| (b, l)))
    {
        rivals += &format!(
            "  - {{name: c{length}{backtracking}, method: hops-f, may_miss: true, \
             settings: {{stage_length: {length}, backtracking: {backtracking}}}}}\n"
        );
    }
    let head = edited(&DRAWS[..DRAWS.find("  - {<<").unwrap()], "tuning_seed", "seed");
    let others = "  - {<<: *draw, name: b, seed: 8}\n  - {<<: *draw, name: c, seed: 9}\n";
    let folder = Folder::with(&format!("{head}{others}solvers:\n{rivals}"));
    folder.run("run tiny.yaml", 0);
    let cells = folder.cells();
    let least = |measure: &str| {
        let cost = |first: &serde_json::Value| -> f64 {
            let own = cells.iter().filter(|cell| cell["solver"] == first["solver"]);
            let work =
                own.map(|cell| cell[measure].as_f64().filter(|_| cell["status"] == "reached"));
            work.map(|work| (work.unwrap_or(6000.0) + 10.0).ln()).sum()
        };
        cells.iter().min_by(|a, b| cost(a).total_cmp(&cost(b))).unwrap()
    };
    let best = least("passes");
    assert_ne!(best["solver"], least("iterations")["solver"]);

    // A run that lacks the first draw, and the lock file, comes to the same winner.
    let folder = Folder::with(DRAWS);
    let log = folder.run("run tiny.yaml --instance b --instance c --jobs 1", 0).err;
    assert_eq!(log.matches("tuned first").count(), 1, "{log}");
    assert_has(&folder.run("tune tiny.yaml", 0).out, "a/pd-accelerated/1e-2: unsupported");
    let lock = folder.read("tiny.lock.yaml");
    assert_eq!(lock.matches("winner").count(), 1, "{lock}");
    assert_has(&folder.run("run tiny.yaml", 0).err, "4 cached");
    let mut cells = folder.cells();
    cells.retain(|cell| cell["solver"] == "hops-f");
    assert!(cells.len() == 3 && cells.iter().all(|cell| cell["settings"] == best["settings"]));
}

#[test]
fn a_draw_with_its_own_grid_has_its_own_search() {
    let own = "may_miss: true, on: {c: {tune: {stage_length: [5, 50]}}},";
    let folder = Folder::with(&edited(DRAWS, "may_miss: true,", own));
    folder.run("tune tiny.yaml", 0);
    assert_eq!(folder.read("tiny.lock.yaml").matches("winner").count(), 2);
    assert!(!folder.run("run tiny.yaml", 0).err.contains("tuned first"));
}

#[test]
fn rankings_and_profiles_refuse_what_they_cannot_compare() {
    for (old, new, cause) in [
        (
            "kind: ranking",
            "kind: ranking, level: 2",
            ":12: this needs 2 or more `targets`, and `a` has 1",
        ),
        ("kind: profile", "kind: profile, level: 0", ":13: `level` counts the targets from 1"),
        ("kind: ranking", "kind: ranking, penalty: 0.5", "`penalty` must be from 1"),
        ("kind: ranking", "kind: work, level: 1", "`level` does not apply"),
        ("kind: profile", "kind: curves", ":13: the key `instances` is missing"),
        ("targets: [1e-2]", "certify: 1e-4", ":12: this needs 1 or more `targets`"),
    ] {
        assert_has(&Folder::with(&edited(DRAWS, old, new)).run("run tiny.yaml", 2).err, cause);
    }
}
