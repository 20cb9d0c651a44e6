//! Turns a plan's recorded battles into figures. The structures here are also the JSON report.

use super::challenge::{Challenge, Scoring};
use super::plan::{Pairing, Plan};
use super::results::{Record, ResultsFile};
pub use super::statistics::Estimate;
use crate::robocode::battle::{Field, Score};
use crate::robocode::entrant::Entrant;
use serde::Serialize;

const JSON_FORMAT: u32 = 1;

#[derive(Serialize)]
pub struct Summary {
    format: u32,
    pub robocode: String,
    pub rounds: u32,
    pub field: Field,
    pub seed: i64,
    pub turn_time_ms: Option<f64>,
    /// How many battles `robot` and `baseline` each have when the run is complete.
    pub planned_battles: usize,
    pub robot: Standing,
    pub baseline: Option<Standing>,
    pub comparison: Option<Comparison>,
    pub challenge: Option<ChallengeScore>,
}

#[derive(Serialize)]
pub struct Standing {
    pub name: String,
    #[serde(flatten)]
    pub overall: Figures,
    pub opponents: Vec<Row>,
}

#[derive(Serialize)]
pub struct Row {
    pub name: String,
    #[serde(flatten)]
    pub figures: Figures,
    /// The percentage score of each planned battle, if it has been fought.
    pub scores: Vec<Option<f64>>,
}

#[derive(Serialize)]
pub struct Figures {
    pub battles: usize,
    pub aps: Option<Estimate>,
    pub survival: Option<Estimate>,
    pub skipped_turns: u64,
    pub opponents_skipped_turns: u64,
    pub script_errors: u64,
    pub opponents_script_errors: u64,
    /// The seed of the first battle with a script error, and the error's first line.
    #[serde(skip)]
    pub first_error: Option<(i64, String)>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Verdict {
    Better,
    Worse,
    Undecided,
}

/// The robot's APS less the baseline's, over the seeds that both have fought.
#[derive(Serialize)]
pub struct Comparison {
    pub verdict: Verdict,
    pub difference: Option<Estimate>,
    pub opponents: Vec<Option<Estimate>>,
}

#[derive(Serialize)]
pub struct ChallengeScore {
    pub title: String,
    pub scoring: Scoring,
    /// If there are groups, each counts equally in this score.
    pub score: Option<Estimate>,
    pub groups: Vec<GroupScore>,
}

#[derive(Serialize)]
pub struct GroupScore {
    pub name: String,
    pub score: Option<Estimate>,
}

/// Each pairing's planned battles, with the record of those that have been fought.
type Battles<'a> = [Vec<Option<&'a Record>>];

impl Summary {
    pub fn new<'a>(
        plan: &Plan<'a>,
        results_file: &ResultsFile,
        challenge: Option<&Challenge>,
    ) -> Summary {
        let battles_of = |robot: &'a Entrant| -> Vec<Vec<Option<&Record>>> {
            let record =
                |pairing, number| results_file.get(&plan.job(robot, pairing, number).setup);
            plan.pairings
                .iter()
                .map(|pairing| (0..plan.battles).map(|n| record(pairing, n)).collect())
                .collect()
        };
        let battles = battles_of(plan.robot);
        let robot = Standing::new(plan.robot, &plan.pairings, &battles);
        let baseline = plan
            .baseline
            .map(|baseline| Standing::new(baseline, &plan.pairings, &battles_of(baseline)));
        Summary {
            format: JSON_FORMAT,
            robocode: plan.robocode.clone(),
            rounds: plan.rounds,
            field: plan.field,
            seed: plan.seed,
            turn_time_ms: plan
                .turn_time_ns
                .map(|nanoseconds| nanoseconds as f64 / 1e6),
            planned_battles: plan.pairings.len() * plan.battles as usize,
            comparison: baseline
                .as_ref()
                .map(|baseline| Comparison::new(&robot, baseline)),
            challenge: challenge
                .map(|challenge| ChallengeScore::new(challenge, &plan.pairings, &battles)),
            robot,
            baseline,
        }
    }

    pub fn standings(&self) -> impl Iterator<Item = &Standing> {
        [&self.robot].into_iter().chain(&self.baseline)
    }
}

impl Standing {
    fn new(robot: &Entrant, pairings: &[Pairing], battles: &Battles) -> Standing {
        let row = |(pairing, battles): (&Pairing, &Vec<Option<&Record>>)| Row {
            name: pairing.name(),
            figures: Figures::new(std::slice::from_ref(battles)),
            scores: battles
                .iter()
                .map(|record| record.map(|record| score(record, Scoring::PercentScore)))
                .collect(),
        };
        let opponents = pairings.iter().zip(battles).map(row).collect();
        Standing {
            name: robot.seat.name.clone(),
            overall: Figures::new(battles),
            opponents,
        }
    }
}

