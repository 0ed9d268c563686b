//! How each built-in widget takes on the settings of another configuration. Colours and drawables
//! that are resources need nothing here.

use viewroot_core::{UpdateCx, View, ViewId, ViewRoot};
use viewroot_style::drawable::Drawable;
use viewroot_widgets::*;

use super::{Merge, Model, merge_of};
use crate::inflate::lists;

pub(in crate::inflate) fn built_in_merges() -> Vec<Merge> {
    let mut merges = vec![
        merge_of(AppBarLayout::follow_model),
        merge_of(CollapsingToolbarLayout::follow_model),
        merge_of(merge_text::<TextView>),
        // Before `Button`, which it builds on.
        merge_of(merge_chip),
        merge_of(merge_button),
        merge_of(merge_card),
        merge_of(merge_floating_button),
        merge_of(merge_container::<ShapeableImageView>),
        merge_of(merge_field),
        merge_of(merge_compound::<Tick>),
        merge_of(merge_compound::<Dot>),
        merge_of(merge_compound::<Slider>),
        merge_of(merge_toggle_button),
        merge_of(merge_spinner),
        merge_of(Toolbar::follow_model),
        merge_of(ImageView::follow_model),
        merge_of(ProgressBar::follow_model),
        merge_of(SeekBar::follow_model),
        merge_of(lists::merge_list_view),
    ];
    merges.extend(super::fields::merges());
    merges
}

/// Gives a widget its new model's background, if it has one that it made itself. It may have done so
/// since it was inflated, and that is not the program's choice.
pub(super) fn take_container(ui: &mut ViewRoot, id: ViewId, new: Model) {
    if let Some(container) = container_of(Model { ui, id })
        && ui.view(id).is_some_and(|view| container.is_background_of(view))
    {
        match new.ui.view(new.id).and_then(|view| view.background()) {
            Some(background) => ui.edit(id).set_background(background.clone()),
            None => ui.edit(id).clear_background(),
        }
    }
}

fn container_of(view: Model<'_>) -> Option<&MaterialContainer> {
    fn of<W: View + MaterialWidget>(view: Model<'_>) -> Option<&MaterialContainer> {
        view.get().map(W::container)
    }
    let of_toggle_button = || Some(view.get::<ToggleButton>()?.as_button().container());
    of::<Button>(view)
        .or_else(|| of::<CardView>(view))
        .or_else(|| of::<FloatingActionButton>(view))
        .or_else(|| of::<ShapeableImageView>(view))
        .or_else(of_toggle_button)
}

