//! Means with 95% confidence intervals.

use distrs::StudentsT;
use serde::Serialize;

/// The least and the greatest value that a percentage can have.
pub const PERCENT: (f64, f64) = (0.0, 100.0);

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
pub struct Estimate {
    pub mean: f64,
    /// Half the width of Student's interval. It is unknown until every sample has two values.
    pub margin: Option<f64>,
    /// The ends of that interval, cut to the values that are possible.
    pub interval: Option<(f64, f64)>,
}

impl Estimate {
    /// Estimates the mean of independent samples' means, which must lie within `range`.
    pub fn of_means(samples: &[Vec<f64>], range: (f64, f64)) -> Option<Estimate> {
        let weighted: Vec<(f64, &[f64])> = samples
            .iter()
            .map(|sample| (1.0, sample.as_slice()))
            .collect();
        Estimate::of_weighted(&weighted, range)
    }

    /// Estimates the weighted mean of independent samples' means, with Welch's interval. Empty
    /// samples are left out.
    pub fn of_weighted(samples: &[(f64, &[f64])], (least, most): (f64, f64)) -> Option<Estimate> {
        let mut samples = samples.to_vec();
        samples.retain(|(_, sample)| !sample.is_empty());
        if samples.is_empty() {
            return None;
        }
        let total_weight: f64 = samples.iter().map(|(weight, _)| weight).sum();
        for (weight, _) in &mut samples {
            *weight /= total_weight;
        }
        let mean: f64 = samples
            .iter()
            .map(|(weight, sample)| weight * mean(sample))
            .sum();
        let margin = welch_margin(&samples);
        let interval = margin.map(|margin| ((mean - margin).max(least), (mean + margin).min(most)));
        Some(Estimate {
            mean,
            margin,
            interval,
        })
    }
}

/// Shows `75.00 ± 12.42`, or `75.00 (50.16 to 100.00)` if the interval has been cut.
impl std::fmt::Display for Estimate {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let is_signed = f.sign_plus();
        let number = |value: f64| {
            if is_signed {
                format!("{value:+.2}")
            } else {
                format!("{value:.2}")
            }
        };
        f.write_str(&number(self.mean))?;
        match self.margin.zip(self.interval) {
            // A cut of less than the last digit shown is only the rounding of a sum.
            Some((margin, (low, high))) if 2.0 * margin - (high - low) < 0.005 => {
                write!(f, " ± {margin:.2}")
            }
            Some((_, (low, high))) => write!(f, " ({} to {})", number(low), number(high)),
            None => Ok(()),
        }
    }
}

/// Shows an estimate, or a dash if there is none yet.
pub fn show(estimate: Option<Estimate>) -> String {
    estimate.map_or("-".to_owned(), |estimate| estimate.to_string())
}

/// Returns one robot's percentage of the points that it and another have scored.
pub fn percent_share(own: u64, other: u64) -> f64 {
    match own as f64 + other as f64 {
        0.0 => 50.0,
        both => 100.0 * own as f64 / both,
    }
}

fn mean(sample: &[f64]) -> f64 {
    sample.iter().sum::<f64>() / sample.len() as f64
}

/// Returns the unbiased variance, which takes at least two values.
fn variance(sample: &[f64]) -> Option<f64> {
    if sample.len() < 2 {
        return None;
    }
    let mean = mean(sample);
    let sum_of_squares: f64 = sample.iter().map(|value| (value - mean).powi(2)).sum();
    Some(sum_of_squares / (sample.len() - 1) as f64)
}

/// Returns the margin of a weighted sum of sample means. The degrees of freedom come from the
/// Welch-Satterthwaite equation.
fn welch_margin(samples: &[(f64, &[f64])]) -> Option<f64> {
    let mut total_variance = 0.0;
    let mut denominator = 0.0;
    for (weight, sample) in samples {
        let size = sample.len() as f64;
        let variance_of_term = weight * weight * variance(sample)? / size;
        total_variance += variance_of_term;
        denominator += variance_of_term * variance_of_term / (size - 1.0);
    }
    if denominator == 0.0 {
        return Some(0.0);
    }
    let degrees_of_freedom = total_variance * total_variance / denominator;
    Some(student_t(degrees_of_freedom) * total_variance.sqrt())
}

/// Returns the 97.5th percentile of Student's t.
fn student_t(degrees_of_freedom: f64) -> f64 {
    // Welch's approximation is rough for tiny samples, so fewer than five degrees are rounded
    // down, which widens the interval. The addend keeps 1.999... from falling to 1.
    let whole_degrees = (degrees_of_freedom + 1e-9).floor().max(1.0);
    if whole_degrees < 5.0 {
        // With a printed table's three decimals, a margin worked out by hand agrees with ours.
        (StudentsT::ppf(0.975, whole_degrees) * 1000.0).round() / 1000.0
    } else {
        StudentsT::ppf(0.975, degrees_of_freedom)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn percentiles_match_the_published_table() {
        for (freedom, expected) in [
            (1.0, 12.706),
            (2.0 - 1e-12, 4.303),
            (3.7, 3.182),
            (4.0, 2.776),
            (5.0, 2.571),
            (9.0, 2.262),
            (120.0, 1.980),
        ] {
            assert!(
                (student_t(freedom) - expected).abs() < 0.004,
                "{freedom}: {}",
                student_t(freedom)
            );
        }
    }

    #[test]
    fn each_sample_counts_once_whatever_its_size() {
        let estimate = Estimate::of_weighted(
            &[(1.0, &[100.0; 9]), (1.0, &[40.0, 50.0, 60.0]), (1.0, &[])],
            PERCENT,
        )
        .unwrap();
        assert_eq!(estimate.to_string(), "75.00 ± 12.42");
        assert_eq!(
            Estimate::of_means(&[vec![3.0]], PERCENT),
            Some(Estimate {
                mean: 3.0,
                margin: None,
                interval: None
            })
        );
        assert_eq!(Estimate::of_means(&[], PERCENT), None);
    }

    #[test]
    fn an_interval_stays_within_what_is_possible() {
        let shown = |sample: &[f64]| show(Estimate::of_means(&[sample.to_vec()], PERCENT));
        assert_eq!(shown(&[50.0, 100.0]), "75.00 (0.00 to 100.00)");
        assert_eq!(shown(&[10.0, 20.0, 30.0]), "20.00 (0.00 to 44.84)");
        assert_eq!(shown(&[100.0, 100.0]), "100.00 ± 0.00");
    }

    #[test]
    fn intervals_hold_the_true_mean_nineteen_times_in_twenty() {
        let mut random = fastrand::Rng::with_seed(1);
        let mut sample =
            |spread: f64| [(); 10].map(|()| spread * (random.f64() + random.f64() - 1.0));
        let covers = |_: &i32| {
            let estimate = Estimate::of_weighted(
                &[
                    (1.0, &sample(1.0)),
                    (1.0, &sample(5.0)),
                    (2.0, &sample(2.0)),
                ],
                (-100.0, 100.0),
            );
            estimate
                .and_then(|estimate| estimate.interval)
                .is_some_and(|(low, high)| low < 0.0 && 0.0 < high)
        };
        let covered = (0..4000).filter(covers).count();
        assert!((3750..3850).contains(&covered), "{covered} of 4000");
    }
}
