//! A brief message at the bottom of the window. Each window shows one at a time.

use std::{cell::RefCell, collections::VecDeque, fmt, rc::Rc, time::Duration};

use viewroot_core::{
    Build, HoverAction, HoverEvent, Id, Key, KeyEvent, LayoutCx, MeasureCx, MeasureSpec, Measured,
    MotionAction, MotionEvent, PopupParams, PopupPlace, Role, Semantics, TaskId, UpdateCx, View,
    ViewId, ViewRoot, ViewState, WRAP_CONTENT,
};
use viewroot_style::{ColorRole, Edges, Gravity, dp};
use viewroot_text::{Ellipsize, Text};

use super::surface::Sheet;
use crate::{Button, ButtonLook, LinearLayout, TextAlignment, TextView, TextWidget};

type OnAction = Box<dyn FnMut(&mut ViewRoot)>;
type OnDismiss = Box<dyn FnOnce(&mut ViewRoot, SnackbarDismissal)>;

/// Why a [`Snackbar`] went.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum SnackbarDismissal {
    /// The user swiped it away, or pressed Escape on it.
    Swipe,
    /// The user clicked its action.
    Action,
    /// Its time was up.
    Timeout,
    /// The program dismissed it.
    Manual,
    /// Another took its place.
    Consecutive,
}

/// A brief message with an optional action. It leaves the keys and the pointer to the window, is
/// spoken by screen readers, and stays while the mouse or focus is on it.
///
/// ```
/// use viewroot::{prelude::*, testing::Harness};
///
/// let mut ui = Harness::new(360, 640);
/// Snackbar::new("Message deleted")
///     .action("Undo", |_| println!("put back"))
///     .on_dismiss(|_, why| println!("{why:?}"))
///     .show(&mut ui);
/// ```
#[must_use = "call `show` or `enqueue` to show the snackbar"]
pub struct Snackbar {
    text: Text,
    action: Option<(Text, OnAction)>,
    duration: Option<Duration>,
    anchor: Option<ViewId>,
    on_dismiss: Option<OnDismiss>,
}

/// A [`Snackbar`] that has been shown or queued.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct SnackbarHandle(u64);

impl fmt::Debug for Snackbar {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Snackbar").field("text", &self.text.as_str()).finish_non_exhaustive()
    }
}

impl Snackbar {
    /// Android's short duration.
    pub const LENGTH_SHORT: Option<Duration> = Some(Duration::from_millis(1500));
    /// Android's long duration, and the default.
    pub const LENGTH_LONG: Option<Duration> = Some(Duration::from_millis(2750));
    /// Until the snackbar is dismissed, or another takes its place.
    pub const LENGTH_INDEFINITE: Option<Duration> = None;

    /// A message of up to two lines.
    pub fn new(text: impl Into<Text>) -> Self {
        let duration = Self::LENGTH_LONG;
        Self { text: text.into(), action: None, duration, anchor: None, on_dismiss: None }
    }

    /// Adds a button, which also dismisses the snackbar.
    pub fn action(
        self,
        text: impl Into<Text>,
        on_click: impl FnMut(&mut ViewRoot) + 'static,
    ) -> Self {
        Self { action: Some((text.into(), Box::new(on_click))), ..self }
    }

    /// Sets how long the snackbar stays. `None` is for ever.
    pub fn duration(self, duration: impl Into<Option<Duration>>) -> Self {
        Self { duration: duration.into(), ..self }
    }

    /// Keeps the snackbar above a view, such as a navigation bar, while that is shown.
    pub fn anchor_view(self, view: impl Into<ViewId>) -> Self {
        Self { anchor: Some(view.into()), ..self }
    }

    /// Sets a listener that hears, once, why the snackbar went. It runs after the action's.
    pub fn on_dismiss(
        self,
        listener: impl FnOnce(&mut ViewRoot, SnackbarDismissal) + 'static,
    ) -> Self {
        Self { on_dismiss: Some(Box::new(listener)), ..self }
    }

    /// Shows the snackbar now, in place of any that is showing.
    pub fn show(self, ui: &mut ViewRoot) -> SnackbarHandle {
        let queue = Queue::of(ui);
        let handle = queue.borrow_mut().new_handle();
        let old = queue.borrow().showing;
        // In this order, so that none that is waiting slips in between.
        self.open(ui, handle);
        if let Some(old) = old {
            dismiss(ui, old.view, SnackbarDismissal::Consecutive);
        }
        handle
    }

    /// Shows the snackbar once those that are showing or waiting have gone.
    pub fn enqueue(self, ui: &mut ViewRoot) -> SnackbarHandle {
        let queue = Queue::of(ui);
        let handle = queue.borrow_mut().new_handle();
        queue.borrow_mut().waiting.push_back((handle, self));
        show_next(ui);
        handle
    }

