//! What a view costs to keep, and whether scrolling leaks. Both go by the process's resident
//! memory, so they count every thread, and the allocator's overhead too.

use std::path::Path;

use serde::Serialize;
use viewroot::RenderPath;

use super::{frames::Stage, meters::anonymous_rss_kb, scenes};
use crate::cli::error::Result;

/// Enough to go once through the list, which fills the caches.
const FILLING_FRAMES: usize = 8000;

#[derive(Serialize)]
pub(super) struct ViewMemory {
    views: usize,
    bytes_per_view: u64,
}

#[derive(Serialize)]
pub(super) struct ScrollMemory {
    frames: usize,
    rss_before_kb: u64,
    rss_after_kb: u64,
}

/// Compares a window that has drawn a grid of `views` coloured cells with itself when it was blank.
pub(super) fn of_views(path: RenderPath, views: usize, png: Option<&Path>) -> Result<ViewMemory> {
    let mut stage = Stage::new(path, |_| {
        Box::new(move |ui, number| {
            if number == 1 {
                drop(scenes::one_change(ui, views, views));
            }
        })
    })?;
    stage.frame(0)?;
    let before = anonymous_rss_kb()?;
    stage.frame(1)?;
    let added = anonymous_rss_kb()?.saturating_sub(before);
    stage.save(png)?;
    Ok(ViewMemory { views, bytes_per_view: (added * 1024).div_ceil(views as u64) })
}

pub(super) fn of_scroll(
    path: RenderPath,
    frames: usize,
    png: Option<&Path>,
) -> Result<ScrollMemory> {
    let mut stage = Stage::new(path, scenes::list_scroll)?;
    (0..FILLING_FRAMES).try_for_each(|number| stage.frame(number))?;
    let rss_before_kb = anonymous_rss_kb()?;
    (0..frames).try_for_each(|number| stage.frame(FILLING_FRAMES + number))?;
    let rss_after_kb = anonymous_rss_kb()?;
    stage.save(png)?;
    Ok(ScrollMemory { frames, rss_before_kb, rss_after_kb })
}
