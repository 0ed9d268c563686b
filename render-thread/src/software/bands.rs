//! Splits large damage into bands of rows, for several cores to draw.

use std::sync::{Arc, LazyLock};

use parking_lot::Mutex;
use rayon::{ThreadPool, ThreadPoolBuilder};
use viewroot_display_list::RenderWork;

use super::{Caches, PixelBuffer, RenderTarget, SoftCanvas};
use crate::{
    rects::RectExt,
    region::Region,
    replay::{PreparedScene, STACK_BYTES},
};

/// Waking a thread costs about as much as painting this many pixels.
const PIXELS_PER_THREAD: u64 = 150_000;
/// Past this, memory is the bottleneck.
const MAX_THREADS: usize = 8;
/// More bands than threads evens out the load when one wakes late, or has the busy part.
const BANDS_PER_THREAD: usize = 3;

/// The threads that help the render thread, started when they are first needed.
static HELPERS: LazyLock<Option<ThreadPool>> = LazyLock::new(start_helpers);

fn start_helpers() -> Option<ThreadPool> {
    let cores = std::thread::available_parallelism().ok()?.get();
    let helpers = cores.min(MAX_THREADS) - 1;
    if helpers == 0 {
        return None;
    }
    ThreadPoolBuilder::new()
        .num_threads(helpers)
        .stack_size(STACK_BYTES)
        .thread_name(|index| format!("hwuiTask{index}"))
        .build()
        .ok()
}

/// Paints `region` of `pixels`.
pub(super) fn draw_in_bands(
    prepared: &PreparedScene<'_>,
    pixels: &mut PixelBuffer,
    region: &Region,
    caches: &Arc<Caches>,
) -> RenderWork {
    let paint = |render_target: RenderTarget<'_>| {
        let area = render_target.area();
        let mut canvas = SoftCanvas::for_render_target(render_target, caches, prepared.time());
        prepared.paint(&mut canvas, region.rects().iter().map(|rect| rect.intersect(area)))
    };
    let useful_threads = (region.pixel_count() / PIXELS_PER_THREAD) as usize;
    let helpers = if useful_threads > 1 { HELPERS.as_ref() } else { None };
    let Some(pool) = helpers else {
        return paint(pixels.as_render_target());
    };
    let threads = useful_threads.min(pool.current_num_threads() + 1);
    let rows = region.bounds().y_range();
    let height = rows.len().div_ceil(threads * BANDS_PER_THREAD);
    let bands = Mutex::new(pixels.bands(rows, height));
    let total = Mutex::new(RenderWork::default());
    let next_band = || bands.lock().next();
    let take_bands = || {
        while let Some(band) = next_band() {
            let work = paint(band);
            let mut total = total.lock();
            total.nodes_visited += work.nodes_visited;
            total.ops_replayed += work.ops_replayed;
            total.layers_updated += work.layers_updated;
            total.pixels_painted += work.pixels_painted;
        }
    };
    pool.in_place_scope(|scope| {
        for _ in 1..threads {
            scope.spawn(|_| take_bands());
        }
        take_bands();
    });
    total.into_inner()
}
