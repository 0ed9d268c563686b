//! Panels that slide over the content from its sides.
//!
//! `tests/ui/drawer_layout.rs` checks it.

mod focus;
mod scrim;
mod slide;
mod view;

use slide::{Showing, side_named, side_of};
use view::Drag;
use viewroot_core::{Listener, UpdateCx, ViewId, ViewRoot, ViewState};
use viewroot_display_list::Color;
use viewroot_style::{Design, Gravity, StateColor};

/// A container whose children fill it, except for *drawers*: those whose layout gravity is the
/// start, the end, the left or the right. A shut drawer is invisible, beyond its edge.
///
/// A drag from the edge opens a drawer, and one back shuts it, as do Escape and a tap beside it.
/// While it shows, the layout has one more child: a scrim that keeps input from the content. Focus
/// stays in the drawer, and goes back afterwards.
///
/// ```
/// use viewroot::widgets::DrawerLayout;
/// use viewroot::{Build, Gravity, MATCH_PARENT, PlainView, dp, testing::Harness};
///
/// let mut ui = Harness::new(300, 400);
/// let drawer = ui.create(PlainView.size(dp(200), MATCH_PARENT).layout_gravity(Gravity::START));
/// let layout = ui.set_view(DrawerLayout::new().child(PlainView).child(drawer));
/// ui.settle();
///
/// ui.update(layout, |layout, cx| layout.open_drawer(cx, Gravity::START));
/// ui.settle();
/// assert_eq!(ui.frame_of(drawer), [0, 0, 200, 400]);
/// ```
#[derive(Debug, Default)]
pub struct DrawerLayout {
    is_locked: bool,
    /// `None` leaves it to the design.
    scrim_color: Option<StateColor>,
    on_opened: Listener<ViewId>,
    on_closed: Listener<ViewId>,
    on_slide: Listener<f32>,

    /// The edge whose drawer is to be open in the first layout.
    opens_first: Option<Gravity>,
    showing: Option<Showing>,
    drag: Option<Drag>,
    reported_fraction: f32,
}

/// Building.
impl DrawerLayout {
    /// An empty layout.
    pub fn new() -> Self {
        Self::default()
    }

    /// Has the drawer at an edge start open.
    #[must_use]
    pub fn opened(self, edge: Gravity) -> Self {
        Self { opens_first: Some(edge), ..self }
    }

    /// Sets whether only the program can open and shut the drawers.
    #[must_use]
    pub fn locked(self, is_locked: bool) -> Self {
        Self { is_locked, ..self }
    }

    /// Sets the colour over the content when a drawer is fully open.
    #[must_use]
    pub fn scrim_color(self, color: impl Into<StateColor>) -> Self {
        Self { scrim_color: Some(color.into()), ..self }
    }

    /// Sets a listener that is given a drawer when that has come to rest open.
    #[must_use]
    pub fn on_drawer_opened(self, listener: impl FnMut(&mut ViewRoot, ViewId) + 'static) -> Self {
        Self { on_opened: Listener::new(listener), ..self }
    }

    /// Sets a listener that is given a drawer that was open when that has shut.
    #[must_use]
    pub fn on_drawer_closed(self, listener: impl FnMut(&mut ViewRoot, ViewId) + 'static) -> Self {
        Self { on_closed: Listener::new(listener), ..self }
    }

    /// Sets a listener that hears how much of a moving drawer shows, from 0 to 1.
    #[must_use]
    pub fn on_drawer_slide(self, listener: impl FnMut(&mut ViewRoot, f32) + 'static) -> Self {
        Self { on_slide: Listener::new(listener), ..self }
    }
}

/// Reading and changing.
impl DrawerLayout {
    /// The drawer that is open, or is sliding open.
    pub fn open_drawer_view(&self) -> Option<ViewId> {
        self.showing.filter(|showing| showing.is_opening).map(|showing| showing.drawer)
    }

    /// Whether a drawer is open, or is sliding open.
    pub fn is_open(&self) -> bool {
        self.open_drawer_view().is_some() || self.opens_first.is_some()
    }

    /// Whether only the program can open and shut the drawers.
    pub fn is_locked(&self) -> bool {
        self.is_locked
    }

    /// Slides the drawer at an edge open, on the render thread. Any other is put away at once. With
    /// no drawer there, nothing happens.
    pub fn open_drawer(&mut self, cx: &mut UpdateCx, edge: Gravity) {
        if cx.is_laid_out() {
            self.open(cx, edge, true);
        } else {
            self.opens_first = Some(edge);
            cx.request_layout();
        }
    }

    /// Slides the drawer that shows shut.
    pub fn close_drawers(&mut self, cx: &mut UpdateCx) {
        self.opens_first = None;
        self.slide(cx, false, true);
    }

    /// Changes whether only the program can open and shut the drawers.
    pub fn set_locked(&mut self, cx: &mut UpdateCx, locked: bool) {
        self.is_locked = locked;
        cx.invalidate_semantics();
    }

    /// Changes the colour over the content when a drawer is fully open.
    pub fn set_scrim_color(&mut self, cx: &mut UpdateCx, color: impl Into<StateColor>) {
        self.scrim_color = Some(color.into());
        self.recolor_scrim(cx);
    }

    /// Replaces the listener that is given a drawer when that has come to rest open.
    pub fn set_on_drawer_opened(&mut self, listener: impl FnMut(&mut ViewRoot, ViewId) + 'static) {
        self.on_opened = Listener::new(listener);
    }

    /// Replaces the listener that is given a drawer that was open when that has shut.
    pub fn set_on_drawer_closed(&mut self, listener: impl FnMut(&mut ViewRoot, ViewId) + 'static) {
        self.on_closed = Listener::new(listener);
    }

    /// Replaces the listener that hears how much of a moving drawer shows.
    pub fn set_on_drawer_slide(&mut self, listener: impl FnMut(&mut ViewRoot, f32) + 'static) {
        self.on_slide = Listener::new(listener);
    }

    fn open(&mut self, cx: &mut UpdateCx, edge: Gravity, animate: bool) {
        if let Some(drawer) = Self::drawer_at(cx, edge) {
            self.show(cx, drawer);
            self.slide(cx, true, animate);
        }
    }

    /// Shuts the drawer for the user, and returns whether that is allowed.
    fn dismiss(&mut self, cx: &mut UpdateCx) -> bool {
        if !self.is_locked {
            self.close_drawers(cx);
        }
        !self.is_locked
    }

    fn drawer_at(cx: &UpdateCx, edge: Gravity) -> Option<ViewId> {
        let side = side_named(edge, cx)?;
        let mut children = cx.children().into_iter();
        children.find(|&id| !cx.child(id).is_gone() && side_of(cx.child(id), cx) == Some(side))
    }

    fn scrim_color_in(&self, layout: &ViewState) -> StateColor {
        let is_material2 = layout.context().theme.design() == Design::Material2;
        let by_design = Color::BLACK.faded(if is_material2 { 0.6 } else { 0.32 });
        self.scrim_color.clone().unwrap_or(by_design.into())
    }

    fn recolor_scrim(&self, cx: &mut UpdateCx) {
        if let Some(showing) = self.showing {
            let color = self.scrim_color_in(cx);
            cx.ui().edit(showing.scrim).set_background(color);
        }
    }
}
