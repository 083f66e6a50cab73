//! A cycle-counting Z80 microcomputer that runs Mouse.
