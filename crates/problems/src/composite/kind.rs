//! The functions that a term can have.

/// The name of each function, the keys that it takes, and its value at z.
pub const FUNCTIONS: [(&str, &[&str], &str); 14] = [
    ("squared", &[], "|z|^2 / 2"),
    ("l1", &[], "the sum of |z_i|"),
    ("l2", &[], "the Euclidean norm"),
    ("linf", &[], "the largest |z_i|"),
    ("max", &[], "the largest entry"),
    (
        "huber",
        &["width"],
        "the sum of z^2 / (2 width) where |z| <= width, and |z| - width / 2 elsewhere",
    ),
    ("hinge", &[], "the sum of max(0, 1 - z)"),
    ("logistic", &[], "the sum of log(1 + exp(-z))"),
    ("quantile", &["quantile"], "the sum of max(-q z, (1 - q) z), with q = quantile"),
    ("group", &["size"], "the sum of the l2 norms of each `size` consecutive entries"),
    ("nuclear", &[], "the sum of the singular values of z, in the shape of x"),
    ("total-variation", &[], "the isotropic total variation of z, in the shape of x"),
    (
        "box",
        &["lower", "upper"],
        "the constraint lower <= x <= upper; either bound may be left out",
    ),
    ("simplex", &[], "the constraint that x >= 0 and its sum is 1"),
];

/// A function of [`FUNCTIONS`], with its keys.
#[derive(Clone, Copy, Debug, PartialEq)]
#[allow(missing_docs)]
pub enum Kind {
    Squared,
    L1,
    L2,
    Linf,
    Max,
    Huber(f64),
    Hinge,
    Logistic,
    Quantile(f64),
    Group(usize),
    Nuclear,
    TotalVariation,
    Box(f64, f64),
    Simplex,
}

impl Kind {
    /// Whether it is 0 on a set, and infinite elsewhere.
    pub fn is_constraint(self) -> bool {
        matches!(self, Self::Box(..) | Self::Simplex)
    }

    /// Whether `data` gives it the rows times their labels.
    pub fn classifies(self) -> bool {
        matches!(self, Self::Hinge | Self::Logistic)
    }

    pub(super) fn is_smooth(self) -> bool {
        matches!(self, Self::Squared | Self::Huber(_) | Self::Logistic)
    }

    /// The key that is out of range, if one is, and why.
    pub fn fault(self) -> Option<(&'static str, String)> {
        Some(match self {
            Self::Huber(width) if !(width > 0.0 && width.is_finite()) => {
                ("width", format!("`width` must be finite and above 0, not {width}"))
            }
            Self::Quantile(level) if !(0.0 < level && level < 1.0) => {
                ("quantile", format!("`quantile` must be between 0 and 1, not {level}"))
            }
            Self::Group(0) => ("size", "`size` must be at least 1".into()),
            Self::Box(f64::NEG_INFINITY, f64::INFINITY) => {
                ("function", "a `box` needs `lower`, `upper` or both".into())
            }
            Self::Box(lower, upper) if !(lower <= upper && (upper - lower) >= 0.0) => {
                ("lower", format!("no number lies between {lower} and {upper}"))
            }
            _ => return None,
        })
    }
}
