//! A container with a shape and a shadow. `tests/ui/buttons.rs` checks it.

use std::f32::consts::FRAC_1_SQRT_2;

use viewroot_core::{
    DrawCx, LayoutCx, Listener, MeasureCx, MeasureSpec, Measured, Role, Semantics, UpdateCx, View,
    ViewRoot, ViewState,
};
use viewroot_display_list::{BlendMode, Canvas, Color, Insets, Rect, Size};
use viewroot_style::{
    ColorRole, Design, Dimension, Edges, Gravity, StateColor, dp,
    drawable::{Draw, Drawable},
    px,
};

use super::{
    MaterialContainer, MaterialWidget, ShapeAppearance,
    defaults::{ViewDefaults, faint_when_disabled, when_checked},
    face::Face,
    marks::Mark,
};
use crate::FrameLayout;

/// What sets a [`CardView`] apart from the surface behind it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum CardLook {
    /// A shadow: Material 2's default.
    Elevated,
    /// A darker fill.
    Filled,
    /// A border: Material 3's default.
    Outlined,
}

/// What a [`CardView`] draws over its children, besides its border.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct CardOverlay {
    /// A colour over the whole card. By default, a faint one while it is checked.
    pub color: StateColor,
    /// The icon of a checked card.
    pub checked_icon: Option<Drawable>,
    /// The colour of the icon. `None` leaves it its own.
    pub checked_icon_tint: Option<StateColor>,
    /// The side of the icon.
    pub checked_icon_size: Dimension,
    /// The gap between the icon and the card's edges.
    pub checked_icon_margin: Dimension,
    /// The corner that the icon is in.
    pub checked_icon_gravity: Gravity,
}

impl Default for CardOverlay {
    fn default() -> Self {
        Self {
            color: when_checked(ColorRole::Primary.faded(0.08), Color::TRANSPARENT),
            checked_icon: Some(Mark::Badge(ColorRole::Primary.into()).into()),
            checked_icon_tint: None,
            checked_icon_size: dp(24),
            checked_icon_margin: dp(8),
            checked_icon_gravity: Gravity::TOP | Gravity::END,
        }
    }
}

/// Material's name for a [`CardView`].
pub type MaterialCardView = CardView;

/// A [`FrameLayout`] in a shaped container. Its border and its ripple are drawn over its children.
///
/// A card with four equal round corners clips its children. Any other keeps them clear of its
/// corners with padding.
#[derive(Debug)]
pub struct CardView {
    frame: FrameLayout,
    container: MaterialContainer,
    look: Option<CardLook>,
    overlay: CardOverlay,
    content_padding: Edges,
    compat_elevation: Option<Dimension>,
    prevent_corner_overlap: bool,
    checkable: bool,
    checked: bool,
    on_change: Listener<bool>,
    /// What the look and the settings last came to.
    face: Face,
    defaults: ViewDefaults,
    padding: Edges,
}

impl Default for CardView {
    fn default() -> Self {
        Self::new()
    }
}

impl CardView {
    /// An empty card, in the default look of the theme's design.
    pub fn new() -> Self {
        Self {
            frame: FrameLayout::new(),
            container: MaterialContainer::default(),
            look: None,
            overlay: CardOverlay::default(),
            content_padding: Edges::new(),
            compat_elevation: None,
            prevent_corner_overlap: true,
            checkable: false,
            checked: false,
            on_change: Listener::default(),
            face: Face::new(ShapeAppearance::SQUARE, Color::TRANSPARENT),
            defaults: ViewDefaults::default(),
            padding: Edges::new(),
        }
    }

    /// Sets the card's look.
    #[must_use]
    pub fn look(self, look: CardLook) -> Self {
        Self { look: Some(look), ..self }
    }

    /// Changes what is drawn over the children.
    #[must_use]
    pub fn overlay(mut self, edit: impl FnOnce(&mut CardOverlay)) -> Self {
        edit(&mut self.overlay);
        self
    }

    /// Sets the room between the container's edges and the children.
    #[must_use]
    pub fn content_padding(self, padding: impl Into<Edges>) -> Self {
        Self { content_padding: padding.into(), ..self }
    }

    /// Keeps room inside the view's frame for the shadow of this elevation: Android's
    /// `cardUseCompatPadding` with `cardMaxElevation`.
    #[must_use]
    pub fn compat_padding(self, max_elevation: Dimension) -> Self {
        Self { compat_elevation: Some(max_elevation), ..self }
    }

    /// Sets whether padding keeps the children clear of corners that do not clip them. By default
    /// it does.
    #[must_use]
    pub fn prevent_corner_overlap(self, prevent_corner_overlap: bool) -> Self {
        Self { prevent_corner_overlap, ..self }
    }

    /// Sets whether the card is clickable, and a click checks and unchecks it.
    #[must_use]
    pub fn checkable(self, checkable: bool) -> Self {
        Self { checkable, ..self }
    }

