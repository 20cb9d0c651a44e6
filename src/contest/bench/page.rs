//! Renders the report as a web page with plots.

use super::summary::{Estimate, Row, Summary};
use super::text;
use crate::contest::html::{page, table};
use maud::{Markup, html};

/// The style sheet's classes for the robot and the baseline, in the order of `Summary::standings`.
const SERIES: [&str; 2] = ["robot", "baseline"];

/// Renders the page of `bench --html`.
pub fn render(summary: &Summary) -> String {
    let name = &summary.robot.name;
    let mut notes = text::conclusions(summary);
    let finding = notes.pop().unwrap_or_default();
    let mut rows = text::rows(summary);
    let header = rows.remove(0);
    let totals = rows.pop();
    let content = html! {
        h1 { (name) }
        p.faint { "Benchmark in " (summary.conditions) }
        p.finding { (finding) }
        @for note in &notes { p { (note) } }

        h2 { "Figures" }
        p.faint {
            "APS is the robot's percentage of both scores, and survival its percentage of rounds "
            "won. ± gives the 95% interval."
        }
        (table(&header, &rows, totals.as_deref()))

        h2 { "APS by opponent" }
        (legend(summary))
        div.scroll { (overview_plot(summary)) }

        h2 { "Each battle" }
        p.faint {
            "Percentage score in battle order, with the mean and its interval. "
            "Each plot has its own scale."
        }
        (legend(summary))
        div.plots {
            @for opponent in 0..summary.robot.opponents.len() { (battles_plot(summary, opponent)) }
        }
    };
    page(
        &format!("{name}: benchmark"),
        include_str!("page.css"),
        content,
    )
}

/// Says which marks are whose. It is empty without a baseline.
fn legend(summary: &Summary) -> Markup {
    html! {
        @if let Some(baseline) = &summary.baseline {
            p {
                span.robot { "● " (summary.robot.name) }
                "   "
                span.baseline { "○ " (baseline.name) " (baseline)" }
            }
        }
    }
}

/// Maps percentages to pixels, over a round range that holds the given values.
struct Axis {
    low: f64,
    high: f64,
    step: f64,
    /// The positions of `low` and `high`.
    pixels: (f64, f64),
}

impl Axis {
    fn covering(values: impl Iterator<Item = f64>, pixels: (f64, f64)) -> Axis {
        let values: Vec<f64> = values.map(|value| value.clamp(0.0, 100.0)).collect();
        let least = values.iter().copied().reduce(f64::min).unwrap_or(0.0);
        let most = values.iter().copied().reduce(f64::max).unwrap_or(100.0);
        let step = [0.5, 1.0, 2.0, 5.0, 10.0]
            .into_iter()
            .find(|step| most - least <= 4.0 * step)
            .unwrap_or(20.0);
        // The axis spans at least one step, even if all the values are equal.
        let low = ((least / step).floor() * step).min(100.0 - step);
        let high = ((most / step).ceil() * step).max(low + step);
        Axis {
            low,
            high,
            step,
            pixels,
        }
    }

    fn position(&self, value: f64) -> f64 {
        let fraction = (value.clamp(self.low, self.high) - self.low) / (self.high - self.low);
        let (start, end) = self.pixels;
        round_to_tenth(start + fraction * (end - start))
    }

    /// Returns each tick's value and position.
    fn ticks(&self) -> impl Iterator<Item = (f64, f64)> {
        (0..)
            .map(|index| self.low + f64::from(index) * self.step)
            .take_while(|&value| value <= self.high)
            .map(|value| (value, self.position(value)))
    }
}

/// Keeps coordinates short in the file.
fn round_to_tenth(pixels: f64) -> f64 {
    (pixels * 10.0).round() / 10.0
}

/// Returns the ends of the interval, or the mean twice if there is no interval yet.
fn bounds(estimate: Estimate) -> [f64; 2] {
    let (low, high) = estimate.interval.unwrap_or((estimate.mean, estimate.mean));
    [low, high]
}

/// Shortens a name to fit beside the overview plot.
fn truncate_label(name: &str) -> String {
    const MAX_CHARACTERS: usize = 34;
    match name.char_indices().nth(MAX_CHARACTERS) {
        Some((end, _)) => format!("{}…", &name[..end]),
        None => name.to_owned(),
    }
}

