//! A specimen in the hands of someone who does anything, at any moment.

use std::time::Duration;

use viewroot::{Modifiers, MouseButton, prelude::*, testing::Harness};

use super::{Specimen, sheet::Look};
use crate::faults::dice::Dice;

const STEPS: usize = 30;
const KEYS: &[Key] = {
    use Key::*;
    &[
        Tab, Tab, Tab, Enter, Space, Escape, Left, Right, Up, Down, Home, End, PageDown, Backspace,
        Menu,
    ]
};

pub(super) fn check(specimen: Specimen) {
    let seed = std::env::var("VIEWROOT_SEED").map_or(0, |seed| seed.parse().expect("a seed"));
    for (path, density) in [(RenderPath::Software, 1.5), (RenderPath::Direct, 1.0)] {
        let size = (specimen.size.to_f32() * density).to_i32();
        let window = Harness::with_renderer(size.width, size.height, path);
        let mut ui = window.strict().with_context(Look::Light.context(density));
        (specimen.build)(&mut ui);
        ui.next_frame();

        let dice = Dice::new(2 * seed + u64::from(path == RenderPath::Direct), false);
        for number in 0..STEPS {
            let step = Step::roll(&dice, &ui, size);
            // The test runner shows this if the test fails.
            eprintln!("{path}, step {number}: {step:?}");
            step.take(&mut ui, density);
            ui.advance(Duration::from_millis(dice.pick(&[17, 17, 70, 400])));
            ui.assert_matches_full_repaint();
        }
    }
}

#[derive(Debug)]
enum Step {
    Tap(Point),
    Click(Point),
    ContextClick(Point),
    Hover(Point),
    Swipe(Point, Point),
    MouseDrag(Point, Point),
    Wheel(Point, Vector),
    Press(Modifiers, Key),
    Type(&'static str),
    Resize(Size),
    Restyle(Look),
    Enable(ViewId, bool),
    Show(ViewId, Visibility),
    Pad(ViewId, i32),
}

impl Step {
    /// `size` is the window's at the start.
    fn roll(dice: &Dice, ui: &Harness, size: Size) -> Self {
        let room = ui.size().to_f32();
        let point = || Point::new(dice.float(room.width), dice.float(room.height));
        let views = ui.top_view().map(|top| Vec::from_iter(ui.descendants(top)));
        let view = dice.pick(&views.expect("a specimen sets the top view"));
        match dice.below(20) {
            0..=2 => Self::Tap(point()),
            3..=4 => Self::Click(point()),
            5 => Self::ContextClick(point()),
            6 => Self::Hover(point()),
            7..=8 => Self::Swipe(point(), point()),
            9 => Self::MouseDrag(point(), point()),
            10 => Self::Wheel(point(), Vector::new(0.0, dice.float(300.0) - 120.0)),
            11..=13 => {
                let modifiers = if dice.one_in(4) { Modifiers::SHIFT } else { Modifiers::empty() };
                Self::Press(modifiers, dice.pick(KEYS))
            }
            14 => Self::Type(dice.pick(&["a", "Two words", "שלום"])),
            15 => Self::Resize((size.to_f32() * (0.4 + dice.float(0.9))).to_i32()),
            16 => Self::Restyle(dice.pick(&Look::ALL)),
            17 => Self::Enable(view, dice.flag()),
            18 if Some(view) != ui.top_view() => {
                Self::Show(view, dice.pick(&[Visibility::Invisible, Visibility::Gone]))
            }
            _ => Self::Pad(view, dice.pick(&[0, 3, 12])),
        }
    }

    fn take(self, ui: &mut Harness, density: f32) {
        match self {
            Self::Tap(at) => ui.tap(at),
            Self::Click(at) => ui.mouse_click(at),
            Self::ContextClick(at) => _ = ui.click_button(MouseButton::Secondary, at),
            Self::Hover(at) => ui.hover(at),
            Self::Swipe(from, to) => ui.swipe(from, to, Duration::from_millis(80)),
            Self::MouseDrag(from, to) => ui.mouse_drag(from, to),
            Self::Wheel(at, delta) => _ = ui.wheel(at, delta),
            Self::Press(modifiers, key) => _ = ui.press_key_with(modifiers, key),
            Self::Type(text) => ui.type_text(text),
            Self::Resize(size) => ui.set_size(size),
            Self::Restyle(look) => ui.set_context(look.context(density)),
            Self::Enable(view, enabled) => ui.edit(view).set_enabled(enabled),
            Self::Show(view, visibility) => ui.edit(view).set_visibility(visibility),
            Self::Pad(view, padding) => ui.edit(view).set_padding(dp(padding)),
        }
    }
}
