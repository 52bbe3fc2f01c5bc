//! Room for a file's numbers, asked for so that a lack of it is an error and not an abort.

pub(crate) const SHORTAGE: &str = "the data do not fit in memory; use a smaller file";

/// An empty vector that holds `count` items without growing.
pub(crate) fn room<T>(count: usize) -> Result<Vec<T>, &'static str> {
    let mut items = Vec::new();
    items.try_reserve_exact(count).map_err(|_| SHORTAGE)?;
    Ok(items)
}

/// The `count` items that `item` gives for 0, 1, 2 and so on.
pub(crate) fn filled<T>(
    count: usize,
    item: impl FnMut(usize) -> T,
) -> Result<Vec<T>, &'static str> {
    let mut items = room(count)?;
    items.extend((0..count).map(item));
    Ok(items)
}
