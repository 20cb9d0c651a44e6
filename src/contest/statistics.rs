//! Means with 95% confidence intervals.

use distrs::StudentsT;
use serde::Serialize;

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
pub struct Estimate {
    pub mean: f64,
    /// Half the width of the interval. It is unknown until every sample has two values.
    pub margin: Option<f64>,
}

impl Estimate {
    pub fn of(sample: &[f64]) -> Option<Estimate> {
        Estimate::of_weighted(&[(1.0, sample)])
    }

    /// Estimates the weighted mean of independent samples' means, with Welch's interval. Empty
    /// samples are left out.
    pub fn of_weighted(samples: &[(f64, &[f64])]) -> Option<Estimate> {
        let mut samples = samples.to_vec();
        samples.retain(|(_, sample)| !sample.is_empty());
        if samples.is_empty() {
            return None;
        }
        let total_weight: f64 = samples.iter().map(|(weight, _)| weight).sum();
        for (weight, _) in &mut samples {
            *weight /= total_weight;
        }
        Some(Estimate {
            mean: samples
                .iter()
                .map(|(weight, sample)| weight * mean(sample))
                .sum(),
            margin: welch_margin(&samples),
        })
    }

    pub fn interval(self) -> Option<(f64, f64)> {
        self.margin
            .map(|margin| (self.mean - margin, self.mean + margin))
    }
}

impl std::fmt::Display for Estimate {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        if f.sign_plus() {
            write!(f, "{:+.2}", self.mean)?
        } else {
            write!(f, "{:.2}", self.mean)?
        }
        match self.margin {
            Some(margin) => write!(f, " ± {margin:.2}"),
            None => Ok(()),
        }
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
        let estimate =
            Estimate::of_weighted(&[(1.0, &[100.0; 9]), (1.0, &[40.0, 50.0, 60.0]), (1.0, &[])])
                .unwrap();
        assert_eq!(estimate.to_string(), "75.00 ± 12.42");
        assert_eq!(
            Estimate::of(&[3.0]),
            Some(Estimate {
                mean: 3.0,
                margin: None
            })
        );
        assert_eq!(Estimate::of(&[]), None);
    }

    #[test]
    fn intervals_hold_the_true_mean_nineteen_times_in_twenty() {
        let mut random = fastrand::Rng::with_seed(1);
        let mut sample =
            |spread: f64| [(); 10].map(|()| spread * (random.f64() + random.f64() - 1.0));
        let covers = |_: &i32| {
            let estimate = Estimate::of_weighted(&[
                (1.0, &sample(1.0)),
                (1.0, &sample(5.0)),
                (2.0, &sample(2.0)),
            ]);
            estimate
                .and_then(Estimate::interval)
                .is_some_and(|(low, high)| low < 0.0 && 0.0 < high)
        };
        let covered = (0..4000).filter(covers).count();
        assert!((3750..3850).contains(&covered), "{covered} of 4000");
    }
}
