//! Disqualifies an entry that keeps forfeiting, since each forfeit costs seconds and a new JVM.

use crate::contest::job::{Job, Rules};
use crate::contest::results::{Record, ResultsFile};
use crate::contest::workers::Referee;
use crate::robocode::conduct::Offence;
use crate::robocode::entrant::Entrant;
use std::collections::HashMap;
use std::sync::{Mutex, MutexGuard};

/// An entry with this many forfeits loses all its duels, those that it had won included. So the
/// ranking does not depend on which duels happened to be fought first.
pub const STRIKES: usize = 3;

/// The offences of each robot, by its digest.
#[derive(Default)]
pub struct Strikes(Mutex<HashMap<String, Vec<Offence>>>);

impl Strikes {
    /// Counts the forfeits under these rules. Those against an opponent that has since changed
    /// still count, or every change would bring the frozen robots back for another try.
    pub fn new(rules: &Rules, results: &ResultsFile) -> Strikes {
        let strikes = Strikes::default();
        for record in results
            .records()
            .filter(|record| rules.apply_to(&record.battle))
        {
            strikes.recorded(record);
        }
        strikes
    }

    /// Returns the offence for which an entrant is disqualified, if it is.
    pub fn disqualification(&self, entrant: &Entrant) -> Option<Offence> {
        let all = self.lock();
        let offences = all
            .get(&entrant.digest)
            .filter(|offences| offences.len() >= STRIKES)?;
        offences.iter().min().copied()
    }

    fn lock(&self) -> MutexGuard<'_, HashMap<String, Vec<Offence>>> {
        self.0
            .lock()
            .unwrap_or_else(|poisoned| poisoned.into_inner())
    }
}

impl Referee for Strikes {
    fn is_needed(&self, job: &Job) -> bool {
        job.entrants
            .iter()
            .all(|entrant| self.disqualification(entrant).is_none())
    }

    fn recorded(&self, record: &Record) {
        if let Some((seat, offence)) = record.forfeit() {
            let digest = record.battle.robots[seat].clone();
            self.lock().entry(digest).or_default().push(offence);
        }
    }
}

/// Referees melees. They are few, so a forfeit counts only in its own battle.
pub struct NoStrikes;

impl Referee for NoStrikes {
    fn is_needed(&self, _: &Job) -> bool {
        true
    }

    fn recorded(&self, _: &Record) {}
}
