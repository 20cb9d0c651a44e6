//! What can go wrong while a script runs, worded once for both back ends.
