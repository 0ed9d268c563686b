//! The type styles and small controls that the screens share.

use std::rc::Rc;

use viewroot::{
    DrawableState, Edges, OutlineSource, StateColor, StateMatch,
    drawable::{RippleDrawable, ShapeDrawable},
    prelude::*,
    text::Typeface,
};

use super::icons::Icon;

pub(super) fn heading(text: &str) -> TextView {
    let text = TextView::new(text).text_size(sp(16)).text_color(ColorRole::OnSurface);
    medium(text.text_alignment(TextAlignment::ViewStart))
}

pub(super) fn body(text: &str) -> TextView {
    let text = TextView::new(text).text_color(ColorRole::OnSurfaceVariant);
    text.text_alignment(TextAlignment::ViewStart)
}

pub(super) fn caption(text: &str) -> TextView {
    body(text).text_size(sp(12))
}

pub(super) fn medium(text: TextView) -> TextView {
    text.typeface(Typeface::SANS_SERIF.with_weight(500))
}

pub(super) fn rounded(radius: u8, color: impl Into<StateColor>) -> ShapeDrawable {
    ShapeDrawable::rectangle().corner_radius(dp(radius)).fill(color)
}

/// An edit that clips a view to its bounds, with corners of `radius` dp.
pub(super) fn round_corners(radius: u8) -> impl FnOnce(&mut UpdateCx) {
    move |cx| {
        cx.set_outline(OutlineSource::Rounded(dp(radius)));
        cx.set_clip_to_outline(true);
    }
}

pub(super) fn row() -> LinearLayout {
    LinearLayout::horizontal().gravity(Gravity::CENTER_VERTICAL).baseline_aligned(false)
}

pub(super) fn above(length: u8) -> Edges {
    Edges::new().top(dp(length))
}

/// A titled surface. Add its content as children.
pub(super) fn panel(title: &str) -> Element<LinearLayout> {
    (LinearLayout::vertical().width(MATCH_PARENT).padding(dp(16)))
        .background(rounded(16, ColorRole::Surface))
        .child(heading(title).width(MATCH_PARENT).margin(Edges::new().bottom(dp(8))))
}

/// Scrolls `content` when the window is too short for it.
pub(super) fn page(ui: &mut ViewRoot, content: Element<impl View>) -> ViewId {
    let content = content.width(MATCH_PARENT).padding(Edges::all(dp(16)).top(dp(4)));
    ui.create(ScrollView::new().fill_viewport(true).name("page").child(content)).id()
}

pub(super) fn button(text: &str, icon: Icon, look: ButtonLook) -> Element<Button> {
    let button = Button::new(text).look(look).icon(icon.outlined(ColorRole::Primary));
    button.padding(Edges::symmetric(dp(16), dp(10)).end(dp(20))).margin(Edges::new().end(dp(8)))
}

/// One colour while a view is selected, and another while it is not.
pub(super) fn if_selected(yes: impl Into<StateColor>, no: impl Into<StateColor>) -> StateColor {
    let selected = StateMatch::on(DrawableState::SELECTED);
    StateColor::by_state([(selected, yes.into()), (StateMatch::default(), no.into())])
}

/// A background that fills when its view is selected, and ripples.
pub(super) fn selectable(radius: u8, outline: impl Into<StateColor>) -> RippleDrawable {
    let shape = rounded(radius, if_selected(ColorRole::PrimaryContainer, Color::TRANSPARENT));
    RippleDrawable::new(ColorRole::OnSurface.faded(0.14))
        .content(shape.stroke(dp(1), if_selected(Color::TRANSPARENT, outline)))
        .mask(rounded(radius, Color::WHITE))
}

pub(super) fn selectable_ink() -> StateColor {
    if_selected(ColorRole::OnPrimaryContainer, ColorRole::OnSurfaceVariant)
}

pub(super) fn chip(text: &str) -> Element<TextView> {
    let text = TextView::new(text).text_size(sp(13)).text_color(selectable_ink()).single_line();
    (medium(text).gravity(Gravity::CENTER).background(selectable(8, ColorRole::OutlineVariant)))
        .padding(Edges::symmetric(dp(10), dp(7)))
        .margin(Edges::new().end(dp(6)))
}

/// A row of chips of which one is selected: at first, the first.
pub(super) fn choice<T: Copy + 'static>(
    options: Vec<(&'static str, T)>,
    on_pick: impl Fn(&mut ViewRoot, T) + 'static,
) -> Element<LinearLayout> {
    let on_pick = Rc::new(on_pick);
    let chips = options.into_iter().enumerate().map(move |(index, (label, value))| {
        let on_pick = on_pick.clone();
        chip(label).with(move |cx| cx.set_selected(index == 0)).on_click(move |ui, me| {
            select_only(ui, me);
            on_pick(ui, value);
        })
    });
    row().children(chips)
}

/// Selects a view and none of its siblings.
pub(super) fn select_only(ui: &mut ViewRoot, chosen: ViewId) {
    let parent = ui.view(chosen).and_then(|view| ui.view(view.parent()?));
    for sibling in parent.map(|parent| parent.children()).unwrap_or_default() {
        ui.edit(sibling).set_selected(sibling == chosen);
    }
}

type Stop = Box<dyn FnOnce(&mut ViewRoot)>;

/// An unseen view that runs something only while its screen is open.
pub(super) struct WhileOpen<Start> {
    start: Start,
    stop: Option<Stop>,
}

impl<Start: FnMut(&mut ViewRoot) -> Stop + 'static> WhileOpen<Start> {
    /// `start` returns how to stop what it started.
    pub(super) fn element(start: Start) -> Element<Self> {
        Self { start, stop: None }.visibility(Visibility::Gone)
    }
}

impl<Start: FnMut(&mut ViewRoot) -> Stop + 'static> View for WhileOpen<Start> {
    fn on_attached(&mut self, cx: &mut UpdateCx) {
        self.stop = Some((self.start)(cx.ui()));
    }

    fn on_detached(&mut self, cx: &mut UpdateCx) {
        self.stop.take().into_iter().for_each(|stop| stop(cx.ui()));
    }
}
