//! Tests of the library that users import, and of the command.

mod harness;
mod picture;
mod profiler;
mod stats;
mod trace;
