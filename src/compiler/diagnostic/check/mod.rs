//! What the checker can find wrong, and how each problem is worded.
