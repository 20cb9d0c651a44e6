//! The editor's buffers over the files on disk, and which robot each file belongs to.

use super::project::{Cursor, Project};
use super::protocol::{AtPosition, Client, Location};
use super::{marker, uri};
use crate::storage::files;
use crate::storage::script;
use anyhow::{Context, Result};
use roboscript::compiler::source::{self, FileId, SourceFile, Span};
use roboscript::compiler::{self, Purpose};
use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::path::{Path, PathBuf};
use std::rc::Rc;

/// A module's robot is looked for in at most this many folders above it.
const MODULE_DEPTH: usize = 8;

pub struct Document {
    /// The URI is kept exactly as the editor spells it.
    pub uri: String,
    pub version: Option<i64>,
    pub file: SourceFile,
    pub line_ending: &'static str,
}

/// The script from which an analysis starts.
#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Root {
    pub script: PathBuf,
    /// Module paths are relative to this folder.
    pub folder: PathBuf,
}

/// Texts that stand in for files, to see what an edit would do.
pub type Drafts = BTreeMap<PathBuf, String>;
/// A file's bytes, or why there are none.
type Content = Result<Vec<u8>, String>;
type Inputs = Vec<(PathBuf, Content)>;

pub struct Workspace {
    pub client: Client,
    pub documents: BTreeMap<PathBuf, Document>,
    /// Each analysis is cached with the files that it read, so a change on disk is noticed without
    /// a notification.
    projects: HashMap<Root, (Rc<Project>, Inputs)>,
    /// This caches each file's imports, together with the bytes that they were read from.
    imports: HashMap<PathBuf, (Vec<u8>, Vec<String>)>,
}

impl Workspace {
    pub fn new(client: Client) -> Workspace {
        Workspace {
            client,
            documents: BTreeMap::new(),
            projects: HashMap::new(),
            imports: HashMap::new(),
        }
    }

    pub fn edit(&mut self, uri: String, text: &str, version: Option<i64>) {
        let line_ending = ["\r\n", "\r"]
            .into_iter()
            .find(|ending| text.contains(ending))
            .unwrap_or("\n");
        let file = SourceFile::new(uri.clone(), text.replace("\r\n", "\n").replace('\r', "\n"));
        self.documents.insert(
            uri::to_path(&uri),
            Document {
                uri,
                version,
                file,
                line_ending,
            },
        );
    }

    pub fn close(&mut self, uri: &str) {
        let path = uri::to_path(uri);
        self.documents.remove(&path);
        self.projects
            .retain(|_, (project, _)| project.file_at(&path).is_none());
    }

    pub fn document(&self, uri: &str) -> Result<&Document> {
        self.documents
            .get(&uri::to_path(uri))
            .with_context(|| format!("{uri} is not open"))
    }

    pub fn uri(&self, path: &Path) -> String {
        self.documents
            .get(path)
            .map_or_else(|| uri::from_path(path), |document| document.uri.clone())
    }

    pub fn location(&self, project: &Project, span: Span) -> Result<Location> {
        let range = self.client.range(project.source(span.file), span);
        Ok(Location {
            uri: self.uri(&project.viewable_path(span.file)?),
            range,
        })
    }

    pub fn text(&self, path: &Path) -> Option<String> {
        Some(source::decode(&self.read(path).ok()?).ok()?.text)
    }

    fn read(&self, path: &Path) -> Content {
        read(&self.documents, &Drafts::new(), path)
    }

    pub fn cursor(&mut self, at: &AtPosition) -> Cursor {
        let (project, file) = self.project_of(&uri::to_path(&at.text_document.uri));
        let offset = self.client.offset(project.source(file), at.position);
        Cursor {
            project,
            file,
            offset,
        }
    }

    /// Analyses a file as part of the first robot that imports it, or else on its own.
    pub fn project_of(&mut self, path: &Path) -> (Rc<Project>, FileId) {
        for root in self.importers(path) {
            let project = self.project(&root);
            if let Some(file) = project.file_at(path) {
                return (project, file);
            }
        }
        let root = self.own_root(path);
        (self.project(&root), FileId(0))
    }

    /// Returns every program that a file is part of.
    pub fn projects_with(&mut self, path: &Path) -> Vec<Rc<Project>> {
        let mut projects: Vec<Rc<Project>> = self
            .importers(path)
            .iter()
            .map(|root| self.project(root))
            .collect();
        projects.push(self.project_of(path).0);
        projects
    }

    fn project(&mut self, root: &Root) -> Rc<Project> {
        if let Some((project, inputs)) = self.projects.get(root)
            && inputs
                .iter()
                .all(|(path, content)| self.read(path) == *content)
        {
            return project.clone();
        }
        let mut inputs = Inputs::new();
        let project = Rc::new(self.analyze(root, &Drafts::new(), &mut inputs));
        self.projects
            .insert(root.clone(), (project.clone(), inputs));
        project
    }

    pub fn try_out(&self, root: &Root, drafts: &Drafts) -> Project {
        self.analyze(root, drafts, &mut Vec::new())
    }

