//! A collapsing toolbar as a view: its size, and what follows the bar's offset.

use viewroot_core::{
    DrawCx, LayoutCx, MeasureCx, MeasureSpec, Measured, UpdateCx, View, ViewId, ViewState,
};
use viewroot_display_list::{AnimatedProperty, Canvas, IRect, Insets, irect};
use viewroot_style::{Design, Edges, dp};

use super::{CollapseMode, CollapsingToolbarLayout, TitleCollapseMode};
use crate::{FrameLayout, Toolbar, coordinator::layout::moved};

/// The toolbar that stays when the rest has gone.
#[derive(Clone, Copy)]
pub(super) struct FoundToolbar {
    view: ViewId,
    /// The layout's child that holds it, or is it.
    holder: ViewId,
    /// The holder's, with its margins.
    pub(super) height: i32,
}

impl View for CollapsingToolbarLayout {
    fn text(&self) -> Option<&str> {
        Some(self.title.text()).filter(|title| self.is_title_enabled && !title.is_empty())
    }

    fn on_context_changed(&mut self, cx: &mut UpdateCx) {
        self.scrim.remove(cx);
    }

    fn on_measure(&mut self, cx: &mut MeasureCx, w: MeasureSpec, h: MeasureSpec) -> Measured {
        let found = find_toolbar(cx);
        if let Some((toolbar, _)) = found {
            cx.edit_children(|cx| self.take_title_of(cx, toolbar));
        }
        let mut measured = FrameLayout::new().on_measure(cx, w, h);
        self.extra_height = self.height_lacked_by_title(cx, measured);
        if self.extra_height > 0 {
            let height = measured.size.height.saturating_add(self.extra_height);
            measured = FrameLayout::new().on_measure(cx, w, MeasureSpec::exactly(height));
        }
        self.toolbar = found.map(|(view, holder)| {
            let child = cx.child(holder);
            let height = child.measured().size.height.saturating_add(child.margins().vertical());
            FoundToolbar { view, holder, height }
        });
        measured
    }

    fn on_layout(&mut self, cx: &mut LayoutCx) {
        FrameLayout::new().on_layout(cx);
        if self.text().is_some() {
            let margins = self.title_margins(cx);
            let size = cx.size();
            let right = size.width.saturating_sub(margins.right);
            let bottom = size.height.saturating_sub(margins.bottom);
            self.title.expanded.place(cx, irect(margins.left, margins.top, right, bottom));
            let area = self.collapsed_title_area(cx);
            self.title.collapsed.place(cx, area);
            cx.invalidate();
        }
        cx.edit_children(|cx| self.move_children(cx, false));
    }

    fn reads_weight(&self) -> bool {
        false
    }

    fn on_draw_over_children(&self, cx: &DrawCx, canvas: &mut dyn Canvas) {
        if self.text().is_none() {
            return;
        }
        let range = self.range(cx).max(1);
        let fraction = (self.hidden as f32 / range as f32).min(1.0);
        let is_material2 = cx.context().theme.design() == Design::Material2;
        let by_design =
            if is_material2 { TitleCollapseMode::Scale } else { TitleCollapseMode::Fade };
        match self.title_mode.unwrap_or(by_design) {
            TitleCollapseMode::Scale => self.title.draw_scaled(cx, canvas, fraction),
            TitleCollapseMode::Fade => {
                // The fade begins where the scrim does, if that leaves it any room.
                let before_scrim = cx.size().height - self.scrim_trigger(cx);
                let start = (before_scrim as f32 / range as f32).clamp(0.0, 0.9);
                let fade = ((fraction - start) / (1.0 - start)).max(0.0);
                self.title.draw_faded(cx, canvas, fade, (range - self.hidden).max(0));
            }
        }
    }
}

impl CollapsingToolbarLayout {
    /// Called by the bar with how much of it has scrolled away.
    pub(in crate::coordinator) fn follow_bar(&mut self, cx: &mut UpdateCx, hidden: i32) {
        if std::mem::replace(&mut self.hidden, hidden) == hidden {
            return;
        }
        if cx.is_laid_out() {
            self.move_children(cx, true);
        }
        if self.text().is_some() {
            cx.invalidate();
        }
    }

