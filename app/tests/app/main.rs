//! Tests of the library that users import, and of the command.

mod drawing;
mod harness;
mod picture;
mod profiler;
mod random_edits;
mod stats;
mod trace;
