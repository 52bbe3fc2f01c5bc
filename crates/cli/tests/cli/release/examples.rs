//! The released examples, unedited.
//!
//! The plugin has tests of its own, the template is in the solvers' conformance test, and the Python
//! solver runs in `external`. The Rust examples run here.

use std::io::Write;
use std::path::Path;
use std::process::Command;

use sha2::{Digest, Sha256};

use super::repository_file;
use crate::folder::{Folder, Output, PROGRAM, assert_has};

#[test]
fn the_examples_under_test_are_the_released_ones() {
    for line in repository_file("compat/examples.sha256").lines() {
        let (released, file) = line.split_once("  ").unwrap();
        let digest = Sha256::digest(repository_file(file));
        assert!(
            digest.iter().map(|byte| format!("{byte:02x}")).collect::<String>() == released,
            "{file} stands for the code of users. Before you edit it, copy it to compat/, make its \
             tests run the copy too, and put the copy's path in compat/examples.sha256"
        );
    }
}

#[test]
fn the_rust_examples_find_the_hand_values() {
    let built = Path::new(PROGRAM).with_file_name("examples");
    let program = |name| built.join(name).with_extension(std::env::consts::EXE_EXTENSION);
    // Cargo builds the examples only if no test target is named.
    if !["fit", "denoise", "decompose"].into_iter().all(|name| program(name).exists()) {
        let required = std::env::var("SMOOTHBENCH_REQUIRE_TOOLS").is_ok_and(|value| value == "1");
        assert!(!required, "this test needs the examples built");
        let _ = writeln!(std::io::stderr(), "SKIPPED: the examples are not built");
        return;
    }
    let folder = Folder::empty();
    let run =
        |name, words| Output::of(folder.command_of(Command::new(program(name)), words), 0).out;

    // The least weight that gives both rows a margin of 1.
    folder.write("rows.csv", "size,label\n2,1\n-2,-1\n");
    assert_has(&run("fit", "rows.csv"), "size: 0.5000");

    // Each pixel moves by 255 / 20.
    folder.write("noisy.pgm", "P2 2 1 255 0 255\n");
    run("denoise", "noisy.pgm clean.png");
    assert_eq!(*image::open(folder.path("clean.png")).unwrap().into_luma8(), [13, 242]);

    assert_eq!(run("decompose", ""), "(4, 5) is 70 and should be 20.00\n");
}
