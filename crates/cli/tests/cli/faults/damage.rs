//! Cache entries that are not what was written.

use std::collections::BTreeSet;

use super::{counts, with_grid};
use crate::folder::{Folder, HELD_OUT, TINY, assert_has};

const RUN: &str = "run tiny.yaml held.yaml";

#[test]
fn every_kind_of_entry_is_recomputed_with_one_warning_however_it_is_damaged() {
    let folder = Folder::with(&with_grid());
    folder.write_rows();
    folder.write("held.yaml", HELD_OUT);
    folder.run(RUN, 0);
    let (rows, entries) = (counts(&folder), folder.files("results/cache"));
    let kind = |name: &str| name.split('/').nth(2).unwrap().to_owned();
    let kinds = BTreeSet::from_iter(entries.keys().map(|name| kind(name)));
    assert_eq!(Vec::from_iter(&kinds), ["cells", "certificates", "folds", "searches", "views"]);

    let damages: [fn(&mut Vec<u8>); 4] = [
        Vec::clear,
        |bytes| bytes.truncate(bytes.len() - 9),
        |bytes| bytes.fill(0xff),
        // Still valid JSON: only the checksum can tell.
        |bytes| *bytes.iter_mut().rfind(|byte| (b'2'..=b'9').contains(byte)).unwrap() ^= 1,
    ];
    for (wanted, damage) in kinds.iter().flat_map(|kind| damages.map(|damage| (kind, damage))) {
        let hit = Vec::from_iter(entries.iter().filter(|(name, _)| kind(name) == *wanted));
        for &(name, content) in &hit {
            let mut bytes = content.clone();
            damage(&mut bytes);
            folder.write(name, bytes);
        }
        let said = folder.run(RUN, 0).err;
        assert_eq!(said.matches("warning").count(), hit.len(), "{said}");
        assert_has(&said, if wanted == "cells" { "7 computed" } else { " cached" });
        for (name, content) in hit {
            assert_has(&said, &format!("{name} is damaged and will be recomputed"));
            // The times of a cell are new.
            assert!(wanted == "cells" || folder.read(name).as_bytes() == content, "{name}");
        }
        assert_eq!(counts(&folder), rows);
    }
    let said = folder.run(RUN, 0).err;
    assert!(!said.contains("warning") && said.contains("7 cached"), "{said}");
}

#[test]
fn a_report_says_which_curves_and_pictures_it_lacks() {
    let folder = Folder::with(TINY);
    folder.run("run tiny.yaml", 0);
    folder.files("results/cache").keys().for_each(|name| folder.write(name, "{"));
    assert_eq!(folder.run("report", 0).err.matches("is damaged and is left out").count(), 6 + 2);
}

#[test]
fn the_damaged_record_of_a_shard_is_refused_until_the_shard_runs_again() {
    let folder = Folder::with(TINY);
    folder.run("run tiny.yaml --shard 1/1 --out part", 0);
    folder.write("part/results/cache/shards/1-of-1.json", "{");
    assert_has(&folder.run("merge part", 2).err, "1-of-1.json:1: this file is damaged");
    assert_has(&folder.run("run tiny.yaml --shard 1/1 --out part", 0).err, "6 cached");
    folder.run("merge part", 0);
}
