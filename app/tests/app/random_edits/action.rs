//! What can happen to a window over time, and how it is drawn at random.

use std::time::Duration;

use proptest::{prelude::*, sample::select};
use viewroot::{LayoutTransition, graphics::AnimatedProperty, prelude::*, testing::Harness};

use super::{
    edit::{self, Edit, Kind, Stripes},
    model::Model,
    widgets::{self, Widget},
};

/// How long animations last: a few frames, so that a short script sees many of them end.
const BRIEF: Duration = Duration::from_millis(90);
const SCROLLERS: &[Kind] = &[Kind::Scroller, Kind::Pager, Kind::List, Kind::Widget(Widget::Grid)];
pub(super) const KINDS: &[Kind] = {
    use Kind::*;
    &[Frame, Frame, Row, Column, DividedColumn, Scroller, Pager, List, Text, Plain, Picture, Field]
};
pub(super) const WIDGETS: &[Widget] = {
    use Widget::*;
    &[
        Grid,
        Grid,
        Pages,
        Screen,
        Drawer,
        Refresher,
        Flexbox,
        Card,
        Button,
        Chip,
        Slider,
        Tabs,
        InputLayout,
        Spinner,
        Selectable,
    ]
};

/// As in an [`Edit`], the first number names a view.
#[derive(Clone, Debug)]
pub(super) enum Action {
    Edit(Edit),
    Animate(usize, AnimatedProperty, f32),
    AnimateAway(usize),
    Transitions(usize, bool),
    Ghost {
        view: usize,
        host: usize,
    },
    RemoveGhost(usize),
    Fling(usize, f32),
    Glide(usize, i32),
    StopScrolling(usize),
    FadingBars(usize),
    InsertRow(usize, usize),
    RemoveRow(usize, usize),
    /// Puts a finger down, moves it or lifts it, at so many dp from the window's corner.
    Touch(MotionAction, u8, u8),
    Press(usize, bool),
    Focus(usize),
    Type(&'static str),
    Key(Key),
    /// Has a widget do what it animates.
    Stir(usize, usize),
    /// Lets this many frames pass unchecked.
    Wait(u8),
}

/// A window, and what has been put in it.
pub(super) struct Player {
    pub(super) ui: Harness,
    pub(super) model: Model,
    ghosts: Vec<ViewId>,
    /// Whether every frame is recorded and painted whole.
    pub(super) from_scratch: bool,
    /// Whether every frame has a traversal. One that is waiting holds delayed tasks back, so paths
    /// that do not need the same traversals would otherwise run some tasks a frame apart.
    pub(super) always_traverses: bool,
}

impl Player {
    pub(super) fn new(ui: Harness) -> Self {
        Self {
            ui,
            model: Model::default(),
            ghosts: Vec::new(),
            from_scratch: false,
            always_traverses: false,
        }
    }

    pub(super) fn next_frame(&mut self) {
        if self.always_traverses {
            self.ui.on_frame_commit(|_| {});
        }
        if self.from_scratch {
            self.ui.post_frame_callback(|ui, _| ui.invalidate_all());
        }
        self.ui.next_frame();
    }

