//! What the tests share: a stand-in for the UI thread, random scenes, and ways to compare pictures.

pub(crate) mod art;
pub(crate) mod dice;
pub(crate) mod edits;
pub(crate) mod pictures;
pub(crate) mod plain_skia;
pub(crate) mod reference;
pub(crate) mod stage;
