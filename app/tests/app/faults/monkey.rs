//! Random edits and input, from outside the tree and from inside its callbacks.

use std::{
    cell::{Cell, RefCell},
    rc::Rc,
};

use viewroot::{
    AccessAction, ButtonEvent, Design, ImeEvent, InputEvent, LayoutAnimation, LayoutDirection,
    LayoutTransition, Modifiers, MouseButton, OutlineSource, PointerKind, Theme, ValueAnimator,
    WheelEvent,
    graphics::{AnimatedProperty, LayerType, ScrollLimits},
    prelude::*,
};

use super::{dice::Dice, popups, views};

/// Past this many views, it removes instead of adding.
const MAX_VIEWS: usize = 200;

#[derive(Clone)]
pub(super) struct Monkey {
    pub(super) dice: Dice,
    /// How many edits callbacks make for each step, and how many of those are left.
    meddles: (u32, Rc<Cell<u32>>),
    /// The id of a view that was removed.
    stale: Rc<RefCell<Option<ViewId>>>,
}

impl Monkey {
    /// Fills `ui` with random views, and listens to all that it announces.
    pub(super) fn start(ui: &mut ViewRoot, dice: Dice, meddles: u32) -> Self {
        let monkey = Self { dice, meddles: (meddles, Rc::default()), stale: Rc::default() };
        ui.on_global_layout(monkey.listener());
        ui.on_scroll_changed(monkey.listener());
        ui.on_draw(monkey.listener());
        ui.on_frame_work(monkey.listener());
        let mut before_drawing = monkey.listener();
        ui.on_pre_draw(move |ui, _| {
            before_drawing(ui, ());
            true
        });
        monkey.plant(ui);
        monkey
    }

    pub(super) fn plant(&self, ui: &mut ViewRoot) {
        ui.set_view(LinearLayout::vertical().size(MATCH_PARENT, MATCH_PARENT).name("group"));
        (0..8).for_each(|_| self.add(ui));
    }

    /// One edit or one piece of input.
    pub(super) fn step(&self, ui: &mut ViewRoot) {
        self.meddles.1.set(self.meddles.0);
        if ui.top_view().is_none() {
            self.plant(ui);
        }
        match self.dice.below(20) {
            0 => self.change_window(ui),
            1..=6 => self.input(ui),
            _ => self.edit(ui, self.any_view(ui)),
        }
    }

    /// One use of a window that holds a few widgets, which mostly keep their parts and places. So
    /// each gets far further from its first state than [`step`](Self::step) takes it.
    pub(super) fn step_gently(&self, ui: &mut ViewRoot, widgets: &[ViewId]) {
        self.meddles.1.set(self.meddles.0 * u32::from(self.dice.one_in(8)));
        match self.dice.below(20) {
            0 => self.step(ui),
            1..=3 => self.drag(ui),
            4..=10 => self.input(ui),
            11..=15 => views::change(self, ui, self.dice.pick(widgets)),
            _ => views::change(self, ui, self.any_view(ui).unwrap_or(widgets[0])),
        }
    }

    /// Makes callbacks leave the tree alone until the next step.
    pub(super) fn rest(&self) {
        self.meddles.1.set(0);
    }

    /// What a callback of `caller` does: now and then, an edit to it, its parent or any view.
    pub(super) fn meddle(&self, ui: &mut ViewRoot, caller: Option<ViewId>) {
        let left = &self.meddles.1;
        if left.get() > 0 && self.dice.one_in(3) {
            left.set(left.get() - 1);
            let parent = caller.and_then(|caller| ui.view(caller)?.parent());
            self.edit(ui, self.dice.pick(&[caller, parent, None]).or(self.any_view(ui)));
        }
    }

    pub(super) fn listener<T>(&self) -> impl FnMut(&mut ViewRoot, T) + use<T> {
        let monkey = self.clone();
        move |ui, _| monkey.meddle(ui, None)
    }

