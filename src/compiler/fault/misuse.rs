//! The mistakes that a host can make in driving the VM. No script can cause one.

/// The host has broken the VM's protocol. The VM is left as it was.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Misuse {
    NotDuringHostCall,
    NoSuchEntryPoint,
    NothingToResume,
    NothingToAnswer,
    UnforeseeableAnswers,
    NotRunning,
    WrongEventType,
    WrongAnswerType,
}

impl std::fmt::Display for Misuse {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(match self {
            Misuse::NotDuringHostCall => "script code can be entered only during a host call",
            Misuse::NoSuchEntryPoint => "the script has no such entry point",
            Misuse::NothingToResume => "there is nothing to resume",
            Misuse::NothingToAnswer => "no host call waits for an answer",
            Misuse::UnforeseeableAnswers => "these answers cannot be given in advance",
            Misuse::NotRunning => "no script code is running",
            Misuse::WrongEventType => "the event is not of the handler's type",
            Misuse::WrongAnswerType => "the answer is not of the call's type",
        })
    }
}

impl std::error::Error for Misuse {}
