//! `--shard` and `merge`

use std::fs;

use super::counts;
use crate::folder::{Folder, TINY, assert_has, edited};

fn run_shards(folder: &Folder, flags: &str, count: usize) {
    for index in 1..=count {
        folder.run(&format!("run tiny.yaml --shard {index}/{count} --out s{index} {flags}"), 0);
    }
}

#[test]
fn shards_are_a_partition_whatever_is_cached() {
    let folder = Folder::with(TINY);
    let cells = |flags: &str| -> Vec<String> {
        let preview = folder.run(&format!("run tiny.yaml --dry-run {flags}"), 0).out;
        preview.lines().map(|line| line.split(':').next().unwrap().to_owned()).collect()
    };
    let cut = |count| Vec::from_iter((1..=count).map(|i| cells(&format!("--shard {i}/{count}"))));
    let mut all = cells("");
    all.sort();
    for count in [1, 2, 3, 8] {
        let mut joined = cut(count).concat();
        joined.sort();
        assert_eq!(joined, all);
    }
    let before = cut(2);
    assert!(before.iter().all(|shard| shard.len() >= 2), "{before:?}");
    folder.run("run tiny.yaml --solver pd", 0);
    assert_eq!(cut(2), before);
    for bad in ["0/2", "3/2", "2", "1/0", "a/b"] {
        assert_has(&folder.run(&format!("run tiny.yaml --shard {bad}"), 2).err, "write I/N");
    }
}

#[test]
fn merged_shards_are_one_run_to_the_byte() {
    let folder = Folder::with(TINY);
    // Of seven shards of six cells, one at least is empty.
    run_shards(&folder, "--solutions", 7);
    let merged = folder.run("merge s7 s1 s2 s3 s4 s5 s6 --out merged", 0).out;
    folder.run("run tiny.yaml --out fresh", 0);
    assert_eq!(counts(&folder, "merged"), counts(&folder, "fresh"));

    // A run on the shards' cache has their times too.
    fs::create_dir_all(folder.path("whole/results")).unwrap();
    fs::rename(folder.path("merged/results/cache"), folder.path("whole/results/cache")).unwrap();
    let whole = folder.run("run tiny.yaml --out whole --solutions", 0);
    assert_eq!(merged, whole.out);
    let mut compared = 0;
    for part in ["figures", "results/tiny", "results/README.md"] {
        for (name, content) in folder.files(&format!("whole/{part}")) {
            let twin = fs::read(folder.path(&name.replacen("whole", "merged", 1))).unwrap();
            assert!(content == twin, "{name} differs");
            compared += 1;
        }
    }
    assert!(compared > 15, "{compared}");
}

#[test]
fn old_rows_in_a_shards_folder_do_not_count() {
    let folder = Folder::with(&edited(TINY, "factor: 2", "factor: 2.5"));
    folder.run("run tiny.yaml --out s1", 0);
    folder.write("tiny.yaml", TINY);
    run_shards(&folder, "", 2);
    folder.run("merge s1 s2", 0);
    folder.run("run tiny.yaml --out fresh", 0);
    assert_eq!(counts(&folder, "."), counts(&folder, "fresh"));
}

#[test]
fn an_added_solver_is_sharded_beside_stored_rows_or_without_them() {
    let folder = Folder::with(TINY);
    folder.run("run tiny.yaml --out s1", 0);
    run_shards(&folder, "--with restarted-pdhg", 2);
    folder.run("merge s1 s2", 0);
    folder.run("run tiny.yaml --with restarted-pdhg --out fresh", 0);
    assert_eq!(counts(&folder, "."), counts(&folder, "fresh"));
}

#[test]
fn a_missing_shard_and_a_failed_cell_are_named_and_the_rest_is_kept() {
    let folder = Folder::with(&edited(TINY, "rank: 1}", "rank: 1}\n    budget: {iterations: 2}"));
    folder.run("run tiny.yaml --shard 2/2 --out s2", 1);
    let said = folder.run("merge s2", 1).err;
    assert_has(&said, "failed: shard 1/2 is missing");
    assert_has(&said, "failed: tiny wide/pd/1e-3: missed its target");
    assert_eq!(folder.summary(), folder.table("s2/results/tiny/summary.csv"));
}

#[test]
fn folders_that_contradict_each_other_are_refused_and_nothing_is_written() {
    let folder = Folder::with(TINY);
    run_shards(&folder, "", 2);
    folder.run("run tiny.yaml --shard 2/3 --out third", 0);
    folder.run("run tiny.yaml --solver pd --out pd", 0);
    folder.run("run tiny.yaml --solver hops-f --out hops", 0);
    folder.run("run tiny.yaml --out tampered", 0);
    folder.edit("tampered/results/tiny/results.json", "\"iterations\":", "\"iterations\":9");
    folder.run("run tiny.yaml --shard 1/2 --out newer", 0);
    folder.edit("newer/results/cache/shards/1-of-2.json", "\"version\":1", "\"version\":2");
    folder.run("run tiny.yaml --shard 1/2 --out lost", 0);
    fs::remove_dir_all(folder.path("lost/results/tiny")).unwrap();
    folder.edit("tiny.yaml", "factor: 2", "factor: 3");
    folder.run("run tiny.yaml --shard 2/2 --out edited", 0);
    folder.run("run tiny.yaml --solver hops-f --out retuned", 0);
    folder.edit("tiny.yaml", "rank: 1", "rank: 2");
    folder.run("run tiny.yaml --instance wide --out other", 0);
    for (folders, cause) in [
        ("s1 third", "shard 1/2 in s1 and shard 2/3 in third are of different runs"),
        ("s1 edited", "are of different runs"),
        ("s1 pd", "pd holds none"),
        ("newer s2", "has version 2, newer than version 1"),
        ("lost s2", "lost lacks the row of tiny small/"),
        ("pd tampered", "pd and tampered disagree on tiny small/pd/1e-2: reached after"),
        ("hops retuned", "small/hops-f/1e-2: its settings or budget differ"),
        ("pd other", "tiny wide: its settings or data differ"),
        ("pd absent", "absent has no results"),
    ] {
        assert_has(&folder.run(&format!("merge {folders}"), 2).err, cause);
        assert!(!folder.path("results").exists());
    }
    folder.run("merge pd hops", 0);
    assert_eq!(folder.cells().len(), 6);
}
