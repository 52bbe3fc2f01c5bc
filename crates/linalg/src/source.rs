//! The crates' own source text, on which cached results depend.

/// The files under `folder` that `keep` accepts, in a fixed order.
pub fn source_files(
    folder: &'static include_dir::Dir<'static>,
    keep: &dyn Fn(&std::path::Path) -> bool,
) -> Vec<&'static [u8]> {
    let mut entries: Vec<_> = folder.entries().iter().filter(|entry| keep(entry.path())).collect();
    entries.sort_by_key(|entry| entry.path());
    entries
        .into_iter()
        .flat_map(|entry| match entry {
            include_dir::DirEntry::Dir(inner) => source_files(inner, keep),
            include_dir::DirEntry::File(file) => vec![file.contents()],
        })
        .collect()
}

/// This crate's source.
pub fn shared_source() -> Vec<&'static [u8]> {
    static SOURCE: include_dir::Dir = include_dir::include_dir!("$CARGO_MANIFEST_DIR/src");
    source_files(&SOURCE, &|_| true)
}
