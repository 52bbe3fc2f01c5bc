//! Which files of a crate name an item that another defines.
//!
//! Paths are read from tokens, so those inside macros count, and comments and strings do not. A
//! method call has no path, and is not seen.

use std::collections::{BTreeMap, BTreeSet};

use proc_macro2::{Delimiter, TokenStream, TokenTree};

/// The segments of a path. A module is known by its path from the root of the crate.
type Segments = Vec<String>;

#[derive(Default)]
struct Module {
    file: String,
    defined: BTreeSet<String>,
    /// What `use` brings in, under its name here or `*`.
    imported: Vec<(String, Segments)>,
    paths: BTreeSet<Segments>,
}

enum Target {
    Module(Segments),
    /// An item, by the module that defines it.
    Item(Segments),
    Foreign,
}

#[derive(Default)]
struct Crate {
    modules: BTreeMap<Segments, Module>,
    only_in_tests: Vec<Segments>,
}

/// Pairs of a file and one that it imports from. `files` has each text by its path under `src`.
pub(crate) fn imports(files: &[(String, String)]) -> BTreeSet<(String, String)> {
    let mut all = Crate::default();
    for (file, text) in files {
        let segments = file.trim_end_matches(".rs").split('/');
        let here = segments.filter(|&name| name != "mod" && file != "lib.rs").map(String::from);
        all.read(file, &Vec::from_iter(here), text.parse().expect(file), true);
    }
    all.modules.retain(|here, _| !all.only_in_tests.iter().any(|test| here.starts_with(test)));
    let mut pairs = BTreeSet::new();
    for (here, module) in &all.modules {
        for path in &module.paths {
            if let Target::Item(home) = all.resolve(here, path, false, &[]) {
                pairs.insert((module.file.clone(), all.modules[&home].file.clone()));
            }
        }
    }
    pairs.retain(|(from, to)| from != to);
    pairs
}

/// The text of a word or a mark, and the opening bracket of a group.
fn spelled(token: &TokenTree) -> String {
    match token {
        TokenTree::Group(group) if group.delimiter() == Delimiter::Brace => "{".into(),
        TokenTree::Group(_) => "(".into(),
        other => other.to_string(),
    }
}

impl Crate {
    /// `outermost` is whether the tokens are the module's own, not those of a block within it.
    fn read(&mut self, file: &str, here: &[String], stream: TokenStream, outermost: bool) {
        const KINDS: [&str; 7] = ["const", "enum", "fn", "static", "struct", "trait", "type"];
        let tokens = Vec::from_iter(stream);
        let words = Vec::from_iter(tokens.iter().map(spelled));
        let word = |at: usize| words.get(at).map_or("", String::as_str);
        let next = |at, ends: &[&str]| (at..).find(|&at| ends.contains(&word(at))).unwrap();
        let child = |at| [here, &[word(at).to_owned()]].concat();
        self.modules.entry(here.into()).or_default().file = file.into();
        let mut at = 0;
        while let Some(token) = tokens.get(at) {
            let module = self.modules.get_mut(here).unwrap();
            let before = |steps| word(at.wrapping_sub(steps));
            match token {
                TokenTree::Group(group) if before(1) == "#" && is_for_tests(&group.stream()) => {
                    at = next(at, &[";", "{", ""]);
                    self.only_in_tests.extend((word(at - 2) == "mod").then(|| child(at - 1)));
                }
                TokenTree::Group(group) if before(2) == "mod" => {
                    self.read(file, &child(at - 1), group.stream(), true);
                }
                TokenTree::Group(group) => self.read(file, here, group.stream(), false),
                TokenTree::Ident(_) if word(at) == "use" && word(at + 1) != "<" => {
                    let end = next(at, &[";", ""]);
                    module.import(&[], &tokens[at + 1..end]);
                    at = end;
                }
                TokenTree::Ident(_) if outermost && KINDS.contains(&before(1)) => {
                    module.defined.insert(word(at).into());
                }
                TokenTree::Ident(_) if before(1) != "." || before(2) == "." => {
                    let mut path = vec![word(at).to_owned()];
                    while [word(at + 1), word(at + 2)] == [":", ":"] {
                        at += 3;
                        path.push(word(at).into());
                    }
                    module.paths.insert(path);
                }
                _ => {}
            }
            at += 1;
        }
    }

    /// Follows a path through modules and re-exports. A module and a function may share a name, so
    /// `module` says which is wanted. `open` holds the look-ups under way, which must not recur.
    fn resolve(&self, here: &[String], path: &[String], module: bool, open: &[Segments]) -> Target {
        let mut at = here.to_vec();
        for (index, name) in path.iter().enumerate() {
            match name.as_str() {
                "crate" => at.clear(),
                "super" => _ = at.pop(),
                "self" => {}
                _ => match self.look_up(&at, name, module || index + 1 < path.len(), open) {
                    Some(Target::Module(inner)) => at = inner,
                    Some(target) => return target,
                    None if index == 0 => return Target::Foreign,
                    // A macro defines it.
                    None => return Target::Item(at),
                },
            }
        }
        Target::Module(at)
    }

    fn look_up(
        &self,
        at: &[String],
        name: &str,
        module: bool,
        open: &[Segments],
    ) -> Option<Target> {
        let (own, path) = (self.modules.get(at)?, [at, &[name.to_owned()]].concat());
        let child = self.modules.contains_key(&path).then(|| Target::Module(path.clone()));
        if module && child.is_some() || open.contains(&path) {
            return child;
        }
        if own.defined.contains(name) {
            return Some(Target::Item(at.into()));
        }
        let open = &[open, &[path]].concat();
        let imported = |wanted| own.imported.iter().filter(move |own| own.0 == wanted);
        let named = imported(name).next().map(|own| self.resolve(at, &own.1, module, open));
        named.or(child).or_else(|| {
            imported("*").find_map(|own| match self.resolve(at, &own.1, true, open) {
                Target::Module(inner) => self.look_up(&inner, name, module, open),
                _ => None,
            })
        })
    }
}

fn is_for_tests(attribute: &TokenStream) -> bool {
    let text = attribute.to_string().replace(' ', "");
    text == "cfg(test)" || text.starts_with("cfg(all(test,")
}

impl Module {
    /// Takes in the trees of a `use`, which commas part.
    fn import(&mut self, prefix: &[String], trees: &[TokenTree]) {
        for tree in trees.split(|token| spelled(token) == ",").filter(|tree| !tree.is_empty()) {
            let words = tree.iter().map(spelled).take_while(|word| word != "as");
            let mut path = prefix.to_vec();
            path.extend(words.filter(|word| ![":", "{", "*"].contains(&word.as_str())));
            match &tree[tree.len() - 1] {
                TokenTree::Group(group) => self.import(&path, &Vec::from_iter(group.stream())),
                last => {
                    let name = Some(spelled(last)).filter(|name| name != "self");
                    let name = name.unwrap_or_else(|| prefix[prefix.len() - 1].clone());
                    self.paths.insert(path.clone());
                    self.imported.push((name, path));
                }
            }
        }
    }
}
