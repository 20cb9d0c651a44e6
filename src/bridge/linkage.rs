//! A robot jar numbers the API's calls and types its own way, so that it runs on later runtimes.

use super::wire::Reader;
use crate::api::{self, ApiId, HostTypeId};
use crate::bytecode::Executable;
use anyhow::Result;
use rustc_hash::FxHashMap;

const MAX_VERSION_UNITS: usize = 40;
const MAX_LIST_UNITS: usize = 1 << 16;

#[derive(Default)]
pub struct Linkage {
    /// The version of RoboScript that built the jar.
    built_by: String,
    /// The jar's number for each entry of our table.
    calls: Vec<Option<u32>>,
    /// Our type for each of the jar's numbers.
    pub host_types: Vec<Option<HostTypeId>>,
}

impl Linkage {
    pub fn read(request: &mut Reader<'_>) -> Result<Linkage> {
        let built_by = request.text(MAX_VERSION_UNITS)?;
        let (keys, type_names) = (request.text(MAX_LIST_UNITS)?, request.text(MAX_LIST_UNITS)?);
        let table = api::table();
        let numbers: FxHashMap<&str, u32> = keys.lines().zip(0..).collect();
        Ok(Linkage {
            built_by,
            calls: table.entries.iter().map(|entry| numbers.get(entry.key.as_str()).copied()).collect(),
            host_types: type_names.lines().map(|name| table.host_type_named(name).map(|host| host.id)).collect(),
        })
    }

    pub fn call_number(&self, call: ApiId) -> Option<u32> {
        self.calls.get(usize::from(call.0)).copied().flatten()
    }

    /// Why this jar cannot run the script, which can happen once a bundled module or the script has changed.
    pub fn objection_to(&self, script: &Executable) -> Option<String> {
        let missing = script.host_calls.iter().find(|call| self.call_number(**call).is_none())?;
        Some(format!(
            "error: the script calls `{}`, which a robot built by RoboScript {} cannot do\n\
             help: build the robot again with `roboscript build`",
            missing.entry().key,
            self.built_by
        ))
    }
}
