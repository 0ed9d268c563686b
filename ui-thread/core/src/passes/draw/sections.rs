//! What one view draws, and which views it draws after that. Both paths go through here.

use std::ops::Deref;

use viewroot_display_list::{Canvas, Color, IRect, Insets, Paint, Rect, Section, Timestamp};
use viewroot_style::{ColorRole, DrawableState, Gravity};

use super::debug;
use crate::tree::{Flags, GuestPlace, Tree, ViewId, ViewState};

/// Android's `autofilled_highlight`.
const AUTOFILL_HIGHLIGHT: Color = Color::argb(0x4dffeb3b);
const FOCUS_HIGHLIGHT_OPACITY: f32 = 0.12;

/// What the window adds to its views' own drawing.
#[derive(Clone, Copy)]
pub(super) struct Scene<'a> {
    pub(super) tree: &'a Tree,
    pub(super) time: Timestamp,
    pub(super) shows_layout_bounds: bool,
    /// Around the view with accessibility focus, in the top view.
    pub(super) highlight: Option<Rect>,
}

/// Lets a view read its own state and its children's while it draws. It can change nothing.
pub struct DrawCx<'a> {
    scene: Scene<'a>,
    view: &'a ViewState,
}

impl Deref for DrawCx<'_> {
    type Target = ViewState;

    #[inline]
    fn deref(&self) -> &ViewState {
        self.view
    }
}

impl<'a> DrawCx<'a> {
    pub(super) fn new(scene: Scene<'a>, id: ViewId) -> Self {
        Self { scene, view: &scene.tree[id] }
    }

    /// The state of a child.
    pub fn child(&self, child: ViewId) -> &ViewState {
        &self.scene.tree[child]
    }

    /// The frame time.
    pub fn now(&self) -> Timestamp {
        self.scene.time
    }

    pub(super) fn draw(&self, section: Section, canvas: &mut dyn Canvas) {
        let view = self.scene.tree.view(self.id);
        match section {
            Section::Background => {
                if let Some(background) = self.background() {
                    background.draw(&self.drawable_cx(), canvas);
                }
            }
            Section::Content => view.into_iter().for_each(|view| view.on_draw(self, canvas)),
            Section::AboveChildren => {
                if self.has(Flags::AUTOFILLED) {
                    let area = self.bounds().translate(self.scroll().to_f32().to_vector());
                    canvas.draw_rect(area, &Paint::fill(AUTOFILL_HIGHLIGHT));
                }
                view.into_iter().for_each(|view| view.on_draw_over_children(self, canvas));
            }
            Section::Overlay if self.scene.shows_layout_bounds => debug::draw_bounds(self, canvas),
            Section::Overlay => {}
            Section::Foreground => self.draw_foreground(canvas),
        }
    }

    fn draw_foreground(&self, canvas: &mut dyn Canvas) {
        if let Some((foreground, gravity)) = self.foreground() {
            let cx = self.drawable_cx();
            let size = foreground.intrinsic_size(&cx);
            let gravity = if size.is_empty() { Gravity::FILL } else { gravity };
            foreground.draw(&cx.with_bounds(gravity.apply(size, cx.bounds, cx.direction)), canvas);
        }
        if self.drawable_state.contains(DrawableState::FOCUSED)
            && self.has(Flags::DEFAULT_FOCUS_HIGHLIGHT)
            && !self.shows_its_state()
        {
            let color = self.color(ColorRole::OnSurface.faded(FOCUS_HIGHLIGHT_OPACITY));
            canvas.draw_rect(self.bounds(), &Paint::fill(color));
        }
        if let Some(highlight) = self.scene.highlight.filter(|_| self.parent.is_none()) {
            debug::draw_highlight(self, highlight, canvas);
        }
    }

    /// The children and transient views, back to front before Z is considered.
    pub(super) fn drawn_children(&self) -> Vec<ViewId> {
        self.with_guests(self.ordered_children())
    }

    /// The children in the order that the view wants them drawn.
    pub(super) fn ordered_children(&self) -> Vec<ViewId> {
        if self.children.is_empty() {
            return Vec::new();
        }
        self.scene.tree.children_in_drawing_order(self.id)
    }

    /// Puts the transient views among `children`, and takes out those that a ghost draws.
    pub(super) fn with_guests(&self, mut children: Vec<ViewId>) -> Vec<ViewId> {
        if let Some(view) = self.extras.ghost_of
            && self.child(view).extras.ghost == Some(self.id)
        {
            return vec![view];
        }
        let mut transients: Vec<_> = (self.extras.guests.iter())
            .filter_map(|guest| match guest.place {
                GuestPlace::Transient(index) => Some((index.min(children.len()), guest.view)),
                GuestPlace::Overlay => None,
            })
            .collect();
        transients.sort_by_key(|(index, _)| *index);
        transients.into_iter().rev().for_each(|(index, view)| children.insert(index, view));
        children.retain(|&child| self.child(child).extras.ghost.is_none());
        children
    }

    pub(super) fn overlay(&self) -> Vec<ViewId> {
        let guests = self.extras.guests.iter().filter(|guest| guest.place == GuestPlace::Overlay);
        guests
            .map(|guest| guest.view)
            .filter(|&view| self.child(view).extras.ghost.is_none())
            .collect()
    }

    /// `clipToPadding`, which has no effect where there is no padding.
    pub(super) fn children_clip(&self) -> Option<IRect> {
        (self.has(Flags::CLIP_TO_PADDING) && self.padding != Insets::zero())
            .then(|| self.content_bounds())
    }
}

impl Tree {
    /// An order that loses or invents a child is ignored.
    pub(crate) fn children_in_drawing_order(&self, id: ViewId) -> Vec<ViewId> {
        let natural = &*self[id].children;
        let mut order = natural.to_vec();
        self.view(id).into_iter().for_each(|view| view.child_drawing_order(&mut order));
        let sorted = |children: &[ViewId]| {
            children.iter().copied().collect::<std::collections::BTreeSet<_>>()
        };
        if order != natural && sorted(&order) != sorted(natural) {
            tracing::warn!("{}'s drawing order is not of its children", self[id].class_name());
            order.copy_from_slice(natural);
        }
        order
    }

    /// Sorts by Z, keeping the order of equals.
    pub(crate) fn sort_by_z(&self, views: &mut [ViewId]) {
        let z = |id: ViewId| self[id].properties.z() + 0.0;
        views.sort_by(|&a, &b| z(a).total_cmp(&z(b)));
    }
}
