//! Charts of named curves, as SVG or PNG. Nothing here knows about experiments.
//!
//! A chart is laid out once, as strokes and text, and plotters draws these in either format.

mod axis;
mod canvas;
mod layout;
mod legend;
mod line;
pub(crate) mod render;
mod style;

use smoothbench_experiment::Scale;

pub(crate) use style::{DISTINCT_STYLES, Style, styles};

/// Panels above their legend.
#[derive(Default)]
pub(crate) struct Chart {
    pub(crate) title: String,
    /// Lines under the title that a reader must not miss.
    pub(crate) warnings: Vec<String>,
    pub(crate) panels: Vec<Panel>,
    /// A line under the legend.
    pub(crate) caption: Option<String>,
    /// Panels in a row; two if absent.
    pub(crate) columns: Option<usize>,
    /// Whether each panel has a legend of its own.
    pub(crate) separate_legends: bool,
}

/// Curves on one pair of axes.
pub(crate) struct Panel {
    /// May be empty.
    pub(crate) title: String,
    pub(crate) x: Axis,
    pub(crate) y: Axis,
    pub(crate) curves: Vec<Curve>,
    /// Shaded areas under the curves. They do not widen the axes.
    pub(crate) bands: Vec<Band>,
    /// Heights marked by faint lines.
    pub(crate) guides: Vec<f64>,
    /// The height under which values mean nothing, with its label. Curves are raised to it.
    pub(crate) floor: Option<(f64, String)>,
    /// Curves leave the panel above this height, so that one that diverges flattens no other.
    pub(crate) ceiling: f64,
    /// Whether each point gets a mark.
    pub(crate) marked: bool,
}

impl Panel {
    /// Empty axes.
    pub(crate) fn new(x: Axis, y: Axis) -> Self {
        let (title, curves, bands, guides) = Default::default();
        Self { title, x, y, curves, bands, guides, floor: None, ceiling: f64::MAX, marked: false }
    }
}

/// The area between two heights, in the colour of a curve.
pub(crate) struct Band {
    pub(crate) style: Style,
    pub(crate) points: Vec<(f64, [f64; 2])>,
}

pub(crate) struct Axis {
    pub(crate) label: String,
    pub(crate) scale: Scale,
}

/// A point that an axis cannot show, such as 0 on a log axis, leaves a gap in its curve.
pub(crate) struct Curve {
    pub(crate) label: String,
    pub(crate) style: Style,
    pub(crate) points: Vec<(f64, f64)>,
}
