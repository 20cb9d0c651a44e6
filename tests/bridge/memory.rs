//! Native memory is freed when a battle ends, however it ends.

use crate::{Fought, fight, support, workspace};

/// Hoarder wins the first of these battles quickly, and the second is aborted.
const LINE_UPS: &str =
    "Hoarder.rs sample.Target + Hoarder.rs Hoarder.rs sample.Walls --rounds 1 --field 400x400";

fn assert_all_was_freed(fought: &Fought) {
    let completed = fought
        .reports
        .iter()
        .filter(|report| report["completed"] == true)
        .count();
    assert!(
        completed > 0 && completed < fought.reports.len(),
        "{completed} battles were completed"
    );
    let emptied = fought
        .stderr
        .matches("; 0 live, with 0 bytes of heap")
        .count();
    // A robot's thread may end after the next battle has begun, or after the JVM has exited, so not
    // every count need be zero. After a leak, none would be.
    assert!(emptied + 2 >= fought.reports.len(), "{}", fought.stderr);
    assert!(fought.live_sessions().contains(&2));
}

#[test]
fn every_battle_leaves_no_session_and_no_heap() {
    for pair in support::pairs() {
        assert_all_was_freed(&fight(
            pair,
            &workspace(),
            &format!("{LINE_UPS} --stop-after 400 --repeat 3"),
            0,
        ));
    }
}

#[test]
fn values_survive_a_collection_at_every_allocation_in_nested_handlers() {
    let folder = workspace();
    let arguments = "Nester.rs sample.Target --rounds 2 --stop-after 60";
    let mut command = crate::battle_command(support::default_pair(), &folder, arguments);
    let fought = Fought::new(support::run(command.env("ROBOSCRIPT_GC_STRESS", "1")).expect_code(0));
    fought.expect(0, "Nester", &["deepest 4, checked 4"]);
    assert_eq!(
        fought.live_sessions(),
        [1, 0],
        "a battle aborted before its last round frees its script"
    );
}

/// Prints the JVM's resident size as the battles go by. Its Java heap is fixed and touched at the
/// start.
#[test]
#[cfg(target_os = "linux")]
#[ignore = "a measurement that takes minutes"]
fn memory_levels_off_over_500_battles() {
    use std::io::{BufRead, BufReader};
    use std::process::Stdio;

    let folder = workspace();
    let heap = "--jvm-option=-Xms128m --jvm-option=-Xmx128m --jvm-option=-XX:+AlwaysPreTouch";
    let arguments = format!("{LINE_UPS} --stop-after 400 --repeat 260 {heap}");
    let mut command = crate::battle_command(support::default_pair(), &folder, &arguments);
    let mut child = command
        .env_remove("RUST_LOG")
        .stdout(Stdio::piped())
        .spawn()
        .unwrap();
    let status_of_jvm = |parent: u32| {
        let processes = std::fs::read_dir("/proc").unwrap();
        let mut statuses = processes
            .filter_map(|entry| std::fs::read_to_string(entry.ok()?.path().join("status")).ok());
        statuses
            .find(|status| status.contains(&format!("PPid:\t{parent}\n")))
            .unwrap()
    };
    let field = |status: &str, name: &str| -> usize {
        status
            .split(name)
            .nth(1)
            .unwrap()
            .split_whitespace()
            .next()
            .unwrap()
            .parse()
            .unwrap()
    };

    let mut sizes: Vec<usize> = Vec::new();
    let mut aborted = 0;
    for (battle, report) in (1..).zip(BufReader::new(child.stdout.take().unwrap()).lines()) {
        aborted += usize::from(report.unwrap().contains("\"completed\":false"));
        if battle % 50 == 0 {
            let status = status_of_jvm(child.id());
            let (size, threads) = (field(&status, "VmRSS:") / 1024, field(&status, "Threads:"));
            println!("{battle} battles, {aborted} aborted: {size} MiB, {threads} threads");
            sizes.push(size);
        }
    }
    assert!(child.wait().unwrap().success());
    // Leaking only the scripts' ballast would add 375 MiB in the second half.
    assert!(sizes[9] < sizes[4] + 40, "{sizes:?}");
}