/// Plots the APS against each opponent as a dot on its interval, one opponent to a row.
fn overview_plot(summary: &Summary) -> Markup {
    const ROW_HEIGHT: usize = 30;
    let estimates = summary
        .standings()
        .flat_map(|standing| &standing.opponents)
        .filter_map(|row| row.figures.aps);
    let axis = Axis::covering(estimates.flat_map(bounds), (280.0, 970.0));
    let bottom = summary.robot.opponents.len() * ROW_HEIGHT;
    // The robot is centred in its row, unless it shares the row with a baseline.
    let offsets = if summary.baseline.is_some() {
        [10, 20]
    } else {
        [15, 15]
    };
    html! {
        svg.overview viewBox={ "0 0 990 " (bottom + 24) } role="img" aria-label="APS by opponent" {
            @for (value, x) in axis.ticks() {
                line.grid x1=(x) x2=(x) y1="0" y2=(bottom) {}
                text x=(x) y=(bottom + 16) text-anchor="middle" { (value.to_string()) }
            }
            @for (index, row) in summary.robot.opponents.iter().enumerate() {
                text.label x="0" y=(index * ROW_HEIGHT + 20) { (truncate_label(&row.name)) }
            }
            @for (series, standing) in summary.standings().enumerate() {
                @for (index, row) in standing.opponents.iter().enumerate() {
                    @let y = index * ROW_HEIGHT + offsets[series];
                    (error_bar(row, SERIES[series], &axis, y))
                }
            }
        }
    }
}

fn error_bar(row: &Row, class: &str, axis: &Axis, y: usize) -> Markup {
    html! {
        @if let Some(aps) = row.figures.aps {
            @let [left, right] = bounds(aps).map(|bound| axis.position(bound));
            g class=(class) {
                title { (row.name) ": " (aps) }
                line x1=(left) x2=(right) y1=(y) y2=(y) {}
                circle cx=(axis.position(aps.mean)) cy=(y) r="4" {}
            }
        }
    }
}

const PLOT_LEFT: f64 = 34.0;
const PLOT_RIGHT: f64 = 296.0;
const PLOT_WIDTH: f64 = PLOT_RIGHT - PLOT_LEFT;

/// Plots the score of each battle against one opponent.
fn battles_plot(summary: &Summary, opponent: usize) -> Markup {
    let rows: Vec<&Row> = summary
        .standings()
        .map(|standing| &standing.opponents[opponent])
        .collect();
    let intervals = rows
        .iter()
        .filter_map(|row| row.figures.aps)
        .flat_map(bounds);
    let scores = rows
        .iter()
        .flat_map(|row| row.scores.iter().flatten().copied());
    let axis = Axis::covering(scores.chain(intervals), (150.0, 10.0));
    let name = &rows[0].name;
    html! {
        figure {
            figcaption { (name) }
            svg viewBox="0 0 300 160" role="img" aria-label={ "Scores against " (name) } {
                @for (value, y) in axis.ticks() {
                    line.grid x1=(PLOT_LEFT) x2=(PLOT_RIGHT) y1=(y) y2=(y) {}
                    text x="28" y=(y) dy="4" text-anchor="end" { (value.to_string()) }
                }
                // The robot is drawn last, so that it covers the baseline.
                @for (row, class) in rows.iter().zip(SERIES).rev() {
                    g class=(class) {
                        @if let Some(aps) = row.figures.aps { (mean_band(aps, &axis)) }
                        (score_dots(&row.scores, &axis))
                    }
                }
            }
        }
    }
}

/// Draws a line at the mean, on a band that covers its interval.
fn mean_band(aps: Estimate, axis: &Axis) -> Markup {
    let [bottom, top] = bounds(aps).map(|bound| axis.position(bound));
    let y = axis.position(aps.mean);
    html! {
        rect x=(PLOT_LEFT) y=(top) width=(PLOT_WIDTH) height=(round_to_tenth(bottom - top)) {}
        line x1=(PLOT_LEFT) x2=(PLOT_RIGHT) y1=(y) y2=(y) {}
    }
}

/// Draws a dot for each battle, and leaves a gap for one that has not been fought.
fn score_dots(scores: &[Option<f64>], axis: &Axis) -> Markup {
    let spacing = PLOT_WIDTH / scores.len() as f64;
    html! {
        @for (index, score) in scores.iter().enumerate() {
            @if let Some(score) = score {
                @let x = round_to_tenth(PLOT_LEFT + (index as f64 + 0.5) * spacing);
                circle cx=(x) cy=(axis.position(*score)) r="3" {
                    title { (format!("Battle {}: {score:.2}", index + 1)) }
                }
            }
        }
    }
}
