//! The solvers in order of the shifted geometric mean of their work: overall, and by family.

use smoothbench_experiment::Measure::{self, Seconds};
use smoothbench_experiment::Table;
use smoothbench_results::DataKind;

use super::contest::{Contest, Entrant, Problem};
use super::marks::explain_marks;
use super::selection::{Selection, allows, shown_instances};
use crate::document::{Entry, Grid};

/// The most families in one table, which then still fits a page.
const FAMILIES_IN_A_TABLE: usize = 8;

struct Ranking<'a> {
    title: &'a str,
    contest: Contest<'a>,
    measure: Measure,
    penalty: f64,
}

impl Selection<'_> {
    /// The overall table and, if `in_full`, those by family.
    pub(super) fn ranking(&self, in_full: bool) -> Vec<Grid> {
        let Self { experiment, results, table, .. } = *self;
        let instances = shown_instances(experiment, results, &table.instances, false);
        let problems = instances.into_iter().flat_map(|own| Problem::at_level(own, table.level));
        let problems = problems.filter(|own| allows(&table.targets, &own.target)).collect();
        let ranking = Ranking {
            title: self.title(),
            contest: Contest::new(experiment, results, problems, &table.solvers),
            measure: table.measure.unwrap_or(Measure::Passes),
            penalty: table.penalty.unwrap_or(Table::PENALTY),
        };
        let families = ranking.families();
        let parts = families.chunks(FAMILIES_IN_A_TABLE).filter(|_| in_full && families.len() > 1);
        [ranking.overall()].into_iter().chain(parts.map(|part| ranking.by_family(part))).collect()
    }
}

impl<'a> Ranking<'a> {
    fn overall(&self) -> Grid {
        let Self { contest, measure, penalty, .. } = self;
        let (all, rule) = (contest.all(), (*measure, *penalty));
        // Time stands beside a count, which leaves out some kinds of work.
        let mut measures = vec![*measure, Seconds];
        measures.dedup();
        let ranked = contest.ranked(&all, rule);
        let row = |&(entrant, mean): &(&Entrant, Option<f64>)| {
            let ahead = ranked.iter().filter(|other| other.1.is_some() && other.1 < mean).count();
            let rank = mean.map_or("-".to_owned(), |_| (ahead + 1).to_string());
            let [reached, accepted] = self.tally(entrant, &all);
            let counts = [reached, accepted - reached, all.len() - accepted].map(|n| n.to_string());
            let means = measures.iter().flat_map(|&measure| {
                let mean = contest.mean(entrant, &all, (measure, *penalty));
                let behind = contest.behind_best(entrant, (measure, *penalty));
                [mean.map(|mean| amount(mean, measure)), behind.map(|ratio| format!("{ratio:.1}"))]
            });
            let numbers = counts.into_iter().chain(means.map(|text| text.unwrap_or("-".into())));
            [rank.into(), name(entrant)].into_iter().chain(numbers.map(Entry::from)).collect()
        };
        let header = ["Rank", "Solver", "Reached", "Missed", "Unsupported"].map(Entry::from);
        let means = measures.iter().flat_map(|&measure| [unit(measure), "Over best"]);
        let mut notes = vec![
            format!(
                "Shifted geometric means over {} problems, with a shift of {}. A target that is \
                 missed or unsupported counts as {penalty} times the budget or, where there is none \
                 in that measure, {penalty} times the problem's longest run. Times include set-up.",
                all.len(),
                Vec::from_iter(measures.iter().map(|&own| shift_text(own))).join(" or "),
            ),
            "Over best: on the problems that the solver accepts, its mean over that of the best \
             work on each."
                .to_owned(),
        ];
        notes.extend(contest.omissions(*measure));
        self.explained(Grid {
            title: self.title.to_owned(),
            header: header.into_iter().chain(means.map(Entry::from)).collect(),
            rows: ranked.iter().map(row).collect(),
            numeric: 3 + 2 * measures.len(),
            notes,
        })
    }

