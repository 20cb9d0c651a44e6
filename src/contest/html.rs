//! The report as one HTML file, with no scripts and nothing to fetch.

use super::summary::{Estimate, Row, Summary};
use super::text;

const STYLE: &str = include_str!("report.css");
/// The style sheet's classes for `Summary::standings`.
const SERIES: [&str; 2] = ["robot", "baseline"];

pub fn render(summary: &Summary) -> String {
    let name = escape(&summary.robot.name);
    let conditions = escape(&text::conditions(summary));
    let mut conclusions = text::conclusions(summary);
    let finding = escape(&conclusions.pop().unwrap_or_default());
    let notes: String = conclusions
        .iter()
        .map(|line| format!("<p>{}</p>\n", escape(line)))
        .collect();
    let legend = summary.baseline.as_ref().map_or(String::new(), |baseline| {
        let baseline = escape(&baseline.name);
        format!("<p><span class=robot>● {name}</span>   <span class=baseline>○ {baseline} (baseline)</span></p>")
    });
    let (table, overview) = (table(summary), overview(summary));
    let plots: String = (0..summary.robot.opponents.len())
        .map(|index| battles_plot(summary, index))
        .collect();
    format!(
        "<!doctype html>\n<html lang=en>\n<meta charset=utf-8>\n\
         <meta name=viewport content=\"width=device-width, initial-scale=1\">\n\
         <title>{name}: benchmark</title>\n<style>\n{STYLE}</style>\n\
         <h1>{name}</h1>\n<p class=faint>Benchmark in {conditions}</p>\n<p class=finding>{finding}</p>\n{notes}\
         <h2>Figures</h2>\n<p class=faint>APS is the robot's percentage of both scores, and survival its percentage \
         of rounds won. ± gives the 95% interval.</p>\n<div class=scroll>{table}</div>\n\
         <h2>APS by opponent</h2>\n{legend}<div class=scroll>{overview}</div>\n\
         <h2>Each battle</h2>\n<p class=faint>Percentage score in battle order, with the mean and its interval. \
         Each plot has its own scale.</p>\n{legend}<div class=plots>\n{plots}</div>\n</html>\n"
    )
}

fn escape(text: &str) -> String {
    text.replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
        .replace('"', "&quot;")
}

fn table(summary: &Summary) -> String {
    let row = |cells: &Vec<String>, tag: &str| {
        format!(
            "<tr>{}</tr>\n",
            cells
                .iter()
                .map(|cell| format!("<{tag}>{}</{tag}>", escape(cell)))
                .collect::<String>()
        )
    };
    let rows = text::rows(summary);
    let body: String = rows[1..].iter().map(|cells| row(cells, "td")).collect();
    format!(
        "<table>\n<thead>{}</thead>\n<tbody>\n{body}</tbody></table>",
        row(&rows[0], "th")
    )
}

/// Maps percentages to pixels, over a round range that holds the given values.
struct Axis {
    low: f64,
    high: f64,
    step: f64,
    pixels: (f64, f64),
}

impl Axis {
    fn covering(values: impl Iterator<Item = f64>, pixels: (f64, f64)) -> Axis {
        let range = values
            .map(|value| value.clamp(0.0, 100.0))
            .map(|value| (value, value));
        let (least, most) = range
            .reduce(|a, b| (a.0.min(b.0), a.1.max(b.1)))
            .unwrap_or((0.0, 100.0));
        let step = [0.5, 1.0, 2.0, 5.0, 10.0]
            .into_iter()
            .find(|step| most - least <= 4.0 * step)
            .unwrap_or(20.0);
        let low = ((least / step).floor() * step).min(100.0 - step);
        Axis {
            low,
            high: ((most / step).ceil() * step).max(low + step),
            step,
            pixels,
        }
    }

    fn at(&self, value: f64) -> f64 {
        let share = (value.clamp(self.low, self.high) - self.low) / (self.high - self.low);
        ((self.pixels.0 + share * (self.pixels.1 - self.pixels.0)) * 10.0).round() / 10.0
    }

    /// Each tick's value and place.
    fn ticks(&self) -> impl Iterator<Item = (f64, f64)> {
        let values = (0..).map(|index| self.low + f64::from(index) * self.step);
        values
            .take_while(|&value| value <= self.high)
            .map(|value| (value, self.at(value)))
    }
}

