//! Records a duel between the top two entries, for the page to replay.

use super::plan::Plan;
use super::standings::Standings;
use crate::robocode::arena::Arena;
use crate::robocode::replay;
use anyhow::Result;
use maud::Markup;

/// Later rounds are left out, to keep the page small.
const MOST_ROUNDS: u32 = 10;

/// Fights the pair's first battle again, and returns its player.
pub fn record(arena: &Arena, plan: &Plan, standings: &Standings) -> Result<Markup> {
    let top = &standings.ranking[..2];
    let seats = plan.seat(top.iter().map(|standing| standing.index).collect());
    let mut battle = plan.job(&seats, 0).battle();
    battle.rounds = battle.rounds.min(MOST_ROUNDS);

    let mut launcher = arena.launcher(false)?;
    launcher.add_referee()?;
    let home = arena.scratch_home()?;
    let replay = replay::record(&mut launcher.start(&home)?, &battle)?;
    Ok(replay.markup())
}
