//! Turns a tournament's recorded battles into a ranking. The structures here are also its JSON.

use super::plan::Plan;
use super::problems::Problems;
use super::repeat::Commands;
use super::tally::{Tallies, Tally};
use crate::contest::job::Conditions;
use crate::contest::results::ResultsFile;
use crate::contest::statistics::{Estimate, PERCENT};
use crate::robocode::entrant::Entrant;
use crate::robocode::labels::{self, Origin};
use crate::robocode::package::{Entries, SetAside};
use serde::Serialize;

const JSON_FORMAT: u32 = 1;

#[derive(Serialize)]
pub struct Standings {
    format: u32,
    #[serde(flatten)]
    pub conditions: Conditions,
    pub melee: bool,
    pub melee_command: Option<String>,
    pub planned_battles: usize,
    /// The battles that were fought, or that a disqualification has settled.
    pub decided_battles: usize,
    /// The best entry comes first.
    pub ranking: Vec<Standing>,
    pub pairings: Vec<Pairing>,
    pub set_aside: Vec<SetAside>,
    #[serde(skip)]
    pub commands: Commands,
}

#[derive(Serialize)]
pub struct Standing {
    /// Entries with equal APS share a rank.
    pub rank: usize,
    pub name: String,
    pub robot: String,
    pub entry: String,
    pub author: Option<String>,
    pub aps: Option<Estimate>,
    pub survival: Option<Estimate>,
    pub pairings_won: usize,
    pub problems: Problems,
    /// Its position among the plan's entrants.
    #[serde(skip)]
    pub index: usize,
}

#[derive(Serialize)]
pub struct Pairing {
    /// The two entries' positions in the ranking. In a duel, this is also how they are seated.
    pub entries: [usize; 2],
    /// Each one's mean percentage of their two scores, if they have met.
    pub aps: [Option<f64>; 2],
    /// The command that repeats their duels. Entries of a melee have none.
    pub command: Option<String>,
}

impl Standings {
    pub fn new(plan: &Plan, entries: &Entries, results: &ResultsFile) -> Standings {
        let tallies = Tallies::new(plan, results);
        let ranking = rank(plan, entries, &tallies.entries);
        let mut places = vec![0; ranking.len()];
        for (place, standing) in ranking.iter().enumerate() {
            places[standing.index] = place;
        }

        let commands = Commands::new(plan, &entries.arguments, &entries.arena.options);
        let pairing = |pair: Vec<usize>| Pairing {
            entries: [places[pair[0]], places[pair[1]]],
            aps: [
                tallies.entries[pair[0]].aps_against(pair[1]),
                tallies.entries[pair[1]].aps_against(pair[0]),
            ],
            command: (!plan.is_melee).then(|| commands.of(&pair)),
        };
        let mut pairings: Vec<Pairing> = plan.pairs().into_iter().map(pairing).collect();
        pairings.sort_by_key(|pairing| pairing.entries);
        let line_ups = if plan.is_melee { 1 } else { pairings.len() };
        Standings {
            format: JSON_FORMAT,
            conditions: plan.rules.conditions(plan.seed),
            melee: plan.is_melee,
            melee_command: plan
                .is_melee
                .then(|| commands.of(&plan.seat((0..ranking.len()).collect()))),
            planned_battles: line_ups * plan.battles as usize,
            decided_battles: tallies.decided_battles,
            ranking,
            pairings,
            set_aside: entries.set_aside.clone(),
            commands,
        }
    }
}

fn rank(plan: &Plan, entries: &Entries, tallies: &[Tally]) -> Vec<Standing> {
    let named: Vec<(&str, &Origin)> = plan
        .entrants
        .iter()
        .map(|entrant| (short_name(entrant), &entrant.origin))
        .collect();
    let mut ranking: Vec<Standing> = Vec::new();
    for (index, name) in labels::distinct_names(&named).into_iter().enumerate() {
        let (entrant, tally) = (&plan.entrants[index], &tallies[index]);
        let is_beaten =
            |&opponent: &usize| tally.aps_against(opponent).is_some_and(|aps| aps > 50.0);
        ranking.push(Standing {
            rank: 0,
            name,
            robot: entrant.seat.name.clone(),
            entry: entries.arguments[index].clone(),
            author: entrant.origin.author.clone(),
            aps: Estimate::of_means(&tally.aps, PERCENT),
            survival: Estimate::of_means(&tally.survival, PERCENT),
            pairings_won: (0..tallies.len()).filter(is_beaten).count(),
            problems: tally.problems.clone(),
            index,
        });
    }
    // Rounding keeps sums that were added in another order from breaking a tie.
    let points = |standing: &Standing| standing.aps.map(|aps| (aps.mean * 1e6).round() as i64);
    ranking.sort_by_key(|standing| std::cmp::Reverse(points(standing)));
    for place in 0..ranking.len() {
        let is_tied = place > 0 && points(&ranking[place]) == points(&ranking[place - 1]);
        ranking[place].rank = if is_tied {
            ranking[place - 1].rank
        } else {
            place + 1
        };
    }
    ranking
}

/// Drops the package, which most students leave at its default.
fn short_name(entrant: &Entrant) -> &str {
    entrant
        .seat
        .class_name
        .rsplit('.')
        .next()
        .unwrap_or_default()
}
