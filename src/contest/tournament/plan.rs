//! Decides which battles a tournament consists of. A duel depends only on its two robots, so
//! adding or changing an entry leaves the others' duels as they were.

use crate::contest::job::{Job, Rules, hashed_seed, remove_repeats};
use crate::contest::results::{Record, ResultsFile};
use crate::robocode::arena::Arena;
use crate::robocode::battle::Field;
use crate::robocode::conduct::Offence;
use crate::robocode::entrant::Entrant;

/// A seed is kept short, since people type it into `battle`.
const SEEDS: i64 = 1_000_000;

pub struct PlanOptions {
    pub is_melee: bool,
    pub battles: u32,
    pub rounds: u32,
    pub field: Option<Field>,
    pub seed: i64,
}

/// Entries are known by their positions in `entrants`.
pub struct Plan<'a> {
    pub entrants: &'a [Entrant],
    pub is_melee: bool,
    /// The number of battles for each pair, or of melees.
    pub battles: u32,
    pub rules: Rules,
    pub seed: i64,
    /// The battles' seeds count up from this one, as those of `battle --repeat` do.
    pub first_seed: i64,
}

/// How far one melee has come. It is fought again without each entry that forfeits it.
pub struct Melee<'a> {
    pub forfeits: Vec<(usize, Offence)>,
    /// The entries that are still in it, in the order of their seats.
    pub fighters: Vec<usize>,
    pub record: Option<&'a Record>,
}

impl Melee<'_> {
    pub fn is_decided(&self) -> bool {
        self.record.is_some() || self.fighters.len() < 2
    }
}

impl<'a> Plan<'a> {
    pub fn new(options: &PlanOptions, arena: &'a Arena) -> Plan<'a> {
        let robots: usize = arena
            .entrants
            .iter()
            .map(|entrant| entrant.seat.robots)
            .sum();
        let usual_field = if options.is_melee {
            melee_field(robots)
        } else {
            Field::STANDARD
        };
        Plan {
            entrants: &arena.entrants,
            is_melee: options.is_melee,
            battles: options.battles,
            rules: Rules::new(arena, options.rounds, options.field.unwrap_or(usual_field)),
            seed: options.seed,
            first_seed: hashed_seed([options.seed.to_string()]) % SEEDS,
        }
    }

    pub fn job(&self, seats: &[usize], number: u32) -> Job<'a> {
        let entrants = seats.iter().map(|&entry| &self.entrants[entry]).collect();
        self.rules
            .job(entrants, self.first_seed + i64::from(number))
    }

    /// Orders the entries of a battle by lot, because a seed may favour one seat.
    pub fn seat(&self, mut entries: Vec<usize>) -> Vec<usize> {
        let digest = |entry: usize| self.entrants[entry].digest.as_str();
        entries.sort_by_key(|&entry| digest(entry));
        let all: String = entries.iter().map(|&entry| digest(entry)).collect();
        entries.sort_by_cached_key(|&entry| hashed_seed([all.clone(), digest(entry).to_owned()]));
        entries
    }

    /// Lists every pair as it is seated. The order spreads each entry's pairings over the list, so
    /// that an unfinished run is still balanced.
    pub fn pairs(&self) -> Vec<Vec<usize>> {
        let count = self.entrants.len();
        let at_distance =
            |distance| (0..count - distance).map(move |entry| vec![entry, entry + distance]);
        (1..count)
            .flat_map(at_distance)
            .map(|pair| self.seat(pair))
            .collect()
    }

    pub fn duels(&self) -> Vec<Job<'a>> {
        let pairs = self.pairs();
        let numbered = |number| pairs.iter().map(move |pair| self.job(pair, number));
        let mut jobs: Vec<Job> = (0..self.battles).flat_map(numbered).collect();
        remove_repeats(&mut jobs);
        jobs
    }

    pub fn melee<'r>(&self, number: u32, results: &'r ResultsFile) -> Melee<'r> {
        let mut fighters = self.seat((0..self.entrants.len()).collect());
        let mut forfeits: Vec<(usize, Offence)> = Vec::new();
        loop {
            let record = results.get(&self.job(&fighters, number).setup);
            match record.and_then(Record::forfeit) {
                Some((seat, offence)) => forfeits.push((fighters.remove(seat), offence)),
                None => {
                    return Melee {
                        forfeits,
                        fighters,
                        record,
                    };
                }
            }
        }
    }

    /// Lists the next battle of each of these melees that is not yet decided.
    pub fn open_melees(&self, numbers: &[u32], results: &ResultsFile) -> Vec<Job<'a>> {
        let next = |&number: &u32| {
            let melee = self.melee(number, results);
            (!melee.is_decided()).then(|| self.job(&melee.fighters, number))
        };
        numbers.iter().filter_map(next).collect()
    }
}

/// Gives each robot the room that it has in RoboRumble's melees, which put ten on 1000x1000.
fn melee_field(robots: usize) -> Field {
    let hundreds = (10.0 * robots as f64).sqrt().ceil() as u32;
    let side = 100 * hundreds.clamp(10, 50);
    Field {
        width: side,
        height: side,
    }
}
