//! The functions of terms, as the types that the methods know.

use super::array::as_picture;
use super::kind::Kind;
use crate::ProblemError;
use smoothbench_smoothers::{
    Bounded, Coefficients, ElasticNet, EuclideanNorm, Function, GroupNorm, Groups, HuberLoss,
    InfinityNorm, Logistic, Maximum, Moved, NuclearNorm, OnSimplex, PiecewiseLinear, Ridged,
};

/// A term apart from its operator: weight * function(z - shift), for a z of `length` entries. Under
/// total variation, z is the gradient.
pub(super) struct Piece {
    pub(super) kind: Kind,
    pub(super) length: usize,
    pub(super) weight: f64,
    pub(super) shift: Coefficients,
}

impl Piece {
    /// Its function, where x has this shape.
    pub(super) fn function(self, shape: &[usize]) -> Result<Box<dyn Function>, ProblemError> {
        let Self { kind, length, weight, shift } = self;
        let moved = |inner: Box<dyn Function>, weight: f64, shift: Coefficients| {
            let is_plain = weight == 1.0 && shift == Coefficients::Constant(0.0);
            Ok(if is_plain { inner } else { Box::new(Moved::new(inner, weight, shift)?) })
        };
        let [height, width, channels] = as_picture(shape);
        Ok(match kind {
            Kind::Squared => Box::new(ElasticNet::new(length, 0.0, weight)?.centred(shift)?),
            Kind::L1 => Box::new(PiecewiseLinear::absolute(length, weight, shift)?),
            Kind::Hinge => {
                Box::new(PiecewiseLinear::new(length, -weight, 0.0, shift.map(|b| b + 1.0))?)
            }
            Kind::Quantile(level) => {
                let slopes = [-level * weight, (1.0 - level) * weight];
                Box::new(PiecewiseLinear::new(length, slopes[0], slopes[1], shift)?)
            }
            Kind::Huber(width) => Box::new(HuberLoss::new(length, weight, width, shift)?),
            Kind::Box(lower, upper) => Box::new(Bounded::new(length, 0.0, lower, upper)?),
            Kind::Simplex => Box::new(OnSimplex::new(length)),
            Kind::L2 => {
                let shift = (0..length).map(|at| shift.operand().at(at)).collect();
                return moved(Box::new(EuclideanNorm::new(shift)?), weight, 0.0.into());
            }
            Kind::Linf => return moved(Box::new(InfinityNorm::new(length, weight)?), 1.0, shift),
            Kind::Max => return moved(Box::new(Maximum::new(length)), weight, shift),
            Kind::Logistic => return moved(Box::new(Logistic::new(length, weight)?), 1.0, shift),
            Kind::Group(size) => {
                return moved(Box::new(Groups::new(length, size, weight)?), 1.0, shift);
            }
            Kind::Nuclear => {
                return moved(Box::new(NuclearNorm::new(height, width, weight)?), 1.0, shift);
            }
            Kind::TotalVariation => {
                return moved(Box::new(GroupNorm::new(height, 2 * channels, width)), weight, shift);
            }
        })
    }

    /// Its shift, if that is a list that its function can have replaced.
    pub(super) fn targets(&self) -> Option<Vec<f64>> {
        match (&self.shift, self.kind) {
            (
                Coefficients::Each(all),
                Kind::Squared | Kind::L1 | Kind::L2 | Kind::Quantile(_) | Kind::Huber(_),
            ) => Some(all.clone()),
            _ => None,
        }
    }

    /// The c of [`Self::unit`].
    pub(super) fn factor(&self) -> f64 {
        if self.kind == Kind::Hinge { -self.weight } else { self.weight }
    }

    /// The function h with h(c z) = this piece at z, whose dual variable has a domain of unit size.
    /// That is how the built-in families state a nonsmooth term.
    pub(super) fn unit(self, shape: &[usize]) -> Result<Box<dyn Function>, ProblemError> {
        let factor = self.factor();
        if self.kind == Kind::Hinge {
            let kink = self.shift.map(|shift| factor * (shift + 1.0));
            return Ok(Box::new(PiecewiseLinear::new(self.length, 0.0, 1.0, kink)?));
        }
        Self { weight: 1.0, shift: self.shift.map(|shift| factor * shift), ..self }.function(shape)
    }

    /// The entries of a point deep inside the domain of its conjugate.
    pub(super) fn dual_centre(&self) -> f64 {
        match self.kind {
            Kind::Hinge | Kind::Logistic => -0.5 * self.weight,
            Kind::Max => self.weight / self.length as f64,
            _ => 0.0,
        }
    }
}

/// g, from the pieces of a [`Split`](super::split::Split), for an x of this shape.
pub(super) fn penalty(
    [main, l1, ridge]: [Option<Piece>; 3],
    shape: &[usize],
) -> Result<Box<dyn Function>, ProblemError> {
    let length = shape.iter().product();
    let (l2, centre) = ridge.map_or((0.0, 0.0.into()), |ridge| (ridge.weight, ridge.shift));
    let inner: Box<dyn Function> = match main {
        None => return Ok(Box::new(ElasticNet::new(length, 0.0, l2)?.centred(centre)?)),
        Some(Piece { kind: Kind::L1, shift: Coefficients::Constant(0.0), weight, .. }) => {
            return Ok(Box::new(ElasticNet::new(length, weight, l2)?.centred(centre)?));
        }
        Some(Piece { kind: Kind::Box(lower, upper), .. }) => {
            Box::new(Bounded::new(length, l1.map_or(0.0, |l1| l1.weight), lower, upper)?)
        }
        Some(other) => other.function(shape)?,
    };
    Ok(if l2 > 0.0 { Box::new(Ridged::new(inner, l2, centre)?) } else { inner })
}
