//! The files under `methods/` that a method runs, on which its cached results depend.

/// The text of each file, and the places of all that it uses. `build.rs` finds them.
static FILES: &[(&str, &[usize])] = include!(concat!(env!("OUT_DIR"), "/files.rs"));

/// These texts and those of the files that they use, once each.
pub(crate) fn with_helpers(mut texts: Vec<&'static str>) -> Vec<&'static str> {
    let own: Vec<_> = FILES.iter().filter(|(text, _)| texts.contains(text)).collect();
    texts.extend(own.iter().flat_map(|(_, used)| used.iter().map(|&place| FILES[place].0)));
    texts.sort_unstable();
    texts.dedup();
    texts
}
