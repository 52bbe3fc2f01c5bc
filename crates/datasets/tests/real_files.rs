//! The real sets, read through the store and held to scikit-learn's reading of them.

use std::io::Write;

use smoothbench_datasets::{Content, Manifest, PictureFile, Store};

/// Name, rows, columns, non-zeros, and the exact sums of labels and values, from
/// `load_svmlight_file`. The digests in the manifest were computed from its arrays too, so a set
/// that loads agrees with it in every bit.
const TABLES: [(&str, usize, usize, usize, f64, f64); 14] = [
    ("w1a", 2477, 300, 28410, -2333.0, 28410.0),
    ("w1a.t", 47272, 300, 551176, -44458.0, 551176.0),
    ("w8a", 49749, 300, 579586, -46791.0, 579586.0),
    ("mushrooms", 8124, 112, 170604, 12332.0, 170604.0),
    ("heart_scale", 270, 13, 3378, -30.0, -666.4008603),
    ("abalone", 4177, 8, 33414, 41493.0, 19357.865),
    ("abalone_scale", 4177, 8, 32080, 41493.0, -9954.149102874),
    ("mg_scale", 1385, 6, 8310, 1288.249411, 1164.0134026),
    ("cpusmall", 8192, 12, 94903, 687873.0, 13316302476.82),
    ("cpusmall_scale", 8192, 12, 98304, 687873.0, -77204.5475237819),
    ("triazines", 186, 60, 10788, 121.248, 2278.6),
    ("rcv1_train.binary.head200", 200, 47236, 19433, 62.0, 1620.0619089038994),
    ("rcv1_vw_variant_train1000", 1000, 47236, 77739, -82.0, 7115.0328324928),
    ("rcv1_vw_variant_test500", 500, 47236, 39448, -10.0, 3556.6095375088),
];

/// A store that has the real set, or `None` after saying that its test is skipped.
fn store_with(name: &str) -> Option<Store> {
    let store = std::env::var_os("SMOOTHBENCH_DATA")
        .map(|folder| Store::new(Manifest::built_in()).data_folder(folder).strict(true))
        .filter(|store| store.locate(name).is_some());
    if store.is_none() {
        let required = std::env::var_os("SMOOTHBENCH_REQUIRE_DATA").is_some_and(|x| x == "1");
        assert!(!required, "{name} is not in SMOOTHBENCH_DATA");
        // Unlike `eprintln!`, this is not captured by the test runner.
        let mut stderr = std::io::stderr();
        writeln!(stderr, "skipped: {name} is not in SMOOTHBENCH_DATA").unwrap();
    }
    store
}

#[test]
fn tables_agree_with_scikit_learn() {
    for (name, rows, columns, nonzeros, label_sum, value_sum) in TABLES {
        let Some(store) = store_with(name) else { continue };
        let set = store.load(name).unwrap();
        // Another digest is an error, or a note for a converted copy.
        assert_eq!(set.notes, [""; 0], "{name}");
        let Content::Table(table) = set.content else { panic!("{name}") };
        let found = table.summary();
        assert_eq!((found.rows, found.columns, found.nonzeros), (rows, columns, nonzeros));
        assert_eq!((found.label_sum, found.value_sum), (label_sum, value_sum), "{name}");
    }
}

#[test]
fn cameraman_has_its_known_sum_in_either_format() {
    let Some(store) = store_with("cameraman") else { return };
    let Content::Picture(picture) = store.load("cameraman").unwrap().content else { panic!() };
    assert_eq!(picture.pixels.iter().map(|x| (255.0 * x).round()).sum::<f64>(), 7_780_728.0);
    let tiff = store.locate("cameraman").unwrap().with_extension("tif");
    if tiff.exists() {
        assert!(PictureFile::read(tiff).unwrap().picture == picture);
    }
}
