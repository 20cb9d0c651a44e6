//! `roboscript completions`

use crate::support::Folder;

#[test]
fn every_shell_gets_the_commands_and_their_options() {
    let folder = Folder::new();
    for shell in ["bash", "elvish", "fish", "powershell", "zsh"] {
        folder
            .run(&["completions", shell])
            .expect_code(0)
            .expect_stdout("inspect")
            .expect_stdout("tokens");
    }
    folder
        .run(&["completions", "tcsh"])
        .expect_code(2)
        .expect_stderr("bash");
}

#[cfg(unix)]
#[test]
fn bash_completes_with_its_script() {
    const PRESS_TAB: &str = r#"source ./script; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1))
        _roboscript roboscript "${COMP_WORDS[COMP_CWORD]}" "${COMP_WORDS[COMP_CWORD - 1]}"; echo "${COMPREPLY[*]}""#;
    let folder = Folder::new();
    folder.write("script", folder.run(&["completions", "bash"]).stdout);
    for (typed, offered) in [
        ("ba", "battle\n"),
        ("fmt --ch", "--check\n"),
        ("inspect --to", "--tokens\n"),
    ] {
        let mut bash = std::process::Command::new("bash");
        bash.current_dir(&folder)
            .args(["-c", PRESS_TAB, "bash", "roboscript"])
            .args(typed.split(' '));
        assert_eq!(
            crate::support::run(&mut bash).expect_code(0).stdout,
            offered
        );
    }
}