    /// Each family with its problems, in the order of the file.
    fn families(&self) -> Vec<(&'a str, Vec<usize>)> {
        let mut families: Vec<(&str, Vec<usize>)> = Vec::new();
        for (index, problem) in self.contest.problems.iter().enumerate() {
            match families.iter_mut().find(|family| family.0 == problem.instance.problem) {
                Some(family) => family.1.push(index),
                None => families.push((&problem.instance.problem, vec![index])),
            }
        }
        families
    }

    fn by_family(&self, families: &[(&str, Vec<usize>)]) -> Grid {
        let (contest, rule) = (&self.contest, (self.measure, self.penalty));
        let entry = |entrant: &Entrant, problems: &[usize]| {
            let mean = contest.mean(entrant, problems, rule).map(|own| amount(own, self.measure));
            match (self.tally(entrant, problems), mean) {
                ([_, 0], _) => "-".to_owned(),
                ([0, _], _) => "missed".to_owned(),
                ([reached, _], mean) => {
                    let short = problems.len() - reached;
                    let suffix = if short > 0 { format!(" ({short})") } else { String::new() };
                    mean.unwrap_or("reached".to_owned()) + &suffix
                }
            }
        };
        let row = |(entrant, _): (&Entrant, _)| {
            let entries = families.iter().map(|family| entry(entrant, &family.1).into());
            [name(entrant)].into_iter().chain(entries).collect()
        };
        let mut rows: Vec<_> = contest.ranked(&contest.all(), rule).into_iter().map(row).collect();
        let mut measures = vec![self.measure, Seconds];
        measures.dedup();
        for measure in measures {
            let winners = families.iter().map(|family| self.winner(&family.1, measure).into());
            rows.push(
                [format!("Least {}", measure.name()).into()].into_iter().chain(winners).collect(),
            );
        }
        let names = families.iter().map(|family| family.0);
        self.explained(Grid {
            title: format!("{}: by family", self.title),
            header: ["Solver"].into_iter().chain(names).map(Entry::from).collect(),
            rows,
            numeric: families.len(),
            notes: vec![format!(
                "{}, as a shifted geometric mean (targets not reached). A dash: unsupported.",
                unit(self.measure)
            )],
        })
    }

    /// The solver with the least mean on some problems, and how many tie with it.
    fn winner(&self, problems: &[usize], measure: Measure) -> String {
        let mut ranked = self.contest.ranked(problems, (measure, self.penalty));
        ranked.retain(|(entrant, mean)| mean.is_some() && self.tally(entrant, problems)[0] > 0);
        let Some(&(first, least)) = ranked.first() else { return "-".to_owned() };
        match ranked[1..].iter().filter(|other| other.1 == least).count() {
            0 => first.solver.label().to_owned(),
            ties => format!("{} and {ties} more", first.solver.label()),
        }
    }

    /// How many of the problems it solves, and how many it accepts.
    fn tally(&self, entrant: &Entrant, problems: &[usize]) -> [usize; 2] {
        let reached = problems.iter().filter(|&&at| entrant.cost(at, self.measure).is_some());
        [reached.count(), problems.iter().filter(|&&at| entrant.accepts(at)).count()]
    }

    fn explained(&self, mut grid: Grid) -> Grid {
        explain_marks(&mut grid);
        if self.contest.problems.iter().any(|own| own.record.data == DataKind::StandIn) {
            grid.title += " (with stand-in data)";
        }
        grid
    }
}

fn name(entrant: &Entrant) -> Entry {
    let oracle = entrant.cells.iter().flatten().any(|cell| cell.oracle);
    Entry { marks: Vec::from_iter(oracle.then_some('o')), ..entrant.solver.label().into() }
}

fn unit(measure: Measure) -> &'static str {
    match measure {
        Measure::Iterations => "Iterations",
        Measure::Passes => "Passes",
        Seconds => "Milliseconds",
    }
}

fn amount(amount: f64, measure: Measure) -> String {
    measure.format(if measure == Seconds { 1e3 * amount } else { amount })
}

fn shift_text(measure: Measure) -> String {
    let shift = if measure == Seconds { 1e3 * measure.shift() } else { measure.shift() };
    format!("{shift} {}", unit(measure).to_lowercase())
}