    fn open(self, ui: &mut ViewRoot, handle: SnackbarHandle) {
        let message = TextView::new(self.text).text_color(ColorRole::InverseOnSurface);
        let message = message.text_alignment(TextAlignment::ViewStart);
        let message = message.max_lines(2).ellipsize(Ellipsize::End).name("snackbar_text");
        let message = message.padding(Edges::symmetric(dp(8), dp(14))).weight(1.0);
        let bar = Bar {
            row: LinearLayout::horizontal()
                .gravity(Gravity::CENTER_VERTICAL)
                .baseline_aligned(false),
            duration: self.duration,
            timer: None,
            is_held: false,
            focus_before: ui.focused(),
            why: SnackbarDismissal::Manual,
        };
        let view = ui.create(bar.size(WRAP_CONTENT, WRAP_CONTENT).margin(dp(8)).child(message));
        if let Some((text, mut on_click)) = self.action {
            let button = Button::new(text).look(ButtonLook::Text);
            let button = button.text_color(ColorRole::InversePrimary).name("snackbar_action");
            let button = button.on_click(move |ui, _| {
                if dismiss(ui, view, SnackbarDismissal::Action) {
                    on_click(ui);
                }
            });
            _ = ui.add_view(view, button);
        }

        let mut on_dismiss = self.on_dismiss;
        ui.edit(view).set_on_popup_dismiss(move |ui, _| {
            Queue::of(ui).borrow_mut().showing.take_if(|showing| showing.view == view);
            let why = ui.update(view, |bar, cx| {
                bar.stop_timer(cx);
                bar.why
            });
            if let Some(listener) = on_dismiss.take() {
                listener(ui, why.unwrap_or(SnackbarDismissal::Manual));
            }
            show_next(ui);
        });

        let place = PopupPlace::InWindowAbove(Gravity::BOTTOM | Gravity::CENTER_HORIZONTAL);
        let mut params = PopupParams::new(self.anchor, place);
        params.focusable = false;
        params.touch_modal = false;
        params.cancel_on_escape = false;
        params.cancel_on_outside_press = false;
        if ui.show_popup(view, params).is_ok() {
            Queue::of(ui).borrow_mut().showing = Some(Showing { handle, view });
            ui.update(view, Bar::restart_timer);
        }
    }
}

impl SnackbarHandle {
    /// The snackbar's view, while it is showing.
    pub fn view(self, ui: &ViewRoot) -> Option<ViewId> {
        let showing = ui.service::<Rc<RefCell<Queue>>>()?.borrow().showing?;
        (showing.handle == self && ui.is_in_popup(showing.view)).then_some(showing.view.id())
    }

    /// Takes the snackbar away, whether it is showing or waiting.
    pub fn dismiss(self, ui: &mut ViewRoot) {
        let queue = Queue::of(ui);
        let showing = queue.borrow().showing;
        if let Some(showing) = showing.filter(|showing| showing.handle == self) {
            dismiss(ui, showing.view, SnackbarDismissal::Manual);
            return;
        }
        let index = queue.borrow().waiting.iter().position(|(handle, _)| *handle == self);
        let waiting = index.and_then(|index| queue.borrow_mut().waiting.remove(index));
        if let Some((_, Snackbar { on_dismiss: Some(listener), .. })) = waiting {
            ui.post(move |ui| listener(ui, SnackbarDismissal::Manual));
        }
    }
}

#[derive(Clone, Copy)]
struct Showing {
    handle: SnackbarHandle,
    view: Id<Bar>,
}

/// A window's snackbars, kept as one of its services.
#[derive(Default)]
struct Queue {
    issued: u64,
    showing: Option<Showing>,
    waiting: VecDeque<(SnackbarHandle, Snackbar)>,
}

impl Queue {
    fn of(ui: &mut ViewRoot) -> Rc<RefCell<Self>> {
        if let Some(queue) = ui.service::<Rc<RefCell<Self>>>() {
            return queue.clone();
        }
        let queue = Rc::<RefCell<Self>>::default();
        ui.set_service(queue.clone());
        queue
    }

    fn new_handle(&mut self) -> SnackbarHandle {
        self.issued += 1;
        SnackbarHandle(self.issued)
    }
}

fn show_next(ui: &mut ViewRoot) {
    let queue = Queue::of(ui);
    if queue.borrow().showing.is_some() {
        return;
    }
    let next = queue.borrow_mut().waiting.pop_front();
    if let Some((handle, snackbar)) = next {
        snackbar.open(ui, handle);
    }
}

