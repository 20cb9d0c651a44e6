//! Lists the tokens and the syntax tree of a script.
