//! The kernels in this build and in another, to show what a change has cost or gained.

use crate::kernels::{KERNELS, best_repeat, timed_loop};
use crate::support::{self, Folder, repository};
use std::process::Command;

/// Names the other `roboscript` binary.
const BASELINE_VARIABLE: &str = "ROBOSCRIPT_BASELINE";
/// The two take turns this often, so that a busy spell on the machine falls on both alike.
const PASSES: usize = 5;

pub fn run() {
    let Some(baseline) = std::env::var_os(BASELINE_VARIABLE) else {
        return println!("Not measured: set {BASELINE_VARIABLE} to another build's binary.");
    };
    println!("| Kernel (ms) | this build | baseline | ratio |\n|---|--:|--:|--:|");
    let mut log_sum = 0.0;
    for kernel in KERNELS {
        let script =
            std::fs::read_to_string(repository(format!("benches/kernels/{kernel}.rs"))).unwrap();
        let folder = Folder::new();
        let path = folder.write(
            "Alone.rs",
            format!("{script}\nvoid main() {{ {} }}", timed_loop("")),
        );
        let mut checksum: Option<String> = None;
        let mut time = |mut command: Command| {
            let ran = support::run(command.arg("run").arg(&path)).expect_code(0);
            best_repeat(kernel, &ran.stdout, &mut checksum)
        };
        let (mut ours, mut theirs) = (f64::INFINITY, f64::INFINITY);
        for _ in 0..PASSES {
            ours = ours.min(time(support::roboscript()));
            theirs = theirs.min(time(Command::new(&baseline)));
        }
        log_sum += (ours / theirs).ln();
        println!(
            "| {kernel} | {ours:.1} | {theirs:.1} | {:.2} |",
            ours / theirs
        );
    }
    println!(
        "| Geometric mean | | | **{:.2}** |",
        (log_sum / KERNELS.len() as f64).exp()
    );
}
