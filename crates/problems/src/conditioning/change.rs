//! The change of variables x = origin + T z, for a T that is triangular with ones on its diagonal.

use super::lattice;
use super::survey::Survey;
use smoothbench_linalg::exact::Wide;

/// The most weights that are rounded together.
const MOST_IN_LATTICE: usize = 150;

pub(crate) struct Change {
    /// The columns of T that take part, in order: each with its other entries, by their places here.
    steps: Vec<(usize, Vec<Wide>)>,
    /// The length of each in the new matrix, or 0 if it is left out.
    lengths: Vec<f64>,
    origin: Vec<Wide>,
}

impl Change {
    pub(crate) fn of(survey: &Survey) -> Self {
        let members = || survey.loose.iter().zip(&survey.members);
        let compared = members().map(|(own, member)| {
            (own.0, if member.is_dependent { Vec::new() } else { member.weights.clone() })
        });
        let centred = survey.centred.iter().map(|&(at, centre)| (at, vec![(-centre).into()]));
        let steps = Vec::from_iter(compared.chain(centred));
        let mut origin =
            Vec::from_iter(survey.targets.weights.iter().map(|own| Wide(-own.0, -own.1)));
        origin.resize(steps.len(), Wide::default());
        Self { steps, lengths: members().map(|own| own.1.square.sqrt()).collect(), origin }
    }

    /// The entries of a row of T beyond its diagonal, by column, and that of the origin.
    pub(crate) fn row(&self, place: usize) -> (Vec<(usize, f64)>, f64) {
        let entries =
            self.steps.iter().filter_map(|(at, weights)| Some((*at, weights.get(place)?.0)));
        (entries.filter(|own| own.1 != 0.0).collect(), self.origin[place].0)
    }

    /// Goes back through T. `choose` gets a column and what the later ones have made of its x, and
    /// gives that x. Returns the z of each step.
    fn walk(&self, mut made: Vec<Wide>, mut choose: impl FnMut(usize, Wide) -> f64) -> Vec<f64> {
        let mut all = vec![0.0; made.len()];
        for (place, (at, weights)) in self.steps.iter().enumerate().rev() {
            let z = Wide::from(choose(*at, made[place])).plus(-1.0, made[place]);
            made.iter_mut().zip(weights).for_each(|(x, &t)| *x = x.plus(z.0, t).plus(z.1, t));
            all[place] = z.0;
        }
        all
    }

    /// z, given x.
    pub(crate) fn forward(&self, x: &[f64]) -> Vec<f64> {
        let (mut z, moved) = (x.to_vec(), self.walk(self.origin.clone(), |at, _| x[at]));
        self.steps.iter().zip(moved).for_each(|(step, own)| z[step.0] = own);
        z
    }

    /// x, given z. Each weight is rounded, or made 0 if it is one of `zeros`, and those before it
    /// make up for that.
    pub(crate) fn back(&self, z: &[f64], zeros: &[usize]) -> Vec<f64> {
        let mut x = z.to_vec();
        self.walk(self.origin.clone(), |at, made| {
            x[at] = if zeros.contains(&at) { 0.0 } else { made.plus(z[at], 1.0.into()).0 };
            x[at]
        });
        x
    }

    /// Moves the weights of `x` among the doubles, to where they stand for `z` most nearly.
    pub(crate) fn refine(&self, x: &mut [f64], z: &[f64]) {
        let is_movable =
            |&place: &usize| self.lengths[place] > 0.0 && x[self.steps[place].0] != 0.0;
        let places =
            Vec::from_iter((0..self.lengths.len()).filter(is_movable).take(MOST_IN_LATTICE));
        let seen =
            |all: Vec<f64>| Vec::from_iter(places.iter().map(|&own| self.lengths[own] * all[own]));
        for _ in 0..2 {
            let columns = Vec::from_iter(places.iter().map(|&place| self.steps[place].0));
            let units = Vec::from_iter(columns.iter().map(|&at| last_place(x[at])));
            let moves = columns.iter().zip(&units).map(|(&own, &unit)| {
                seen(self.walk(vec![Wide::default(); self.steps.len()], |at, _| {
                    if at == own { unit } else { 0.0 }
                }))
            });
            let found = self.forward(x);
            let miss = seen(self.steps.iter().map(|step| z[step.0] - found[step.0]).collect());
            for ((&at, unit), count) in
                columns.iter().zip(&units).zip(lattice::nearest(moves.collect(), miss))
            {
                x[at] += count * unit;
            }
        }
    }
}

/// The step between the doubles near a number, and near any a little larger.
pub(crate) fn last_place(number: f64) -> f64 {
    let size = 1.001 * number.abs();
    size.next_up() - size
}
