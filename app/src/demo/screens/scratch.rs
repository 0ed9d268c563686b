//! A custom view that draws into a bitmap: the prize is its background, and a finger erases the foil.

use viewroot::{
    Bitmap, Listener, OutlineSource, PointerIcon,
    graphics::{BlendMode, Cap, Gradient, Join, Path, Stroke},
    prelude::*,
};

use crate::{
    demo::{Screen, icons, kit, landscape::Landscape},
    tour::Tour,
};

pub(super) const SCREEN: Screen = Screen {
    name: "scratch",
    label: "Scratch",
    title: "Scratch card",
    watch: "Rub the foil. One view erases a bitmap and invalidates itself, and no other view is \
            drawn again for it.",
    icon: icons::SPARKLE,
    build,
    tour,
};

/// How much must be rubbed off for the rest to fall away.
const ENOUGH: f32 = 0.6;
/// How many points along each side are looked at to judge that.
const SAMPLES: i32 = 24;

fn build(ui: &mut ViewRoot) -> ViewId {
    let status = ui.create(kit::body("0% uncovered").margin(kit::above(8)));
    let bar = ui.create(ProgressBar::linear().progress(0.0).width(dp(240)).margin(kit::above(24)));
    let on_progress = Listener::new(move |ui, part: f32| {
        ui.update(bar, |bar, cx| bar.set_progress(cx, part));
        let so_far = format!("{:.0}% uncovered", 100.0 * part);
        ui.set_text(status, if part < 1.0 { &so_far } else { "You won a view." });
    });
    let card = ScratchCard { foil: None, last: Point::zero(), prize: 1, on_progress };
    let card = ui.create(card.name("card").content_description("Scratch card").elevation(dp(6)));
    let again = kit::button("New card", icons::REPLAY, ButtonLook::Tonal).on_click(move |ui, _| {
        ui.update(card, |card, cx| card.replace(cx));
    });
    let column =
        LinearLayout::vertical().gravity(Gravity::CENTER).with(|cx| cx.set_clip_to_padding(false));
    let again = again.width(WRAP_CONTENT).margin(kit::above(12));
    ui.edit(status).edit_layout_params(|params| params.width = WRAP_CONTENT);
    kit::page(ui, column.child(card).child(bar).child(status).child(again))
}

fn tour() -> Tour {
    let scribble = (0..=90_u8).map(|step| {
        let along = f32::from(step) / 90.0;
        (0.2 + 0.6 * along + 0.08 * (26.0 * along).sin(), 0.5 - 0.3 * (26.0 * along).sin())
    });
    Tour::new().trace("card", scribble).wait(10)
}

struct ScratchCard {
    /// `None` once it has all come off.
    foil: Option<Bitmap>,
    /// Where the finger was.
    last: Point,
    prize: usize,
    on_progress: Listener<f32>,
}

impl ScratchCard {
    fn replace(&mut self, cx: &mut UpdateCx) {
        self.prize += 1;
        cx.set_background(Landscape(self.prize));
        self.foil = Bitmap::new(cx.size()).ok().map(coat);
        cx.emit(&self.on_progress, 0.0);
    }

    fn rub(&mut self, cx: &mut UpdateCx, event: &MotionEvent) {
        let Some(foil) = &mut self.foil else { return };
        let from = if event.action == MotionAction::Down { event.position } else { self.last };
        let trail = [from].into_iter().chain(event.history.iter().copied()).chain([event.position]);
        let pen = Stroke::new(cx.px(dp(40)) as f32).with_cap(Cap::Round).with_join(Join::Round);
        let eraser = Paint::stroke(Color::BLACK, pen).with_blend_mode(BlendMode::Clear);
        foil.draw_path(&Path::polyline(trail), &eraser);
        self.last = event.position;
        if event.action == MotionAction::Up {
            let part = uncovered(foil);
            self.foil.take_if(|_| part >= ENOUGH);
            cx.emit(&self.on_progress, if part >= ENOUGH { 1.0 } else { part });
        }
        cx.invalidate();
    }
}

impl View for ScratchCard {
    fn on_create(&mut self, cx: &mut UpdateCx) {
        cx.set_outline(OutlineSource::Rounded(dp(20)));
        cx.set_clip_to_outline(true);
        cx.set_clickable(true);
    }

    fn on_measure(&mut self, cx: &mut MeasureCx, width: MeasureSpec, _: MeasureSpec) -> Measured {
        let width = width.resolve(cx.px(dp(480)));
        Measured::new(width, width * 5 / 8)
    }

    fn on_size_changed(&mut self, cx: &mut UpdateCx, old: Size) {
        // After the first size the foil is stretched to fit, scratches and all.
        if old.is_empty() {
            self.replace(cx);
        } else if let (Some(foil), Ok(mut resized)) = (&mut self.foil, Bitmap::new(cx.size())) {
            resized.draw_image(&foil.image(), cx.bounds(), &Paint::default());
            *foil = resized;
        }
    }

    fn on_draw(&self, cx: &DrawCx, canvas: &mut dyn Canvas) {
        if let Some(foil) = &self.foil {
            canvas.draw_image(&foil.image(), cx.bounds(), &Paint::default());
        }
    }

    fn on_touch_event(&mut self, cx: &mut UpdateCx, event: &MotionEvent) -> bool {
        cx.request_disallow_intercept();
        self.rub(cx, event);
        true
    }

    /// Only the keyboard clicks it, and that takes all the foil off.
    fn on_click(&mut self, cx: &mut UpdateCx) {
        self.foil = None;
        cx.emit(&self.on_progress, 1.0);
        cx.invalidate();
    }

    fn pointer_icon(&self) -> Option<PointerIcon> {
        Some(PointerIcon::Crosshair)
    }
}

/// Paints a bitmap silver, with a pattern of dots.
fn coat(mut foil: Bitmap) -> Bitmap {
    let area = Rect::from_size(foil.size().to_f32());
    let silver = [0xaab1bd, 0xe6e9ef, 0xb4bbc7, 0xdde1e8, 0x9da5b2].map(Color::rgb);
    let sheen = Gradient::linear(area.min, area.max, &silver);
    foil.draw_rect(area, &Paint::default().with_shader(sheen));
    let step = area.width() / 16.0;
    for (column, row) in (0..16_u8).flat_map(|column| (0..10_u8).map(move |row| (column, row))) {
        let center = Point::new(f32::from(column) + 0.5, f32::from(row) + 0.5) * step;
        let radius = step * if (column + row) % 2 == 0 { 0.14 } else { 0.06 };
        foil.draw_circle(center, radius, &Paint::fill(Color::WHITE.faded(0.55)));
    }
    foil
}

fn uncovered(foil: &Bitmap) -> f32 {
    let (image, size) = (foil.image(), foil.size());
    let at = |n: i32| IPoint::new(n % SAMPLES * size.width, n / SAMPLES * size.height) / SAMPLES;
    let clear = |&n: &i32| image.pixel(at(n)).is_some_and(|color| color.alpha() == 0);
    (0..SAMPLES * SAMPLES).filter(clear).count() as f32 / (SAMPLES * SAMPLES) as f32
}
