//! Splits large damage into bands of rows, for several cores to draw.

use std::sync::{Arc, LazyLock};

use parking_lot::Mutex;
use rayon::{ThreadPool, ThreadPoolBuilder};
use viewroot_display_list::RenderWork;

use super::{Caches, PixelBuffer, Sheet, SoftCanvas};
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
static HELPERS: LazyLock<Option<ThreadPool>> = LazyLock::new(|| {
    let helpers = std::thread::available_parallelism().ok()?.get().min(MAX_THREADS) - 1;
    let pool = ThreadPoolBuilder::new().num_threads(helpers).stack_size(STACK_BYTES);
    (helpers > 0).then(|| pool.thread_name(|index| format!("hwuiTask{index}")).build().ok())?
});

/// Paints `region` of `pixels`.
pub(super) fn draw_in_bands(
    prepared: &PreparedScene<'_>,
    pixels: &mut PixelBuffer,
    region: &Region,
    caches: &Arc<Caches>,
) -> RenderWork {
    let paint = |sheet: Sheet<'_>| {
        let area = sheet.area();
        let mut canvas = SoftCanvas::on_sheet(sheet, caches, prepared.time());
        prepared.paint(&mut canvas, region.rects().iter().map(|rect| rect.intersect(area)))
    };
    let worthwhile = (region.pixel_count() / PIXELS_PER_THREAD) as usize;
    let Some(pool) = (worthwhile > 1).then(|| HELPERS.as_ref()).flatten() else {
        return paint(pixels.sheet());
    };
    let threads = worthwhile.min(pool.current_num_threads() + 1);
    let rows = region.bounds().y_range();
    let height = rows.len().div_ceil(threads * BANDS_PER_THREAD);
    let (bands, total) =
        (Mutex::new(pixels.bands(rows, height)), Mutex::new(RenderWork::default()));
    let take_bands = || {
        for work in std::iter::from_fn(|| bands.lock().next()).map(paint) {
            let mut total = total.lock();
            total.nodes_visited += work.nodes_visited;
            total.ops_replayed += work.ops_replayed;
            total.layers_updated += work.layers_updated;
            total.pixels_painted += work.pixels_painted;
        }
    };
    pool.in_place_scope(|scope| {
        (1..threads).for_each(|_| scope.spawn(|_| take_bands()));
        take_bands();
    });
    total.into_inner()
}
