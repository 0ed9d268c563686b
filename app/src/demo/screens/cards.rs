//! Properties that animate without recording: elevation, 3D rotation, alpha and translation.

use std::{cell::Cell, time::Duration};

use viewroot::{
    Edges, LayoutAnimation, LayoutTransition, drawable::RippleDrawable, graphics::AnimatedProperty,
    prelude::*,
};

use crate::{
    demo::{Screen, grid::Grid, icons, kit, landscape::Landscape},
    tour::Tour,
};

pub(super) const SCREEN: Screen = Screen {
    name: "cards",
    label: "Cards",
    title: "Cards in motion",
    watch: "Tap a card, or add one. Lifting, turning, fading and sliding change only properties, \
            so nothing is drawn again to move it.",
    icon: icons::CARDS,
    build,
    tour,
};

const ELEVATIONS: [u8; 6] = [1, 2, 4, 6, 8, 12];
const HALF_TURN: Duration = Duration::from_millis(260);

fn build(ui: &mut ViewRoot) -> ViewId {
    let grid = Grid::new(dp(150), dp(16)).width(MATCH_PARENT).margin(kit::above(12));
    let grid = ui.create(grid.children((0..7).map(card)).with(|cx| {
        cx.set_layout_transition(Some(LayoutTransition::default()));
        deal(cx);
    }));
    let next = Cell::new(7);
    let add = kit::button("Add", icons::PLUS, ButtonLook::Filled).on_click(move |ui, _| {
        _ = ui.insert_view(grid, 0, card(next.replace(next.get() + 1)));
    });
    let remove = kit::button("Remove", icons::MINUS, ButtonLook::Tonal).on_click(move |ui, _| {
        if let Some(&first) = ui.edit(grid).children().first() {
            ui.remove_view(first);
        }
    });
    let again = kit::button("Deal", icons::REPLAY, ButtonLook::Outlined);
    let again = again.on_click(move |ui, _| deal(&mut ui.edit(grid)));
    let buttons = HorizontalScrollView::new().child(kit::row().children([add, remove, again]));
    let column = LinearLayout::vertical().child(buttons).child(grid).with(|cx| {
        cx.set_clip_children(false);
        cx.set_clip_to_padding(false);
    });
    kit::page(ui, column)
}

fn tour() -> Tour {
    let tour = Tour::new().wait(45).click("Add").wait(25).click("Remove").wait(25);
    tour.click("Add").wait(25).click("Card 3").wait(45).click("Card 2").wait(8)
}

/// The layout animation: each card rises into place a little after the last.
fn deal(cx: &mut UpdateCx) {
    let animation = LayoutAnimation::fade_in(Duration::from_millis(50));
    cx.start_layout_animation(animation.from(AnimatedProperty::TranslationY, cx.px(dp(40)) as f32));
}

fn card(number: usize) -> Element<LinearLayout> {
    let elevation = ELEVATIONS[number % ELEVATIONS.len()];
    let picture = PlainView.size(MATCH_PARENT, dp(104)).background(Landscape(number));
    let words = (LinearLayout::vertical().padding(Edges::symmetric(dp(14), dp(12))))
        .child(kit::heading(&format!("Card {}", number + 1)))
        .child(kit::caption(&format!("Elevation {elevation} dp")));
    let turns = Cell::new(0);
    (LinearLayout::vertical().child(picture).child(words))
        .background(kit::rounded(14, ColorRole::Surface))
        .elevation(dp(elevation))
        .with(|cx| {
            let ripple = RippleDrawable::new(ColorRole::Primary.faded(0.24)).bounded();
            cx.set_foreground(Some(ripple.into()), Gravity::FILL);
            cx.set_clip_to_outline(true);
        })
        .on_click(move |ui, card| {
            turns.set(turns.get() + 1);
            turn_over(ui, card, Landscape(number + 3 * turns.get()));
        })
}

/// Turns a card edge on, changes its picture while that cannot be seen, and turns it back.
fn turn_over(ui: &mut ViewRoot, card: ViewId, picture: Landscape) {
    let lift = ui.context().px_exact(dp(12));
    let away = ui.animate(card).rotation_y(90.0).translation_z(lift).duration(HALF_TURN);
    let back = move |ui: &mut ViewRoot| {
        if let Some(&face) = ui.edit(card).children().first() {
            ui.edit(face).set_background(picture);
        }
        ui.edit(card).set_rotation_y(-90.0);
        let back = ui.animate(card).rotation_y(0.0).translation_z(0.0).duration(HALF_TURN);
        back.interpolator(Interpolator::DECELERATE).start();
    };
    away.interpolator(Interpolator::ACCELERATE).with_end_action(back).start();
}
