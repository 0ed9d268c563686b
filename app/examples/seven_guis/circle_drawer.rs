//! A view of one's own, with a context menu, a dialog, and undo.

use viewroot::{HoverAction, HoverEvent, Listener, prelude::*};

const DIAMETER: f32 = 48.0;

/// In dp.
#[derive(Clone, Copy, PartialEq)]
struct Circle {
    center: Point,
    diameter: f32,
}

#[derive(Default)]
struct Drawing {
    circles: Vec<Circle>,
    selected: Option<usize>,
    undone: Vec<Vec<Circle>>,
    earlier: Vec<Vec<Circle>>,
    /// Hears whether there is anything to undo, and to redo.
    on_history: Listener<(bool, bool)>,
}

pub(crate) fn show(ui: &mut ViewRoot) {
    let button = |text| Button::new(text).look(ButtonLook::Text).enabled(false);
    let undo = ui.create(button("Undo"));
    let redo = ui.create(button("Redo"));
    let on_history = Listener::new(move |ui, (can_undo, can_redo)| {
        ui.edit(undo).set_enabled(can_undo);
        ui.edit(redo).set_enabled(can_redo);
    });
    let drawing = Drawing { on_history, ..Drawing::default() }.background(ColorRole::Surface);
    let drawing = ui.create(drawing.name("drawing").size(MATCH_PARENT, MATCH_PARENT));
    ui.edit(undo).set_on_click(move |ui, _| _ = ui.update(drawing, Drawing::undo));
    ui.edit(redo).set_on_click(move |ui, _| _ = ui.update(drawing, Drawing::redo));
    ui.edit(drawing).set_on_context_click(move |ui, click| {
        let selected = ui.update(drawing, |drawing, cx| drawing.select_at(cx, click.position));
        if let Some(index) = selected.flatten() {
            PopupMenu::new(Menu::new().item(MenuItem::new("adjust", "Adjust diameter…")))
                .on_item_click(move |ui, _| adjust(ui, drawing, index))
                .show_at(ui, drawing, click.position);
        }
    });
    let bar = LinearLayout::horizontal().layout_gravity(Gravity::CENTER).children([undo, redo]);
    ui.set_view(LinearLayout::vertical().child(bar).child(drawing));
}

/// The circle follows the slider, and the whole adjustment is one step to undo.
fn adjust(ui: &mut ViewRoot, drawing: Id<Drawing>, index: usize) {
    let Some(before) = ui.get(drawing).map(|drawing| drawing.circles.clone()) else { return };
    let slider = MaterialSlider::new(8.0..=200.0).value(before[index].diameter).on_change(
        move |ui, diameter| {
            ui.update(drawing, |drawing, cx| {
                drawing.circles[index].diameter = diameter;
                cx.invalidate();
            });
        },
    );
    AlertDialog::new("Diameter")
        .view(slider.name("diameter").content_description("Diameter"))
        .positive_button("Done", |_| {})
        .on_dismiss(move |ui, _| _ = ui.update(drawing, |drawing, cx| drawing.commit(cx, &before)))
        .show(ui);
}

impl Drawing {
    /// Selects the nearest circle that holds a point.
    fn select_at(&mut self, cx: &mut UpdateCx, at: Point) -> Option<usize> {
        let at = at / cx.context().configuration.density;
        let distance = |index: usize| self.circles[index].center.distance_to(at);
        self.selected = (0..self.circles.len())
            .filter(|&index| distance(index) <= self.circles[index].diameter / 2.0)
            .min_by(|&a, &b| distance(a).total_cmp(&distance(b)));
        cx.invalidate();
        self.selected
    }

    /// Makes the change from `before` a step of the history.
    fn commit(&mut self, cx: &mut UpdateCx, before: &[Circle]) {
        if self.circles != before {
            self.earlier.push(before.to_vec());
            self.undone.clear();
            self.history_changed(cx);
        }
    }

    fn undo(&mut self, cx: &mut UpdateCx) {
        let Some(circles) = self.earlier.pop() else { return };
        self.undone.push(std::mem::replace(&mut self.circles, circles));
        self.history_changed(cx);
    }

    fn redo(&mut self, cx: &mut UpdateCx) {
        let Some(circles) = self.undone.pop() else { return };
        self.earlier.push(std::mem::replace(&mut self.circles, circles));
        self.history_changed(cx);
    }

    fn history_changed(&self, cx: &mut UpdateCx) {
        cx.emit(&self.on_history, (!self.earlier.is_empty(), !self.undone.is_empty()));
        cx.invalidate();
    }
}

impl View for Drawing {
    fn on_draw(&self, cx: &DrawCx, canvas: &mut dyn Canvas) {
        let density = cx.context().configuration.density;
        for (index, circle) in self.circles.iter().enumerate() {
            let (center, radius) = (circle.center * density, circle.diameter / 2.0 * density);
            if self.selected == Some(index) {
                canvas.draw_circle(
                    center,
                    radius,
                    &Paint::fill(cx.color(ColorRole::PrimaryContainer)),
                );
            }
            canvas.draw_circle(
                center,
                radius,
                &Paint::stroke(cx.color(ColorRole::OnSurface), density),
            );
        }
    }

    fn on_hover_event(&mut self, cx: &mut UpdateCx, event: &HoverEvent) -> bool {
        if event.action != HoverAction::Exit {
            self.select_at(cx, event.position);
        }
        true
    }

    fn on_touch_event(&mut self, cx: &mut UpdateCx, event: &MotionEvent) -> bool {
        if event.action == MotionAction::Down && self.select_at(cx, event.position).is_none() {
            let before = self.circles.clone();
            let center = event.position / cx.context().configuration.density;
            self.circles.push(Circle { center, diameter: DIAMETER });
            self.selected = Some(before.len());
            self.commit(cx, &before);
        }
        true
    }
}
