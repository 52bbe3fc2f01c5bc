//! Input past a limit, or too large for memory, is refused under a cap on memory and time.

use std::fs::File;
use std::process::Command;

use crate::folder::{Folder, Output, PROGRAM, assert_has};

/// A mebibyte of the digit 1 in bzip2. Such streams can be joined end to end.
const MEBIBYTE: &[u8] = b"\
    BZh91AY\x26SY\x06V\x9c\xb7\x00\x08\x0aH\x00\x80\x04\x20\x00\x00\x08\x20\x000\xcc\x05I\xea\
    q\x06\x01\x40\x60\x1e\x2e\xe4\x8ap\xa1\x20\x0c\xad9n";
/// The start of a PNG file of 10,000 x 10,000 pixels at 8 bytes each.
const LARGE_PNG: &[u8] = b"\
    \x89PNG\x0d\x0a\x1a\x0a\x00\x00\x00\x0dIHDR\x00\x00\x27\x10\x00\x00\x27\x10\x10\x06\x00\
    \x00\x00\xea\xde\xbed\x00\x00\x00\x0bIDATx\x9cc\x60\x80\x02\x00\x00\x09\x00\x01\xfbR\xb8\
    \xa9";

/// Requires a refusal with this cause, within 1 GiB of address space and 20 s of processor time.
#[track_caller]
fn assert_refused(folder: &Folder, arguments: &str, cause: &str) {
    let mut shell = Command::new("sh");
    shell.args(["-c", "ulimit -v 1048576 && ulimit -t 20 && exec \"$0\" \"$@\"", PROGRAM]);
    // Each thread takes address space, so the cap must not depend on the number of cores.
    shell.envs([("RAYON_NUM_THREADS", "1"), ("OPENBLAS_NUM_THREADS", "1")]);
    assert_has(&Output::of(folder.command_of(shell, arguments), 2).err, cause);
}

/// Writes `start` and then `zeros` zero bytes, which take no room on disk.
fn write_hollow(folder: &Folder, name: &str, start: &[u8], zeros: u64) {
    folder.write(name, start);
    let file = File::options().write(true).open(folder.path(name)).unwrap();
    file.set_len(start.len() as u64 + zeros).unwrap();
}

fn npy_header(rows: u64, columns: u64) -> Vec<u8> {
    let text =
        format!("{{'descr': '|u1', 'fortran_order': False, 'shape': ({rows}, {columns})}}\n");
    [b"\x93NUMPY\x01\0", &(text.len() as u16).to_le_bytes()[..], text.as_bytes()].concat()
}

#[test]
fn two_lines_with_a_huge_index() {
    let folder = Folder::empty();
    for (index, cause) in [
        (4_294_967_297_u64, "line 2: `4294967297:1`: the index passes the limit"),
        (100_000_001, "limit of 100000000 columns"),
        (100_000_000, "memory"),
    ] {
        folder.write("wide", format!("1 1:1\n-1 {index}:1\n"));
        assert_refused(&folder, "solve wide --loss hinge --l1 0.1", cause);
    }
}

#[test]
fn an_archive_bomb() {
    let folder = Folder::empty();
    for name in ["bomb.bz2", "bomb.csv.bz2"] {
        folder.write(name, MEBIBYTE.repeat(20_000));
        assert_refused(&folder, &format!("data info {name}"), "limit of 500 times its size");
    }
    assert_refused(&folder, "decompose bomb.csv.bz2", "limit of 500 times its size");
}

#[test]
fn a_line_with_no_end() {
    let folder = Folder::empty();
    write_hollow(&folder, "long", b"1 1:1\n", 20 << 30);
    assert_refused(&folder, "data info long", "the line passes the limit of 268435456 bytes");
    assert_refused(&folder, "decompose long", "this is not text");
    folder.write("long.csv", MEBIBYTE.repeat(33));
    assert_refused(&folder, "decompose long.csv", "line 1 passes the limit of 33554432 bytes");
}

#[test]
fn too_many_columns_of_csv() {
    let folder = Folder::empty();
    folder.write("wide.csv", "1,".repeat(1_000_000) + "1\n");
    assert_refused(&folder, "data info wide.csv", "line 1 passes the limit of 1000000 columns");
}

#[test]
fn an_array_too_large() {
    let folder = Folder::empty();
    for (side, stored, cause) in [
        (1 << 40, 0, "too large"),
        (100_000, 0, "use 1 to 268435456 entries"),
        (8_000, 0, "cut off"),
        (16_000, 16_000 * 16_000, "do not fit in memory"),
        // This one can be read, but not decomposed.
        (6_000, 6_000 * 6_000, "memory"),
    ] {
        write_hollow(&folder, "large.npy", &npy_header(side, side), stored);
        assert_refused(&folder, "decompose large.npy", cause);
    }
}

#[test]
fn a_picture_too_large() {
    let folder = Folder::empty();
    for (start, stored, cause) in [
        (&b"P5 50000 50000 255 "[..], 0, "use 1 to 100000000 pixels"),
        (LARGE_PNG, 0, "do not fit in memory"),
        (b"P6 8000 8000 255 ", 3 * 8_000 * 8_000, "do not fit in memory"),
        // This one can be read, but not denoised.
        (b"P5 6000 6000 255 ", 6_000 * 6_000, "memory"),
    ] {
        write_hollow(&folder, "large", start, stored);
        assert_refused(&folder, "denoise large --lambda 1", cause);
    }
}
