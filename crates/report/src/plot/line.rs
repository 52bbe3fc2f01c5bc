//! The geometry of polylines: clipping, thinning and dashing.

/// Across and down from the top left corner of the canvas.
pub(super) type Point = (f64, f64);

fn between(from: Point, to: Point, share: f64) -> Point {
    (from.0 + share * (to.0 - from.0), from.1 + share * (to.1 - from.1))
}

fn distance(from: Point, to: Point) -> f64 {
    (to.0 - from.0).hypot(to.1 - from.1)
}

/// The pieces of a line that lie below `top`. A missing point ends a piece.
pub(super) fn pieces_below(points: &[Option<Point>], top: f64) -> Vec<Vec<Point>> {
    let mut pieces = Vec::new();
    let mut piece = Vec::new();
    let mut previous: Option<Point> = None;
    for &point in points {
        if let (Some(from), Some(to)) = (previous, point)
            && (from.1 < top) != (to.1 < top)
        {
            piece.push(between(from, to, (top - from.1) / (to.1 - from.1)));
        }
        match point.filter(|point| point.1 >= top) {
            Some(point) => piece.push(point),
            None => pieces.push(std::mem::take(&mut piece)),
        }
        previous = point;
    }
    pieces.push(piece);
    pieces.retain(|piece| !piece.is_empty());
    pieces
}

/// Drops the points within `tolerance` of the line through the rest (Douglas and Peucker).
pub(super) fn thinned(points: &[Point], tolerance: f64) -> Vec<Point> {
    let [first, inner @ .., last] = points else { return points.to_vec() };
    let offset = |point: &Point| {
        let along =
            (point.0 - first.0) * (last.0 - first.0) + (point.1 - first.1) * (last.1 - first.1);
        let share = along / distance(*first, *last).powi(2).max(f64::MIN_POSITIVE);
        distance(*point, between(*first, *last, share.clamp(0.0, 1.0)))
    };
    match inner.iter().map(offset).enumerate().max_by(|a, b| a.1.total_cmp(&b.1)) {
        Some((index, offset)) if offset > tolerance => {
            let mut kept = thinned(&points[..=index + 1], tolerance);
            kept.pop();
            kept.extend(thinned(&points[index + 1..], tolerance));
            kept
        }
        _ => vec![*first, *last],
    }
}

/// The straight segments that are inked when a line is dashed. No pattern means a solid line.
pub(super) fn dashed(points: &[Point], pattern: &[u32]) -> Vec<[Point; 2]> {
    let mut lengths = pattern.iter().copied().map(f64::from).cycle();
    let mut next_length = || lengths.next().unwrap_or(f64::INFINITY);
    let (mut left, mut inked) = (next_length(), true);
    let mut segments = Vec::new();
    for pair in points.windows(2) {
        let (mut from, to) = (pair[0], pair[1]);
        while distance(from, to) > left {
            let end = between(from, to, left / distance(from, to));
            segments.extend(inked.then_some([from, end]));
            (from, left, inked) = (end, next_length(), !inked);
        }
        segments.extend(inked.then_some([from, to]));
        left -= distance(from, to);
    }
    segments
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_line_is_cut_at_the_top_and_at_a_gap() {
        let points = [Some((0., 2.)), Some((2., -2.)), Some((4., 2.)), None, Some((5., 1.))];
        let expected = [vec![(0., 2.), (1., 0.)], vec![(3., 0.), (4., 2.)], vec![(5., 1.)]];
        assert_eq!(pieces_below(&points, 0.0), expected);
    }

    #[test]
    fn thinning_keeps_corners_and_spikes() {
        let points = [(0., 0.), (1., 0.1), (2., 0.), (2., 9.), (2., 1.)];
        assert_eq!(thinned(&points, 0.5), [(0., 0.), (2., 0.), (2., 9.), (2., 1.)]);
    }

    #[test]
    fn dashes_run_on_round_a_corner() {
        let expected = [[(0., 0.), (2., 0.)], [(3., 0.), (4., 0.)], [(4., 0.), (4., 1.)]];
        assert_eq!(dashed(&[(0., 0.), (4., 0.), (4., 2.)], &[2, 1]), expected);
    }
}