    fn action(&self) -> impl FnOnce(&mut ViewRoot) + use<> {
        let monkey = self.clone();
        move |ui| monkey.meddle(ui, None)
    }

    /// One of the views in the window or in its popups.
    pub(super) fn choose(&self, ui: &ViewRoot, wanted: impl Fn(ViewId) -> bool) -> Option<ViewId> {
        let roots = ui.top_view().into_iter().chain(ui.popups());
        let all: Vec<_> =
            roots.flat_map(|root| ui.descendants(root)).filter(|&view| wanted(view)).collect();
        (!all.is_empty()).then(|| self.dice.pick(&all))
    }

    pub(super) fn any_view(&self, ui: &ViewRoot) -> Option<ViewId> {
        self.stale.borrow().filter(|_| self.dice.one_in(20)).or(self.choose(ui, |_| true))
    }

    fn any_group(&self, ui: &ViewRoot) -> Option<ViewId> {
        self.choose(ui, |view| views::is_group(ui, view))
    }

    fn add(&self, ui: &mut ViewRoot) {
        let make = if self.dice.one_in(3) { views::group } else { views::leaf };
        let view = make(self, ui);
        ui.edit(view).add_on_layout_change(self.listener());
        ui.edit(view).set_on_focus_change(self.listener());
        ui.edit(view).set_on_scroll_change(self.listener());
        self.adopt(ui, view);
    }

    /// Gives `view` a parent, or removes it.
    fn adopt(&self, ui: &mut ViewRoot, view: ViewId) {
        let index = self.dice.count(4);
        if self.any_group(ui).is_none_or(|parent| ui.insert_view(parent, index, view).is_err()) {
            ui.remove_view(view);
        }
    }

    fn edit(&self, ui: &mut ViewRoot, view: Option<ViewId>) {
        let Some(view) = view else { return };
        match self.dice.below(14) {
            0..=2 => self.restructure(ui, view),
            3..=7 => {
                // Most views are parts of a widget, which is the one that has setters.
                let parent = ui.view(view).and_then(|view| view.parent());
                for view in [view].into_iter().chain(parent) {
                    views::change(self, ui, view);
                }
            }
            8 => self.animate(ui, view),
            9 => popups::open_or_close(self, ui, view),
            _ => self.set(&mut ui.edit(view)),
        }
    }

    fn restructure(&self, ui: &mut ViewRoot, view: ViewId) {
        let dice = &self.dice;
        let host = self.any_group(ui).unwrap_or(view);
        match if ui.view_count() > MAX_VIEWS { 0 } else { dice.below(12) } {
            0 | 1 => {
                self.stale.replace(Some(view));
                ui.remove_view(view);
            }
            2 => ui.move_view(view, dice.count(4)),
            3 => {
                ui.detach_view(view);
                self.adopt(ui, view);
            }
            4 => drop(ui.add_ghost(host, view)),
            5 => drop(ui.add_overlay(host, PlainView.background(dice.color()), dice.irect())),
            6 => ui.animate(view).alpha(0.0).duration(dice.duration()).start_and_remove(),
            _ => self.add(ui),
        }
    }

    fn property(&self) -> (AnimatedProperty, f32) {
        use AnimatedProperty::*;
        let moves = [TranslationX, TranslationY, TranslationZ, Rotation, RotationX, RotationY];
        match self.dice.flag() {
            true => (self.dice.pick(&moves), self.dice.float(30.0)),
            false => (self.dice.pick(&[ScaleX, ScaleY, Alpha]), self.dice.float(1.5)),
        }
    }

