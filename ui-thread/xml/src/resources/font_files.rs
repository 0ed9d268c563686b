//! Loads font files, each of them once. Only the views that name one use it.

use std::{cell::RefCell, error::Error, hash::BuildHasher, io::Read, path::Path};

use rustc_hash::{FxBuildHasher, FxHashMap};
use viewroot_text::Typeface;

use super::{diagnostic::ResourceError, storage::Storage};

const MAX_FONT_BYTES: u64 = 64 << 20;

thread_local! {
    /// By the hash of the file. A font is never unloaded, so reloading an app must not add it again.
    static REGISTERED: RefCell<FxHashMap<u64, Typeface>> = RefCell::default();
}

pub(super) fn load(storage: &Storage, path: &Path) -> Result<Typeface, ResourceError> {
    let refuse = |cause| ResourceError::new(Some(path), format!("cannot be loaded: {cause}"));
    try_load(storage, path).map_err(refuse)
}

fn try_load(storage: &Storage, path: &Path) -> Result<Typeface, Box<dyn Error>> {
    let mut data = Vec::new();
    let length = storage.open(path)?.take(MAX_FONT_BYTES + 1).read_to_end(&mut data)?;
    if length as u64 > MAX_FONT_BYTES {
        return Err("a font may be at most 64 MiB".into());
    }
    let hash = FxBuildHasher.hash_one(&data);
    if let Some(typeface) = REGISTERED.with_borrow(|known| known.get(&hash).cloned()) {
        return Ok(typeface);
    }
    let typeface = Typeface::from_data(data)?;
    REGISTERED.with_borrow_mut(|known| known.insert(hash, typeface.clone()));
    Ok(typeface)
}
