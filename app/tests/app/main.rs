//! Tests of the library that users import, and of the command.

mod controls;
mod drawing;
mod harness;
mod picture;
mod profiler;
mod random_edits;
mod stats;
mod trace;
