//! What every view has, whatever its type: Android's `View` base class, as data.

use std::{any::Any, rc::Rc};

use viewroot_display_list::{
    Axis, Color, IPoint, IRect, Insets, Rect, RenderEffect, RenderProperties, ScrollLimits, Size,
    Vector, irect,
};
use viewroot_style::{
    Context, Dimension, DrawableState, Gravity, LayoutDirection, StateColor, dp,
    drawable::{Drawable, DrawableCx},
};

use super::{ChildList, Flags, extras::Extras, measure_cache::MeasureCache};
use crate::protocol::{ChildSize, LayoutParams, Measured, ScrollSetup, ViewId, Visibility};

/// The state that every view has. Each pass's context dereferences to that of its own view.
#[derive(Debug)]
// The order is kept so that what a parent reads of each child shares the last few cache lines.
#[repr(C)]
pub struct ViewState {
    pub(crate) id: ViewId,
    pub(crate) parent: Option<ViewId>,
    pub(crate) class_name: &'static str,
    pub(crate) context: Rc<Context>,
    pub(crate) background: Option<Drawable>,
    /// In pixels, as are `minimum`, the asked sizes and `margins`. Each is worked out whenever what
    /// it comes from changes.
    pub(crate) padding: Insets,
    pub(crate) properties: RenderProperties,
    pub(crate) cache: MeasureCache,
    pub(crate) extras: Rc<Extras>,
    pub(crate) children: ChildList,
    pub(crate) minimum: Size,
    pub(crate) measured: Measured,
    pub(crate) params: LayoutParams,
    pub(crate) asked_width: ChildSize,
    pub(crate) asked_height: ChildSize,
    pub(crate) margins: Insets,
    pub(crate) flags: Flags,
    pub(crate) drawable_state: DrawableState,
    /// No less than the number of levels of descendants.
    pub(crate) levels_below: u16,
    pub(crate) visibility: Visibility,
    pub(crate) direction: LayoutDirection,
}

impl ViewState {
    pub(super) fn new(id: ViewId, class_name: &'static str, context: &Rc<Context>) -> Self {
        Self {
            id,
            flags: Flags::NEW,
            visibility: Visibility::Visible,
            direction: context.configuration.layout_direction,
            drawable_state: DrawableState::ENABLED,
            levels_below: 0,
            parent: None,
            children: ChildList::default(),
            class_name,
            context: context.clone(),
            params: LayoutParams::default(),
            asked_width: ChildSize::WrapContent,
            asked_height: ChildSize::WrapContent,
            margins: Insets::zero(),
            padding: Insets::zero(),
            minimum: Size::zero(),
            measured: Measured::default(),
            cache: MeasureCache::default(),
            background: None,
            properties: RenderProperties::default(),
            extras: Extras::unset(),
        }
    }

    pub(crate) fn extras_mut(&mut self) -> &mut Extras {
        Rc::make_mut(&mut self.extras)
    }

    #[inline]
    pub(crate) fn has(&self, any_of: Flags) -> bool {
        self.flags.intersects(any_of)
    }

    /// The view whose display list names this one.
    pub(crate) fn drawn_by(&self) -> Option<ViewId> {
        self.extras.ghost.or(self.parent)
    }

    /// Whether its background or foreground looks different when it is pressed, focused and so on.
    pub(crate) fn shows_its_state(&self) -> bool {
        let foreground = self.foreground().map(|(drawable, _)| drawable);
        self.background.iter().chain(foreground).any(Drawable::is_stateful)
    }

    /// Its own state, with any that it adds from its children.
    pub(crate) fn shown_state(&self) -> DrawableState {
        self.drawable_state | self.extras.children_state.unwrap_or(DrawableState::empty())
    }

    /// Whether it is drawn, if its parent is.
    pub(crate) fn is_visible_or_fading(&self) -> bool {
        self.visibility == Visibility::Visible || self.has(Flags::FADING_OUT)
    }

    /// The children, and then the guests.
    pub(crate) fn children_and_guests(&self) -> impl DoubleEndedIterator<Item = ViewId> + use<> {
        let guests: Vec<_> = self.extras.guests.iter().map(|guest| guest.view).collect();
        self.children().into_iter().chain(guests)
    }
}

/// Identity and place in the tree.
impl ViewState {
    /// The view's id.
    #[inline]
    pub fn id(&self) -> ViewId {
        self.id
    }

    /// The name that the view can be found by: `title` for `android:id="@+id/title"`.
    pub fn name(&self) -> Option<&str> {
        self.extras.name.as_deref()
    }

