//! The optimal values of independent solvers, listed in `optima.csv` of the data folder.

use std::io::Write;
use std::path::PathBuf;

use crate::folder::{Folder, Row};

#[test]
fn every_listed_optimum_is_met_with_default_settings() {
    let data = std::env::var_os("SMOOTHBENCH_DATA").map(PathBuf::from);
    let Some(list) = data.and_then(|data| data.join("optima.csv").canonicalize().ok()) else {
        let required = std::env::var_os("SMOOTHBENCH_REQUIRE_DATA").is_some_and(|set| set == "1");
        assert!(!required, "optima.csv is not in SMOOTHBENCH_DATA");
        return writeln!(std::io::stderr(), "skipped: no optima.csv in SMOOTHBENCH_DATA").unwrap();
    };
    let (folder, mut reader) = (Folder::empty(), csv::Reader::from_path(&list).unwrap());
    let rows: Vec<Row> = reader.deserialize().map(Result::unwrap).collect();
    assert!(!rows.is_empty());
    let mut misses = Vec::new();
    for row in rows {
        let problem = match row["loss"].as_str() {
            "rof" => "denoise --lambda 20".to_owned(),
            loss => format!("solve --loss {loss} --l1 {} --l2 {}", row["l1"], row["l2"]),
        };
        let mut command =
            folder.command(&format!("{problem} --tol {} --json", row["relative_accuracy"]));
        let output = command.arg(list.with_file_name(&row["data"])).output().unwrap();
        let answer: serde_json::Value = serde_json::from_slice(&output.stdout).unwrap_or_default();
        let [objective, bound] =
            ["objective", "lower_bound"].map(|key| answer[key].as_f64().unwrap_or(f64::NAN));
        let [optimum, accuracy] =
            ["optimum", "relative_accuracy"].map(|key| row[key].parse::<f64>().unwrap());
        let slack = accuracy * optimum;
        let met = (objective - optimum).abs() <= slack && bound <= optimum + slack;
        if !(met && output.status.success()) {
            let said = String::from_utf8_lossy(&output.stderr);
            misses.push(format!(
                "{} {problem}: {bound} to {objective}, not {optimum}\n{said}",
                row["data"]
            ));
        }
    }
    assert!(misses.is_empty(), "{}", misses.join("\n"));
}
