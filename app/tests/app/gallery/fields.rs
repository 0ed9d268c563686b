//! Text fields, sliders and progress.

use viewroot::{
    Edges,
    drawable::{ClipDrawable, ShapeDrawable},
    graphics::Axis,
    prelude::*,
    testing::Harness,
};

use super::navigation::{MAIL, icon};

super::specimens! {
    edit_text: 200 x 216,
    text_input_layout: 240 x 330,
    text_input_styles: 240 x 300,
    search_view: 240 x 184,
    slider: 240 x 300,
    seek_bar: 200 x 150,
    progress_bar: 200 x 130,
    rating_bar: 200 x 110,
}

/// Shows the views in a column, each as wide as the window.
fn column(ui: &mut Harness, views: &[ViewId]) {
    let column = ui.set_view(LinearLayout::vertical().padding(Edges::symmetric(dp(12), dp(4))));
    for &view in views {
        ui.edit(view).edit_layout_params(|params| {
            params.width = MATCH_PARENT;
            params.margins = Edges::symmetric(dp(0), dp(5));
        });
        ui.add_view(column, view).unwrap();
    }
}

fn edit_text(ui: &mut Harness) {
    let views = [
        ui.create(EditText::new("").hint("Outlined")).id(),
        ui.create(EditText::new("Filled").look(FieldLook::Filled)).id(),
        ui.create(EditText::new("secret").password(true).enabled(false)).id(),
    ];
    column(ui, &views);
}

fn text_input_layout(ui: &mut Harness) {
    let empty = TextInputLayout::new("Name").child(EditText::new(""));
    let password = TextInputLayout::new("Password")
        .helper_text("Eight or more")
        .counter(20)
        .end_icon_mode(EndIconMode::PasswordToggle)
        .child(EditText::new("secret").password(true));
    let wrong = TextInputLayout::new("Address")
        .start_icon(icon(MAIL), "")
        .error("That is no address")
        .child(EditText::new("ada@"));
    let disabled = TextInputLayout::new("Country").child(EditText::new("Chile")).enabled(false);
    let views = [empty, password, wrong, disabled].map(|layout| ui.create(layout).id());
    column(ui, &views);
}

fn text_input_styles(ui: &mut Harness) {
    let filled = |hint| TextInputLayout::new(hint).box_mode(BoxBackgroundMode::Filled);
    let focused = ui.create(EditText::new("").cursor_visible(false));
    let layouts = [
        filled("Filled").child(EditText::new("")),
        filled("Price").prefix_text("$").suffix_text("a month").child(EditText::new("12")),
        TextInputLayout::new("Plain")
            .box_mode(BoxBackgroundMode::None)
            .child(EditText::new("Text")),
        TextInputLayout::new("Date").placeholder_text("2000-12-31").child(focused),
    ];
    let views = layouts.map(|layout| ui.create(layout).id());
    column(ui, &views);
    ui.edit(focused).request_focus();
}

fn search_view(ui: &mut Harness) {
    let views = [
        ui.create(SearchView::new().query_hint("Search mail")).id(),
        ui.create(SearchView::new().query("tickets")).id(),
        ui.create(SearchView::new().iconified_by_default(true)).id(),
    ];
    column(ui, &views);
    ui.edit(views[2]).edit_layout_params(|params| params.width = WRAP_CONTENT);
}

fn slider(ui: &mut Harness) {
    let stepped = MaterialSlider::new(0.0..=8.0).step_size(1.0).value(5.0);
    let views = [
        ui.create(MaterialSlider::new(0.0..=1.0).value(0.3)).id(),
        ui.create(stepped.label_behavior(LabelBehavior::Visible)).id(),
        ui.create(RangeSlider::new(0.0..=100.0).values(20.0..=70.0)).id(),
        ui.create(MaterialSlider::new(0.0..=1.0).value(0.5).enabled(false)).id(),
    ];
    column(ui, &views);
}

/// A pill that fills from the left.
fn meter() -> ProgressDrawable {
    let pill =
        |color| ShapeDrawable::rectangle().corner_radius(dp(6)).size(dp(48), dp(12)).fill(color);
    let done = ClipDrawable::new(pill(ColorRole::Error), Axis::Horizontal, Gravity::LEFT);
    ProgressDrawable::new(done).background(pill(ColorRole::OutlineVariant))
}

fn seek_bar(ui: &mut Harness) {
    let thumb = ShapeDrawable::rectangle().size(dp(8), dp(28)).fill(ColorRole::OnSurface);
    let drawn = SeekBar::new(0..=10).value(7).progress_drawable(meter()).max_track_height(dp(12));
    let views = [
        ui.create(SeekBar::new(0..=10).value(3).secondary_value(7)).id(),
        ui.create(drawn.thumb(thumb)).id(),
        ui.create(SeekBar::new(0..=10).value(5).enabled(false)).id(),
    ];
    column(ui, &views);
}

fn progress_bar(ui: &mut Harness) {
    let views = [
        ui.create(ProgressBar::linear().progress(0.3).secondary_progress(0.6)).id(),
        ui.create(ProgressBar::linear().progress(0.7).progress_drawable(meter())).id(),
        ui.create(ProgressBar::circular().progress(0.7)).id(),
    ];
    column(ui, &views);
}

fn rating_bar(ui: &mut Harness) {
    let average = RatingBar::new(5).step_size(0.1).rating(4.3).indicator(true).star_size(dp(20));
    let views =
        [ui.create(RatingBar::new(5).rating(2.5).star_size(dp(35))).id(), ui.create(average).id()];
    column(ui, &views);
}
