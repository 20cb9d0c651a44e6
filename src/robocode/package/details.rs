//! Reads and writes the version, author and other details in a robot's or a team's properties.

use super::name;
use crate::robocode::properties::{self, Properties};
use anyhow::Result;
use roboscript::compiler::typed::Metadata;

/// Every jar says that it is for this Robocode, which is the oldest that is tested.
const ROBOCODE_VERSION: &str = "1.9.3.9";

/// Writes the properties that Robocode lists a robot or a team by, and that RoboRumble checks.
pub fn describe(kind: &str, metadata: &Metadata, (key, value): (&str, &str)) -> String {
    let details = [
        ("version", Some(&metadata.version)),
        ("author.name", metadata.author.as_ref()),
        ("description", metadata.description.as_ref()),
        ("webpage", metadata.webpage.as_ref()),
    ];
    let details = details
        .into_iter()
        .filter_map(|(key, value)| Some((format!("{kind}.{key}"), value?)));
    properties::format([(key, value), ("robocode.version", ROBOCODE_VERSION)])
        + &properties::format(details)
}

/// Takes over the details that a robot's or a team's properties give.
pub fn read_details(metadata: &mut Metadata, settings: &mut Properties, kind: &str) -> Result<()> {
    let mut take = |key: &str| {
        settings
            .remove(&format!("{kind}.{key}"))
            .filter(|value| !value.trim().is_empty())
    };
    if let Some(version) = take("version") {
        metadata.version = version.trim().to_owned();
    }
    metadata.author = take("author.name").or(metadata.author.take());
    metadata.description = take("description").or(metadata.description.take());
    metadata.webpage = take("webpage").or(metadata.webpage.take());
    name::check_version(&metadata.version)
}
