//! Scores each entry's battles, with the forfeits and the walkovers.

use super::plan::Plan;
use super::problems::Problems;
use super::strikes::{STRIKES, Strikes};
use crate::contest::results::{Record, ResultsFile};
use crate::contest::statistics::percent_share;

/// How one entry did in one battle.
#[derive(Clone, Copy)]
enum Outcome {
    Forfeited,
    /// It was spared the fight, because all the others forfeited.
    Walkover,
    Fought {
        score: u64,
        survival: f64,
    },
}

impl Outcome {
    fn of(record: &Record, seat: usize) -> Outcome {
        let score = &record.results[seat].score;
        let survival = 100.0 * f64::from(score.firsts) / f64::from(record.battle.rounds);
        Outcome::Fought {
            score: score.score,
            survival,
        }
    }

    fn share_against(self, other: Outcome) -> f64 {
        match (self, other) {
            (Outcome::Forfeited, _) => 0.0,
            (Outcome::Fought { score, .. }, Outcome::Fought { score: theirs, .. }) => {
                percent_share(score, theirs)
            }
            (Outcome::Walkover, _) | (_, Outcome::Forfeited | Outcome::Walkover) => 100.0,
        }
    }

    fn survival(self) -> f64 {
        match self {
            Outcome::Forfeited => 0.0,
            Outcome::Walkover => 100.0,
            Outcome::Fought { survival, .. } => survival,
        }
    }
}

/// One entry's results so far.
#[derive(Clone)]
pub struct Tally {
    /// Its share of the points against each entry, battle by battle.
    shares: Vec<Vec<f64>>,
    /// These have an independent sample for each opponent in duels, and a single one in melees.
    pub aps: Vec<Vec<f64>>,
    pub survival: Vec<Vec<f64>>,
    pub problems: Problems,
}

impl Tally {
    pub fn aps_against(&self, opponent: usize) -> Option<f64> {
        let shares = &self.shares[opponent];
        (!shares.is_empty()).then(|| shares.iter().sum::<f64>() / shares.len() as f64)
    }
}

pub struct Tallies {
    pub entries: Vec<Tally>,
    is_melee: bool,
    pub decided_battles: usize,
}

impl Tallies {
    pub fn new(plan: &Plan, results: &ResultsFile) -> Tallies {
        let empty = vec![Vec::new(); plan.entrants.len()];
        let tally = Tally {
            shares: empty.clone(),
            aps: empty.clone(),
            survival: empty,
            problems: Problems::default(),
        };
        let mut tallies = Tallies {
            entries: vec![tally; plan.entrants.len()],
            is_melee: plan.is_melee,
            decided_battles: 0,
        };
        if plan.is_melee {
            tallies.add_melees(plan, results);
        } else {
            tallies.add_duels(plan, results);
        }
        tallies
    }

    fn add_duels(&mut self, plan: &Plan, results: &ResultsFile) {
        let strikes = Strikes::new(&plan.rules, results);
        for (tally, entrant) in self.entries.iter_mut().zip(plan.entrants) {
            if let Some(offence) = strikes.disqualification(entrant) {
                (0..STRIKES).for_each(|_| tally.problems.add_forfeit(offence));
                tally.problems.disqualified = true;
            }
        }
        for pair in plan.pairs() {
            for number in 0..plan.battles {
                let mut losers = pair.clone();
                losers.retain(|&entry| self.entries[entry].problems.disqualified);
                if !losers.is_empty() {
                    self.add_battle(&pair, &losers, None);
                } else if let Some(record) = results.get(&plan.job(&pair, number).setup) {
                    self.add_duel(&pair, record);
                }
            }
        }
    }

    fn add_duel(&mut self, pair: &[usize], record: &Record) {
        let Some((seat, offence)) = record.forfeit() else {
            return self.add_battle(pair, &[], Some(record));
        };
        self.entries[pair[seat]].problems.add_forfeit(offence);
        self.add_battle(pair, &[pair[seat]], None);
    }

    fn add_melees(&mut self, plan: &Plan, results: &ResultsFile) {
        let melees = (0..plan.battles).map(|number| plan.melee(number, results));
        for melee in melees.filter(|melee| melee.is_decided()) {
            let mut losers: Vec<usize> = Vec::new();
            for &(entry, offence) in &melee.forfeits {
                self.entries[entry].problems.add_forfeit(offence);
                losers.push(entry);
            }
            self.add_battle(
                &[&melee.fighters[..], &losers].concat(),
                &losers,
                melee.record,
            );
        }
    }

    /// `entries` starts with the seats of `record`, and `losers` are those that forfeited.
    fn add_battle(&mut self, entries: &[usize], losers: &[usize], record: Option<&Record>) {
        let mut outcomes: Vec<(usize, Outcome)> = Vec::new();
        for (seat, &entry) in entries.iter().enumerate() {
            let outcome = match record {
                _ if losers.contains(&entry) => Outcome::Forfeited,
                None => Outcome::Walkover,
                Some(record) => {
                    self.entries[entry].problems.add(&record.results[seat]);
                    Outcome::of(record, seat)
                }
            };
            outcomes.push((entry, outcome));
        }
        for &(entry, outcome) in &outcomes {
            let tally = &mut self.entries[entry];
            let (mut total, mut sample) = (0.0, 0);
            for &(opponent, theirs) in outcomes.iter().filter(|(other, _)| *other != entry) {
                let share = outcome.share_against(theirs);
                tally.shares[opponent].push(share);
                total += share;
                if !self.is_melee {
                    sample = opponent;
                }
            }
            tally.aps[sample].push(total / (outcomes.len() - 1) as f64);
            tally.survival[sample].push(outcome.survival());
        }
        self.decided_battles += 1;
    }
}
