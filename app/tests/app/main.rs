//! Tests of the library that users import, and of the command.

mod picture;
mod stats;
mod trace;
