//! What one view draws, and which views it draws after that. Both paths go through here.

use viewroot_display_list::{
    Canvas, Children, Color, DisplayList, IRect, Insets, Paint, Recorder, Section, Timestamp,
};
use viewroot_style::{ColorRole, DrawableState, Gravity};

use super::{DebugMarks, marks};
use crate::{
    protocol::ViewId,
    tree::{Flags, GuestPlace, ViewState},
    view::{DrawCx, ViewTree},
};

/// Android's `autofilled_highlight`.
const AUTOFILL_HIGHLIGHT: Color = Color::argb(0x4dffeb3b);
const FOCUS_HIGHLIGHT_OPACITY: f32 = 0.12;

/// Draws any view of a tree as it is at one time.
#[derive(Clone, Copy)]
pub(crate) struct ViewPainter<'a> {
    pub(crate) tree: &'a ViewTree,
    marks: DebugMarks,
    frame_time: Timestamp,
}

impl<'a> ViewPainter<'a> {
    pub(crate) fn new(tree: &'a ViewTree, marks: DebugMarks, frame_time: Timestamp) -> Self {
        Self { tree, marks, frame_time }
    }

    /// Records all that a view draws itself, and the ids of the views that it draws.
    pub(crate) fn record(&self, view: &ViewState, recorder: &mut Recorder) -> DisplayList {
        for section in Section::ALL {
            recorder.begin(section);
            self.draw(view, section, recorder);
        }
        let in_order = self.tree.children_in_drawing_order(view.id);
        let mut children = Children::default();
        children.nodes =
            self.drawn_children(view, in_order).into_iter().map(ViewId::node).collect();
        children.overlay = self.overlay(view).into_iter().map(ViewId::node).collect();
        children.clip = self.children_clip(view);
        recorder.set_children(children);
        recorder.finish()
    }

    /// Draws one section of a view, without its children.
    pub(crate) fn draw(&self, view: &ViewState, section: Section, canvas: &mut dyn Canvas) {
        let cx = DrawCx { tree: self.tree, view, frame_time: self.frame_time };
        match section {
            Section::Background => {
                if let Some(background) = view.background() {
                    background.draw(&view.drawable_cx(), canvas);
                }
            }
            Section::Content => {
                if let Some(callbacks) = self.tree.view(view.id) {
                    callbacks.on_draw(&cx, canvas);
                }
            }
            Section::AboveChildren => {
                draw_autofill_highlight(view, canvas);
                if let Some(callbacks) = self.tree.view(view.id) {
                    callbacks.on_draw_over_children(&cx, canvas);
                }
            }
            Section::Overlay => {
                if self.marks.layout_bounds {
                    marks::draw_layout_bounds(&cx, canvas);
                }
            }
            Section::Foreground => {
                draw_foreground(view, canvas);
                if self.tree.highlights_focus {
                    draw_default_focus_highlight(view, canvas);
                }
                if let Some(area) = self.marks.accessibility_focus
                    && self.tree.drawn_root() == Some(view.id)
                {
                    marks::draw_accessibility_focus(view, area, canvas);
                }
            }
        }
    }

    /// Puts the transient views among a view's `children`, and takes out those that a ghost draws.
    pub(crate) fn drawn_children(
        &self,
        view: &ViewState,
        mut children: Vec<ViewId>,
    ) -> Vec<ViewId> {
        if let Some(shown) = view.extras.ghost_of
            && self.tree[shown].extras.ghost == Some(view.id)
        {
            return vec![shown];
        }
        if self.tree.popup_layer == Some(view.id) {
            return Vec::from_iter(self.tree.top.filter(|&top| self.tree[top].is_attached()));
        }
        let mut transients = Vec::new();
        for guest in &view.extras.guests {
            if let GuestPlace::Transient(index) = guest.place {
                transients.push((index.min(children.len()), guest.view));
            }
        }
        // From the back, so that each insertion leaves the remaining indices right.
        transients.sort_by_key(|(index, _)| *index);
        for (index, transient) in transients.into_iter().rev() {
            children.insert(index, transient);
        }
        children.retain(|&child| !self.has_ghost(child));
        children
    }

    /// The views that are drawn over all of a view's children.
    pub(crate) fn overlay(&self, view: &ViewState) -> Vec<ViewId> {
        let mut overlay = Vec::new();
        for guest in &view.extras.guests {
            if guest.place == GuestPlace::Overlay && !self.has_ghost(guest.view) {
                overlay.push(guest.view);
            }
        }
        overlay
    }

    /// `clipToPadding`, which has no effect where there is no padding.
    pub(crate) fn children_clip(&self, view: &ViewState) -> Option<IRect> {
        let clips = view.has(Flags::CLIP_TO_PADDING) && view.padding != Insets::zero();
        clips.then(|| view.content_bounds())
    }

    fn has_ghost(&self, id: ViewId) -> bool {
        self.tree[id].extras.ghost.is_some()
    }
}

fn draw_autofill_highlight(view: &ViewState, canvas: &mut dyn Canvas) {
    if view.has(Flags::AUTOFILLED) {
        let area = view.bounds().translate(view.scroll().to_f32().to_vector());
        canvas.draw_rect(area, &Paint::fill(AUTOFILL_HIGHLIGHT));
    }
}

fn draw_foreground(view: &ViewState, canvas: &mut dyn Canvas) {
    let Some((foreground, gravity)) = view.foreground() else { return };
    let cx = view.drawable_cx();
    let size = foreground.intrinsic_size(&cx);
    let gravity = if size.is_empty() { Gravity::FILL } else { gravity };
    let bounds = gravity.apply(size, cx.bounds, cx.direction);
    foreground.draw(&cx.with_bounds(bounds), canvas);
}

/// Shows the focus of a view whose own drawables would not.
fn draw_default_focus_highlight(view: &ViewState, canvas: &mut dyn Canvas) {
    if view.drawable_state.contains(DrawableState::FOCUSED)
        && view.has(Flags::DEFAULT_FOCUS_HIGHLIGHT)
        && !view.shows_its_state()
    {
        let color = view.color(ColorRole::OnSurface.faded(FOCUS_HIGHLIGHT_OPACITY));
        canvas.draw_rect(view.bounds(), &Paint::fill(color));
    }
}
