//! Writes the folder that a class might hand in.

use crate::support::Folder;

/// Turns its gun until it sees a robot, and then fires with this power.
fn gunner(power: &str) -> String {
    format!(
        "void main() {{ while (true) turnGunRight(10); }}\n\
         void onScannedRobot(ScannedRobotEvent e) {{\n\
         turnGunRight(normalRelativeAngleDegrees(getHeading() + e.getBearing() - getGunHeading()));\n\
         fire({power});\n}}\n"
    )
}

pub fn java(name: &str, run: &str) -> String {
    format!(
        "package school;\npublic class {name} extends robocode.Robot {{ public void run() {{ {run} }} }}\n"
    )
}

pub const AUTHOR: &str = "=1+1 <b>Zoë</b>";
pub const DUCK: &str = "void main() { while (true) doNothing(); }\n";

/// The robots that fight stand still, so the one that hits hardest wins.
pub fn hand_in() -> Folder {
    let folder = Folder::new();
    let write = |name: &str, text: &str| drop(folder.write(&format!("class/{name}"), text));
    write(
        "ann/Hunter.rs",
        &format!("@author(\"{AUTHOR}\")\n{}", gunner("3")),
    );
    write("bo b/Hunter.rs", &gunner("0.1"));
    write(
        "cy/Modular.rs",
        &format!("import lib.gun;\n{}", gunner("gun.power()")),
    );
    write(
        "cy/lib/gun.rs",
        "import lib.table;\ndouble power() { return table.POWER; }\n",
    );
    write("cy/lib/table.rs", "final double POWER = 0.6;\n");
    write("cy/spare.rs", "int twice(int n) { return 2 * n; }\n");
    write("di/Ducks.team", "team.members=Duck.rs,Duck.rs\n");
    write("di/Duck.rs", DUCK);
    write(
        "ed/Broken.rs",
        "void main() {\n    ahaed(1);\n    nowhere();\n}\n",
    );
    write(
        "fay/Icicle.rs",
        "void main() { ahead(1); long n = 0; while (true) n++; }\n",
    );
    write(
        "gus/Glacier.java",
        &java("Glacier", "ahead(1); Ice.wait(true);"),
    );
    write(
        "gus/Ice.java",
        "package school;\nclass Ice { static void wait(boolean b) { while (b) {} } }\n",
    );
    write("hal/Typo.java", &java("Typo", "ahead(1)"));
    folder
}