fn extent(estimate: Estimate) -> [f64; 2] {
    estimate
        .interval()
        .map_or([estimate.mean; 2], <[f64; 2]>::from)
}

fn overview(summary: &Summary) -> String {
    const ROW: usize = 30;
    const LONGEST_LABEL: usize = 34;
    let means = summary
        .standings()
        .flat_map(|standing| &standing.opponents)
        .filter_map(|row| row.figures.aps);
    let axis = Axis::covering(means.flat_map(extent), (280.0, 970.0));
    let bottom = summary.robot.opponents.len() * ROW;
    let mut svg = format!(
        "<svg class=overview viewBox=\"0 0 990 {}\" role=img aria-label=\"APS by opponent\">\n",
        bottom + 24
    );
    for (value, x) in axis.ticks() {
        svg += &format!(
            "<line class=grid x1={x} x2={x} y1=0 y2={bottom} /><text x={x} y={} text-anchor=middle>{value}</text>\n",
            bottom + 16
        );
    }
    for (index, row) in summary.robot.opponents.iter().enumerate() {
        let mut label: String = row.name.chars().take(LONGEST_LABEL).collect();
        label.extend((label.len() < row.name.len()).then_some('…'));
        svg += &format!(
            "<text class=label x=0 y={}>{}</text>\n",
            index * ROW + 20,
            escape(&label)
        );
    }
    let offsets = if summary.baseline.is_some() {
        [10, 20]
    } else {
        [15, 15]
    };
    for ((standing, series), offset) in summary.standings().zip(SERIES).zip(offsets) {
        for (index, row) in standing.opponents.iter().enumerate() {
            let Some(aps) = row.figures.aps else { continue };
            let ([left, right], x, y) = (
                extent(aps).map(|end| axis.at(end)),
                axis.at(aps.mean),
                index * ROW + offset,
            );
            svg += &format!(
                "<g class={series}><title>{}: {aps}</title><line x1={left} x2={right} y1={y} y2={y} />\
                 <circle cx={x} cy={y} r=4 /></g>\n",
                escape(&row.name)
            );
        }
    }
    svg + "</svg>"
}

fn battles_plot(summary: &Summary, opponent: usize) -> String {
    const LEFT: f64 = 34.0;
    const RIGHT: f64 = 296.0;
    let rows: Vec<&Row> = summary
        .standings()
        .map(|standing| &standing.opponents[opponent])
        .collect();
    let intervals = rows
        .iter()
        .filter_map(|row| row.figures.aps)
        .flat_map(extent);
    let scores = rows
        .iter()
        .flat_map(|row| row.scores.iter().flatten().copied());
    let axis = Axis::covering(scores.chain(intervals), (150.0, 10.0));
    let name = escape(&rows[0].name);
    let mut svg =
        format!("<svg viewBox=\"0 0 300 160\" role=img aria-label=\"Scores against {name}\">\n");
    for (value, y) in axis.ticks() {
        svg += &format!(
            "<line class=grid x1={LEFT} x2={RIGHT} y1={y} y2={y} /><text x=28 y={y} dy=4 text-anchor=end>{value}</text>\n"
        );
    }
    for (row, series) in rows.iter().zip(SERIES).rev() {
        svg += &format!("<g class={series}>\n");
        if let Some(aps) = row.figures.aps {
            let ([bottom, top], y) = (extent(aps).map(|end| axis.at(end)), axis.at(aps.mean));
            let (width, height) = (RIGHT - LEFT, bottom - top);
            svg += &format!(
                "<rect x={LEFT} y={top} width={width} height={height:.1} /><line x1={LEFT} x2={RIGHT} y1={y} y2={y} />\n"
            );
        }
        for (index, score) in row
            .scores
            .iter()
            .enumerate()
            .filter_map(|(index, score)| Some((index, (*score)?)))
        {
            let (x, y) = (
                LEFT + (index as f64 + 0.5) * (RIGHT - LEFT) / row.scores.len() as f64,
                axis.at(score),
            );
            svg += &format!(
                "<circle cx={x:.1} cy={y} r=3><title>Battle {}: {score:.2}</title></circle>\n",
                index + 1
            );
        }
        svg += "</g>\n";
    }
    format!("<figure><figcaption>{name}</figcaption>\n{svg}</svg></figure>\n")
}
