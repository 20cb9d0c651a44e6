use crate::robocode::package::runtime::{self, State};
use crate::robocode::worker::Launcher;
use crate::robocode::{HOW_TO_INSTALL_ROBOCODE, Java, Layout, Location, Robocode, Toolchain};
use crate::storage::cache::{self, Scratch};
use anyhow::{Result, anyhow};
use std::io::Write;
use std::process::ExitCode;

#[derive(clap::Args)]
pub struct Args {
    /// Have Robocode measure this computer's speed again; best while it is idle
    #[arg(long)]
    calibrate: bool,
    #[command(flatten)]
    location: Location,
}

enum Finding {
    Good(String),
    /// Worth knowing, but `battle` works.
    Note(String),
    Problem(anyhow::Error),
}

type Findings = Vec<(&'static str, Finding)>;

pub fn run(args: Args) -> Result<ExitCode> {
    let findings = examine(&args);
    let mut stdout = anstream::stdout();
    for (subject, finding) in &findings {
        let (colour, verdict, text) = match finding {
            Finding::Good(text) => (32, "ok", text.clone()),
            Finding::Note(text) => (33, "note", text.clone()),
            Finding::Problem(error) => (31, "problem", format!("{error:#}")),
        };
        let text = text.replace('\n', &format!("\n{:19}", ""));
        writeln!(
            stdout,
            "\x1b[1;{colour}m{verdict:8}\x1b[0m{subject:11}{text}"
        )?;
    }
    let is_unwell = findings
        .iter()
        .any(|(_, finding)| matches!(finding, Finding::Problem(_)));
    Ok(if is_unwell {
        ExitCode::from(crate::USAGE_OR_ENVIRONMENT)
    } else {
        ExitCode::SUCCESS
    })
}

fn finding(outcome: Result<String>) -> Finding {
    outcome.map_or_else(Finding::Problem, Finding::Good)
}

fn examine(args: &Args) -> Findings {
    let mut findings: Findings = vec![
        (
            "RoboScript",
            Finding::Good(env!("CARGO_PKG_VERSION").to_owned()),
        ),
        (
            "Cache",
            finding(Scratch::new().and_then(|_| Ok(cache::folder()?.display().to_string()))),
        ),
    ];
    let java = Java::find()
        .map_err(|error| findings.push(("Java", Finding::Problem(error))))
        .ok();
    if let Some(java) = &java {
        findings.push((
            "Java",
            Finding::Good(format!("{} in {}", java.version, java.home.display())),
        ));
    }
    let robocode = match Robocode::find(&args.location, java.as_ref()) {
        Ok(Some(robocode)) => robocode,
        missing => {
            let error = missing.err().unwrap_or_else(|| {
                let maven = match which::which("mvn") {
                    Ok(_) => {
                        "`roboscript battle` will try to set one up through Maven. Otherwise:\n"
                    }
                    Err(_) => "",
                };
                anyhow!(
                    "{}.\n{maven}{HOW_TO_INSTALL_ROBOCODE}",
                    Robocode::why_none(java.as_ref())
                )
            });
            findings.push(("Robocode", Finding::Problem(error)));
            return findings;
        }
    };

    let origin = match robocode.layout {
        Layout::Upstream => format!("in {}", robocode.home.display()),
        Layout::Debian => "from Debian's package".to_owned(),
        Layout::Maven => format!("set up through Maven in {}", robocode.home.display()),
    };
    let runs = java
        .as_ref()
        .map_or(Ok(()), |java| robocode.check_runs_on(java));
    findings.push((
        "Robocode",
        finding(runs.map(|()| format!("{} {origin}", robocode.version))),
    ));
    findings.push((
        "Robots",
        Finding::Good(robocode.existing("robots").display().to_string()),
    ));
    findings.push(("Runtime", examine_runtime(&robocode)));
    if let Some(java) = java {
        let tools = Toolchain { java, robocode };
        findings.push((
            "Compiler",
            finding(tools.compiler().map(|compiler| compiler.to_string())),
        ));
        findings.push((
            "Turn time",
            examine_turn_time(&tools, args.calibrate).unwrap_or_else(Finding::Problem),
        ));
    }
    findings
}

fn examine_runtime(robocode: &Robocode) -> Finding {
    let path = runtime::installed_path(robocode);
    let path = path.display();
    match runtime::state(robocode) {
        State::Current => Finding::Good(format!(
            "installed and current: {path}\n{}",
            runtime::how_to_start(robocode)
        )),
        State::Missing => Finding::Note(
            "not installed. `battle`, `gui` and `bench` bring their own.\n\
             To use built jars in Robocode itself, run `roboscript install`."
                .to_owned(),
        ),
        State::Different(version) => Finding::Problem(anyhow!(
            "{path} is from another build of RoboScript ({version}).\nRun `roboscript install` to replace it."
        )),
        State::Damaged => Finding::Problem(anyhow!(
            "{path} is damaged.\nRun `roboscript install` to replace it."
        )),
    }
}

fn examine_turn_time(tools: &Toolchain, calibrate: bool) -> Result<Finding> {
    if calibrate {
        Launcher::new(tools, &[], None)?.calibrate()?;
    }
    Ok(match tools.calibration() {
        Some(nanoseconds) => Finding::Good(format!(
            "{:.1} ms, as Robocode measured it",
            nanoseconds as f64 / 1e6
        )),
        None => {
            Finding::Note("not measured yet; the first battle takes 5 seconds longer".to_owned())
        }
    })
}
