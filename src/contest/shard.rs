//! Divides a list of battles among several machines.

use std::str::FromStr;

/// One of several equal parts of a plan, counted from 1.
#[derive(Clone, Copy, Debug)]
pub struct Shard {
    number: usize,
    count: usize,
}

impl Shard {
    /// Selects a run of neighbouring jobs, which holds every opponent in about equal measure.
    pub fn select<T>(self, mut jobs: Vec<T>) -> Vec<T> {
        let total = jobs.len();
        jobs.truncate(total * self.number / self.count);
        jobs.split_off(total * (self.number - 1) / self.count)
    }
}

impl FromStr for Shard {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Shard, Self::Err> {
        let parts = text
            .split_once('/')
            .and_then(|(number, count)| number.parse().ok().zip(count.parse().ok()));
        match parts {
            Some((number, count)) if (1..=count).contains(&number) && count <= 1_000_000 => {
                Ok(Shard { number, count })
            }
            _ => Err("write I/N with I from 1 to N, such as 2/4"),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::Shard;

    #[test]
    fn shards_divide_any_plan_without_gap_or_overlap() {
        for (total, count) in [(0, 3), (2, 5), (10, 3), (12, 4)] {
            let jobs: Vec<usize> = (0..total).collect();
            let rejoined: Vec<usize> = (1..=count)
                .flat_map(|number| Shard { number, count }.select(jobs.clone()))
                .collect();
            assert_eq!(rejoined, jobs);
        }
    }
}
