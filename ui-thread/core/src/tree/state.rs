//! What every view has, whatever its type: Android's `View` base class, as data.

use std::{any::Any, rc::Rc};

use viewroot_display_list::{Axis, Color, IPoint, IRect, Insets, Rect, RenderProperties, Size};
use viewroot_style::{
    Context, Dimension, DrawableState, Gravity, LayoutDirection, StateColor,
    drawable::{Drawable, DrawableCx},
};

use super::{ChildList, ChildSize, Flags, LayoutParams, ViewId, extras::Extras};
use crate::passes::measure::{MeasureCache, Measured};

/// Whether a view shows, and whether it takes up room.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Visibility {
    /// It shows.
    #[default]
    Visible,
    /// It does not show, but keeps its place.
    Invisible,
    /// It does not show, and takes no room.
    Gone,
}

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
    /// In pixels, as are `minimum`, `asked` and `margins`. Each is worked out whenever what it
    /// comes from changes.
    pub(crate) padding: Insets,
    pub(crate) properties: RenderProperties,
    pub(crate) cache: MeasureCache,
    pub(crate) extras: Rc<Extras>,
    pub(crate) children: ChildList,
    pub(crate) minimum: Size,
    pub(crate) measured: Measured,
    pub(crate) params: LayoutParams,
    pub(crate) asked: (ChildSize, ChildSize),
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
            asked: (ChildSize::WrapContent, ChildSize::WrapContent),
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

    /// The children, and then the guests.
    pub(crate) fn dependents(&self) -> impl Iterator<Item = ViewId> + use<> {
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

    /// The name that it can be found by: `title` for `android:id="@+id/title"`.
    pub fn name(&self) -> Option<&str> {
        self.extras.name.as_deref()
    }

    /// What kind of view it is: its type's name, or the tag that it was inflated from.
    pub fn class_name(&self) -> &str {
        self.extras.class_name.as_deref().unwrap_or(self.class_name)
    }

    /// What a screen reader says for it.
    pub fn content_description(&self) -> Option<&str> {
        self.extras.content_description.as_deref()
    }

    /// The value that the program attached to it, if that is a `T`.
    pub fn tag<T: Any>(&self) -> Option<&T> {
        self.extras.tag.as_deref()?.downcast_ref()
    }

    /// The view that holds it.
    pub fn parent(&self) -> Option<ViewId> {
        self.parent
    }

    /// The views that it holds, gone ones included.
    #[inline]
    pub fn children(&self) -> ChildList {
        self.children.clone()
    }

    /// Whether it hangs from the window's top view.
    pub fn is_attached(&self) -> bool {
        self.has(Flags::ATTACHED)
    }

    /// Whether it is attached, and it and all its ancestors are visible.
    pub fn is_shown(&self) -> bool {
        self.has(Flags::SHOWN)
    }

    /// Its own visibility.
    pub fn visibility(&self) -> Visibility {
        self.visibility
    }

    /// Whether it takes no room.
    #[inline]
    pub fn is_gone(&self) -> bool {
        self.visibility == Visibility::Gone
    }
}

/// Surroundings.
impl ViewState {
    /// The configuration and theme that it is shown in.
    pub fn context(&self) -> &Context {
        &self.context
    }

    /// A length in whole pixels.
    #[inline]
    pub fn px(&self, length: Dimension) -> i32 {
        self.context.px(length)
    }

    /// A colour in its theme and present state.
    pub fn color(&self, color: impl Into<StateColor>) -> Color {
        color.into().resolve(&self.context.theme, self.drawable_state)
    }

    /// Its direction, whether set or inherited.
    #[inline]
    pub fn layout_direction(&self) -> LayoutDirection {
        self.direction
    }

    /// What a drawable needs in order to fill this view, in its present state.
    pub fn drawable_cx(&self) -> DrawableCx<'_> {
        let mut cx = DrawableCx::new(&self.context, IRect::from_size(self.size()));
        (cx.state, cx.direction, cx.press) =
            (self.drawable_state, self.direction, self.extras.press);
        cx.screen_scale = self.extras.screen_scale;
        cx
    }
}

