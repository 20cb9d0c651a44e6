//! What a debug adapter and a debugged script say to each other, and its form as bytes. Both ends
//! come from one build, so the form has no version.

use std::io::{self, ErrorKind, Read, Write};

/// No text or list in a message is longer.
const LONGEST: u32 = 1 << 20;

pub trait Message: Sized {
    fn encode(&self, bytes: &mut Vec<u8>);

    fn read_from(input: &mut dyn Read) -> io::Result<Self>;

    /// Writes the whole message at once, so that it travels as one packet.
    fn write_to(&self, output: &mut dyn Write) -> io::Result<()> {
        let mut bytes: Vec<u8> = Vec::new();
        self.encode(&mut bytes);
        output.write_all(&bytes)
    }
}

/// Declares structs and enums whose parts are written one after another. A variant starts with its
/// name.
macro_rules! messages {
    (
        $($(#[$struct_meta:meta])* struct $struct:ident {
            $($(#[$member_meta:meta])* $member:ident: $member_type:ty,)*
        })*
        ;
        $($(#[$enum_meta:meta])* enum $enum:ident {
            $($(#[$variant_meta:meta])* $variant:ident $({ $($field:ident: $type:ty),* })?,)*
        })*
    ) => {
        $(
            $(#[$struct_meta])*
            #[derive(Clone, Debug, Default, PartialEq)]
            pub struct $struct {
                $($(#[$member_meta])* pub $member: $member_type,)*
            }

            impl Message for $struct {
                fn encode(&self, bytes: &mut Vec<u8>) {
                    $(self.$member.encode(bytes);)*
                }

                fn read_from(input: &mut dyn Read) -> io::Result<Self> {
                    Ok($struct { $($member: Message::read_from(input)?,)* })
                }
            }
        )*
        $(
            $(#[$enum_meta])*
            #[derive(Clone, Debug, PartialEq)]
            pub enum $enum {
                $($(#[$variant_meta])* $variant $({ $($field: $type),* })?,)*
            }

            impl Message for $enum {
                fn encode(&self, bytes: &mut Vec<u8>) {
                    match self {
                        $($enum::$variant $({ $($field),* })? => {
                            stringify!($variant).to_owned().encode(bytes);
                            $($($field.encode(bytes);)*)?
                        })*
                    }
                }

                fn read_from(input: &mut dyn Read) -> io::Result<Self> {
                    Ok(match String::read_from(input)?.as_str() {
                        $(stringify!($variant) => {
                            $enum::$variant $({ $($field: Message::read_from(input)?),* })?
                        })*
                        _ => return Err(ErrorKind::InvalidData.into()),
                    })
                }
            }
        )*
    };
}

messages! {
    /// The first message of a connection to the adapter.
    struct Greeting {
        /// The secret that proves that the adapter started this program.
        key: String,
        /// The path of the script's file. The connection that holds the battle has none.
        script: String,
    }

    struct Breakpoint {
        /// The file's name as the compiler knows it, which is its path from the script's folder.
        file: String,
        line: u32,
        /// A `boolean` expression, or nothing.
        condition: String,
        /// An expression to print instead of stopping, or nothing.
        log: String,
    }

    struct Settings {
        breakpoints: Vec<Breakpoint>,
        stops_on_error: bool,
    }

    /// A call in progress.
    struct StackFrame {
        function: String,
        file: String,
        line: u32,
        column: u32,
        /// The reference of its local variables.
        locals: u32,
    }

    /// A value as it is shown.
    struct Shown {
        name: String,
        text: String,
        ty: String,
        /// The number by which to ask for its parts until the script goes on, or 0 if it has none.
        reference: u32,
        /// How many of its parts are numbered elements.
        elements: u32,
    }

    ;

    /// How far a stopped script goes on.
    enum Pace {
        Continue,
        StepIn,
        StepOver,
        StepOut,
    }

    enum Reason {
        Breakpoint,
        Step,
        Pause,
        Error,
    }

    /// What the adapter tells a script. The reply to a question repeats its `id`.
    enum Command {
        /// A script waits for its first settings before it runs.
        Configure { settings: Settings },
        Pause,
        Resume { pace: Pace },
        /// Asks for the parts of a value from `start` on. A `count` of 0 means all.
        Parts { id: u32, reference: u32, start: u32, count: u32 },
        /// The frame is counted from the innermost.
        Evaluate { id: u32, frame: u32, expression: String },
    }

    /// What a script tells the adapter.
    enum Notice {
        /// `scopes` are the groups of variables that all frames share.
        Stopped { reason: Reason, text: String, frames: Vec<StackFrame>, scopes: Vec<Shown> },
        /// The host has ended the code that was stopped.
        Abandoned,
        Output { text: String },
        Reply { id: u32, values: Vec<Shown> },
        Refusal { id: u32, message: String },
    }
}

impl Message for u32 {
    fn encode(&self, bytes: &mut Vec<u8>) {
        bytes.extend(self.to_be_bytes());
    }

    fn read_from(input: &mut dyn Read) -> io::Result<u32> {
        let mut bytes = [0; 4];
        input.read_exact(&mut bytes)?;
        Ok(u32::from_be_bytes(bytes))
    }
}

impl Message for bool {
    fn encode(&self, bytes: &mut Vec<u8>) {
        u32::from(*self).encode(bytes);
    }

    fn read_from(input: &mut dyn Read) -> io::Result<bool> {
        Ok(u32::read_from(input)? != 0)
    }
}

fn read_length(input: &mut dyn Read) -> io::Result<usize> {
    match u32::read_from(input)? {
        length @ ..=LONGEST => Ok(length as usize),
        _ => Err(ErrorKind::InvalidData.into()),
    }
}

impl Message for String {
    fn encode(&self, bytes: &mut Vec<u8>) {
        let text = &self[..self.floor_char_boundary(LONGEST as usize)];
        (text.len() as u32).encode(bytes);
        bytes.extend(text.as_bytes());
    }

    fn read_from(input: &mut dyn Read) -> io::Result<String> {
        let mut bytes = vec![0; read_length(input)?];
        input.read_exact(&mut bytes)?;
        String::from_utf8(bytes).map_err(|_| ErrorKind::InvalidData.into())
    }
}

impl<T: Message> Message for Vec<T> {
    fn encode(&self, bytes: &mut Vec<u8>) {
        let items = &self[..self.len().min(LONGEST as usize)];
        (items.len() as u32).encode(bytes);
        items.iter().for_each(|item| item.encode(bytes));
    }

    fn read_from(input: &mut dyn Read) -> io::Result<Vec<T>> {
        (0..read_length(input)?)
            .map(|_| T::read_from(input))
            .collect()
    }
}
