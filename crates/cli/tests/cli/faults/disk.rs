//! A disk that takes no more, and folders that may not be written.

use std::fs::{self, Permissions};
use std::io::Write;
use std::os::unix::fs::PermissionsExt;
use std::process::Command;

use super::{counts, files_and_drafts, with_grid};
use crate::folder::{Folder, Output, PROGRAM, TINY, assert_has};

const BLESS: &str = "check tiny.yaml --bless";

/// The binary, started by a shell after these commands.
fn after(folder: &Folder, commands: &str, arguments: &str) -> Command {
    let mut shell = Command::new("sh");
    shell.args(["-c", &format!("{commands}; exec \"$0\" \"$@\""), PROGRAM]);
    folder.command_of(shell, arguments)
}

/// Whether a tool that the test needs works here.
fn works(command: &mut Command) -> bool {
    let works = command.output().is_ok_and(|output| output.status.success());
    if !works {
        writeln!(std::io::stderr(), "SKIPPED: {command:?} does not work here").ok();
    }
    works
}

/// A folder with the rows, a winner and the counts of one instance.
fn half_done() -> Folder {
    let folder = Folder::with(&with_grid());
    for arguments in ["tune tiny.yaml --instance small", "run tiny.yaml --instance small", BLESS] {
        folder.run(arguments, 0);
    }
    folder
}

#[test]
fn where_no_byte_fits_every_command_fails_and_no_file_changes() {
    let folder = half_done();
    fs::remove_file(folder.path("results/tiny/table.tex")).unwrap();
    let before = folder.files(".");
    for (arguments, file) in [
        ("run tiny.yaml", "results/cache/"),
        // All its reports would stay as they are, but the work would be lost.
        ("run tiny.yaml --instance small --force", "results/cache/"),
        ("run tiny.yaml --instance small --solutions", "results/"),
        ("run tiny.yaml --instance small", "results/tiny/"),
        ("tune tiny.yaml", "results/cache/"),
        ("tune tiny.yaml --instance small --force", "tiny.lock.yaml"),
        (BLESS, "results/baseline.csv"),
        ("report", "results/report.html"),
    ] {
        let said = Output::of(after(&folder, "trap '' XFSZ; ulimit -f 0", arguments), 2).err;
        let error = said.lines().last().unwrap();
        assert!(error.starts_with("error: cannot write "), "{arguments}: {said}");
        assert_has(error, file);
        assert!(folder.files(".") == before, "{arguments} changed a file");
    }
    folder.run("run tiny.yaml", 0);
}

/// The signal of the size limit kills the process in the middle of a write.
#[test]
fn the_drafts_of_killed_writers_do_not_pile_up() {
    let folder = Folder::with(TINY);
    let killed = || {
        let mut command = after(&folder, "ulimit -c 0; ulimit -f 1", "run tiny.yaml --jobs 1");
        assert_eq!(command.output().unwrap().status.code(), None);
        files_and_drafts(&folder, ".").1.len()
    };
    // The first draft is that of a cache entry, and the second that of the rows.
    for _ in ["empty", "cached"] {
        assert_eq!([killed(), killed(), killed()], [1; 3]);
        folder.run("run tiny.yaml", 0);
        assert_eq!(files_and_drafts(&folder, ".").1, [""; 0]);
    }
}

#[test]
fn a_disk_that_fills_at_any_point_gives_an_error_and_loses_no_row() {
    let private = || {
        let mut command = Command::new("unshare");
        command.args(["--map-root-user", "--mount", "sh", "-c"]);
        command
    };
    let folder = half_done();
    fs::create_dir(folder.path("disk")).unwrap();
    if !works(private().arg("mount -t tmpfs none disk").current_dir(folder.path("."))) {
        return;
    }
    let (before, whole) = (folder.cells(), Folder::with(&with_grid()));
    whole.run("run tiny.yaml", 0);
    let script = r#"mount -t tmpfs none disk && cp -r results figures disk &&
        mount -t tmpfs -o "remount,size=$(($(du -sk disk | cut -f 1) + $1))k" none disk || exit 9
        "$0" run tiny.yaml --out disk; status=$?
        cp -r disk/results disk/figures "$2" && exit $status"#;
    let mut refusals = Vec::new();
    for spare in (0..).step_by(12) {
        let copy = Folder::with(&with_grid());
        let mut command = private();
        command.args([script, PROGRAM, &spare.to_string()]).arg(copy.path("."));
        let output = folder.command_of(command, "").output().unwrap();
        let said = String::from_utf8(output.stderr).unwrap();
        if output.status.success() {
            assert!(!said.contains("warning"), "{said}");
            assert_eq!(counts(&copy), counts(&whole));
            break;
        }
        assert_eq!(output.status.code(), Some(2), "{said}");
        assert_has(said.lines().last().unwrap(), "No space left on device");
        assert!(before.iter().all(|row| copy.cells().contains(row)));
        assert_eq!(files_and_drafts(&copy, ".").1, [""; 0]);
        assert!(!copy.run("run tiny.yaml", 0).err.contains("warning"));
        assert_eq!(counts(&copy), counts(&whole));
        refusals.push(said);
    }
    for place in ["disk/results/cache/", "disk/results/tiny/"] {
        assert_has(&refusals.concat(), &format!("error: cannot write {place}"));
    }
}

#[test]
fn a_read_only_folder_is_named_and_what_it_holds_stays() {
    let is_root = Command::new("id").arg("-u").output().unwrap().stdout == b"0\n";
    // Root heeds permissions once it gives up the right to override them.
    let heeding = |program: &str| {
        let mut command = Command::new(if is_root { "setpriv" } else { "env" });
        let rights = ["--bounding-set=-dac_override", "--inh-caps=-dac_override"];
        command.args(rights.iter().filter(|_| is_root)).arg(program);
        command
    };
    if !works(&mut heeding("true")) {
        return;
    }
    for (name, arguments) in [
        ("results/cache", "run tiny.yaml"),
        ("results/cache/cells", "run tiny.yaml"),
        ("results/cache/certificates", "run tiny.yaml"),
        ("results/tiny", "run tiny.yaml"),
        ("figures", "run tiny.yaml"),
        ("results", BLESS),
        (".", "tune tiny.yaml"),
    ] {
        let folder = half_done();
        let (before, rows) = (folder.files(name), folder.cells());
        let set_mode = |mode| fs::set_permissions(folder.path(name), Permissions::from_mode(mode));
        set_mode(0o555).unwrap();
        let said = Output::of(folder.command_of(heeding(PROGRAM), arguments), 2).err;
        set_mode(0o755).unwrap();
        let error = said.lines().last().unwrap();
        for part in ["error: cannot write", name, "Permission denied"] {
            assert_has(error, part);
        }
        assert!(folder.files(name) == before, "{name} has changed");
        assert!(rows.iter().all(|row| folder.cells().contains(row)));
    }
}