impl Figures {
    fn new(battles: &Battles) -> Figures {
        let records = || battles.iter().flatten().flatten();
        let survival = |record: &Record| {
            100.0 * f64::from(record.results[0].score.firsts) / f64::from(record.battle.rounds)
        };
        let opponents = || records().flat_map(|record| &record.results[1..]);
        Figures {
            battles: records().count(),
            aps: mean_of_means(&measure(battles, |record| {
                score(record, Scoring::PercentScore)
            })),
            survival: mean_of_means(&measure(battles, survival)),
            skipped_turns: records()
                .map(|record| u64::from(record.results[0].skipped_turns))
                .sum(),
            opponents_skipped_turns: opponents()
                .map(|opponent| u64::from(opponent.skipped_turns))
                .sum(),
            opponents_script_errors: opponents()
                .map(|opponent| u64::from(opponent.script_errors))
                .sum(),
            script_errors: records()
                .map(|record| u64::from(record.results[0].script_errors))
                .sum(),
            first_error: records().find_map(|record| {
                Some((record.battle.seed, record.results[0].first_error.clone()?))
            }),
        }
    }
}

impl Comparison {
    fn new(robot: &Standing, baseline: &Standing) -> Comparison {
        let subtract = |(new, old): (&Row, &Row)| -> Vec<f64> {
            new.scores
                .iter()
                .zip(&old.scores)
                .filter_map(|(new, old)| Some((*new)? - (*old)?))
                .collect()
        };
        let differences: Vec<Vec<f64>> = robot
            .opponents
            .iter()
            .zip(&baseline.opponents)
            .map(subtract)
            .collect();
        let difference = mean_of_means(&differences);
        let covers_every_opponent = differences.iter().all(|sample| !sample.is_empty());
        let verdict = match difference
            .and_then(Estimate::interval)
            .filter(|_| covers_every_opponent)
        {
            Some((low, _)) if low > 0.0 => Verdict::Better,
            Some((_, high)) if high < 0.0 => Verdict::Worse,
            _ => Verdict::Undecided,
        };
        Comparison {
            verdict,
            difference,
            opponents: differences
                .iter()
                .map(|sample| Estimate::of(sample))
                .collect(),
        }
    }
}

impl ChallengeScore {
    fn new(challenge: &Challenge, pairings: &[Pairing], battles: &Battles) -> ChallengeScore {
        let samples = measure(battles, |record| score(record, challenge.scoring));
        let samples_in = |group: &str| -> Vec<Vec<f64>> {
            let members = pairings
                .iter()
                .zip(&samples)
                .filter(|(pairing, _)| pairing.group == group);
            members
                .map(|(_, sample)| sample.clone())
                .filter(|sample| !sample.is_empty())
                .collect()
        };
        let mut groups: Vec<GroupScore> = Vec::new();
        let mut weighted: Vec<(f64, &[f64])> = Vec::new();
        for (pairing, sample) in pairings.iter().zip(&samples) {
            let group_samples = samples_in(&pairing.group);
            weighted.push((1.0 / group_samples.len().max(1) as f64, sample));
            if !groups.iter().any(|group| group.name == pairing.group) {
                groups.push(GroupScore {
                    name: pairing.group.clone(),
                    score: mean_of_means(&group_samples),
                });
            }
        }
        if groups.len() == 1 {
            groups.clear();
        }
        let score = Estimate::of_weighted(&weighted);
        ChallengeScore {
            title: challenge.title.clone(),
            scoring: challenge.scoring,
            score,
            groups,
        }
    }
}

fn measure(battles: &Battles, value: impl Fn(&Record) -> f64) -> Vec<Vec<f64>> {
    battles
        .iter()
        .map(|pairing| {
            pairing
                .iter()
                .flatten()
                .map(|record| value(record))
                .collect()
        })
        .collect()
}

fn mean_of_means(samples: &[Vec<f64>]) -> Option<Estimate> {
    Estimate::of_weighted(
        &samples
            .iter()
            .map(|sample| (1.0, sample.as_slice()))
            .collect::<Vec<_>>(),
    )
}

/// Computes the first robot's score in one battle. In a melee, a share is averaged over the
/// opponents.
fn score(record: &Record, scoring: Scoring) -> f64 {
    let (own, opponents) = (&record.results[0].score, &record.results[1..]);
    let share = |points: fn(&Score) -> u64| {
        let against = |other: &Score| match points(own) as f64 + points(other) as f64 {
            0.0 => 50.0,
            both => 100.0 * points(own) as f64 / both,
        };
        opponents
            .iter()
            .map(|opponent| against(&opponent.score))
            .sum::<f64>()
            / opponents.len() as f64
    };
    let damage_per_round =
        |score: &Score| score.bullet_damage as f64 / f64::from(record.battle.rounds);
    match scoring {
        Scoring::PercentScore => share(|score| score.score),
        Scoring::SurvivalFirsts => share(|score| score.firsts.into()),
        Scoring::SurvivalScore => share(|score| score.survival),
        Scoring::BulletDamage => damage_per_round(own),
        Scoring::MovementChallenge => 100.0 - damage_per_round(&opponents[0].score),
    }
}