    pub(super) fn play(&mut self, action: &Action) {
        let Self { ui, model, ghosts, .. } = self;
        match *action {
            Action::Edit(ref edit) => model.apply(edit, ui),
            _ if model.views().next().is_none() => {}
            Action::Animate(view, property, to) => {
                ui.animate(model.pick(view)).property(property, to).duration(BRIEF).start();
            }
            Action::AnimateAway(view) => {
                let id = model.pick(view);
                if ui.top_view() != Some(id) {
                    model.forget(id);
                    ui.animate(id)
                        .translation_x(30.0)
                        .alpha(0.2)
                        .duration(BRIEF)
                        .start_and_remove();
                }
            }
            Action::Transitions(view, on) => {
                let mut transition = LayoutTransition::default();
                transition.duration = BRIEF;
                ui.edit(model.pick(view)).set_layout_transition(on.then_some(transition));
            }
            // A host inside the view is refused.
            Action::Ghost { view, host } => {
                ghosts.extend(ui.add_ghost(model.pick(host), model.pick(view)));
            }
            Action::RemoveGhost(number) => {
                if !ghosts.is_empty() {
                    ui.remove_view(ghosts.remove(number % ghosts.len()));
                }
            }
            Action::Fling(view, velocity) => {
                self.edit_among(SCROLLERS, view, |cx| cx.fling(Axis::Vertical, velocity));
            }
            Action::Glide(view, by) => {
                self.edit_among(SCROLLERS, view, |cx| cx.smooth_scroll_by(Axis::Vertical, by));
            }
            Action::StopScrolling(view) => {
                self.edit_among(SCROLLERS, view, |cx| cx.stop_scrolling());
            }
            Action::FadingBars(view) => self.edit_among(SCROLLERS, view, |cx| {
                cx.edit_scroll_setup(|setup| setup.persistent_scrollbars ^= true);
            }),
            Action::InsertRow(view, at) => self.edit_list(view, |list, cx| {
                list.adapter_mut::<Stripes>().unwrap().0.insert(at, 3);
                list.notify_inserted(cx, at..at + 1);
            }),
            Action::RemoveRow(view, at) => self.edit_list(view, |list, cx| {
                list.adapter_mut::<Stripes>().unwrap().0.remove(at);
                list.notify_removed(cx, at..at + 1);
            }),
            Action::Touch(step, x, y) => {
                let at = IPoint::new(ui.context().px(dp(x)), ui.context().px(dp(y)));
                ui.touch(step, at.to_f32());
            }
            Action::Press(view, true) => ui.edit(model.pick(view)).press(Point::new(4.0, 4.0)),
            Action::Press(view, false) => ui.edit(model.pick(view)).release(),
            Action::Focus(view) => {
                self.edit_among(&[Kind::Field], view, |cx| {
                    cx.set_focusable(true);
                    cx.set_focusable_in_touch_mode(true);
                    cx.request_focus();
                });
            }
            Action::Type(text) => ui.type_text(text),
            Action::Key(key) => _ = ui.press_key(key),
            Action::Stir(view, number) => {
                let kinds: Vec<_> = WIDGETS.iter().copied().map(Kind::Widget).collect();
                if let Some(id) = model.pick_among(&kinds, view) {
                    widgets::stir(ui, id, number);
                }
            }
            Action::Wait(frames) => (0..frames).for_each(|_| self.next_frame()),
        }
    }

    fn edit_list(&mut self, number: usize, edit: impl FnOnce(&mut ListView, &mut UpdateCx)) {
        if let Some(id) = self.model.pick_among(&[Kind::List], number) {
            let list = self.ui.downcast(id).unwrap();
            self.ui.update(list, edit);
        }
    }

    fn edit_among(&mut self, kinds: &[Kind], number: usize, edit: impl FnOnce(&mut UpdateCx)) {
        if let Some(id) = self.model.pick_among(kinds, number) {
            edit(&mut self.ui.edit(id));
        }
    }
}

pub(super) fn any() -> impl Strategy<Value = Action> {
    use AnimatedProperty::*;
    let view = || 0..20_usize;
    let target = select(&[
        (TranslationX, 23.0),
        (TranslationY, -17.0),
        (TranslationZ, 6.0),
        (ScaleX, 1.4),
        (Rotation, 90.0),
        (Alpha, 0.4),
        (Alpha, 1.0),
    ]);
    let key = select(&[Key::Backspace, Key::Left, Key::Home, Key::Tab, Key::PageDown]);
    let step =
        select(&[MotionAction::Down, MotionAction::Move, MotionAction::Move, MotionAction::Up]);
    prop_oneof![
        16 => edit::any(KINDS, WIDGETS).prop_map(Action::Edit),
        4 => (view(), target).prop_map(|(view, (what, to))| Action::Animate(view, what, to)),
        1 => view().prop_map(Action::AnimateAway),
        3 => (view(), prop::bool::weighted(0.8)).prop_map(|(view, on)| Action::Transitions(view, on)),
        3 => (view(), prop_oneof![Just(0), view()]).prop_map(|(view, host)| Action::Ghost { view, host }),
        1 => view().prop_map(Action::RemoveGhost),
        3 => (view(), select(&[300.0, 4000.0, -900.0])).prop_map(|(view, speed)| Action::Fling(view, speed)),
        1 => (view(), -100..400).prop_map(|(view, distance)| Action::Glide(view, distance)),
        1 => view().prop_map(Action::StopScrolling),
        1 => view().prop_map(Action::FadingBars),
        2 => (view(), prop::bool::weighted(0.7)).prop_map(|(view, down)| Action::Press(view, down)),
        1 => (view(), 0..9_usize).prop_map(|(view, at)| Action::InsertRow(view, at)),
        1 => (view(), 0..9_usize).prop_map(|(view, at)| Action::RemoveRow(view, at)),
        4 => (step, 0..60_u8, 0..70_u8).prop_map(|(step, x, y)| Action::Touch(step, x, y)),
        2 => view().prop_map(Action::Focus),
        2 => select(&["j", "two words", "\n"]).prop_map(Action::Type),
        5 => (view(), 0..6_usize).prop_map(|(view, number)| Action::Stir(view, number)),
        2 => key.prop_map(Action::Key),
        1 => select(&[7, 29]).prop_map(Action::Wait),
    ]
}
