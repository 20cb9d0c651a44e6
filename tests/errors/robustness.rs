//! Damaged scripts, as they are while being typed, never panic the compiler.

use crate::{analyze, mistakes, rendered};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use roboscript::compiler::syntax::tokens;

fn survives(script: &str) {
    let analysis = analyze(script);
    assert_eq!(
        analysis.diagnostics.is_empty(),
        rendered(&analysis).is_empty()
    );
    if !analysis.has_errors() {
        roboscript::engine::bytecode::generate(&analysis.program, &analysis.sources);
    }
}

proptest! {
    #![proptest_config(Config { cases: 400, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() })]

    #[test]
    fn splicing_two_scripts(picks: [prop::sample::Index; 4]) {
        let scripts = mistakes::all();
        let [(head, end), (tail, start)] = [0, 2].map(|at| {
            let script = &picks[at].get(&scripts).2;
            (script, picks[at + 1].get(&tokens(script)).start)
        });
        survives(&format!("{}{}", &head[..end], &tail[start..]));
    }

    #[test]
    fn any_text(text in "\\PC{0,60}") {
        survives(&text);
    }
}
