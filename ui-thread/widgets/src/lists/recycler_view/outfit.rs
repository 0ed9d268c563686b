//! What a list adds to the rows that its adapter makes: listeners, a ripple, and a selected look.
//!
//! Whatever a row has of its own, it keeps.

use viewroot_core::{UpdateCx, ViewId, ViewState};
use viewroot_display_list::{Color, DisplayList, Recorder, irect};
use viewroot_style::{
    ColorRole, DrawableState, Gravity, StateMatch, dp,
    drawable::{
        Drawable, DrawableCx, LayerDrawable, RippleDrawable, ShapeDrawable, StateListDrawable,
    },
};

use super::{owner::Owner, rows::RowView};

const CHOSEN: DrawableState = DrawableState::SELECTED.union(DrawableState::ACTIVATED);

#[derive(Clone, Copy, Default)]
pub(super) struct Outfit {
    pub(super) owner: Owner,
    pub(super) clicks: bool,
    pub(super) long_clicks: bool,
    pub(super) context_clicks: bool,
    pub(super) shows_selection: bool,
}

impl Outfit {
    pub(super) fn put_on(self, cx: &mut UpdateCx, row: &mut RowView) {
        let owner = self.owner;
        let list = cx.id();
        let mut view = cx.ui().edit(row.view);
        if self.clicks && !view.has_click_listener() {
            let was_clickable = view.is_clickable();
            view.set_on_click(move |ui, row| {
                owner.update(ui, list, |it, cx| it.click_row(cx, row))
            });
            if !was_clickable {
                // The list has the focus on its rows' behalf, since they come and go.
                view.set_focusable(false);
                add_ripple(&mut view);
            }
        }
        if self.long_clicks && !view.has_long_click_listener() {
            view.set_on_long_click(move |ui, row| {
                owner.update(ui, list, |it, cx| it.long_click_row(cx, row));
            });
        }
        if self.context_clicks {
            view.set_on_context_click(move |ui, click| {
                owner.update(ui, list, |it, cx| it.context_click_row(cx, click));
            });
        }
        if self.shows_selection && !row.shows_selection {
            row.shows_selection = true;
            add_selected_look(&mut view);
        }
    }
}

/// A selected row is selected and activated. As in Android, all that is in it is activated too.
pub(super) fn show_selected(cx: &mut UpdateCx, row: ViewId, is_selected: bool) {
    let ui = cx.ui();
    if ui.edit(row).drawable_state().contains(DrawableState::SELECTED) == is_selected {
        return;
    }
    ui.edit(row).set_selected(is_selected);
    for view in ui.descendants(row).collect::<Vec<_>>() {
        ui.edit(view).set_activated(is_selected);
    }
}

/// Whether a row's background hides nothing while the row is at rest.
pub(super) fn is_see_through(row: &ViewState) -> bool {
    let draws = |background| record(row, background, DrawableState::ENABLED).op_count() > 0;
    !row.background().is_some_and(draws)
}

fn add_ripple(row: &mut UpdateCx) {
    let shows_presses = row.background().is_some_and(|background| background.is_stateful());
    if row.foreground().is_none() && !shows_presses {
        let ripple = RippleDrawable::new(ColorRole::OnSurface.faded(0.12));
        let ripple = match rounded_like(row) {
            Some(shape) => ripple.mask(shape.fill(Color::BLACK)),
            None => ripple.bounded(),
        };
        row.set_foreground(Some(ripple.into()), Gravity::FILL);
    }
}

fn add_selected_look(row: &mut UpdateCx) {
    let foreground = row.foreground().map(|(drawable, gravity)| (drawable.clone(), gravity));
    let shows_it = |drawable: &Drawable| {
        let at_rest = record(row, drawable, DrawableState::ENABLED);
        at_rest != record(row, drawable, DrawableState::ENABLED | CHOSEN)
    };
    if row.background().is_some_and(shows_it) || foreground.iter().any(|(it, _)| shows_it(it)) {
        return;
    }
    let when_selected = |fill: Drawable| {
        StateListDrawable::new().when(StateMatch::on(DrawableState::SELECTED), fill)
    };
    if row.background().is_none() {
        row.set_background(when_selected(ColorRole::SecondaryContainer.into()));
        return;
    }
    let shape = rounded_like(row).unwrap_or_else(ShapeDrawable::rectangle);
    let tint = when_selected(shape.fill(ColorRole::Primary.faded(0.2)).into());
    let mut layers = LayerDrawable::new().layer(Drawable::from(tint));
    if let Some((foreground, _)) = foreground {
        layers = layers.layer(foreground);
    }
    row.set_foreground(Some(layers.into()), Gravity::FILL);
}

/// A shape with the corners of a row's background, if they are round.
pub(super) fn rounded_like(row: &ViewState) -> Option<ShapeDrawable> {
    /// The row may have no size yet. This is large enough to cut no radius short.
    const ROOM: i32 = 4096;
    let cx = DrawableCx::new(row.context(), irect(0, 0, ROOM, ROOM));
    let radii = row.background()?.outline(&cx)?.shape.radii;
    let density = row.context().configuration.density;
    let shape = ShapeDrawable::rectangle().corner_radii(radii.map(|radius| dp(radius / density)));
    (radii != [0.0; 4]).then_some(shape)
}

fn record(row: &ViewState, drawable: &Drawable, state: DrawableState) -> DisplayList {
    let mut cx = DrawableCx::new(row.context(), irect(0, 0, 100, 100));
    cx.state = state;
    // As if far out of sight, so that no photo is decoded for this.
    cx.screen_scale = Some(0.0);
    let mut recorder = Recorder::new();
    drawable.draw(&cx, &mut recorder);
    recorder.finish()
}
