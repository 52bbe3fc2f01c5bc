//! `reproduce`, `list` and `data`, and the streams of all commands.

use crate::folder::{Folder, TINY, assert_has};

#[test]
fn reproduce_runs_every_experiment_and_prefers_local_files() {
    let folder = Folder::with(TINY);
    let listing = folder.run("list experiments", 0).out;
    assert_has(&listing, "hops/table1");
    let built_in = listing.lines().filter_map(|line| line.split(' ').next());
    let names: Vec<&str> = built_in.chain(["mine/extra"]).collect();
    names.iter().for_each(|name| folder.write(&format!("experiments/{name}.yaml"), TINY));
    let preview = folder.run("reproduce --quick --dry-run", 0).out;
    assert_eq!(preview.matches(" small/").count(), preview.lines().count(), "{preview}");

    assert_has(&folder.run("reproduce --quick", 0).out, "hops-f");
    for name in names {
        assert_eq!(folder.table(&format!("results/{name}/summary.csv")).len(), 4);
    }
    assert_has(&folder.read("results/README.md"), "Scorecard");
    assert_has(
        &folder.run("run experiments/mine/extra.yaml --dry-run", 0).out,
        "mine/extra small/pd",
    );

    folder.run("check --bless", 0);

    // A baseline of the first release knows no gallery.
    let baseline = folder.read("results/baseline.csv");
    let older = baseline.split_inclusive('\n').filter(|row| !row.contains("gallery/"));
    folder.write("results/baseline.csv", older.collect::<String>());
    assert_has(&folder.run("check", 1).err, "gallery/lasso small/pd/1e-2");
    std::fs::remove_dir_all(folder.path("experiments/gallery")).unwrap();
    assert_has(&folder.run("check", 0).err, "13 built-in experiments are newer than the baseline");

    std::fs::remove_dir_all(folder.path("experiments/mine")).unwrap();
    assert_has(
        &folder.run("check", 1).err,
        "mine/extra small/pd/1e-2: missing from the quick cells",
    );
}

#[test]
fn lists_show_names_and_settings() {
    let folder = Folder::with(TINY);
    assert_has(&folder.run("list solvers", 0).out, "\n    stage_length: ");
    assert_has(&folder.run("list problems", 0).out, "low-rank");
    assert_has(&folder.run("list smoothers", 0).out, "quadratic");
    assert_has(&folder.run("data list", 0).out, "2477 x 300  not fetched");
}

#[test]
fn data_info_gives_the_shape_and_sums() {
    let folder = Folder::with(TINY);
    folder.write("points", "1 1:0.5 4:2\n-3 2:1\n");
    let info: serde_json::Value =
        serde_json::from_str(&folder.run("data info points --json", 0).out).unwrap();
    let expected = serde_json::json!({"rows": 2, "columns": 4, "nonzeros": 3, "label_sum": -2.0, "value_sum": 3.5});
    assert_eq!(info, expected);
    assert_has(&folder.run("data info points", 0).out, "value_sum: 3.5");
    folder.run("data info absent", 2);
}

#[test]
fn fetching_offline_fails_for_each_absent_set() {
    let output = Folder::with(TINY).run("data fetch w1a abalone", 1);
    assert_eq!(output.err.matches("is not available").count(), 2);
}

#[test]
fn closed_pipes_change_neither_the_work_nor_the_exit_status() {
    let folder = Folder::with(TINY);
    for (arguments, status) in [("list solvers", 0), ("run tiny.yaml", 0), ("run absent.yaml", 2)] {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let mut command = folder.command(arguments);
        command.stdout(writer.try_clone().unwrap()).stderr(writer);
        assert_eq!(command.status().unwrap().code(), Some(status), "{arguments}");
    }
    assert_eq!(folder.summary().len(), 6);
}

#[test]
fn the_vector_instructions_can_be_limited() {
    let folder = Folder::with(TINY);
    let run =
        |limit| folder.command("run tiny.yaml").env("SMOOTHBENCH_SIMD", limit).output().unwrap();
    assert_eq!(run("sse9").status.code(), Some(2));
    assert!(run("scalar").status.success());
    assert_eq!(folder.cells()[0]["provenance"]["features"][0], "scalar");
}
