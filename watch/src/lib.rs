//! Turns file events into word that a folder has settled.
