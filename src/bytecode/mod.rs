//! Register bytecode, and its generation from the typed tree.
