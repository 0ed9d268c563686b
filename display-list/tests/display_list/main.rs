//! The vocabulary between the threads, tested as plain data.

mod capture;
mod frames;
mod motion;
mod properties;
mod recording;
mod samples;
