//! Drives a real editor with the set-up file that users copy.

use crate::support::{Folder, repository, run};
use serde_json::{Value, json};
use std::process::{Command, Stdio};

const ROBOT: &str = "import lib.gun;
double größe = 1;
void onScannedRobot(ScannedRobotEvent e) {
println(\"é🎯\"+größe+gun.power); ahaed(größe);
}
";

#[test]
fn neovim_edits_a_robot_and_leaves_rust_alone() {
    let folder = Folder::new();
    folder.write(
        "config/nvim/plugin/roboscript.lua",
        std::fs::read(repository("editors/neovim/roboscript.lua")).unwrap(),
    );
    folder.write("bots/.roboscript", "");
    folder.write("bots/Scout.rs", ROBOT.replace('\n', "\r\n"));
    folder.write("bots/lib/gun.rs", "/* ñ */ double power = 2;\n");
    folder.write("bots/tool/Cargo.toml", "");
    folder.write("bots/tool/main.rs", "fn main() {}\n");

    let mut neovim = Command::new("nvim");
    for (variable, name) in [
        ("CONFIG", "config"),
        ("DATA", "data"),
        ("CACHE", "cache"),
        ("STATE", "state"),
    ] {
        neovim.env(format!("XDG_{variable}_HOME"), folder.join(name));
    }
    neovim
        .env("PROGRAM", env!("CARGO_BIN_EXE_roboscript"))
        .env("SESSION", repository("tests/editor/neovim/session.lua"));
    neovim.args([
        "--headless",
        "-n",
        "-i",
        "NONE",
        "--cmd",
        "let g:roboscript_path = $PROGRAM",
    ]);
    neovim.args(["-c", "lua dofile(vim.env.SESSION)", "-c", "cquit"]);
    run(neovim.current_dir(&folder).stdin(Stdio::null())).expect_code(0);

    let mut seen: Value = serde_json::from_str(&folder.read("seen.json")).unwrap();
    let hover = seen.as_object_mut().unwrap().remove("hover").unwrap();
    assert!(hover.as_str().unwrap().contains("double größe"), "{hover}");
    let expected = json!({
        "filetypes": ["roboscript", "roboscript", "rust"],
        "highlight": "Type",
        "underlined": "ahaed",
        "definition": ["gun.rs", "power = 2;"],
        "completed": "println(\"é🎯\" + e.getDistance",
        "signature": "void ahead(double distance)",
        "servers_for_rust": 0,
    });
    assert_eq!(seen, expected);
    let tidy = "import lib.gun;
double größe = 1;

void onScannedRobot(ScannedRobotEvent e) {
    println(\"é🎯\" + größe + gun.stärke);
    ahead(größe);
}
";
    assert_eq!(folder.read("bots/Scout.rs"), tidy.replace('\n', "\r\n"));
    assert_eq!(
        folder.read("bots/lib/gun.rs"),
        "/* ñ */ double stärke = 2;\n"
    );
}
