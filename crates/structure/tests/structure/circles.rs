//! No file imports from one that, directly or through others, imports from it.

use std::collections::{BTreeSet, VecDeque};
use std::fs;
use std::path::Path;

use crate::imports::imports;

/// The shortest circle through each file that is in one.
fn circles(files: &[(String, String)]) -> BTreeSet<String> {
    let imports = imports(files);
    let through = |start: &String| {
        let (mut ways, mut seen) = (VecDeque::from([vec![start.as_str()]]), BTreeSet::new());
        while let Some(mut way) = ways.pop_front() {
            let last = way[way.len() - 1];
            for (_, to) in imports.iter().filter(|(from, _)| from == last) {
                if to == start {
                    let first = (0..way.len()).min_by_key(|&at| way[at])?;
                    way.rotate_left(first);
                    return Some(format!("{} -> {}", way.join(" -> "), way[0]));
                }
                ways.extend(seen.insert(to).then(|| [&way[..], &[to]].concat()));
            }
        }
        None
    };
    files.iter().filter_map(|(file, _)| through(file)).collect()
}

/// The Rust files under `folder`, each named by `prefix` and its path from there.
fn sources(folder: &Path, prefix: &str) -> Vec<(String, String)> {
    let mut files = Vec::new();
    for entry in fs::read_dir(folder).unwrap().map(Result::unwrap) {
        let (path, name) = (entry.path(), format!("{prefix}{}", entry.file_name().display()));
        if path.is_dir() {
            files.extend(sources(&path, &format!("{name}/")));
        } else if name.ends_with(".rs") {
            files.push((name, fs::read_to_string(path).unwrap()));
        }
    }
    files
}

#[test]
fn no_crate_has_a_circle_among_its_modules() {
    let (mut found, mut read) = (Vec::new(), 0);
    for entry in fs::read_dir("..").unwrap().map(Result::unwrap) {
        let (name, folder) = (entry.file_name().into_string().unwrap(), entry.path().join("src"));
        if folder.is_dir() {
            let files = sources(&folder, "");
            read += files.len();
            found.extend(circles(&files).iter().map(|circle| format!("{name}: {circle}")));
        }
    }
    assert!(read > 0, "no source was found");
    assert!(found.is_empty(), "these files import each other:\n{}", found.join("\n"));
}

/// The circles of a crate in which `a/mod.rs` imports from `b.rs`, which has this text.
fn circles_with(text: &str) -> Vec<String> {
    let files = [
        ("lib.rs", "mod a; mod b; mod c; pub use a::A as Renamed; pub use c::*;"),
        ("a/mod.rs", "mod inner; pub use inner::inner; pub struct A(crate::b::B);"),
        ("a/inner.rs", "pub fn inner() {}"),
        ("b.rs", &format!("{text} pub struct B;")),
        ("b/tests.rs", "use crate::a::A;"),
        ("c.rs", "pub fn far() { super::a::A::new(); }"),
    ];
    circles(&files.map(|(file, text)| (file.into(), text.into()))).into_iter().collect()
}

#[test]
fn a_circle_is_found_however_its_import_is_written() {
    for text in [
        "use crate::a::A;",
        "use super::{a::{inner, A as Other}};",
        "use crate::Renamed;",
        "use crate::a::{self}; fn f() { a::A::new(); }",
        "use crate::a::*; fn f(_: A) {}",
        "fn f() { println!(\"{}\", crate::a::A::NAME); }",
        "mod inline { use super::super::a::A; }",
        "#[cfg(test)] use std::fs; use crate::a::A;",
    ] {
        assert_eq!(circles_with(text), ["a/mod.rs -> b.rs -> a/mod.rs"], "{text}");
    }
    assert_eq!(circles_with("use crate::far;"), ["a/mod.rs -> b.rs -> c.rs -> a/mod.rs"]);
}

#[test]
fn re_exports_tests_and_comments_make_no_circle() {
    for text in [
        "use crate::a::inner;",
        "use crate::a; fn f() { a::inner(); }",
        "/// Like [`crate::a::A`].\nconst NAME: &str = \"crate::a::A\";",
        "#[cfg(test)] mod inline { use crate::a::A; }",
        "#[cfg(test)] mod tests; fn f() { tests::g(); }",
        "use other::a::A;",
    ] {
        assert_eq!(circles_with(text), [""; 0], "{text}");
    }
}
