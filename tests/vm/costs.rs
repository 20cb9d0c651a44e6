//! What collections cost as they grow, counted in instructions.

use crate::Host;

/// Returns the instructions that `work` takes after `setup`, for a size `n`.
fn cost(setup: &str, work: &str, n: usize) -> f64 {
    let mut host = Host::new(&format!(
        "void main() {{ int n = {n}, sum = 0; {setup} execute(); {work} }}"
    ));
    host.round().unwrap();
    host.vm.instructions() as f64
}

#[track_caller]
fn assert_linear(setup: &str, work: &str) {
    let growth = cost(setup, work, 10_000) / cost(setup, work, 1_000);
    assert!(
        (5.0..12.5).contains(&growth),
        "ten times the size costs {growth} times as much: {work}"
    );
}

const MAP: &str = "Map<int, int> m = new Map<>(); for (int i = 0; i < n; i++) m[i] = i;";

#[test]
fn going_through_a_map_costs_its_present_size() {
    let shrunk = format!("{MAP} for (int i = 1; i < n; i++) m.remove(i);");
    assert_linear(
        &shrunk,
        "for (int i = 0; i < n; i++) for (int key : m.keySet()) sum++;",
    );
}

#[test]
fn questions_about_the_keys_copy_nothing() {
    for step in [
        "if (m.keySet().contains(i)) sum += m.values().size();",
        "m.remove(m.keySet().getFirst());",
        "m.remove(m.keySet()[0]); m[n + i] = m.values().get(0);",
        "for (int key : m.keySet()) { m.remove(key); break; }",
    ] {
        assert_linear(MAP, &format!("for (int i = 0; i < n; i++) {{ {step} }}"));
    }
}

#[test]
fn sorting_a_nearly_sorted_list_is_about_linear() {
    let list = "List<int> l = new List<>(); for (int i = 0; i < n; i++) l.add(i); l[n / 2] = -1;";
    assert_linear(list, "l.sort((a, b) -> a - b);");
}
