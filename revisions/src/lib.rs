//! Matches members between two designs, explains the differences and keeps the history.
