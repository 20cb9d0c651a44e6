//! Turns a plan's recorded battles into figures. The structures here are also the JSON report.

use super::challenge::{Challenge, Scoring};
use super::plan::{Pairing, Plan};
use crate::contest::job::Conditions;
use crate::contest::results::{Record, ResultsFile};
pub use crate::contest::statistics::Estimate;
use crate::contest::statistics::{PERCENT, percent_share};
use crate::robocode::battle::Score;
use crate::robocode::entrant::Entrant;
use serde::Serialize;

const JSON_FORMAT: u32 = 1;
/// The least and the greatest difference between two percentages.
const DIFFERENCE: (f64, f64) = (-100.0, 100.0);

#[derive(Serialize)]
pub struct Summary {
    format: u32,
    #[serde(flatten)]
    pub conditions: Conditions,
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
    /// How often Robocode had to stop the robot because it took no turn.
    pub stops: u64,
    pub opponents_stops: u64,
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
            conditions: plan.rules.conditions(plan.seed),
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
            name: robot.seat.labelled_name(),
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
            aps: Estimate::of_means(
                &measure(battles, |record| score(record, Scoring::PercentScore)),
                PERCENT,
            ),
            survival: Estimate::of_means(&measure(battles, survival), PERCENT),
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
            stops: records()
                .map(|record| u64::from(record.results[0].stops))
                .sum(),
            opponents_stops: opponents().map(|opponent| u64::from(opponent.stops)).sum(),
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
        let difference = Estimate::of_means(&differences, DIFFERENCE);
        let covers_every_opponent = differences.iter().all(|sample| !sample.is_empty());
        let verdict = match difference
            .and_then(|estimate| estimate.interval)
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
                .map(|sample| Estimate::of_means(std::slice::from_ref(sample), DIFFERENCE))
                .collect(),
        }
    }
}

impl ChallengeScore {
    fn new(challenge: &Challenge, pairings: &[Pairing], battles: &Battles) -> ChallengeScore {
        let samples = measure(battles, |record| score(record, challenge.scoring));
        let range = match challenge.scoring {
            Scoring::PercentScore | Scoring::SurvivalFirsts | Scoring::SurvivalScore => PERCENT,
            Scoring::BulletDamage => (0.0, f64::INFINITY),
            Scoring::MovementChallenge => (f64::NEG_INFINITY, 100.0),
        };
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
                    score: Estimate::of_means(&group_samples, range),
                });
            }
        }
        if groups.len() == 1 {
            groups.clear();
        }
        let score = Estimate::of_weighted(&weighted, range);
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

/// Computes the first robot's score in one battle. In a melee, a share is averaged over the
/// opponents.
fn score(record: &Record, scoring: Scoring) -> f64 {
    let (own, opponents) = (&record.results[0].score, &record.results[1..]);
    let share = |points: fn(&Score) -> u64| {
        let against = |other: &Score| percent_share(points(own), points(other));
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
