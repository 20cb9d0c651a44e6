//! Means with 95% confidence intervals.

use serde::Serialize;

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
pub struct Estimate {
    pub mean: f64,
    /// Half the width of the interval. Unknown until every sample has two values.
    pub margin: Option<f64>,
}

impl Estimate {
    pub fn of(sample: &[f64]) -> Option<Estimate> {
        Estimate::of_weighted(&[(1.0, sample)])
    }

    /// The weighted mean of independent samples' means, with Welch's interval. Empty samples are left out.
    pub fn of_weighted(samples: &[(f64, &[f64])]) -> Option<Estimate> {
        let samples = || samples.iter().filter(|(_, sample)| !sample.is_empty());
        samples().next()?;
        let total_weight: f64 = samples().map(|(weight, _)| weight).sum();
        let (mut mean, mut variance, mut freedom_divisor) = (0.0, 0.0, 0.0);
        for (weight, sample) in samples() {
            let (weight, size) = (weight / total_weight, sample.len() as f64);
            let sample_mean = sample.iter().sum::<f64>() / size;
            let squares: f64 = sample
                .iter()
                .map(|value| (value - sample_mean).powi(2))
                .sum();
            let share = weight * weight * squares / (size - 1.0) / size;
            mean += weight * sample_mean;
            variance += share;
            freedom_divisor += share * share / (size - 1.0);
        }
        let margin = samples()
            .all(|(_, sample)| sample.len() > 1)
            .then(|| match freedom_divisor {
                0.0 => 0.0,
                _ => student_t(variance * variance / freedom_divisor) * variance.sqrt(),
            });
        Some(Estimate { mean, margin })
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
        self.margin
            .map_or(Ok(()), |margin| write!(f, " ± {margin:.2}"))
    }
}

/// The 97.5th percentile of Student's t. Few degrees of freedom are rounded down, which widens the interval.
fn student_t(freedom: f64) -> f64 {
    const FIRST: [f64; 4] = [12.706, 4.303, 3.182, 2.776];
    const Z: f64 = 1.959_964;
    if let Some(&value) = FIRST.get((freedom + 1e-9).max(1.0) as usize - 1) {
        return value;
    }
    // The Cornish-Fisher expansion around the normal percentile.
    let terms = [
        (Z.powi(3) + Z) / 4.0,
        (5.0 * Z.powi(5) + 16.0 * Z.powi(3) + 3.0 * Z) / 96.0,
        (3.0 * Z.powi(7) + 19.0 * Z.powi(5) + 17.0 * Z.powi(3) - 15.0 * Z) / 384.0,
    ];
    Z + terms
        .iter()
        .rev()
        .fold(0.0, |sum, term| (sum + term) / freedom)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn percentiles_match_the_published_table() {
        for (freedom, expected) in [
            (1.0, 12.706),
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