    fn move_children(&mut self, cx: &mut UpdateCx, animate: bool) {
        for id in cx.children() {
            let child = cx.child(id);
            let offset = match child.layout_params().extra() {
                Some(CollapseMode::Pin) => self.hidden.min(room_below(cx, child)).max(0) as f32,
                Some(CollapseMode::Parallax(share)) => (self.hidden as f32 * share).round(),
                None => continue,
            };
            cx.ui().edit(id).set_property(AnimatedProperty::TranslationY, offset);
        }

        let children = cx.children();
        let holder = self.toolbar.map(|toolbar| toolbar.holder);
        let index =
            children.iter().position(|&child| Some(child) == holder).unwrap_or(children.len());
        let is_covered = cx.size().height.saturating_sub(self.hidden) < self.scrim_trigger(cx);
        self.scrim.update(cx, is_covered, index, animate);
    }

    /// How far the layout scrolls before only its toolbar is left.
    fn range(&self, view: &ViewState) -> i32 {
        view.size().height.saturating_sub(self.least_height(view))
    }

    fn least_height(&self, view: &ViewState) -> i32 {
        self.collapsed_height().unwrap_or(view.minimum_size().height)
    }

    /// With less of the layout than this in sight, the scrim shows.
    fn scrim_trigger(&self, view: &ViewState) -> i32 {
        let height = view.size().height;
        match (self.scrim_trigger, self.least_height(view)) {
            (Some(trigger), _) => view.px(trigger).saturating_add(self.extra_height),
            (None, ..=0) => height / 3,
            (None, least) => least.saturating_mul(2).min(height),
        }
    }

    /// A toolbar shows no title of its own here. It becomes this layout's, unless that was given one.
    fn take_title_of(&mut self, cx: &mut UpdateCx, toolbar: ViewId) {
        let Some(toolbar) = cx.ui().downcast::<Toolbar>(toolbar) else { return };
        cx.ui().update(toolbar, |toolbar, cx| {
            let title = toolbar.lend_title(cx, self.is_title_enabled);
            if !self.has_own_title && self.title.text() != title {
                self.title.set_text(title);
            }
        });
    }

    /// The room that the first line lacks, and in Material 3 that of the further lines.
    fn height_lacked_by_title(&mut self, cx: &MeasureCx, measured: Measured) -> i32 {
        if self.text().is_none() {
            return 0;
        }
        let margins = self.title_margins(cx);
        let form = &mut self.title.expanded;
        let all_lines = form.lay_out(cx, measured.size.width.saturating_sub(margins.horizontal()));
        let first_line = form.block.height_of_lines(1);
        let needed = first_line.saturating_add(margins.vertical());
        let lacked = needed.saturating_sub(measured.size.height).max(0);
        let grows = cx.context().theme.design() == Design::Material3;
        if grows { lacked.saturating_add(all_lines - first_line) } else { lacked }
    }

    fn title_margins(&self, view: &ViewState) -> Insets {
        let by_design = match view.context().theme.design() {
            Design::Material2 => Edges::all(dp(32)),
            _ => Edges::all(dp(16)).top(dp(32)),
        };
        let margins = self.title_margins.as_ref().unwrap_or(&by_design);
        margins.resolve(view.context(), view.layout_direction(), Insets::zero())
    }

    /// Where the toolbar's own title would be, once the toolbar is at the bottom of the layout.
    fn collapsed_title_area(&self, cx: &MeasureCx) -> IRect {
        let keyline = cx.px(dp(16));
        let Some(FoundToolbar { view, holder, .. }) = self.toolbar else {
            let size = cx.size();
            return irect(keyline, self.range(cx), size.width.saturating_sub(keyline), size.height);
        };
        let mut area = cx.child_as(view).map(Toolbar::title_room).unwrap_or_default();
        let mut id = view;
        while id != cx.id() {
            let corner = cx.child(id).frame().min;
            area = moved(area, corner.x, corner.y);
            id = cx.child(id).parent().unwrap_or(cx.id());
        }
        moved(area, 0, room_below(cx, cx.child(holder)))
    }
}

/// How far a child can be pinned before it meets the layout's bottom.
fn room_below(layout: &ViewState, child: &ViewState) -> i32 {
    let bottom = child.frame().max.y.saturating_add(child.margins().bottom);
    layout.size().height.saturating_sub(bottom)
}

/// The first toolbar inside the layout, and the child that holds it.
fn find_toolbar(cx: &MeasureCx) -> Option<(ViewId, ViewId)> {
    cx.children().into_iter().find_map(|holder| Some((toolbar_within(cx, holder)?, holder)))
}

fn toolbar_within(cx: &MeasureCx, id: ViewId) -> Option<ViewId> {
    let view = cx.child(id);
    if view.is_gone() {
        None
    } else if cx.child_as::<Toolbar>(id).is_some() {
        Some(id)
    } else {
        view.children().into_iter().find_map(|child| toolbar_within(cx, child))
    }
}
