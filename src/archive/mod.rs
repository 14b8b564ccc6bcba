//! Books that were written earlier: what they hold, and whether it still stands.
