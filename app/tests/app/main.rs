//! Tests of the library that users import, and of the command.

mod bench;
mod bench_motion;
mod blocked;
mod cli;
mod cli_window;
mod controls;
mod corpus;
mod demo;
mod direct_damage;
mod drawing;
mod effects;
mod faults;
mod ghosts;
mod gl_reports;
mod harness;
mod list;
mod picture;
mod profiler;
mod random_edits;
mod scrolling;
mod setters;
mod stats;
mod support;
mod surface_view;
mod trace;
mod window;
