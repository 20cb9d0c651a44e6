//! Renders a tournament as one web page, in type large enough for a projector.

use super::standings::{Standing, Standings};
use super::text;
use crate::contest::html;
use crate::contest::statistics::{Estimate, show};
use maud::{Markup, PreEscaped, html};

/// A grid of more entries than this shows colours without figures, so that it still fits.
const MOST_WITH_FIGURES: usize = 24;

/// `replay` is the player for a duel of the top two, if one could be fought.
pub fn render(standings: &Standings, replay: Option<Markup>) -> String {
    let problems = text::problems(standings);
    let content = html! {
        h1 { "Tournament" }
        p.faint { (text::heading(standings)) }
        @for caveat in text::caveats(standings) { p.finding { (caveat) } }
        (ranking(standings))
        p.faint {
            "APS is a robot's average percentage of the points in its pairings, and survival its "
            "percentage of rounds won. The line on a bar is the 95% interval."
        }

        @if let (Some(replay), [first, second, ..]) = (replay, &standings.ranking[..]) {
            h2 { bdi { (first.name) } " against " bdi { (second.name) } }
            (replay)
        }

        h2 { "Pairings" }
        p.faint {
            "Each row shows one robot's percentage against the others, in the order of the "
            "ranking. Blue is a win and orange a loss. Click a square for the command that "
            "repeats it."
        }
        (grid(standings))

        @if !problems.is_empty() {
            h2 #problems { "Problems" }
            dl {
                @for (name, sentences) in &problems {
                    dt { (name) }
                    @for sentence in sentences { dd { (sentence) } }
                }
            }
        }
        script { (PreEscaped(include_str!("page.js"))) }
    };
    html::page("Tournament", include_str!("page.css"), content)
}

fn ranking(standings: &Standings) -> Markup {
    html! {
        div.scroll { table.ranking {
            thead { tr { th { "Rank" } th.name { "Robot" } th {} th { "APS" } th { "Won" } th { "Survival" } } }
            tbody {
                @for standing in &standings.ranking {
                    tr.podium[standing.rank <= 3] {
                        td { (standing.rank) }
                        td.name { (name_cell(standing)) }
                        td.bar { @if let Some(aps) = standing.aps { (bar(aps)) } }
                        td { (figure(standing.aps)) }
                        td { (standing.pairings_won) small { " of " (standings.ranking.len() - 1) } }
                        td { (figure(standing.survival)) }
                    }
                }
            }
        } }
    }
}

fn name_cell(standing: &Standing) -> Markup {
    let mark = standing.problems.mark();
    html! {
        bdi { (standing.name) } " " small { bdi { (text::author(standing)) } }
        @if !mark.is_empty() { " " a.mark href="#problems" { (mark) } }
    }
}

/// Shows the mean in full size and its interval in small type.
fn figure(estimate: Option<Estimate>) -> Markup {
    let shown = show(estimate);
    let (mean, interval) = shown.split_once(' ').unwrap_or((&shown, ""));
    html! { (mean) small.interval { (interval) } }
}

fn bar(aps: Estimate) -> Markup {
    html! {
        div.track {
            div.mean style=(format!("width:{:.1}%", aps.mean)) {}
            @if let Some((low, high)) = aps.interval {
                div.range style=(format!("left:{low:.1}%;width:{:.1}%", high - low)) {}
            }
        }
    }
}

/// One square of the grid.
#[derive(Clone, Copy, Default)]
struct Square {
    aps: Option<f64>,
    /// The row's entry has the first seat in these duels.
    is_seated_first: bool,
}

/// The script builds a square's command from the table's options and the two rows' arguments.
fn grid(standings: &Standings) -> Markup {
    let size = standings.ranking.len();
    let mut squares = vec![vec![Square::default(); size]; size];
    for pairing in &standings.pairings {
        let [first, second] = pairing.entries;
        squares[first][second] = Square {
            aps: pairing.aps[0],
            is_seated_first: true,
        };
        squares[second][first] = Square {
            aps: pairing.aps[1],
            is_seated_first: false,
        };
    }
    let has_figures = size <= MOST_WITH_FIGURES;
    let commands = &standings.commands;
    html! {
        div.scroll {
            table #grid .dense[!has_figures] data-options=(commands.options) data-melee=[&standings.melee_command] {
                thead { tr { th {} @for place in 1..=size { th { @if has_figures || place % 5 == 0 { span { (place) } } } } } }
                tbody {
                    @for (place, (standing, row)) in standings.ranking.iter().zip(&squares).enumerate() {
                        tr data-name=(standing.name) data-argument=(commands.arguments[standing.index]) {
                            th { (place + 1) " " bdi { (standing.name) } }
                            @for square in row { (cell(*square, has_figures)) }
                        }
                    }
                }
            }
        }
        div #pairing aria-live="polite" hidden { p {} code {} }
    }
}

fn cell(square: Square, has_figures: bool) -> Markup {
    let Some(aps) = square.aps else {
        return html! { td {} };
    };
    let strength = format!("--strength:{:.0}%", 8.0 + 1.2 * (aps - 50.0).abs());
    html! {
        td.loss[aps < 50.0].first[square.is_seated_first] style=(strength) data-aps=(format!("{aps:.1}")) tabindex=[has_figures.then_some(0)] {
            @if has_figures { (format!("{aps:.0}")) }
        }
    }
}
