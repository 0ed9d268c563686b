//! Has Skia compile the shaders that frames commonly need, before one does.
//!
//! Skia builds a program for each combination of geometry, paint and clip on first meeting it, which
//! can take several frames' time. So each common combination is drawn once, into a small texture.
//! Blurs have the dearest programs, and most windows have no blur, so theirs wait until one is expected.
//! `app/tests/app/shaders.rs` checks that the sample app's tours then compile none.

use std::collections::VecDeque;

use viewroot_display_list::{
    Canvas, Color, IRect, Rect, RoundRect, Shape, Size, Timestamp, Transform, rect,
};

use super::{
    device::{GlCanvas, Gpu},
    samples::{EVERYDAY, OCCASIONAL, Sample, blurred_shadows, effects, star},
};

const SIZE: Size = Size::new(512, 512);
/// Every sample reaches beyond this, so that each clip cuts it.
const CLIP: Rect = rect(12.0, 12.0, 52.0, 52.0);

/// The transforms and clips that everyday ops are also drawn under.
const SETTINGS: [Sample; 10] = [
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
    |canvas| {
        canvas.rotate(5.0);
        canvas.clip(&Shape::Path(star(CLIP)));
    },
    |canvas| canvas.concat(&Transform::tilt(5.0, 5.0, 500.0)),
    |canvas| {
        canvas.concat(&Transform::tilt(5.0, 5.0, 500.0));
        clip_to_round_rect(canvas);
    },
];

fn clip_to_round_rect(canvas: &mut GlCanvas<'_>) {
    canvas.clip(&Shape::RoundRect(RoundRect::new(CLIP, 8.0)));
}

type Step = Box<dyn Fn(&mut GlCanvas<'_>)>;

/// Every combination but the blurs, commonest first.
fn common_steps() -> impl Iterator<Item = Step> {
    let plain = EVERYDAY.iter().chain(OCCASIONAL).map(|&sample| Box::new(sample) as Step);
    let under = |setting: Sample| {
        EVERYDAY.iter().map(move |sample| -> Step {
            Box::new(move |canvas| {
                setting(canvas);
                sample(canvas);
            })
        })
    };
    plain.chain(SETTINGS.into_iter().flat_map(under))
}

fn blur_steps() -> impl Iterator<Item = Step> {
    let effects = effects().map(|draw| Box::new(draw) as Step);
    effects.chain(blurred_shadows().map(|draw| Box::new(draw) as Step))
}

pub(super) struct WarmUp {
    /// The steps that are left.
    steps: VecDeque<Step>,
    expects_blurs: bool,
}

impl WarmUp {
    pub(super) fn new() -> Self {
        Self { steps: common_steps().collect(), expects_blurs: false }
    }

    /// Adds the blurs to what is left, unless they have been added before.
    pub(super) fn expect_blurs(&mut self) {
        if !std::mem::replace(&mut self.expects_blurs, true) {
            self.steps.extend(blur_steps());
        }
    }

    pub(super) fn is_done(&self) -> bool {
        self.steps.is_empty()
    }

    pub(super) fn give_up(&mut self) {
        self.steps.clear();
    }

    /// Draws the next combination. The context must be current.
    pub(super) fn step(&mut self, gpu: Gpu<'_>) {
        let step = self.steps.pop_front();
        let surface = gpu.textures.borrow_mut().new_surface(SIZE);
        let seen = gpu.textures.borrow().seen;
        let (Some(step), Some(mut surface)) = (step, surface) else { return self.give_up() };
        let mut canvas = gpu.canvas(&mut surface, IRect::from_size(SIZE), Timestamp::default());
        canvas.clear(Color::WHITE);
        // A matrix that does nothing has programs of its own, which few ops in a window would use.
        canvas.translate(1.0, 1.0);
        step(&mut canvas);
        canvas.finish();

        let mut textures = gpu.textures.borrow_mut();
        // Drivers put off much of their compiling until the program is drawn with.
        textures.context.flush_submit_and_sync_cpu();
        // What a sample draws says nothing of the window's own frames.
        textures.seen = seen;
    }
}
