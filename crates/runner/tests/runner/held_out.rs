//! Test sets, seeds, cross-validation and tuning on a sample, from the download to the results.

use std::fs;
use std::io::{BufRead, BufReader, Write};
use std::net::TcpListener;
use std::path::PathBuf;
use std::sync::{Arc, Mutex};

use smoothbench_datasets::{Manifest, Store};
use smoothbench_experiment::Experiment;
use smoothbench_results::{DataKind, Results, Study};
use smoothbench_runner::{Local, Options, Plan, Selection, catalogue};
use tempfile::TempDir;

const TRAINING: &str = "rcv1_train.binary";
const TEST: &str = "rcv1_test.binary";

const EXPERIMENT: &str = "\
version: 1
title: Protocol
budget: {iterations: 6}
checkpoints: [0, 2, 4, 6]
seeds: 3
tuning: {sample: 0.5, iterations: 3}
instances:
  - name: text
    problem: risk
    data: rcv1_train.binary
    test_data: rcv1_test.binary
    settings: {loss: hinge, l2: 0.01}
    cross_validate: {grid: {l1: [10, 1e-3]}}
    certify: 1e-6
solvers:
  - {name: fobos, settings: {batch: 2}, tune: {step: [1e-6, 1]}}
";

/// Rows whose class shows in their first column, or else its opposite.
fn rows(count: usize, last: usize, sign: i32) -> String {
    let row = |index: usize| {
        let class = if index.is_multiple_of(2) { 1 } else { -1 };
        let value = f64::from(class) * (1.0 + index as f64 / 50.0);
        format!("{} 1:{value} {}:0.5 {last}:0.1\n", sign * class, 2 + index % 7)
    };
    (0..count).map(row).collect()
}

fn entry(origin: &str, name: &str, rows: usize, columns: usize) -> String {
    format!(
        "- {{name: {name}, address: '{origin}/{name}.bz2', files: [{name}.bz2], licence: CC0,
   credit: this test, shape: {{rows: {rows}, columns: {columns}}}, stand_in: {{model: text,
   features: {{kind: text, per_row: 4, spread: 0}},
   labels: {{kind: classes, values: [-1, 1], share: 0.5}}}}}}\n"
    )
}

struct Folder {
    folder: TempDir,
    manifest: Manifest,
    requests: Arc<Mutex<Vec<String>>>,
}

