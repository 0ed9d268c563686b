//! Things that go wrong, as a program or the command meets them. No test here can hang.

mod command;
pub(crate) mod dice;
mod leaving;
mod meddler;
mod monkey;
mod random;
mod soak;
mod views;
mod windows;