    /// What kind of view it is: its type's name, or the tag that it was inflated from.
    pub fn class_name(&self) -> &str {
        self.extras.class_name.as_deref().unwrap_or(self.class_name)
    }

    /// What a screen reader says for the view.
    pub fn content_description(&self) -> Option<&str> {
        self.extras.content_description.as_deref()
    }

    /// The text that is shown beside the view when a pointer rests on it.
    pub fn tooltip_text(&self) -> Option<&str> {
        self.extras.tooltip.as_ref().map(|tooltip| &*tooltip.text)
    }

    /// The value that the program attached to the view, if that is a `T`.
    pub fn tag<T: Any>(&self) -> Option<&T> {
        self.extras.tag.as_deref()?.downcast_ref()
    }

    /// The view that holds it.
    #[inline]
    pub fn parent(&self) -> Option<ViewId> {
        self.parent
    }

    /// The views that the view holds, gone ones included.
    #[inline]
    pub fn children(&self) -> ChildList {
        self.children.clone()
    }

    /// Whether the view hangs from the window's top view.
    #[inline]
    pub fn is_attached(&self) -> bool {
        self.has(Flags::ATTACHED)
    }

    /// Whether the view is attached, and it and all its ancestors are visible.
    #[inline]
    pub fn is_shown(&self) -> bool {
        self.has(Flags::SHOWN)
    }

    /// The view's own visibility.
    #[inline]
    pub fn visibility(&self) -> Visibility {
        self.visibility
    }

    /// Whether the view takes no room.
    #[inline]
    pub fn is_gone(&self) -> bool {
        self.visibility == Visibility::Gone
    }
}

/// Surroundings.
impl ViewState {
    /// The configuration and theme that the view is shown in.
    #[inline]
    pub fn context(&self) -> &Context {
        &self.context
    }

    /// A length in whole pixels.
    #[inline]
    pub fn px(&self, length: Dimension) -> i32 {
        self.context.px(length)
    }

    /// A colour in the view's theme and present state.
    pub fn color(&self, color: impl Into<StateColor>) -> Color {
        color.into().resolve(&self.context.theme, self.shown_state())
    }

    /// The view's direction, whether set or inherited.
    #[inline]
    pub fn layout_direction(&self) -> LayoutDirection {
        self.direction
    }

    /// How far a pointer may wander and still be tapping rather than dragging: 8 dp, in pixels.
    pub fn touch_slop(&self) -> f32 {
        self.context.px_exact(dp(8))
    }

    /// What a drawable needs in order to fill this view, in its present state.
    pub fn drawable_cx(&self) -> DrawableCx<'_> {
        let mut cx = DrawableCx::new(&self.context, IRect::from_size(self.size()));
        cx.state = self.shown_state();
        cx.direction = self.direction;
        cx.press = self.extras.press;
        cx.screen_scale = self.extras.screen_scale;
        cx
    }
}

/// Size and position.
impl ViewState {
    /// What the view asks of its parent.
    #[inline]
    pub fn layout_params(&self) -> &LayoutParams {
        &self.params
    }

    /// The width or height of the view's layout params, in pixels.
    #[inline]
    pub fn asked_size(&self, axis: Axis) -> ChildSize {
        axis.pick(self.asked_width, self.asked_height)
    }

    /// The margins of the view's layout params, in pixels.
    #[inline]
    pub fn margins(&self) -> Insets {
        self.margins
    }

    /// The view's padding in pixels. A side that was not set comes from the background.
    #[inline]
    pub fn padding(&self) -> Insets {
        self.padding
    }

    /// The minimum size that was set on the view.
    pub fn minimum_size(&self) -> Size {
        Size::new(self.px(self.extras.min_width), self.px(self.extras.min_height))
    }

    /// The larger of the view's minimum size and its background's own size.
    #[inline]
    pub fn suggested_minimum(&self) -> Size {
        self.minimum
    }

    /// What the view answered when last measured.
    #[inline]
    pub fn measured(&self) -> Measured {
        self.measured
    }

    /// The view's place in its parent's scrolled content.
    #[inline]
    pub fn frame(&self) -> IRect {
        self.properties.frame
    }

    /// The size of the view's frame.
    #[inline]
    pub fn size(&self) -> Size {
        self.properties.size()
    }

    /// The view's frame in its own coordinates.
    pub fn bounds(&self) -> Rect {
        self.properties.bounds()
    }

