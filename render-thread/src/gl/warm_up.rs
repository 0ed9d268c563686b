//! Has Skia compile the shaders that frames commonly need, before one does.
//!
//! Skia builds a program for each combination of geometry, paint and clip on first meeting it, which
//! can take several frames' time. So each common combination is drawn once, into a small texture.
//! `app/tests/app/shaders.rs` checks that the sample app's tours then compile none.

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
    let shadows = blurred_shadows().map(|draw| Box::new(draw) as Step);
    let effects = effects().map(|draw| Box::new(draw) as Step);
    plain.chain(SETTINGS.into_iter().flat_map(under)).chain(effects).chain(shadows)
}

pub(super) struct WarmUp {
    /// The steps that are left; `None` once there are none.
    steps: Option<Box<dyn Iterator<Item = Step>>>,
}

impl WarmUp {
    pub(super) fn new() -> Self {
        Self { steps: Some(Box::new(steps())) }
    }

    pub(super) fn is_done(&self) -> bool {
        self.steps.is_none()
    }

    pub(super) fn give_up(&mut self) {
        self.steps = None;
    }

    /// Draws the next combination. The context must be current.
    pub(super) fn step(&mut self, gpu: Gpu<'_>) {
        let step = self.steps.as_mut().and_then(Iterator::next);
        let surface = gpu.textures.borrow_mut().new_surface(SIZE);
        let bleed = gpu.textures.borrow().bleed;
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
        // Nothing that is kept has been drawn on.
        textures.bleed = bleed;
    }
}