    fn animate(&self, ui: &mut ViewRoot, view: ViewId) {
        let (dice, (property, value)) = (&self.dice, self.property());
        let (duration, delay, curve) = (dice.duration(), dice.duration(), dice.interpolator());
        match dice.below(6) {
            0 => {
                let animator = ValueAnimator::new(dice.float(1.0), value).duration(duration);
                let animator = animator.delay(delay).interpolator(curve).repeat(dice.repeat());
                animator.with_end_action(self.action()).start(ui, self.listener());
            }
            1 => {
                let entrance = LayoutAnimation::fade_in(delay).listener(self.listener());
                ui.edit(view).start_layout_animation(entrance);
            }
            2 => {
                let mut transition = LayoutTransition::default();
                (transition.duration, transition.interpolator) = (duration, curve);
                let group = self.any_group(ui).unwrap_or(view);
                ui.edit(group).set_layout_transition(Some(transition));
            }
            3 => ui.cancel_animations(view),
            _ => {
                let animator = ui.animate(view).property(property, value).duration(duration);
                let animator = animator.delay(delay).interpolator(curve).repeat(dice.repeat());
                animator.with_end_action(self.action()).start();
            }
        }
    }

    fn set(&self, cx: &mut UpdateCx) {
        let (dice, (property, value)) = (&self.dice, self.property());
        match dice.below(30) {
            0 | 1 => cx.set_property(property, value),
            2 => cx.edit_layout_params(|it| (it.width, it.height) = (dice.length(), dice.length())),
            3 => cx.edit_layout_params(|it| it.margins = dice.edges()),
            4 => cx.edit_layout_params(|it| it.weight = dice.float(2.0)),
            5 => cx.edit_layout_params(|it| it.gravity = Some(dice.gravity())),
            6 => cx.set_padding(dice.edges()),
            7 => cx.set_min_width(dice.dimension(60.0)),
            8 => cx.set_min_height(dice.dimension(60.0)),
            9 => cx.set_visibility(dice.pick(&[Visibility::Gone, Visibility::Invisible])),
            10 => cx.set_visibility(Visibility::Visible),
            11 => cx.set_background(views::drawable(dice)),
            12 => cx.set_foreground(Some(views::drawable(dice)), dice.gravity()),
            13 => cx.set_elevation(dice.dimension(8.0)),
            14 => cx.set_pivot(Some(dice.point())),
            15 => cx.set_camera_distance(dice.float(2000.0)),
            16 => cx.set_clip_bounds(Some(dice.irect())),
            17 => cx.set_layer_type(dice.pick(&[LayerType::Hardware, LayerType::Software])),
            18 => {
                cx.set_outline(OutlineSource::Rounded(dice.dimension(12.0)));
                cx.set_clip_to_outline(true);
            }
            19 => cx.set_clip_children(dice.flag()),
            20 => cx.invalidate_rect(dice.irect()),
            21 => cx.press(dice.point()),
            22 => _ = cx.request_focus(),
            23 => cx.set_on_click(self.listener()),
            24 => cx.set_enabled(dice.flag()),
            25 => cx.set_layout_direction(Some(LayoutDirection::Rtl)),
            _ => self.scroll(cx),
        }
    }

    fn scroll(&self, cx: &mut UpdateCx) {
        let (dice, axis) = (&self.dice, self.dice.axis());
        match dice.below(8) {
            0 => cx.set_scroll_limits(axis, ScrollLimits { min: dice.int(1), max: dice.int(300) }),
            1 => cx.scroll_to(axis, dice.int(300)),
            2 => _ = cx.scroll_by(axis, dice.int(50)),
            3 => cx.smooth_scroll_by(axis, dice.int(300)),
            4 => cx.reveal(Rect::new(dice.point(), dice.point())),
            5 => cx.edit_scroll_setup(|it| it.vertical_fading_edge = dice.dimension(20.0)),
            _ => cx.fling(axis, dice.float(4000.0)),
        }
    }