/// Returns whether the snackbar was still showing.
fn dismiss(ui: &mut ViewRoot, view: Id<Bar>, why: SnackbarDismissal) -> bool {
    let was_showing = ui.is_in_popup(view);
    if was_showing {
        ui.update(view, |bar, cx| bar.prepare_to_go(cx, why));
        ui.dismiss_popup(view);
    }
    was_showing
}

struct Bar {
    row: LinearLayout,
    duration: Option<Duration>,
    timer: Option<TaskId>,
    /// Whether the mouse or a finger is on it.
    is_held: bool,
    focus_before: Option<ViewId>,
    why: SnackbarDismissal,
}

impl Bar {
    fn has_focus(cx: &UpdateCx) -> bool {
        cx.children().into_iter().any(|child| cx.child(child).is_focused())
    }

    fn prepare_to_go(&mut self, cx: &mut UpdateCx, why: SnackbarDismissal) {
        self.why = why;
        if let Some(before) = self.focus_before.filter(|_| Self::has_focus(cx)) {
            cx.ui().edit(before).request_focus();
        }
    }

    fn go(&mut self, cx: &mut UpdateCx, why: SnackbarDismissal) {
        let id = cx.id();
        if cx.ui().is_in_popup(id) {
            self.prepare_to_go(cx, why);
            cx.ui().dismiss_popup(id);
        }
    }

    fn restart_timer(&mut self, cx: &mut UpdateCx) {
        self.stop_timer(cx);
        let id = cx.id();
        if let Some(duration) = self.duration.filter(|_| !self.is_held && cx.ui().is_in_popup(id)) {
            self.timer = Some(cx.post_delayed(duration, Self::time_out));
        }
    }

    fn stop_timer(&mut self, cx: &mut UpdateCx) {
        if let Some(timer) = self.timer.take() {
            cx.ui().cancel(timer);
        }
    }

    fn time_out(&mut self, cx: &mut UpdateCx) {
        if Self::has_focus(cx) {
            self.duration = self.duration.max(Snackbar::LENGTH_SHORT);
            self.restart_timer(cx);
        } else {
            self.go(cx, SnackbarDismissal::Timeout);
        }
    }

    fn hold(&mut self, cx: &mut UpdateCx, is_held: bool) {
        self.is_held = is_held;
        self.restart_timer(cx);
    }
}

impl View for Bar {
    fn class_name(&self) -> &'static str {
        "Snackbar"
    }

    fn on_create(&mut self, cx: &mut UpdateCx) {
        Sheet::Snackbar.apply(cx);
        cx.set_padding(Edges::symmetric(dp(8), dp(0)));
        cx.set_min_width(dp(320));
        cx.set_min_height(dp(48));
    }

    /// It spans a narrow window, and wraps its text in a wide one.
    fn on_measure(&mut self, cx: &mut MeasureCx, w: MeasureSpec, h: MeasureSpec) -> Measured {
        let most = cx.px(dp(576));
        let spans = w.is_exact() || w.size() <= most;
        let width = if spans { MeasureSpec::exactly(w.size()) } else { MeasureSpec::at_most(most) };
        self.row.on_measure(cx, width, h)
    }

    fn on_layout(&mut self, cx: &mut LayoutCx) {
        self.row.on_layout(cx);
    }

    fn on_hover_event(&mut self, cx: &mut UpdateCx, event: &HoverEvent) -> bool {
        if event.action != HoverAction::Move {
            self.hold(cx, event.action == HoverAction::Enter);
        }
        true
    }

    fn on_touch_event(&mut self, cx: &mut UpdateCx, event: &MotionEvent) -> bool {
        let (id, width) = (cx.id(), cx.size().width as f32);
        let travel = event.travel.x;
        match event.action {
            MotionAction::Down => self.hold(cx, true),
            MotionAction::Move if travel.abs() > cx.touch_slop() => cx.set_translation(travel, 0.0),
            MotionAction::Up if travel.abs() > width / 3.0 => {
                self.go(cx, SnackbarDismissal::Swipe);
            }
            MotionAction::Up | MotionAction::Cancel => {
                let back = cx.ui().animate(id).translation_x(0.0);
                back.duration(Duration::from_millis(150)).start();
                self.hold(cx, false);
            }
            _ => {}
        }
        true
    }

    fn on_key(&mut self, cx: &mut UpdateCx, event: &KeyEvent) -> bool {
        let is_escape = event.key == Key::Escape && event.down;
        if is_escape {
            self.go(cx, SnackbarDismissal::Swipe);
        }
        is_escape
    }

    fn describe(&self, _: &ViewState, semantics: &mut Semantics) {
        semantics.role = Role::Status;
    }
}
