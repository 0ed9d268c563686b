//! Finds a list again from a callback, whichever widget holds it.

use viewroot_core::{UpdateCx, View, ViewId, ViewRoot};

use super::RecyclerView;

/// A view that is a [`RecyclerView`], or is made of one.
pub(in crate::lists) trait HoldsList: View {
    fn list_mut(&mut self) -> &mut RecyclerView;
}

impl HoldsList for RecyclerView {
    fn list_mut(&mut self) -> &mut Self {
        self
    }
}

type Change<'a> = &'a mut dyn FnMut(&mut RecyclerView, &mut UpdateCx);

/// The type of the view that holds a list.
#[derive(Clone, Copy)]
pub(super) struct Owner(fn(&mut ViewRoot, ViewId, Change));

impl Default for Owner {
    fn default() -> Self {
        Self::of::<RecyclerView>()
    }
}

impl Owner {
    pub(super) fn of<V: HoldsList>() -> Self {
        Self(|ui, id, change| {
            if let Some(id) = ui.downcast::<V>(id) {
                ui.update(id, |view, cx| change(view.list_mut(), cx));
            }
        })
    }

    /// Changes the list, if its view is still there.
    pub(super) fn update(
        self,
        ui: &mut ViewRoot,
        id: ViewId,
        mut change: impl FnMut(&mut RecyclerView, &mut UpdateCx),
    ) {
        (self.0)(ui, id, &mut change);
    }

    /// Runs `task` on the list at the start of the next frame.
    pub(super) fn post(self, cx: &mut UpdateCx, task: fn(&mut RecyclerView, &mut UpdateCx)) {
        let id = cx.id();
        cx.ui().post_frame_callback(move |ui, _| self.update(ui, id, task));
    }
}

/// Makes a type a view that leaves everything to the [`RecyclerView`] in its field `list`.
macro_rules! view_of_list {
    ($holder:ty) => {
        const _: () = {
            use viewroot_core::{
                AccessAction, DrawCx, KeyEvent, LayoutCx, MeasureCx, MeasureSpec, Measured,
                MotionEvent, Semantics, UpdateCx, View, ViewId, ViewState, WheelEvent,
            };
            use viewroot_display_list::{Canvas, IPoint, Rect, Size};

            impl HoldsList for $holder {
                fn list_mut(&mut self) -> &mut RecyclerView {
                    &mut self.list
                }
            }

            impl View for $holder {
                view_of_list! { @mutable
                    fn on_create(cx: &mut UpdateCx);
                    fn on_detached(cx: &mut UpdateCx);
                    fn on_context_changed(cx: &mut UpdateCx);
                    fn on_measure(cx: &mut MeasureCx, w: MeasureSpec, h: MeasureSpec) -> Measured;
                    fn on_size_changed(cx: &mut UpdateCx, old: Size);
                    fn on_layout(cx: &mut LayoutCx);
                    fn on_intercept_touch_event(cx: &mut UpdateCx, event: &MotionEvent) -> bool;
                    fn on_touch_event(cx: &mut UpdateCx, event: &MotionEvent) -> bool;
                    fn on_wheel(cx: &mut UpdateCx, event: &WheelEvent) -> bool;
                    fn on_key(cx: &mut UpdateCx, event: &KeyEvent) -> bool;
                    fn on_state_changed(cx: &mut UpdateCx);
                    fn on_scroll_changed(cx: &mut UpdateCx, old: IPoint);
                    fn on_reveal_in_child(cx: &mut UpdateCx, child: ViewId, area: Rect);
                    fn on_access_action(cx: &mut UpdateCx, action: &AccessAction) -> bool;
                }
                view_of_list! { @shared
                    fn reads_weight() -> bool;
                    fn on_draw(cx: &DrawCx, canvas: &mut dyn Canvas);
                    fn on_draw_over_children(cx: &DrawCx, canvas: &mut dyn Canvas);
                    fn describe(state: &ViewState, semantics: &mut Semantics);
                }
            }
        };
    };
    (@mutable $(fn $name:ident($($argument:ident: $type:ty),*) $(-> $result:ty)?;)*) => {
        $(fn $name(&mut self, $($argument: $type),*) $(-> $result)? {
            View::$name(&mut self.list, $($argument),*)
        })*
    };
    (@shared $(fn $name:ident($($argument:ident: $type:ty),*) $(-> $result:ty)?;)*) => {
        $(fn $name(&self, $($argument: $type),*) $(-> $result)? {
            View::$name(&self.list, $($argument),*)
        })*
    };
}

pub(in crate::lists) use view_of_list;
