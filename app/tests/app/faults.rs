//! Things that go wrong, as a program or the command meets them. No test here can hang.

mod command;
mod coordinator;
pub(crate) mod dice;
mod leaving;
mod lists;
mod material;
mod meddler;
mod monkey;
mod popups;
mod random;
mod soak;
mod views;
mod windows;
