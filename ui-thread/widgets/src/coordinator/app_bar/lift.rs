//! An app bar's lift: the shadow or the tint that parts it from content that has gone under it.

use std::{cell::Cell, rc::Rc, time::Duration};

use viewroot_core::{AnimatorHandle, UpdateCx, ValueAnimator, ViewId, ViewRoot, ViewState};
use viewroot_display_list::{AnimatedProperty, Axis};
use viewroot_style::Design;

const DURATION: Duration = Duration::from_millis(150);

#[derive(Default)]
pub(super) struct Lift {
    /// `None` leaves it to the design.
    pub(super) on_scroll: Option<bool>,
    pub(super) target_name: Option<String>,
    /// The view whose scroll offset decides.
    pub(super) target: Option<ViewId>,
    /// Whether a target is to be looked for, if there is none.
    pub(super) must_search: bool,
    /// `None` until the bar is first placed.
    shown: Option<Look>,
    /// How much of the lift's colour shows.
    pub(super) tint: Rc<Cell<f32>>,
    tinting: AnimatorHandle,
}

#[derive(Clone, Copy, PartialEq)]
struct Look {
    is_lifted: bool,
    /// A bar that can be lifted, and is not, lies flat in spite of its elevation.
    translation_z: f32,
}

impl Lift {
    pub(super) fn is_on_scroll(&self, bar: &ViewState) -> bool {
        self.on_scroll.unwrap_or(bar.context().theme.design() == Design::Material3)
    }

    pub(super) fn is_lifted(&self) -> bool {
        self.shown.is_some_and(|look| look.is_lifted)
    }

    /// `is_collapsed` is `None` for a bar with no child that collapses.
    pub(super) fn update(&mut self, cx: &mut UpdateCx, is_collapsed: Option<bool>) {
        let is_lifted =
            if self.is_on_scroll(cx) { Some(self.has_target_scrolled(cx)) } else { is_collapsed };
        let translation_z = if is_lifted == Some(false) { -cx.properties().elevation } else { 0.0 };
        let look = Look { is_lifted: is_lifted == Some(true), translation_z };
        let old = self.shown.replace(look);
        let tint = f32::from(u8::from(look.is_lifted));
        let bar = cx.id();
        match old {
            None => {
                self.tint.set(tint);
                if translation_z != 0.0 {
                    cx.set_property(AnimatedProperty::TranslationZ, translation_z);
                }
            }
            Some(old) => {
                if old.translation_z != translation_z {
                    cx.ui().animate(bar).translation_z(translation_z).duration(DURATION).start();
                }
                if old.is_lifted != look.is_lifted {
                    self.fade_tint(cx.ui(), bar, tint);
                }
            }
        }
    }

    fn fade_tint(&mut self, ui: &mut ViewRoot, bar: ViewId, to: f32) {
        let tint = self.tint.clone();
        self.tinting.cancel();
        self.tinting =
            ValueAnimator::new(tint.get(), to).duration(DURATION).start(ui, move |ui, now| {
                tint.set(now);
                ui.edit(bar).invalidate();
            });
    }

    fn has_target_scrolled(&mut self, cx: &mut UpdateCx) -> bool {
        if self.target.is_some_and(|target| !cx.child(target).is_shown()) {
            self.target = None;
            self.must_search = true;
        }
        if std::mem::take(&mut self.must_search) && self.target.is_none() {
            self.target = self.find_target(cx);
        }
        self.target.is_some_and(|target| cx.child(target).can_scroll(Axis::Vertical, -1))
    }

    /// The view with the target's name, or else the first beside the bar with a vertical scrollbar.
    fn find_target(&self, cx: &mut UpdateCx) -> Option<ViewId> {
        let bar = cx.id();
        let layout = cx.parent()?;
        let ui = &*cx.ui();
        if let Some(name) = &self.target_name {
            return ui.find_in(layout, name);
        }
        let siblings = ui.view(layout)?.children().into_iter().filter(|&child| child != bar);
        let mut views = siblings.flat_map(|sibling| ui.descendants(sibling));
        views.find(|&id| {
            ui.view(id).is_some_and(|it| it.is_shown() && it.scroll_setup().vertical_scrollbar)
        })
    }
}