    /// The view's bounds less its padding.
    pub fn content_bounds(&self) -> IRect {
        let right = self.size().width.saturating_sub(self.padding.right);
        let bottom = self.size().height.saturating_sub(self.padding.bottom);
        irect(self.padding.left, self.padding.top, right, bottom)
    }

    /// How far inside the view's frame the visible edges of its background lie.
    pub fn optical_insets(&self) -> Insets {
        match &self.background {
            Some(background) => background.optical_insets(&self.drawable_cx()),
            None => Insets::zero(),
        }
    }

    /// Whether the view has been given a frame since it was added.
    #[inline]
    pub fn is_laid_out(&self) -> bool {
        self.has(Flags::LAID_OUT)
    }

    /// Whether the view is waiting to be measured or laid out.
    #[inline]
    pub fn is_layout_requested(&self) -> bool {
        self.has(Flags::MEASURE_REQUESTED | Flags::LAYOUT_REQUIRED)
    }
}

/// Scrolling.
impl ViewState {
    /// How far the view's content is scrolled.
    #[inline]
    pub fn scroll(&self) -> IPoint {
        self.properties.scroll
    }

    /// The offsets that the view's content allows along `axis`, if it has said.
    pub fn scroll_limits(&self, axis: Axis) -> Option<ScrollLimits> {
        Some(self.properties.scrolling.as_ref()?.axis(axis).limits)
    }

    /// The view's scrollbars, fading edges and overscroll.
    pub fn scroll_setup(&self) -> &ScrollSetup {
        &self.extras.scroll_setup
    }

    /// The view's scroll offset along `axis`.
    pub fn scroll_along(&self, axis: Axis) -> i32 {
        axis.pick(self.scroll().x, self.scroll().y)
    }

    /// Whether there is more content in the direction of `delta`'s sign.
    pub fn can_scroll(&self, axis: Axis, delta: i32) -> bool {
        let Some(limits) = self.scroll_limits(axis) else { return false };
        let offset = self.scroll_along(axis);
        let one_further = offset.saturating_add(delta.signum());
        limits.clamp(one_further) != offset
    }

    /// How far a page key scrolls: seven eighths of the viewport. The rest stays in sight, to keep
    /// the reader's place.
    pub fn scroll_page(&self, axis: Axis) -> i32 {
        let viewport = self.content_bounds();
        let length = axis.pick(viewport.width(), viewport.height());
        length - length / 8
    }

    pub(crate) fn within_limits(&self, axis: Axis, offset: i32) -> i32 {
        self.scroll_limits(axis).map_or(offset, |limits| limits.clamp(offset))
    }
}

/// Looks and behaviour.
impl ViewState {
    /// The view's transform, alpha, elevation and all else that changes without recording.
    pub fn properties(&self) -> &RenderProperties {
        &self.properties
    }

    /// The view's translation from its frame, in pixels.
    pub fn translation(&self) -> Vector {
        self.properties.transform.translation
    }

    /// The [effect](crate::UpdateCx::set_render_effect) that the view is drawn through.
    pub fn render_effect(&self) -> Option<&RenderEffect> {
        self.properties.effect.as_deref()
    }

    /// What is drawn behind the view.
    pub fn background(&self) -> Option<&Drawable> {
        self.background.as_ref()
    }

    /// What is drawn over the view, and where.
    #[inline]
    pub fn foreground(&self) -> Option<(&Drawable, Gravity)> {
        self.extras.foreground.as_ref().map(|(drawable, gravity)| (drawable, *gravity))
    }

    /// Whether the view is enabled, pressed, checked and so on.
    pub fn drawable_state(&self) -> DrawableState {
        self.drawable_state
    }

    /// Whether the view responds to input.
    pub fn is_enabled(&self) -> bool {
        self.drawable_state.contains(DrawableState::ENABLED)
    }

    /// Whether a finger, button or key is down on the view.
    pub fn is_pressed(&self) -> bool {
        self.drawable_state.contains(DrawableState::PRESSED)
    }

    /// Whether keys go to the view. It looks focused only once the keyboard is in use.
    pub fn is_focused(&self) -> bool {
        self.has(Flags::HAS_FOCUS)
    }

    /// Whether the view can take focus.
    pub fn is_focusable(&self) -> bool {
        self.has(Flags::FOCUSABLE)
    }

    /// Whether a tap clicks the view.
    pub fn is_clickable(&self) -> bool {
        self.has(Flags::CLICKABLE)
    }
}
