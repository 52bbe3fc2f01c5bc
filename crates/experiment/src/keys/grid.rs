//! The candidates of a tuning grid, and the order in which to try them.

use std::collections::BTreeMap;

use smoothbench_problems::settings::{Value, Values};

/// The values to try for each tuned setting. Every combination is a candidate.
pub type Grid = BTreeMap<String, Vec<Value>>;

/// The number of candidates. An empty grid has one, which sets nothing.
pub fn size(grid: &Grid) -> usize {
    grid.values().map(Vec::len).fold(1, usize::saturating_mul)
}

/// Every combination in grid order: keys sorted by name, the last one varying fastest.
pub fn each(grid: &Grid) -> impl Iterator<Item = Values> {
    (0..size(grid)).map(|mut index| {
        let choose = |(key, values): (&String, &Vec<Value>)| {
            let value = values[index % values.len()].clone();
            index /= values.len();
            (key.clone(), value)
        };
        grid.iter().rev().map(choose).collect()
    })
}

/// All of [`each`].
pub fn candidates(grid: &Grid) -> Vec<Values> {
    each(grid).collect()
}

/// Fixed settings together with a candidate's.
pub fn with(fixed: &Values, candidate: &Values) -> Values {
    fixed.clone().into_iter().chain(candidate.clone()).collect()
}

/// The indices of the candidates from the centre of the grid outward, after `first` if given.
/// A good candidate met early cuts all later ones short.
pub fn visiting_order(grid: &Grid, first: Option<usize>) -> Vec<usize> {
    let distance = |mut index: usize| -> f64 {
        let offset = |length: usize| {
            let position = index % length;
            index /= length;
            ((2 * position + 1).abs_diff(length) as f64 / length as f64).powi(2)
        };
        grid.values().rev().map(Vec::len).map(offset).sum()
    };
    let rank = |index| if Some(index) == first { -1.0 } else { distance(index) };
    let mut order: Vec<usize> = (0..size(grid)).collect();
    order.sort_by(|&left, &right| rank(left).total_cmp(&rank(right)));
    order
}

/// A candidate as `factor = 2, stage_length = 50`.
pub fn describe(candidate: &Values) -> String {
    let pairs: Vec<String> =
        candidate.iter().map(|(key, value)| format!("{key} = {value}")).collect();
    pairs.join(", ")
}

#[cfg(test)]
mod tests {
    use super::*;

    fn grid() -> Grid {
        serde_yaml::from_str("{b: [4, 5, 6], a: [1, 2, 3]}").unwrap()
    }

    #[test]
    fn the_last_key_by_name_varies_fastest() {
        let described: Vec<String> = candidates(&grid()).iter().map(describe).collect();
        assert_eq!(described.len(), 9);
        assert_eq!(described[1], "a = 1, b = 5");
        assert_eq!(described[3], "a = 2, b = 4");
    }

    #[test]
    fn the_old_winner_comes_first_then_the_centre_then_edges_then_corners() {
        assert_eq!(visiting_order(&grid(), None), [4, 1, 3, 5, 7, 0, 2, 6, 8]);
        assert_eq!(visiting_order(&grid(), Some(8)), [8, 4, 1, 3, 5, 7, 0, 2, 6]);
    }
}
