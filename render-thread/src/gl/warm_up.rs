//! Has Skia compile the shaders that frames commonly need, before one does.
//!
//! Skia builds a program for each combination of geometry, paint and clip on first meeting it, which
//! can take several frames' time. So each common combination is drawn once, into a small texture.
//! `app/tests/app/shaders.rs` checks that the sample app's tours then compile none.

use viewroot_display_list::{
    Canvas, Color, IRect, Rect, RenderEffect, RoundRect, Shape, Size, Timestamp, rect,
};

use super::{
    device::{GlCanvas, Gpu},
    samples::{BLUR_EDGES, BLUR_RADII, EVERYDAY, OCCASIONAL, Sample, effect, star},
};

const SIZE: Size = Size::new(512, 512);
/// Every sample reaches beyond this, so that each clip cuts it.
const CLIP: Rect = rect(12.0, 12.0, 52.0, 52.0);

/// The transforms and clips that everyday ops are also drawn under.
const SETTINGS: [Sample; 7] = [
    |canvas| canvas.scale(1.1, 1.1),
    |canvas| canvas.rotate(5.0),
    clip_to_round_rect,
    |canvas| {
        canvas.scale(1.1, 1.1);
        clip_to_round_rect(canvas);
    },
    |canvas| canvas.clip(&Shape::Oval(CLIP)),
    |canvas| {
        canvas.rotate(5.0);
        canvas.clip_rect(CLIP);
    },
    |canvas| canvas.clip(&Shape::Path(star(CLIP))),
];

fn clip_to_round_rect(canvas: &mut GlCanvas<'_>) {
    canvas.clip(&Shape::RoundRect(RoundRect::new(CLIP, 8.0)));
}

type Step = Box<dyn Fn(&mut GlCanvas<'_>)>;

/// Every combination, commonest first.
fn steps() -> impl Iterator<Item = Step> {
    let plain = EVERYDAY.iter().chain(OCCASIONAL).map(|&sample| Box::new(sample) as Step);
    let under = |setting: Sample| {
        EVERYDAY.iter().map(move |sample| -> Step {
            Box::new(move |canvas| {
                setting(canvas);
                sample(canvas);
            })
        })
    };
    let blurs = |edges| {
        let blurs = BLUR_RADII.map(|radius| RenderEffect::blur(radius, radius, edges));
        blurs.map(|blur| -> Step { Box::new(move |canvas| effect(canvas, &blur)) })
    };
    plain.chain(SETTINGS.into_iter().flat_map(under)).chain(BLUR_EDGES.into_iter().flat_map(blurs))
}

#[derive(Default)]
pub(super) struct WarmUp {
    /// How many steps have been taken.
    taken: usize,
    is_done: bool,
}

impl WarmUp {
    pub(super) fn is_done(&self) -> bool {
        self.is_done
    }

    pub(super) fn give_up(&mut self) {
        self.is_done = true;
    }

    /// Draws the next combination. The context must be current.
    pub(super) fn step(&mut self, gpu: Gpu<'_>) {
        let surface = gpu.textures.borrow_mut().new_surface(SIZE);
        let (Some(step), Some(mut surface)) = (steps().nth(self.taken), surface) else {
            return self.give_up();
        };
        let mut canvas = gpu.canvas(&mut surface, IRect::from_size(SIZE), Timestamp::default());
        canvas.clear(Color::WHITE);
        step(&mut canvas);
        canvas.finish();
        // Drivers put off much of their compiling until the program is drawn with.
        gpu.textures.borrow_mut().context.flush_submit_and_sync_cpu();
        self.taken += 1;
    }
}
