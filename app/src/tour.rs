//! Scripted input: what `demo --headless` and `compare` play.
//!
//! A tour is counted in vsyncs and not in time, so it gives the same frames on every path.

use std::{
    cell::{Cell, OnceCell},
    collections::VecDeque,
    iter,
    rc::Rc,
};

use viewroot::{ButtonEvent, InputEvent, MouseButton, PointerKind, WheelEvent, prelude::*};

/// What is done just before one vsync.
type Beat = Box<dyn FnOnce(&mut ViewRoot) -> Result<(), NoSuchView>>;

/// A point of a view, as fractions of its width and height.
pub(crate) type Spot = (f32, f32);

/// A tour looked for a view that is not on screen.
#[derive(Debug, thiserror::Error)]
#[error("the tour found no view whose name, text or description is {0:?}")]
pub(crate) struct NoSuchView(&'static str);

/// Steps to play in order. Each finds its view, by name, text or content description, when its turn
/// comes.
#[derive(Default)]
#[must_use]
pub(crate) struct Tour(VecDeque<Beat>);

impl Tour {
    pub(crate) fn new() -> Self {
        Self::default()
    }

    /// Goes on with another tour.
    pub(crate) fn then(mut self, mut next: Self) -> Self {
        self.0.append(&mut next.0);
        self
    }

    /// Lets vsyncs pass: sixty to a second.
    pub(crate) fn wait(self, vsyncs: usize) -> Self {
        iter::repeat_n((), vsyncs).fold(self, |tour, ()| tour.run(|_| {}))
    }

    /// Changes the views directly, and takes one vsync.
    pub(crate) fn run(self, change: impl FnOnce(&mut ViewRoot) + 'static) -> Self {
        self.beat(|ui| {
            change(ui);
            Ok(())
        })
    }

    /// Presses the middle of a view for a tenth of a second.
    pub(crate) fn click(self, view: &'static str) -> Self {
        self.trace(view, [(0.5, 0.5); 6])
    }

    /// Slides a finger at a steady speed, and lifts it while it is still moving.
    pub(crate) fn swipe(self, view: &'static str, from: Spot, to: Spot, vsyncs: u16) -> Self {
        let along = |step| Point::from(from).lerp(to.into(), f32::from(step) / f32::from(vsyncs));
        self.trace(view, (0..=vsyncs).map(|step| along(step).to_tuple()))
    }

    /// Puts a finger down on the first spot, moves it to another at each vsync, and lifts it. The
    /// spots stay where they were at first, even if the view moves.
    pub(crate) fn trace(
        mut self,
        view: &'static str,
        spots: impl IntoIterator<Item = Spot>,
    ) -> Self {
        let (bounds, mut spots) = (Rc::new(Cell::new(Rect::zero())), spots.into_iter().peekable());
        let mut action = MotionAction::Down;
        while let Some((x, y)) = spots.next() {
            let (bounds, last) = (Rc::clone(&bounds), spots.peek().is_none());
            self = self.beat(move |ui| {
                if action == MotionAction::Down {
                    // In a small window it may have to be scrolled into sight first.
                    let view = find(ui, view)?;
                    let mut edit = ui.edit(view);
                    edit.reveal(edit.bounds());
                    bounds.set(ui.bounds_in_window(view));
                }
                let bounds = bounds.get();
                let at = bounds.min + Vector::new(x * bounds.width(), y * bounds.height());
                for action in iter::once(action).chain(last.then_some(MotionAction::Up)) {
                    ui.dispatch_input(InputEvent::Pointer(action, at, PointerKind::Touch));
                }
                Ok(())
            });
            action = MotionAction::Move;
        }
        self
    }

    /// Presses the right mouse button on a spot of a view, and lets it go.
    pub(crate) fn context_click(self, view: &'static str, (x, y): Spot) -> Self {
        self.beat(move |ui| {
            let bounds = ui.bounds_in_window(find(ui, view)?);
            let at = bounds.min + Vector::new(x * bounds.width(), y * bounds.height());
            for down in [true, false] {
                let event = ButtonEvent::new(MouseButton::Secondary, down, at);
                ui.dispatch_input(InputEvent::Button(event));
            }
            Ok(())
        })
    }

    /// Turns the wheel over the middle of a view, to scroll down by `distance` dp.
    pub(crate) fn wheel(self, view: &'static str, distance: f32) -> Self {
        self.beat(move |ui| {
            let at = ui.bounds_in_window(find(ui, view)?).center();
            let delta = Vector::new(0.0, ui.context().px_exact(dp(distance)));
            ui.dispatch_input(InputEvent::Wheel(WheelEvent::new(at, delta)));
            Ok(())
        })
    }

    /// Presses a key and lets it go.
    pub(crate) fn key(self, key: Key) -> Self {
        self.stroke(key, None)
    }

    /// Types a character every third vsync.
    pub(crate) fn type_text(self, text: &str) -> Self {
        text.chars().fold(self, |tour, typed| {
            let key =
                if typed == ' ' { Key::Space } else { Key::Character(typed.to_ascii_lowercase()) };
            tour.stroke(key, Some(typed.into())).wait(2)
        })
    }

    /// Adds `action` to every vsync of the tour so far, before that vsync's own step.
    pub(crate) fn before_each_vsync(self, action: fn(&mut ViewRoot)) -> Self {
        let mut tour = Self::new();
        for beat in self.0 {
            tour = tour.beat(move |ui| {
                action(ui);
                beat(ui)
            });
        }
        tour
    }

    /// Has the tour so far only let its vsyncs pass, unless `is_possible` when it begins.
    pub(crate) fn only_if(self, is_possible: fn(&ViewRoot) -> bool) -> Self {
        let verdict = Rc::new(OnceCell::new());
        let mut tour = Self::new();
        for beat in self.0 {
            let verdict = Rc::clone(&verdict);
            tour = tour.beat(move |ui| match verdict.get_or_init(|| is_possible(ui)) {
                true => beat(ui),
                false => Ok(()),
            });
        }
        tour
    }

    /// How many vsyncs are left.
    pub(crate) fn vsyncs(&self) -> usize {
        self.0.len()
    }

    /// Plays what comes before the next vsync. Past the end of the tour, that is to repaint the
    /// whole window, so that a run which wants more frames gets them.
    pub(crate) fn step(&mut self, ui: &mut ViewRoot) -> Result<(), NoSuchView> {
        let Some(beat) = self.0.pop_front() else {
            ui.repaint_all();
            return Ok(());
        };
        beat(ui)
    }

    fn stroke(self, key: Key, text: Option<String>) -> Self {
        self.run(move |ui| {
            let mut down = KeyEvent::new(key, true);
            down.text = text;
            ui.dispatch_input(InputEvent::Key(down));
            ui.dispatch_input(InputEvent::Key(KeyEvent::new(key, false)));
        })
    }

    fn beat(
        mut self,
        beat: impl FnOnce(&mut ViewRoot) -> Result<(), NoSuchView> + 'static,
    ) -> Self {
        self.0.push_back(Box::new(beat));
        self
    }
}

fn find(ui: &ViewRoot, label: &'static str) -> Result<ViewId, NoSuchView> {
    let views = ui.reachable_roots().into_iter().rev().flat_map(|root| ui.descendants(root));
    let mut shown = views.filter_map(|id| ui.view(id)).filter(|view| view.is_shown());
    let found = shown.find(|view| {
        [view.name(), ui.text_of(view.id()), view.content_description()].contains(&Some(label))
    });
    found.map(|view| view.id()).ok_or(NoSuchView(label))
}