    fn analyze(&self, root: &Root, drafts: &Drafts, inputs: &mut Inputs) -> Project {
        let documents = &self.documents;
        let mut read = |path: PathBuf| {
            let content = read(documents, drafts, &path);
            inputs.push((path, content.clone()));
            content
        };
        let bytes = read(root.script.clone()).unwrap_or_default();
        let name = root
            .script
            .file_name()
            .unwrap_or_default()
            .to_string_lossy();
        let mut read_module = |module: &str| read(files::join(&root.folder, module));
        Project::new(
            root.clone(),
            compiler::analyze(&name, &bytes, &mut read_module, Purpose::Editor),
        )
    }

    /// Returns the folders that a file could be imported from, nearest first.
    fn bases(path: &Path) -> impl Iterator<Item = &Path> {
        path.ancestors()
            .skip(1)
            .take(MODULE_DEPTH)
            .filter(|folder| folder.is_absolute())
            .scan(true, |goes_on, folder| {
                let is_name = |name: &str| {
                    name.chars()
                        .all(|c| c.is_alphanumeric() || matches!(c, '_' | '$'))
                };
                let may_go_up = folder
                    .file_name()
                    .and_then(|name| name.to_str())
                    .is_some_and(is_name);
                std::mem::replace(goes_on, may_go_up && !marker::is_rust_project(folder))
                    .then_some(folder)
            })
    }

    /// Returns the scripts directly in a folder, whether they are saved or not.
    pub fn scripts_in(&self, folder: &Path) -> BTreeSet<PathBuf> {
        let open = self
            .documents
            .keys()
            .filter(|path| path.parent() == Some(folder))
            .cloned();
        let saved = files::entries(folder)
            .into_iter()
            .filter(|path| files::has_extension(path, "rs") && path.is_file());
        saved.chain(open).collect()
    }

    /// Returns the scripts that import a file, directly or not, and that no other such script
    /// imports.
    fn importers(&mut self, path: &Path) -> Vec<Root> {
        let mut reaching: Vec<(Root, BTreeSet<PathBuf>)> = Vec::new();
        for folder in Workspace::bases(path) {
            for script in self
                .scripts_in(folder)
                .into_iter()
                .filter(|script| script != path)
            {
                let root = Root {
                    script,
                    folder: folder.to_owned(),
                };
                let reached = self.reached_from(&root);
                if reached.contains(path) {
                    reaching.push((root, reached));
                }
            }
        }
        let is_imported = |root: &Root| {
            reaching
                .iter()
                .any(|(_, reached)| reached.contains(&root.script))
        };
        let mut roots: Vec<Root> = reaching
            .iter()
            .map(|(root, _)| root)
            .filter(|root| !is_imported(root))
            .cloned()
            .collect();
        roots.sort_by_key(|root| !self.documents.contains_key(&root.script));
        roots
    }

    fn reached_from(&mut self, root: &Root) -> BTreeSet<PathBuf> {
        let mut reached: BTreeSet<PathBuf> = BTreeSet::new();
        let mut pending: Vec<PathBuf> = vec![root.script.clone()];
        while let Some(path) = pending.pop() {
            let modules = self
                .imports_of(&path)
                .iter()
                .map(|module| files::join(&root.folder, module));
            pending.extend(modules.filter(|module| reached.insert(module.clone())));
        }
        reached
    }

    fn imports_of(&mut self, path: &Path) -> &[String] {
        let bytes = self.read(path).unwrap_or_default();
        let (known, modules) = self.imports.entry(path.to_owned()).or_default();
        if *known != bytes {
            *modules = compiler::imported_paths(&bytes);
            *known = bytes;
        }
        modules
    }

    /// A module that no robot imports yet still names its own imports from the robots' folder.
    fn own_root(&mut self, path: &Path) -> Root {
        let modules = self.imports_of(path).to_vec();
        let beside = path.parent().unwrap_or(Path::new(""));
        let is_robot = self
            .text(path)
            .is_some_and(|text| text.contains("void main("));
        let has_one = |folder: &&Path| {
            let mut paths = modules.iter().map(|module| files::join(folder, module));
            paths.any(|path| self.documents.contains_key(&path) || path.is_file())
        };
        Root {
            script: path.to_owned(),
            folder: Workspace::bases(path)
                .find(has_one)
                .filter(|_| !is_robot)
                .unwrap_or(beside)
                .to_owned(),
        }
    }
}

fn read(documents: &BTreeMap<PathBuf, Document>, drafts: &Drafts, path: &Path) -> Content {
    match drafts
        .get(path)
        .or(documents.get(path).map(|document| &document.file.text))
    {
        // A byte order mark makes decoding return exactly this text, whatever it starts with.
        Some(text) => Ok(format!("\u{FEFF}{text}").into_bytes()),
        None if path.is_relative() => {
            Err("this script is not saved yet, so it has no folder".to_owned())
        }
        None => script::read_module(
            files::folder_of(path),
            &path.file_name().unwrap_or_default().to_string_lossy(),
        ),
    }
}