impl Folder {
    /// A loopback server has these files, compressed by bzip2.
    fn serving(files: Vec<(&'static str, String)>) -> Self {
        let listener = TcpListener::bind("127.0.0.1:0").unwrap();
        let origin = format!("http://{}", listener.local_addr().unwrap());
        let requests = Arc::new(Mutex::new(Vec::new()));
        let log = Arc::clone(&requests);
        std::thread::spawn(move || {
            for mut stream in listener.incoming().flatten() {
                let lines = BufReader::new(&stream).lines().map_while(Result::ok);
                let head: Vec<_> = lines.take_while(|line| !line.is_empty()).collect();
                let file = files.iter().find(|file| head[0].contains(&format!("/{}.bz2 ", file.0)));
                log.lock().unwrap().push(head[0].clone());
                let mut encoder = bzip2::write::BzEncoder::new(Vec::new(), Default::default());
                encoder.write_all(file.map_or("", |file| &file.1).as_bytes()).unwrap();
                let (body, status) = (encoder.finish().unwrap(), file.map_or(404, |_| 200));
                let head = format!("Connection: close\r\nContent-Length: {}", body.len());
                let head = format!("HTTP/1.1 {status} -\r\n{head}\r\n\r\n");
                stream.write_all(&[head.as_bytes(), &body].concat()).ok();
            }
        });
        let sets = [
            (TRAINING, 40, 47_236),
            (TEST, 30, 47_000),
            ("YearPredictionMSD", 40, 9),
            ("YearPredictionMSD.t", 30, 9),
        ];
        let sets = sets.map(|(name, rows, columns)| entry(&origin, name, rows, columns)).concat();
        let manifest = Manifest::parse(&format!("version: 1\nsets:\n{sets}")).unwrap();
        let folder = Self { folder: TempDir::new().unwrap(), manifest, requests };
        folder.write("one.yaml", EXPERIMENT);
        folder
    }

    fn new(test_sign: i32) -> Self {
        Self::serving(vec![(TRAINING, rows(40, 47_236, 1)), (TEST, rows(30, 47_000, test_sign))])
    }

    fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    fn write(&self, name: &str, text: &str) {
        fs::write(self.path(name), text).unwrap();
    }

    fn store(&self) -> Store {
        Store::new(self.manifest.clone()).cache_folder(self.path("cache"))
    }

    fn with_plan<T>(&self, names: &[&str], work: impl FnOnce(&Plan, &Options) -> T) -> T {
        let open = |name: &&str| {
            Study::from(
                Experiment::open(name, &self.path(&format!("{name}.yaml")), &catalogue()).unwrap(),
            )
        };
        let studies: Vec<_> = names.iter().map(open).collect();
        let options = Options { out: self.folder.path().to_owned(), ..Options::default() };
        work(&Plan::new(&studies, &Selection::default(), &self.store()).unwrap(), &options)
    }

    fn tune(&self) -> String {
        self.with_plan(&["one"], |plan, options| plan.tune(options).unwrap().text)
    }

    fn preview(&self) -> String {
        self.with_plan(&["one"], |plan, options| plan.preview(options).unwrap())
    }

    fn run(&self) -> Results {
        self.with_plan(&["one"], |plan, options| {
            plan.run(&mut Local, options).unwrap().0.results.remove(0).1
        })
    }
}

fn test_error(results: &Results) -> f64 {
    results.cells[0].samples.last().unwrap().series["test_error"]
}

#[test]
fn a_pair_is_downloaded_once_tuned_first_and_scored_on_its_test_set() {
    let folder = Folder::new(1);
    let results = folder.run();
    let instance = &results.instances[0];
    assert_eq!((instance.data, test_error(&results)), (DataKind::Real, 0.0));
    assert_eq!(instance.chosen["l1"], 1e-3.into());
    assert_eq!(results.cells[0].settings["step"], 1.0.into());
    assert_eq!((instance.sets[1].rows, instance.sets[1].values), (30, 90));
    assert!(folder.preview().ends_with(": cached\n"));
    assert_eq!(folder.run(), results);
    let asked = [TRAINING, TEST].map(|name| format!("GET /{name}.bz2 HTTP/1.1"));
    assert_eq!(*folder.requests.lock().unwrap(), asked);
}

#[test]
fn a_dense_pair_is_standardised_by_its_training_rows() {
    let years = |count: usize, late: usize| -> String {
        let row = |k: usize| format!("{} 1:{} 2:1 3:1 9:1\n", 1950 + late + k, 1000 * k + 1);
        (0..count).map(row).collect()
    };
    let folder = Folder::serving(vec![
        ("YearPredictionMSD", years(40, 0)),
        ("YearPredictionMSD.t", years(30, 7)),
    ]);
    let text =
        EXPERIMENT.replace(TRAINING, "YearPredictionMSD").replace(TEST, "YearPredictionMSD.t");
    let text = text.replace("hinge", "absolute, standardise: true").replace("1e-6, 1]", "1e-6, 3]");
    folder.write("one.yaml", &text);
    // The training rows lie on a line, and the test rows seven years above it.
    assert!((test_error(&folder.run()) - 7.0).abs() < 0.5);
}

#[test]
fn the_test_set_has_no_say_in_cross_validation_or_tuning() {
    let [usual, flipped] = [1, -1].map(Folder::new);
    // With the labels flipped, the test set would prefer the l1 that keeps every weight at 0.
    assert_eq!(usual.tune(), flipped.tune());
    assert!(usual.tune().contains("text: l1 = 0.001 (score 0.000000)"));
    assert_eq!([usual, flipped].map(|folder| test_error(&folder.run())), [0.0, 1.0]);
}

#[test]
fn half_a_pair_gives_two_stand_ins_whose_settings_the_real_pair_does_not_replay() {
    let folder = Folder::serving(vec![(TRAINING, rows(40, 47_236, 1))]);
    let pair = folder.store().open_pair(TRAINING, TEST).unwrap();
    assert!(
        pair.iter().all(|set| set.stand_in().unwrap().contains("`rcv1_test.binary` is missing"))
    );
    assert!(folder.store().strict(true).open_pair(TRAINING, TEST).is_err());
    folder.tune();
    fs::remove_dir_all(folder.path("results")).unwrap();
    assert_eq!(folder.preview(), "one text-stand-in/fobos: run\n");
    folder.write(&format!("cache/{TEST}"), &rows(30, 47_000, 1));
    assert_eq!(folder.preview(), "one text/fobos: tune, then run\n");
}

#[test]
fn a_cell_is_the_median_of_its_seeds() {
    let folder = Folder::new(1);
    let Results { cells, instances, .. } = folder.run();
    let ([low, high], median) = (cells[0].band.clone().unwrap(), cells[0].trace.as_ref().unwrap());
    let ends = [&low, median, &high].map(|trace| trace.objective[6] - instances[0].optimum);
    assert!(ends[0] < ends[1] && ends[1] < ends[2]);
    assert_eq!((cells[0].final_gap, cells[0].repeats), (Some(ends[1]), 3));
    // The first seed is the one that a single run has.
    folder.write("one.yaml", &EXPERIMENT.replace("seeds: 3", "seeds: 1"));
    assert!(ends.contains(&folder.run().cells[0].final_gap.unwrap()));
}

#[test]
fn experiments_share_tuning_and_cells() {
    let folder = Folder::new(1);
    folder.write("two.yaml", &EXPERIMENT.replace("Protocol", "Another"));
    let cells = folder.with_plan(&["one", "two"], |plan, options| {
        plan.tune(options).unwrap();
        let results = plan.run(&mut Local, options).unwrap().0.results.into_iter();
        results.map(|(_, results)| results.cells).collect::<Vec<_>>()
    });
    // Two runs would differ in their times.
    assert_eq!(cells[0], cells[1]);
    let [one, two] = ["one", "two"].map(|name| fs::read(folder.path(&format!("{name}.lock.yaml"))));
    assert_eq!(one.unwrap(), two.unwrap());
}

#[test]
fn the_binary_form_serves_until_it_is_damaged_outdated_or_newer() {
    let folder = Folder::new(1);
    let first = folder.store().load(TRAINING).unwrap();
    let path = folder.path(&format!("cache/parsed/{TRAINING}.table"));
    let whole = fs::read(&path).unwrap();

    let source = folder.store().open(TRAINING).unwrap();
    let archive = folder.path(&format!("cache/{TRAINING}.bz2"));
    fs::rename(&archive, folder.path("away")).unwrap();
    assert_eq!(source.content().unwrap(), first.content);
    fs::rename(folder.path("away"), archive).unwrap();

    let mut altered = whole.clone();
    altered[whole.len() - 3] ^= 1;
    for damaged in [&altered[..], &whole[..whole.len() - 8], &whole[..5]] {
        fs::write(&path, damaged).unwrap();
        assert_eq!(folder.store().load(TRAINING).unwrap(), first);
        assert_eq!(fs::read(&path).unwrap(), whole);
    }
    folder.write(&format!("cache/{TRAINING}"), &rows(40, 47_236, -1));
    assert_ne!(folder.store().load(TRAINING).unwrap().content, first.content);
    fs::write(&path, "version: 2\n\0").unwrap();
    assert!(folder.store().load(TRAINING).unwrap_err().to_string().contains("version 2, newer"));
}

#[test]
fn a_faulty_protocol_is_refused_at_its_line() {
    let folder = Folder::new(1);
    for (old, new, expected) in [
        ("seeds: 3", "seeds: 4", ":5: `seeds` must be odd"),
        ("sample: 0.5", "sample: 2", ":6: instance `text`"),
        ("rcv1_test", "rcv1_train", ":11: `test_data` needs another set"),
        ("{l1: [10,", "{l2: [10,", ":13: `l2` is both fixed"),
        ("1e-3]}", "-1]}", ":13: instance `text`"),
        ("1e-3]}", "1e-3]}, folds: 1", ":13: `folds` must be from 2"),
        ("fobos,", "fobos, tune_iterations: 9,", ":16: `tuning` gives every solver the same"),
    ] {
        folder.write("one.yaml", &EXPERIMENT.replace(old, new));
        let error = Experiment::open("one", &folder.path("one.yaml"), &catalogue())
            .unwrap_err()
            .to_string();
        assert!(error.contains(expected), "{error}");
    }
}
