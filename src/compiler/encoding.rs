//! The tags and versions of saved values, which both back ends share.