    /// Makes the card checkable, and sets whether it starts checked.
    #[must_use]
    pub fn checked(self, checked: bool) -> Self {
        Self { checkable: true, checked, ..self }
    }

    /// Sets a listener that hears of each change, whether the user or the program made it.
    #[must_use]
    pub fn on_checked_change(self, listener: impl FnMut(&mut ViewRoot, bool) + 'static) -> Self {
        Self { on_change: Listener::new(listener), ..self }
    }

    /// Whether a click checks and unchecks the card.
    pub fn is_checkable(&self) -> bool {
        self.checkable
    }

    /// Whether the card is checked.
    pub fn is_checked(&self) -> bool {
        self.checked
    }

    /// The room between the container's edges and the children.
    pub fn asked_content_padding(&self) -> &Edges {
        &self.content_padding
    }

    /// Changes the card's look. Colours and an elevation that the program has set stay.
    pub fn set_look(&mut self, cx: &mut UpdateCx, look: CardLook) {
        self.look = Some(look);
        self.restyle(cx);
    }

    /// Changes what is drawn over the children.
    pub fn set_overlay(&mut self, cx: &mut UpdateCx, edit: impl FnOnce(&mut CardOverlay)) {
        edit(&mut self.overlay);
        cx.invalidate();
    }

    /// Changes the room between the container's edges and the children.
    pub fn set_content_padding(&mut self, cx: &mut UpdateCx, padding: impl Into<Edges>) {
        self.content_padding = padding.into();
        self.padding = cx.asked_padding();
        self.restyle(cx);
    }

    /// Keeps room inside the view's frame for the shadow of an elevation, or stops doing so.
    pub fn set_compat_padding(&mut self, cx: &mut UpdateCx, max_elevation: Option<Dimension>) {
        self.compat_elevation = max_elevation;
        self.restyle(cx);
    }

    /// Changes whether padding keeps the children clear of corners that do not clip them.
    pub fn set_prevent_corner_overlap(&mut self, cx: &mut UpdateCx, prevent: bool) {
        self.prevent_corner_overlap = prevent;
        self.restyle(cx);
    }

    /// Changes whether a click checks and unchecks the card. A checkable card becomes clickable.
    pub fn set_checkable(&mut self, cx: &mut UpdateCx, checkable: bool) {
        self.checkable = checkable;
        cx.set_checkable_state(checkable);
        if checkable {
            cx.set_clickable(true);
        }
    }

    /// Checks or unchecks the card.
    pub fn set_checked(&mut self, cx: &mut UpdateCx, checked: bool) {
        if self.checked != checked {
            self.checked = checked;
            cx.set_checked_state(checked);
            cx.emit(&self.on_change, checked);
        }
    }

    /// Replaces the listener that hears of each change.
    pub fn set_on_checked_change(&mut self, listener: impl FnMut(&mut ViewRoot, bool) + 'static) {
        self.on_change = Listener::new(listener);
    }

    fn restyle(&mut self, cx: &mut UpdateCx) {
        let (face, elevation) = look_of(self.look, self.container.design_in(cx));
        let defaults = ViewDefaults { elevation, ..ViewDefaults::default() };
        // Padding that the program gave the view itself is for the content.
        if cx.asked_padding() != self.padding {
            self.content_padding = cx.asked_padding();
        }
        defaults.replace(&self.defaults, cx);
        self.defaults = defaults;
        self.face = self.container.over(face);

        let corners = self.face.shape.corners();
        let clips = corners.iter().all(|corner| *corner == corners[0] && !corner.is_cut());
        let corner = if self.prevent_corner_overlap { self.corner_depth(cx) } else { 0.0 };
        let shadow = self.shadow_room(cx, if clips { corner } else { 0.0 });
        let clearance = if clips { 0 } else { corner as i32 };
        let content =
            self.content_padding.resolve(cx.context(), cx.layout_direction(), Insets::zero());
        self.face.insets = Edges::symmetric(px(shadow.width), px(shadow.height));
        self.padding = Edges::new()
            .left(px(content.left + clearance + shadow.width))
            .top(px(content.top + clearance + shadow.height))
            .right(px(content.right + clearance + shadow.width))
            .bottom(px(content.bottom + clearance + shadow.height));
        cx.set_padding(self.padding.clone());
        cx.set_clip_to_outline(clips);
        self.container.reinstall(cx, self.back());
        cx.invalidate();
    }

    /// The part of the face that is behind the children.
    fn back(&self) -> Face {
        Face { stroke_width: dp(0), ripple: None, ..self.face.clone() }
    }