/// A setting's new value, if that differs and the widget still has the old one.
pub(super) fn change<'a, W, T: PartialEq>(
    [now, old, new]: [&'a W; 3],
    get: impl Fn(&'a W) -> T,
) -> Option<T> {
    let (old, new) = (get(old), get(new));
    (get(now) == old && new != old).then_some(new)
}

fn merge_container<W: MaterialWidget>(widget: &mut W, cx: &mut UpdateCx, old: &W, new: &W) {
    widget.container_mut().merge(cx, old.container(), new.container());
    widget.container_changed(cx);
}

fn merge_button(button: &mut Button, cx: &mut UpdateCx, old: &Button, new: &Button) {
    button.follow_model(cx, old, new);
    merge_container(button, cx, old, new);
    merge_text(button, cx, old, new);
}

fn merge_compound<M: Mark + Clone>(
    button: &mut CompoundButton<M>,
    cx: &mut UpdateCx,
    old: &CompoundButton<M>,
    new: &CompoundButton<M>,
) {
    button.follow_model(cx, old, new);
    merge_text(button, cx, old, new);
}

fn merge_chip(chip: &mut Chip, cx: &mut UpdateCx, old: &Chip, new: &Chip) {
    if let Some(spacing) = change([chip, old, new], Chip::chip_spacing) {
        chip.set_spacing(cx, spacing);
    }
    merge_container(chip, cx, old, new);
    merge_text(chip, cx, old, new);
}

fn merge_card(card: &mut CardView, cx: &mut UpdateCx, old: &CardView, new: &CardView) {
    let padding = change([card, old, new], CardView::asked_content_padding);
    let padding = padding.unwrap_or(card.asked_content_padding()).clone();
    card.container_mut().merge(cx, old.container(), new.container());
    // The view's padding has just been merged, and is not the program's choice.
    card.set_content_padding(cx, padding);
}

fn merge_floating_button(
    button: &mut FloatingActionButton,
    cx: &mut UpdateCx,
    old: &FloatingActionButton,
    new: &FloatingActionButton,
) {
    merge_container(button, cx, old, new);
    if let Some(size) = change([button, old, new], FloatingActionButton::size_class) {
        button.set_fab_size(cx, size);
    }
}

fn merge_field(field: &mut EditText, cx: &mut UpdateCx, old: &EditText, new: &EditText) {
    merge_text(field, cx, old, new);
    if let Some(items) = change([&*field, old, new], EditText::suggestion_items).map(<[_]>::to_vec)
    {
        field.set_suggestions(cx, items);
    }
}

fn merge_spinner(spinner: &mut Spinner, cx: &mut UpdateCx, old: &Spinner, new: &Spinner) {
    if let Some(items) = change([&*spinner, old, new], Spinner::items).map(<[_]>::to_vec) {
        spinner.set_items(cx, items);
    }
}

fn merge_toggle_button(
    button: &mut ToggleButton,
    cx: &mut UpdateCx,
    old: &ToggleButton,
    new: &ToggleButton,
) {
    merge_text(button, cx, old, new);
    button.follow_model(cx, old, new);
}

/// Merges what every text widget has.
pub(in crate::inflate) fn merge_text<W: TextWidget>(
    widget: &mut W,
    cx: &mut UpdateCx,
    old: &W,
    new: &W,
) {
    let (old, new) = (old.label(), new.label());
    macro_rules! change {
        (|$label:ident| $setting:expr) => {
            change([widget.label(), old, new], |$label| $setting)
        };
    }
    if let Some(text) = change!(|label| label.block().text().clone()) {
        widget.set_text(cx, text);
    }
    if let Some(hint) = change!(|label| label.hint().cloned()) {
        widget.set_hint(cx, hint.unwrap_or_default());
    }
    // Only this gives the size that was asked for, where text is sized to fit.
    widget.set_text_style(cx, |style| {
        if style == old.block().style() {
            style.clone_from(new.block().style());
        }
    });
    if let Some(new) = change!(|label| label.text_box().clone()) {
        widget.set_text_box(cx, |text_box| *text_box = new);
    }
    if let Some(color) = change!(|label| label.color().clone()) {
        widget.set_text_color(cx, color);
    }
    if let Some(color) = change!(|label| label.hint_color()) {
        widget.set_hint_color(cx, color);
    }
    if old.compound_drawables().or(new.compound_drawables()).is_some() {
        let [old, new] =
            [old, new].map(|label| label.compound_drawables().cloned().unwrap_or_default());
        widget.set_drawables(cx, |icons| merge_icons(icons, &old, &new));
    }
    if let Some(shadow) = change!(|label| label.shadow()) {
        match shadow {
            Some(shadow) => {
                let offset = shadow.offset;
                widget.set_shadow_layer(cx, shadow.radius, offset.x, offset.y, shadow.color);
            }
            None => widget.set_shadow_layer(cx, 0.0, 0.0, 0.0, Default::default()),
        }
    }
}

fn merge_icons(icons: &mut CompoundDrawables, old: &CompoundDrawables, new: &CompoundDrawables) {
    // A drawable is replaced in place, which leaves only whether there is one.
    let merge_side =
        |own: &mut Option<Drawable>, old: &Option<Drawable>, new: &Option<Drawable>| {
            if own.is_some() == old.is_some() && old.is_some() != new.is_some() {
                own.clone_from(new);
            }
        };
    merge_side(&mut icons.start, &old.start, &new.start);
    merge_side(&mut icons.end, &old.end, &new.end);
    merge_side(&mut icons.left, &old.left, &new.left);
    merge_side(&mut icons.right, &old.right, &new.right);
    merge_side(&mut icons.top, &old.top, &new.top);
    merge_side(&mut icons.bottom, &old.bottom, &new.bottom);
    if icons.tint == old.tint {
        icons.tint.clone_from(&new.tint);
    }
    if icons.size == old.size {
        icons.size = new.size;
    }
    if icons.padding == old.padding {
        icons.padding = new.padding;
    }
    if icons.beside_text == old.beside_text {
        icons.beside_text = new.beside_text;
    }
}