/// Size and position.
impl ViewState {
    /// What it asks of its parent.
    #[inline]
    pub fn layout_params(&self) -> &LayoutParams {
        &self.params
    }

    /// The width or height of its layout params, in pixels.
    #[inline]
    pub fn asked_size(&self, axis: Axis) -> ChildSize {
        axis.pick(self.asked.0, self.asked.1)
    }

    /// The margins of its layout params, in pixels.
    #[inline]
    pub fn margins(&self) -> Insets {
        self.margins
    }

    /// Its padding in pixels. A side that was not set comes from the background.
    #[inline]
    pub fn padding(&self) -> Insets {
        self.padding
    }

    /// The minimum size that was set on it.
    pub fn minimum_size(&self) -> Size {
        Size::new(self.px(self.extras.min_width), self.px(self.extras.min_height))
    }

    /// The larger of its minimum size and its background's own size.
    #[inline]
    pub fn suggested_minimum(&self) -> Size {
        self.minimum
    }

    /// What it answered when last measured.
    #[inline]
    pub fn measured(&self) -> Measured {
        self.measured
    }

    /// Its place in its parent's scrolled content.
    #[inline]
    pub fn frame(&self) -> IRect {
        self.properties.frame
    }

    /// The size of its frame.
    #[inline]
    pub fn size(&self) -> Size {
        self.properties.size()
    }

    /// Its frame in its own coordinates.
    pub fn bounds(&self) -> Rect {
        self.properties.bounds()
    }

    /// Its bounds less its padding.
    pub fn content_bounds(&self) -> IRect {
        let (Size { width, height, .. }, padding) = (self.size(), self.padding);
        let far = (width.saturating_sub(padding.right), height.saturating_sub(padding.bottom));
        IRect::new((padding.left, padding.top).into(), far.into())
    }

    /// Whether it has been given a frame since it was added.
    pub fn is_laid_out(&self) -> bool {
        self.has(Flags::LAID_OUT)
    }

    /// Whether it is waiting to be measured or laid out.
    pub fn is_layout_requested(&self) -> bool {
        self.has(Flags::MEASURE_REQUESTED | Flags::LAYOUT_REQUIRED)
    }

    /// How far its content is scrolled.
    pub fn scroll(&self) -> IPoint {
        self.properties.scroll
    }
}

/// Looks and behaviour.
impl ViewState {
    /// Its transform, alpha, elevation and all else that changes without recording.
    pub fn properties(&self) -> &RenderProperties {
        &self.properties
    }

    /// What is drawn behind it.
    pub fn background(&self) -> Option<&Drawable> {
        self.background.as_ref()
    }

    /// What is drawn over it, and where.
    #[inline]
    pub fn foreground(&self) -> Option<(&Drawable, Gravity)> {
        self.extras.foreground.as_ref().map(|(drawable, gravity)| (drawable, *gravity))
    }

    /// Whether it is enabled, pressed, checked and so on.
    pub fn drawable_state(&self) -> DrawableState {
        self.drawable_state
    }

    /// Whether it responds to input.
    pub fn is_enabled(&self) -> bool {
        self.drawable_state.contains(DrawableState::ENABLED)
    }

    /// Whether a finger, button or key is down on it.
    pub fn is_pressed(&self) -> bool {
        self.drawable_state.contains(DrawableState::PRESSED)
    }

    /// Whether keys go to it. It looks focused only once the keyboard is in use.
    pub fn is_focused(&self) -> bool {
        self.has(Flags::HAS_FOCUS)
    }

    /// Whether it can take focus.
    pub fn is_focusable(&self) -> bool {
        self.has(Flags::FOCUSABLE)
    }

    /// Whether a tap clicks it.
    pub fn is_clickable(&self) -> bool {
        self.has(Flags::CLICKABLE)
    }
}
