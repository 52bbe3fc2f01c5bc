//! The CSV and Parquet files, and how files are written.

use std::fs::{self, File};
use std::time::SystemTime;

use parquet::file::reader::SerializedFileReader;
use parquet::record::Field::{self, Double, Null, Str, ULong};
use smoothbench_report::{Options, write};

use crate::fixture::{Fixture, assert_has};

#[test]
fn the_summary_reads_back() {
    let mut fixture = Fixture::new();
    fixture.results.instances[0].optimum = 0.1 + 0.2;
    fixture.results.cells[4].solver = "=1+1,\"x\"".into();
    fixture.results.cells[4].target = None;
    fixture.write();
    let mut reader = csv::Reader::from_path(fixture.path("results/a/b/summary.csv")).unwrap();
    let start = |row: &csv::StringRecord| row.iter().take(10).collect::<Vec<_>>().join(" ");
    let header = "instance solver target iterations passes seconds final_gap optimum status data";
    assert_eq!(start(reader.headers().unwrap()), header);
    let rows: Vec<_> = reader.records().map(Result::unwrap).collect();
    assert_eq!(rows.len(), 5);
    assert_eq!(start(&rows[0]), "toy pd 0.01 100 200.0 0.25 0.01 0.30000000000000004 reached real");
    assert_eq!((&rows[0][15], &rows[1][8], &rows[2][17]), ("120", "budget", "b = 2.5"));
    assert_eq!(&rows[0][21], "1");
    assert_eq!((&rows[4][1], &rows[4][2]), ("'=1+1,\"x\"", ""));
}

#[test]
fn the_traces_read_back() {
    let mut fixture = Fixture::new();
    fixture.results.cells.truncate(3);
    fixture.results.cells[1].trace = None;
    let series = &mut fixture.results.cells[2].trace.as_mut().unwrap().series;
    series.insert("smoothing".into(), vec![4.0, 2.0, 1.0]);
    fixture.write();
    let reader =
        SerializedFileReader::try_from(fixture.path("results/a/b/traces.parquet").as_path());
    let rows: Vec<_> = reader.unwrap().into_iter().map(Result::unwrap).collect();
    let column = |name: &str| -> Vec<Field> {
        let fields = rows.iter().flat_map(|row| row.get_column_iter());
        fields.filter(|(own, _)| *own == name).map(|(_, field)| field.clone()).collect()
    };
    assert_eq!(column("iterations"), [0, 1, 100, 0, 1, 40].map(ULong));
    assert_eq!(column("objective")[..3], [3.0, 2.5, 2.01].map(Double));
    assert_eq!(column("version")[0], ULong(1));
    assert_eq!(column("gap")[3..5], [1.0, 0.5].map(Double));
    assert_eq!(
        column("series_smoothing"),
        [Null, Null, Null, Double(4.0), Double(2.0), Double(1.0)]
    );
    assert_eq!(column("solver")[3], Str("pd-hops".into()));
}

#[test]
fn unchanged_files_are_not_touched() {
    let fixture = Fixture::new();
    fixture.write();
    let paths = || {
        let folders = ["results/a/b", "figures/a"].map(|name| fs::read_dir(fixture.path(name)));
        folders.into_iter().flat_map(Result::unwrap).map(|entry| entry.unwrap().path())
    };
    for path in paths() {
        let file = File::options().write(true).open(path).unwrap();
        file.set_modified(SystemTime::UNIX_EPOCH).unwrap();
    }
    fixture.write();
    let times: Vec<_> = paths().map(|path| path.metadata().unwrap().modified().unwrap()).collect();
    assert_eq!(times, [SystemTime::UNIX_EPOCH; 7]);
}

#[test]
fn results_without_cells_give_empty_files() {
    let mut fixture = Fixture::new();
    fixture.results.cells.clear();
    assert_has(&fixture.write(), "not run");
    assert_eq!(fixture.read("results/a/b/summary.csv").lines().count(), 1);
    assert!(!fixture.path("figures").exists());
}

#[test]
fn a_folder_that_cannot_be_made_is_named() {
    let Fixture { experiment, results, folder } = Fixture::new();
    fs::write(folder.path().join("figures"), "").unwrap();
    let error = write(&experiment, &results, folder.path(), &Options::default()).unwrap_err();
    assert_has(&error.to_string(), "cannot write");
    assert_has(&error.to_string(), "b-toy-iterations.svg");
}
