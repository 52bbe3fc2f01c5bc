//! Rows, winners and counts from real data and from its stand-in live side by side.

use std::fs;

use smoothbench_datasets::{Manifest, Store};
use smoothbench_experiment::Experiment;
use smoothbench_results::{DataKind, Results, Study};
use smoothbench_runner::{Check, Local, Options, Plan, Selection, catalogue};
use tempfile::TempDir;

const MANIFEST: &str = "\
version: 1
sets:
  - {name: spots, files: [spots.pgm], shape: {height: 4, width: 4, channels: 1}, licence: CC0, credit: this test}
";

const EXPERIMENT: &str = "\
version: 1
title: Spots
budget: {iterations: 20000}
repeats: 1
instances:
  - {name: spots, problem: denoising, data: spots, settings: {lambda: 8}, targets: [1e-3]}
solvers:
  - {name: hops-f, tune: {stage_length: [20, 100], factor: [2, 4]}}
quick: [{}]
";

struct Folder(TempDir);

impl Folder {
    fn new() -> Self {
        let folder = Self(TempDir::new().unwrap());
        fs::write(folder.0.path().join("spots.yaml"), EXPERIMENT).unwrap();
        folder.write_picture(200);
        folder
    }

    fn write_picture(&self, spot: u8) {
        let picture = format!("P2 4 4 255\n0 0 0 0\n0 {spot} 90 0\n0 30 0 0\n0 0 0 255\n");
        fs::write(self.0.path().join("spots.pgm"), picture).unwrap();
    }

    fn with_plan<T>(&self, data: DataKind, work: impl FnOnce(&Plan, &Options) -> T) -> T {
        let mut store = Store::new(Manifest::parse(MANIFEST).unwrap()).offline(true);
        if data == DataKind::Real {
            store = store.data_folder(self.0.path());
        }
        let studies = [Study::from(
            Experiment::open("spots", &self.0.path().join("spots.yaml"), &catalogue()).unwrap(),
        )];
        let options = Options { out: self.0.path().to_owned(), ..Options::default() };
        work(&Plan::new(&studies, &Selection::default(), &store).unwrap(), &options)
    }

    fn run(&self, data: DataKind) -> Results {
        self.with_plan(data, |plan, options| {
            plan.run(&mut Local, options).unwrap().0.results.remove(0).1
        })
    }

    fn preview(&self, data: DataKind) -> String {
        self.with_plan(data, |plan, options| plan.preview(options).unwrap())
    }

    fn check(&self, data: DataKind, bless: bool) -> Vec<String> {
        let mut check = Check::new(self.0.path().join("baseline.csv"));
        check.bless = bless;
        self.with_plan(data, |plan, options| plan.check(&check, options).unwrap().failures)
    }
}

#[test]
fn a_stand_in_never_overwrites_a_real_row() {
    let folder = Folder::new();
    let real = folder.run(DataKind::Real);
    let both = folder.run(DataKind::StandIn);
    let instances: Vec<_> =
        both.instances.iter().map(|record| (&*record.name, record.data)).collect();
    assert_eq!(instances, [("spots", DataKind::Real), ("spots-stand-in", DataKind::StandIn)]);
    assert_eq!(both.cells[0], real.cells[0]);
    assert_eq!(folder.run(DataKind::Real), both);
}

#[test]
fn winners_are_replayed_only_on_their_own_data() {
    let folder = Folder::new();
    for data in [DataKind::StandIn, DataKind::Real] {
        assert!(folder.preview(data).ends_with(": tune, then run\n"));
        folder.with_plan(data, |plan, options| plan.tune(options).unwrap());
    }
    for data in [DataKind::StandIn, DataKind::Real] {
        assert!(folder.preview(data).ends_with(": run\n"));
    }
    folder.run(DataKind::Real);
    folder.write_picture(201);
    assert!(folder.preview(DataKind::Real).ends_with(": tune, then run\n"));
}

#[test]
fn blessing_one_kind_of_data_keeps_the_rows_of_the_other() {
    let folder = Folder::new();
    assert!(folder.check(DataKind::Real, true).is_empty());
    let missing = "spots spots-stand-in/hops-f/1e-3: missing from the baseline";
    assert_eq!(folder.check(DataKind::StandIn, false), [missing]);
    assert!(folder.check(DataKind::StandIn, true).is_empty());
    assert!(folder.check(DataKind::StandIn, false).is_empty());
    assert!(folder.check(DataKind::Real, false).is_empty());
}
