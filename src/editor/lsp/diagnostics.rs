//! Errors and warnings, and the quick fixes that come with them.

use super::project::Project;
use super::protocol::{Client, DocumentId};
use super::uri;
use super::workspace::Workspace;
use anyhow::Result;
use lsp_server::Notification;
use lsp_types::{DiagnosticSeverity, Range, TextEdit};
use roboscript::compiler::diagnostic::{Diagnostic, Fix};
use roboscript::compiler::source::FileId;
use serde::Deserialize;
use serde_json::{Value, json};
use std::collections::BTreeMap;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::PathBuf;

/// Remembers what the editor shows, by URI.
#[derive(Default)]
pub struct Publisher {
    shown: BTreeMap<String, Value>,
}

impl Publisher {
    /// Returns the messages that bring the editor up to date on the open files and on the programs
    /// that they are in.
    pub fn update(&mut self, workspace: &mut Workspace) -> Vec<Notification> {
        let mut found: BTreeMap<PathBuf, Vec<lsp_types::Diagnostic>> = BTreeMap::new();
        for path in workspace
            .documents
            .keys()
            .cloned()
            .collect::<Vec<PathBuf>>()
        {
            let check = AssertUnwindSafe(|| {
                let (project, own) = workspace.project_of(&path);
                for (file, _) in project
                    .analysis
                    .sources
                    .iter()
                    .filter(|&(file, _)| !project.is_bundled(file))
                {
                    if file == own || !found.contains_key(&project.path(file)) {
                        let all = in_file(&project, file)
                            .map(|one| convert(workspace.client, &project, one));
                        found.insert(project.path(file), all.collect());
                    }
                }
            });
            if catch_unwind(check).is_err() {
                let message =
                    "checking this file met a bug in RoboScript; please report it".to_owned();
                found.insert(
                    path,
                    vec![lsp_types::Diagnostic::new_simple(Range::default(), message)],
                );
            }
        }

        let mut current: BTreeMap<String, Value> = BTreeMap::new();
        for (path, diagnostics) in found {
            let uri = workspace.uri(&path);
            let mut params = json!({ "uri": uri, "diagnostics": diagnostics });
            match workspace.documents.get(&path) {
                Some(document) => document
                    .version
                    .into_iter()
                    .for_each(|version| params["version"] = json!(version)),
                None if diagnostics.is_empty() => continue,
                None => {}
            }
            current.insert(uri, params);
        }
        let gone = self.shown.keys().filter(|uri| !current.contains_key(*uri));
        let changed = current
            .iter()
            .filter(|&(uri, params)| self.shown.get(uri) != Some(params));
        let updates = gone
            .map(|uri| json!({ "uri": uri, "diagnostics": [] }))
            .chain(changed.map(|(_, new)| new.clone()));
        let notices = updates
            .map(|params| Notification::new("textDocument/publishDiagnostics".to_owned(), params))
            .collect();
        self.shown = current;
        notices
    }
}

fn in_file(project: &Project, file: FileId) -> impl Iterator<Item = &Diagnostic> {
    project
        .analysis
        .diagnostics
        .iter()
        .filter(move |diagnostic| diagnostic.span.file == file)
}

fn convert(client: Client, project: &Project, diagnostic: &Diagnostic) -> lsp_types::Diagnostic {
    let help = diagnostic
        .help
        .as_ref()
        .map_or(String::new(), |help| format!("\nhelp: {help}"));
    lsp_types::Diagnostic {
        range: client.range(project.source(diagnostic.span.file), diagnostic.span),
        severity: Some(if diagnostic.is_error() {
            DiagnosticSeverity::ERROR
        } else {
            DiagnosticSeverity::WARNING
        }),
        source: Some("roboscript".to_owned()),
        message: format!("{}{help}", diagnostic.message),
        ..Default::default()
    }
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct InRange {
    text_document: DocumentId,
    range: Range,
}

/// Returns the fixes for all diagnostics on the requested lines, so that the cursor need not be
/// exact.
pub fn quick_fixes(workspace: &mut Workspace, params: InRange) -> Result<Vec<Value>> {
    let (project, file) = workspace.project_of(&uri::to_path(&params.text_document.uri));
    let mut actions: Vec<Value> = Vec::new();
    for diagnostic in in_file(&project, file) {
        let Some(fix) = &diagnostic.fix else { continue };
        let shown = convert(workspace.client, &project, diagnostic);
        if shown.range.end.line < params.range.start.line
            || shown.range.start.line > params.range.end.line
        {
            continue;
        }
        let target = workspace.location(&project, fix.span)?;
        let edit = TextEdit::new(target.range, fix.replacement.clone());
        actions.push(json!({
            "title": title(&project, fix),
            "kind": "quickfix",
            "isPreferred": true,
            "diagnostics": [shown],
            "edit": { "changes": { target.uri: [edit] } },
        }));
    }
    Ok(actions)
}

fn title(project: &Project, fix: &Fix) -> String {
    const LONGEST: usize = 40;
    let brief = |text: &str| {
        let line = text.split_whitespace().collect::<Vec<&str>>().join(" ");
        line.char_indices()
            .nth(LONGEST)
            .map_or(line.clone(), |(end, _)| format!("{}...", &line[..end]))
    };
    match (brief(project.text(fix.span)), brief(&fix.replacement)) {
        (old, new) if new.is_empty() => format!("Remove `{old}`"),
        (old, new) if old.is_empty() => format!("Insert `{new}`"),
        (old, new) => format!("Replace `{old}` with `{new}`"),
    }
}
