//! Finds the files under `src/methods` that each one uses, so that an edit reruns what it can change.
//!
//! A file uses those that its `crate::` and `super::` paths lead to, its child modules, and all that
//! they use. A doubt counts as a use: a path that stops at a folder takes the whole folder.

use proc_macro2::{Delimiter, TokenStream, TokenTree};
use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};
use std::{env, fs, io};

/// It runs one entry of each list `ALL`. The settings say which, so the lists are not followed.
const CHOOSER: &str = "methods/smoothing/composed";

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed=src/methods");
    let (mut files, mut waiting) = (BTreeMap::new(), vec![PathBuf::from("src/methods")]);
    while let Some(path) = waiting.pop() {
        if path.is_dir() {
            waiting.extend(path.read_dir()?.flatten().map(|entry| entry.path()));
        } else if path.is_file() && path.extension().is_some_and(|ending| ending == "rs") {
            files.insert(path.iter().skip(1).collect(), fs::read_to_string(&path)?);
        }
    }
    let rows = files.keys().zip(uses(&files)).map(|(file, used)| {
        let text =
            format!(r#"include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/src/", {file:?}))"#);
        format!("({text}, &{:?}),\n", Vec::from_iter(used))
    });
    let folder = PathBuf::from(env::var_os("OUT_DIR").expect("cargo sets it"));
    fs::write(folder.join("files.rs"), format!("&[{}]", rows.collect::<String>()))
}

/// For each file, by its path from `src`, the places of all that it uses. It is one of them.
pub(crate) fn uses(files: &BTreeMap<PathBuf, String>) -> Vec<BTreeSet<usize>> {
    let (mut modules, mut scans) = (Vec::new(), Vec::new());
    for (file, text) in files {
        let (mut module, mut scan) = (file.with_extension(""), Scan::default());
        if module.ends_with("mod") {
            module.pop();
        }
        // The compiler reports a file that cannot be read as tokens.
        scan.read(text.parse().unwrap_or_default(), &module, None);
        scan.paths.retain(|path| !(module == Path::new(CHOOSER) && path.ends_with("ALL")));
        modules.push(module);
        scans.push(scan);
    }
    let all = || 0..files.len();
    let place = |path: &Path| {
        let path = if path == Path::new("") { Path::new("methods") } else { path };
        path.ancestors().find_map(|path| all().find(|&at| modules[at] == path))
    };
    let mut uses = vec![BTreeSet::new(); files.len()];
    for (at, scan) in scans.iter().enumerate() {
        let named: Vec<_> = scan.paths.iter().filter_map(|path| place(path)).chain([at]).collect();
        uses[at].extend(all().filter(|&child| modules[child].starts_with(&modules[at])));
        uses[at].extend(&named);
        // An `impl` is called with no path to its file. It goes with its type or trait, and with
        // every file if neither is found.
        for words in &scan.unnamed {
            let mut owners = named.clone();
            owners.retain(|&owner| words.iter().any(|word| scans[owner].types.contains(word)));
            if !owners.contains(&at) {
                all()
                    .filter(|user| owners.is_empty() || owners.contains(user))
                    .for_each(|user| _ = uses[user].insert(at));
            }
        }
    }
    for through in all() {
        let further = uses[through].clone();
        uses.iter_mut()
            .filter(|used| used.contains(&through))
            .for_each(|used| used.extend(&further));
    }
    uses
}

#[derive(Default)]
struct Scan {
    /// Where the paths of a file lead, from the crate's root.
    paths: Vec<PathBuf>,
    /// The types and traits that it defines.
    types: Vec<String>,
    /// The words in the head of each `impl`, and none for a macro that it exports.
    unnamed: Vec<Vec<String>>,
}

impl Scan {
    /// `stem` is the path before the braces, inside a `use` tree.
    fn read(&mut self, tokens: TokenStream, module: &Path, stem: Option<&Path>) {
        let word = |token| match token {
            TokenTree::Group(group) if group.delimiter() == Delimiter::Brace => "{}".to_owned(),
            TokenTree::Group(_) => "()".to_owned(),
            other => other.to_string(),
        };
        let words: Vec<String> = tokens.clone().into_iter().map(word).collect();
        let mut path: Option<PathBuf> = None;
        for (at, token) in tokens.into_iter().enumerate().filter(|(at, _)| words[*at] != ":") {
            let before = [2, 1].map(|back| at.checked_sub(back).map_or("", |at| &words[at]));
            if before != [":", ":"] {
                self.paths.extend(path);
                path = stem.filter(|_| matches!(before[1], "" | ",")).map(Path::to_owned);
            }
            match (token, before, words[at].as_str()) {
                (TokenTree::Group(group), [_, "pub"], _) if !group.to_string().contains(',') => {}
                (TokenTree::Group(group), ["mod", name], _) => {
                    self.read(group.stream(), &module.join(name), None);
                }
                (TokenTree::Group(group), ..) => {
                    self.read(group.stream(), module, path.take().as_deref());
                }
                (_, [_, "struct" | "enum" | "union" | "trait"], name) => {
                    self.types.push(name.into())
                }
                (_, [_, "" | ";" | "{}" | "()" | "unsafe"], "impl") => {
                    let end = words[at..].iter().position(|word| word == "{}");
                    self.unnamed.extend(end.map(|end| words[at..][..end].to_vec()));
                }
                (.., "macro_export" | "macro_use") => self.unnamed.push(Vec::new()),
                (.., "crate") => path = Some(PathBuf::new()),
                (.., "super") => _ = path.get_or_insert_with(|| module.to_owned()).pop(),
                (.., "self" | "*") => {}
                (.., name) => path = path.map(|path| path.join(name)),
            }
        }
        self.paths.extend(path);
    }
}
