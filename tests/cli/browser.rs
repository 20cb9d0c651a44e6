//! Runs a script on a page in headless Chromium.

use crate::support::{self, Folder};
use serde_json::Value;
use std::process::Command;

/// Opens a copy of the page with `script` added, and returns what the script returns. The script is
/// the body of an async function, and may wait with `await until(() => ...)`.
pub fn evaluate(page: &str, fragment: &str, script: &str) -> Value {
    let folder = Folder::new();
    let probe = format!(
        "<script>
        const until = async (test) => {{ while (!test()) await new Promise((go) => setTimeout(go, 5)); }};
        (async () => {{ {script} }})().catch((error) => ({{ failure: String(error.stack) }})).then((result) => {{
            document.body.textContent = 'RESULT:' + encodeURIComponent(JSON.stringify(result)) + ':';
        }});
        </script>"
    );
    let file = folder.write("page.html", format!("{page}{probe}"));
    let mut address = url::Url::from_file_path(file).unwrap();
    address.set_fragment(Some(fragment));

    let mut chromium = Command::new(std::env::var_os("CHROMIUM").unwrap_or("chromium".into()));
    chromium.args([
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--virtual-time-budget=600000",
        "--dump-dom",
    ]);
    chromium.arg(format!(
        "--user-data-dir={}",
        folder.join("profile").display()
    ));
    // Chromium refuses to start its sandbox as root, as in a container.
    #[cfg(unix)]
    if std::os::unix::fs::MetadataExt::uid(&folder.metadata().unwrap()) == 0 {
        chromium.arg("--no-sandbox");
    }
    let ran = support::run(chromium.arg(address.as_str())).expect_code(0);
    let (_, after) = ran.stdout.split_once("\">RESULT:").unwrap_or_else(|| {
        panic!("the script did not finish\n{}", ran.stderr);
    });
    let encoded = after.split(':').next().unwrap();
    let text = percent_encoding::percent_decode_str(encoded)
        .decode_utf8()
        .unwrap();
    let result: Value = text.parse().unwrap();
    assert!(result.get("failure").is_none(), "{result}");
    result
}
