//! What users of a release rely on, as frozen in `compat/`.

mod examples;
mod listing;
mod names;

use crate::folder::{Folder, assert_has};

fn repository_file(name: &str) -> String {
    let path = format!("{}/../../{name}", env!("CARGO_MANIFEST_DIR"));
    std::fs::read_to_string(path).expect(name).replace('\r', "")
}

#[test]
fn every_released_name_is_kept() {
    let current = names::current();
    let file = concat!(env!("CARGO_TARGET_TMPDIR"), "/names.txt");
    std::fs::write(file, current.text()).unwrap();
    let released = listing::Listing::parse(&repository_file("compat/names.txt"));
    assert_eq!(current.breaks(&released), [""; 0], "{file} lists this build");
}

/// `SMOOTHBENCH_SIMD` has its test in `commands`, and `SMOOTHBENCH_PROBLEM` in `formats`.
#[test]
fn the_variables_of_the_data_store_are_read() {
    let folder = Folder::empty();
    folder.write("data/w1a", "");
    folder.write("downloads/w8a", "");
    let sets = folder.run("data list", 0).out.replace('\\', "/");
    assert_has(&sets, "data/w1a");
    assert_has(&sets, "downloads/w8a");
    assert_has(&folder.run("data fetch abalone", 1).err, "offline mode");
}
