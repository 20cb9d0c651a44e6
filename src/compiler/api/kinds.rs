//! The kinds of robot, which are Robocode's base classes, and the calls that each one has.

use super::{Entry, Kind, Owner, table};

/// The class that a robot extends. Robocode's rules depend on it: a plain `Robot` takes no wall
/// damage and gets help aiming.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum RobotKind {
    Junior,
    Plain,
    Advanced,
    /// A script that names no kind is of this one.
    #[default]
    Team,
    RateControl,
}

impl RobotKind {
    /// Each kind comes after its parent.
    pub const ALL: [RobotKind; 5] = [
        RobotKind::Junior,
        RobotKind::Plain,
        RobotKind::Advanced,
        RobotKind::Team,
        RobotKind::RateControl,
    ];

    /// Returns the simple name of the class, which is in the package `robocode`.
    pub fn name(self) -> &'static str {
        &self.java()["robocode.".len()..]
    }

    /// Returns the qualified name of the class.
    pub fn java(self) -> &'static str {
        match self {
            RobotKind::Junior => "robocode.JuniorRobot",
            RobotKind::Plain => "robocode.Robot",
            RobotKind::Advanced => "robocode.AdvancedRobot",
            RobotKind::Team => "robocode.TeamRobot",
            RobotKind::RateControl => "robocode.RateControlRobot",
        }
    }

    /// Finds a kind by its simple or its qualified name.
    pub fn named(name: &str) -> Option<RobotKind> {
        let is_meant = |kind: &RobotKind| kind.name() == name || kind.java() == name;
        RobotKind::ALL.into_iter().find(is_meant)
    }

    pub fn parent(self) -> Option<RobotKind> {
        match self {
            RobotKind::Junior | RobotKind::Plain => None,
            RobotKind::Advanced => Some(RobotKind::Plain),
            RobotKind::Team => Some(RobotKind::Advanced),
            RobotKind::RateControl => Some(RobotKind::Team),
        }
    }

    /// Tells whether this kind is `ancestor` or extends it.
    pub fn is_a(self, ancestor: RobotKind) -> bool {
        std::iter::successors(Some(self), |kind| kind.parent()).any(|kind| kind == ancestor)
    }

    /// Tells whether a robot of this kind may use the call, field or handler.
    pub fn has(self, entry: &Entry) -> bool {
        entry.robots.is_empty() || entry.robots.iter().any(|&kind| self.is_a(kind))
    }

    /// Returns the calls, fields and constants that this kind reaches by a bare name.
    ///
    /// If it has none, the result is the calls that other kinds have, so that the checker can say
    /// which kind is needed. A `JuniorRobot`'s are left out of that, since their names are ordinary
    /// words such as `energy`.
    pub fn members(self, name: &str) -> Vec<&'static Entry> {
        let is_callable = |entry: &&Entry| entry.kind != Kind::Handler && entry.is_of_robot();
        let (own, others): (Vec<&Entry>, Vec<&Entry>) = table()
            .named(name)
            .filter(is_callable)
            .partition(|entry| self.has(entry));
        if !own.is_empty() {
            return own;
        }
        let is_global = |entry: &&Entry| entry.owner == Owner::Global;
        others.into_iter().filter(is_global).collect()
    }
}

impl Entry {
    /// Tells whether a robot of a kind that has this entry writes it with no prefix.
    pub fn is_of_robot(&self) -> bool {
        self.owner == Owner::Global || self.owner == Owner::Static(RobotKind::Junior.name())
    }
}