    /// How far the deepest corner cuts in along each axis. As in Material, a percentage counts as none.
    fn corner_depth(&self, view: &ViewState) -> f32 {
        let mut depth = 0.0_f32;
        for corner in self.face.shape.corners() {
            let share = if corner.is_cut() { 0.5 } else { 1.0 - FRAC_1_SQRT_2 };
            depth = depth.max(share * corner.px(view.context(), Rect::zero()));
        }
        depth
    }

    fn shadow_room(&self, view: &ViewState, corner: f32) -> Size {
        let Some(elevation) = self.compat_elevation else { return Size::zero() };
        let elevation = view.context().px_exact(elevation).max(0.0);
        Size::new((elevation + corner).ceil() as i32, (elevation * 1.5 + corner).ceil() as i32)
    }
}

fn look_of(look: Option<CardLook>, design: Design) -> (Face, Dimension) {
    let is_material_2 = design == Design::Material2;
    let look = look.unwrap_or(if is_material_2 { CardLook::Elevated } else { CardLook::Outlined });
    let fill = match look {
        CardLook::Filled => ColorRole::SurfaceContainerHighest,
        CardLook::Elevated if !is_material_2 => ColorRole::SurfaceContainerLow,
        _ => ColorRole::Surface,
    };
    let face = Face {
        stroke_width: dp(i32::from(look == CardLook::Outlined)),
        stroke_color: faint_when_disabled(when_checked(
            ColorRole::Secondary,
            ColorRole::OutlineVariant,
        )),
        ripple: Some(ColorRole::OnSurface.faded(0.12)),
        ..Face::new(ShapeAppearance::rounded(dp(if is_material_2 { 4 } else { 12 })), fill)
    };
    (face, dp(i32::from(look == CardLook::Elevated)))
}

impl MaterialWidget for CardView {
    fn container(&self) -> &MaterialContainer {
        &self.container
    }

    fn container_mut(&mut self) -> &mut MaterialContainer {
        &mut self.container
    }

    fn container_changed(&mut self, cx: &mut UpdateCx) {
        self.restyle(cx);
    }
}

impl View for CardView {
    fn base_view(&self) -> Option<&dyn View> {
        Some(&self.frame)
    }

    fn base_view_mut(&mut self) -> Option<&mut dyn View> {
        Some(&mut self.frame)
    }

    fn describe(&self, _: &ViewState, semantics: &mut Semantics) {
        if self.checkable {
            semantics.role = Role::CheckBox;
            semantics.checked = Some(self.checked);
        }
    }

    fn on_create(&mut self, cx: &mut UpdateCx) {
        self.container.install(cx, self.back());
        self.restyle(cx);
        self.set_checkable(cx, self.checkable);
        cx.set_checked_state(self.checked);
        cx.set_default_focus_highlight(false);
    }

    fn on_attached(&mut self, cx: &mut UpdateCx) {
        if cx.asked_padding() != self.padding {
            self.restyle(cx);
        }
    }

    fn on_context_changed(&mut self, cx: &mut UpdateCx) {
        self.restyle(cx);
    }

    fn on_measure(&mut self, cx: &mut MeasureCx, w: MeasureSpec, h: MeasureSpec) -> Measured {
        self.frame.on_measure(cx, w, h)
    }

    fn on_layout(&mut self, cx: &mut LayoutCx) {
        self.frame.on_layout(cx);
    }

    fn reads_weight(&self) -> bool {
        false
    }

    fn on_draw_over_children(&self, cx: &DrawCx, canvas: &mut dyn Canvas) {
        let overlay = &self.overlay;
        let front = Face { fill: overlay.color.clone(), under_fill: None, ..self.face.clone() };
        let whole = cx.drawable_cx();
        let insets = front.insets.resolve(cx.context(), cx.layout_direction(), Insets::zero());
        let inside = whole.bounds.inflate(-insets.left, -insets.top);
        if cx.is_focusable() || cx.is_clickable() || whole.press.is_some() {
            front.into_drawable().draw(&whole, canvas);
        } else {
            front.draw(&whole.with_bounds(inside), canvas);
        }
        if let Some(icon) = &overlay.checked_icon
            && self.checked
        {
            let margin = cx.px(overlay.checked_icon_margin);
            let size = Size::splat(cx.px(overlay.checked_icon_size).max(0));
            let room = inside.inflate(-margin, -margin);
            let bounds = overlay.checked_icon_gravity.apply(size, room, cx.layout_direction());
            let mut icon_cx = whole.with_bounds(bounds);
            let tint = overlay.checked_icon_tint.as_ref();
            icon_cx.tint = tint.map(|tint| (whole.color(tint), BlendMode::SrcIn));
            icon.draw(&icon_cx, canvas);
        }
    }

    fn on_click(&mut self, cx: &mut UpdateCx) {
        if self.checkable {
            self.set_checked(cx, !self.checked);
        }
    }

    fn on_state_changed(&mut self, cx: &mut UpdateCx) {
        cx.invalidate();
    }
}
