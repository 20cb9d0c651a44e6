//! Records the classes that a file of generated Java names, and writes its imports.

use super::helpers::{self, Fixed, Helper};
use crate::compiler::api;
use std::collections::BTreeSet;

pub const COLOR: JavaClass = JavaClass::Library("java.awt.Color");
pub const OBJECTS: JavaClass = JavaClass::Library("java.util.Objects");
pub const OVERRIDE: JavaClass = JavaClass::Library("java.lang.Override");
pub const THROWABLE: JavaClass = JavaClass::Library("java.lang.Throwable");

/// The classes that generated code may import, besides the helpers and the API table's types.
const LIBRARY_CLASSES: [JavaClass; 5] = [
    COLOR,
    OBJECTS,
    JavaClass::Library("java.util.Arrays"),
    JavaClass::Library("robocode.Rules"),
    JavaClass::Library("robocode.util.Utils"),
];

/// A class from outside the robot's package.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum JavaClass {
    Helper(Helper),
    /// A class of the JDK or of Robocode, by its qualified name.
    Library(&'static str),
}

impl From<Helper> for JavaClass {
    fn from(helper: Helper) -> JavaClass {
        JavaClass::Helper(helper)
    }
}

impl From<Fixed> for JavaClass {
    fn from(fixed: Fixed) -> JavaClass {
        JavaClass::Helper(fixed.into())
    }
}

impl JavaClass {
    /// Finds the class that generated code would import under this simple name.
    pub fn named(name: &str) -> Option<JavaClass> {
        if let Some(helper) = Helper::named(name) {
            return Some(helper.into());
        }
        let hosts = api::table()
            .host_types
            .iter()
            .map(|host| JavaClass::Library(host.java));
        LIBRARY_CLASSES
            .into_iter()
            .chain(hosts)
            .find(|class| class.simple_name() == name)
    }

    fn simple_name(&self) -> String {
        match self {
            JavaClass::Helper(helper) => helper.name(),
            JavaClass::Library(name) => name.rsplit('.').next().unwrap_or(name).to_owned(),
        }
    }

    fn qualified_name(&self) -> String {
        match self {
            JavaClass::Helper(helper) => format!("{}.{}", helpers::PACKAGE, helper.name()),
            JavaClass::Library(name) => (*name).to_owned(),
        }
    }
}

/// The imports of the file being written, and the helpers of all files so far.
#[derive(Default)]
pub struct Imports {
    /// The simple name of the class being written, which hides any other of that name.
    own_name: String,
    qualified_names: BTreeSet<String>,
    uses_robot: bool,
    pub helpers: BTreeSet<Helper>,
}

impl Imports {
    pub fn begin_file(&mut self, class_name: &str) {
        self.own_name = class_name.to_owned();
        self.qualified_names.clear();
        self.uses_robot = false;
    }

    /// Records a use of the class, and returns the name by which this file can refer to it.
    pub fn import(&mut self, class: JavaClass) -> String {
        let (simple, qualified) = (class.simple_name(), class.qualified_name());
        if let JavaClass::Helper(helper) = class {
            self.helpers.insert(helper);
        }
        if simple == self.own_name {
            return qualified;
        }
        if !qualified.starts_with("java.lang.") {
            self.qualified_names.insert(qualified);
        }
        simple
    }

    /// Imports a class of `java.lang` that one in the robot's package would otherwise hide.
    pub fn import_from_java_lang(&mut self, name: &str) {
        self.qualified_names.insert(format!("java.lang.{name}"));
    }

    /// Records a use of the current robot, and returns the expression for it.
    pub fn import_robot(&mut self) -> &'static str {
        self.uses_robot = true;
        "robot()"
    }

    /// `robot` is the qualified name of the robot's class.
    pub fn declarations(&self, robot: &str) -> String {
        let mut lines = String::new();
        if self.uses_robot {
            lines += &format!("import static {robot}.robot;\n\n");
        }
        for name in &self.qualified_names {
            lines += &format!("import {name};\n");
        }
        lines
    }
}
