//! Decides which battles a benchmark consists of. The same options give the same plan on any
//! machine.

use super::challenge::{Challenge, LineUp};
use crate::contest::job::{Job, Rules, hashed_seed, remove_repeats};
use crate::robocode::arena::Arena;
use crate::robocode::battle::{Field, Seat};
use crate::robocode::entrant::Entrant;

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
        self.join_names(Seat::labelled_name)
    }

    fn join_names(&self, name: impl Fn(&Seat) -> String) -> String {
        let names: Vec<String> = self
            .opponents
            .iter()
            .map(|opponent| name(&opponent.seat))
            .collect();
        names.join(", ")
    }
}

pub struct Plan<'a> {
    pub robot: &'a Entrant,
    pub baseline: Option<&'a Entrant>,
    pub pairings: Vec<Pairing<'a>>,
    /// The robot and the baseline each fight this many battles per pairing.
    pub battles: u32,
    pub rules: Rules,
    pub seed: i64,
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
        let rounds = options
            .rounds
            .or(challenge.map(|challenge| challenge.rounds));
        let field = options.field.or(challenge.map(|challenge| challenge.field));
        Plan {
            robot,
            baseline,
            pairings,
            battles: options.battles,
            rules: Rules::new(
                arena,
                rounds.unwrap_or(STANDARD_ROUNDS),
                field.unwrap_or(Field::STANDARD),
            ),
            seed: options.seed,
        }
    }

    pub fn job(&self, robot: &'a Entrant, pairing: &Pairing<'a>, number: u32) -> Job<'a> {
        // The robot is left out of the seed, so that every version meets the same seeds.
        let names = pairing.join_names(|seat| seat.name.clone());
        let seed = hashed_seed([self.seed.to_string(), names, number.to_string()]);
        let entrants = [robot].into_iter().chain(pairing.opponents.iter().copied());
        self.rules.job(entrants.collect(), seed)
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
        remove_repeats(&mut jobs);
        jobs
    }
}
