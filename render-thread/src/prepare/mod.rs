//! Works out what a frame has to draw: which pixels of the window are out of date, and which of each
//! layer. This is hwui's `prepareTree`.

mod damage;
mod history;
mod layers;

pub(crate) use damage::{Damage, DamageTracker, hides_own_background, hides_own_shadow};
pub(crate) use history::DamageHistory;
pub(crate) use layers::{Layer, LayerContents, Layers};
