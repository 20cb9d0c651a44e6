//! Decides which battles a benchmark consists of. The same options give the same plan on any
//! machine.

use super::challenge::{Challenge, LineUp};
use super::results::Setup;
use crate::robocode::arena::Arena;
use crate::robocode::battle::Field;
use crate::robocode::entrant::Entrant;
use crate::storage::files;
use std::collections::HashSet;
use std::str::FromStr;

/// RoboRumble's battles have this many rounds.
const STANDARD_ROUNDS: u32 = 35;

/// What the user chose for a benchmark. A challenge supplies the rounds and the field if they are
/// absent.
pub struct PlanOptions {
    pub has_baseline: bool,
    pub battles: u32,
    pub rounds: Option<u32>,
    pub field: Option<Field>,
    pub seed: i64,
}

/// One row of the report: the opponents that a battle is fought against.
pub struct Pairing<'a> {
    pub opponents: Vec<&'a Entrant>,
    pub group: String,
}

impl Pairing<'_> {
    pub fn digests(&self) -> impl Iterator<Item = &String> {
        self.opponents.iter().map(|opponent| &opponent.digest)
    }

    pub fn name(&self) -> String {
        self.opponents
            .iter()
            .map(|opponent| opponent.seat.name.as_str())
            .collect::<Vec<&str>>()
            .join(", ")
    }
}

pub struct Plan<'a> {
    pub robot: &'a Entrant,
    pub baseline: Option<&'a Entrant>,
    pub pairings: Vec<Pairing<'a>>,
    /// The robot and the baseline each fight this many battles per pairing.
    pub battles: u32,
    pub rounds: u32,
    pub field: Field,
    pub seed: i64,
    pub robocode: String,
    pub turn_time_ns: Option<u64>,
}

pub struct Job<'a> {
    pub setup: Setup,
    pub entrants: Vec<&'a Entrant>,
}

impl<'a> Plan<'a> {
    /// The arena's names must be the robot, then any baseline, then the opponents of each line-up.
    pub fn new(
        options: &PlanOptions,
        arena: &'a Arena,
        challenge: Option<&Challenge>,
        line_ups: &[LineUp],
    ) -> Plan<'a> {
        let mut entrants = arena.entrants_as_named();
        let robot = entrants.next().expect("the robot is named first");
        let baseline = if options.has_baseline {
            entrants.next()
        } else {
            None
        };
        let mut pairings: Vec<Pairing> = Vec::new();
        for line_up in line_ups {
            let opponents = entrants.by_ref().take(line_up.opponents.len()).collect();
            let pairing = Pairing {
                opponents,
                group: line_up.group.clone(),
            };
            // Its battles would count twice, and make the intervals look narrower than they are.
            if pairings
                .iter()
                .any(|earlier| earlier.digests().eq(pairing.digests()))
            {
                arena.tools.notifier.warn(&format!(
                    "{} is listed twice, and counts once",
                    pairing.name()
                ));
            } else {
                pairings.push(pairing);
            }
        }
        Plan {
            robot,
            baseline,
            pairings,
            battles: options.battles,
            rounds: options
                .rounds
                .or(challenge.map(|challenge| challenge.rounds))
                .unwrap_or(STANDARD_ROUNDS),
            field: options
                .field
                .or(challenge.map(|challenge| challenge.field))
                .unwrap_or(Field::STANDARD),
            seed: options.seed,
            robocode: arena.tools.robocode.version.clone(),
            turn_time_ns: arena.options.turn_time,
        }
    }

    pub fn job(&self, robot: &'a Entrant, pairing: &Pairing<'a>, number: u32) -> Job<'a> {
        // The seed is hashed, because `java.util.Random` starts alike for neighbouring seeds and
        // the intervals assume independent battles. The robot is left out, so that every version
        // meets the same seeds.
        let mixed = files::digest([self.seed.to_string(), pairing.name(), number.to_string()]);
        let entrants: Vec<&Entrant> = [robot]
            .into_iter()
            .chain(pairing.opponents.iter().copied())
            .collect();
        let setup = Setup {
            robots: entrants
                .iter()
                .map(|entrant| entrant.digest.clone())
                .collect(),
            seed: i64::from_str_radix(&mixed[..12], 16).expect("a digest is hexadecimal"),
            rounds: self.rounds,
            field: self.field,
            robocode: self.robocode.clone(),
            turn_time_ns: self.turn_time_ns,
        };
        Job { setup, entrants }
    }

    /// Lists each battle once, going round the opponents so that an unfinished run is still
    /// balanced.
    pub fn jobs(&self) -> Vec<Job<'a>> {
        let mut jobs: Vec<Job> = Vec::new();
        for number in 0..self.battles {
            for pairing in &self.pairings {
                jobs.extend(
                    [self.robot]
                        .into_iter()
                        .chain(self.baseline)
                        .map(|robot| self.job(robot, pairing, number)),
                );
            }
        }
        let mut seen: HashSet<Setup> = HashSet::new();
        jobs.retain(|job| seen.insert(job.setup.clone()));
        jobs
    }
}

/// One of several equal parts of a plan, counted from 1.
#[derive(Clone, Copy, Debug)]
pub struct Shard {
    number: usize,
    count: usize,
}

impl Shard {
    /// Selects a run of neighbouring jobs, which holds every opponent and both versions in equal
    /// measure.
    pub fn select<T>(self, mut jobs: Vec<T>) -> Vec<T> {
        let total = jobs.len();
        jobs.truncate(total * self.number / self.count);
        jobs.split_off(total * (self.number - 1) / self.count)
    }
}

impl FromStr for Shard {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Shard, Self::Err> {
        let parts = text
            .split_once('/')
            .and_then(|(number, count)| number.parse().ok().zip(count.parse().ok()));
        match parts {
            Some((number, count)) if (1..=count).contains(&number) && count <= 1_000_000 => {
                Ok(Shard { number, count })
            }
            _ => Err("write I/N with I from 1 to N, such as 2/4"),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::Shard;

    #[test]
    fn shards_divide_any_plan_without_gap_or_overlap() {
        for (total, count) in [(0, 3), (2, 5), (10, 3), (12, 4)] {
            let jobs: Vec<usize> = (0..total).collect();
            let rejoined: Vec<usize> = (1..=count)
                .flat_map(|number| Shard { number, count }.select(jobs.clone()))
                .collect();
            assert_eq!(rejoined, jobs);
        }
    }
}