    fn input(&self, ui: &mut ViewRoot) {
        use {Key::*, MotionAction as Motion};
        let dice = &self.dice;
        let event = match dice.below(10) {
            0 => InputEvent::Wheel(WheelEvent::new(self.aim(ui), dice.point().to_vector())),
            1 | 2 => {
                let keys = [Tab, Enter, Backspace, Left, Down, End, PageDown, Character('x')];
                let more = [Escape, Space, Delete, Up, Right, Home, Menu, Character('a')];
                let key = dice.pick(&dice.pick(&[keys, more]));
                let mut event = KeyEvent::new(key, !dice.one_in(3));
                if dice.one_in(3) {
                    event.modifiers = dice.pick(&[Modifiers::SHIFT, Modifiers::CONTROL]);
                }
                InputEvent::Key(event)
            }
            3 => {
                let cursor = Some(dice.count(4)..dice.count(9));
                let preedit = ImeEvent::Preedit { text: dice.text(), cursor };
                InputEvent::Ime(dice.pick(&[preedit, ImeEvent::Commit(dice.text())]))
            }
            4 => {
                let number = AccessAction::SetNumber(dice.float(100.0).into());
                let page = AccessAction::PageForward(dice.axis());
                let custom = AccessAction::Custom(dice.count(3));
                let actions = [number, page, custom, AccessAction::Click, AccessAction::Focus];
                if let Some(view) = self.any_view(ui) {
                    ui.semantics(view);
                    ui.perform_access_action(view, &dice.pick(&actions));
                }
                return;
            }
            5 => {
                let button = ButtonEvent::new(MouseButton::Secondary, true, self.aim(ui));
                ui.dispatch_input(InputEvent::Button(button));
                InputEvent::Button(ButtonEvent::new(button.button, false, button.position))
            }
            _ => {
                let (at, kind) =
                    (self.aim(ui), dice.pick(&[PointerKind::Touch, PointerKind::Mouse]));
                let first = dice.pick(&[Motion::Down, Motion::Down, Motion::Move]);
                ui.dispatch_input(InputEvent::Pointer(first, at, kind));
                let second = dice.pick(&[Motion::Up, Motion::Up, Motion::Move, Motion::Cancel]);
                InputEvent::Pointer(second, dice.pick(&[at, dice.point()]), kind)
            }
        };
        ui.dispatch_input(event);
    }

    /// Drags along an axis, and may leave the pointer down.
    fn drag(&self, ui: &mut ViewRoot) {
        let dice = &self.dice;
        let kind = dice.pick(&[PointerKind::Touch, PointerKind::Touch, PointerKind::Mouse]);
        let stride = Vector::from(dice.axis().pack(dice.float(80.0) - 40.0, 0.0));
        let mut at = self.aim(ui);
        ui.dispatch_input(InputEvent::Pointer(MotionAction::Down, at, kind));
        for _ in 0..3 {
            at += stride;
            ui.dispatch_input(InputEvent::Pointer(MotionAction::Move, at, kind));
        }
        if dice.flag() {
            ui.dispatch_input(InputEvent::Pointer(MotionAction::Up, at, kind));
        }
    }

    /// Anywhere, or the middle of a view.
    fn aim(&self, ui: &ViewRoot) -> Point {
        let middle = self.any_view(ui).map(|view| ui.bounds_in_window(view).center());
        middle.filter(|_| self.dice.flag()).unwrap_or(self.dice.point())
    }

    fn change_window(&self, ui: &mut ViewRoot) {
        let dice = &self.dice;
        if dice.one_in(3) {
            let mut context = ui.context().clone();
            context.configuration.density = 0.5 + dice.float(2.0);
            context.configuration.font_scale = 0.5 + dice.float(1.0);
            let design = dice.pick(&[Design::Material2, Design::Material3]);
            context.theme = dice.pick(&[Theme::light(), Theme::dark()]).with_design(design);
            return ui.set_context(context);
        }
        let side =
            || if dice.one_in(8) { dice.pick(&[-1, 0, 1]) } else { 80 + dice.below(200) as i32 };
        ui.set_size(Size::new(side(), side()));
    }
}
