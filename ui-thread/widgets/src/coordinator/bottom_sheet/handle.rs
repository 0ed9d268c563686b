//! The grip at the top of a bottom sheet, by which a keyboard or a screen reader moves it.

use viewroot_core::{
    AccessAction, DrawCx, Key, KeyEvent, MeasureCx, MeasureSpec, Measured, Role, Semantics,
    UpdateCx, View, ViewId, ViewState,
};
use viewroot_display_list::{Canvas, Paint, Rect, Size};
use viewroot_style::{ColorRole, DrawableState, dp};

use super::{BottomSheetBehavior, SheetState, is_passing, stops::Stops};
use crate::coordinator::layout::read_behavior;

/// The short bar at the top of a [bottom sheet](BottomSheetBehavior), anywhere inside it. A click
/// raises the sheet a step, or from the top collapses it. Up and Down move it a step.
#[derive(Clone, Debug, Default)]
pub struct BottomSheetDragHandleView {
    is_expanded: bool,
}

impl BottomSheetDragHandleView {
    /// A handle, 48 dp high.
    pub fn new() -> Self {
        Self::default()
    }

    /// Sends the sheet to the state that `choose` gives from its stop, and returns whether it did.
    fn send_sheet(cx: &mut UpdateCx, choose: fn(&Stops, i32) -> Option<SheetState>) -> bool {
        let Some(sheet) = sheet_around(cx) else { return false };
        let sent = BottomSheetBehavior::update(cx.ui(), sheet, |sheet, cx| {
            let state = choose(&sheet.stops, sheet.stops.top_in(sheet.resting))?;
            sheet.is_draggable.then(|| sheet.settle(cx, state))
        });
        sent.flatten().is_some()
    }
}

impl View for BottomSheetDragHandleView {
    fn on_create(&mut self, cx: &mut UpdateCx) {
        cx.set_clickable(true);
        cx.set_default_focus_highlight(false);
        cx.set_content_description("Drag handle");
    }

    fn on_measure(&mut self, cx: &mut MeasureCx, w: MeasureSpec, h: MeasureSpec) -> Measured {
        let side = cx.px(dp(48));
        Measured::resolve(cx.suggested_minimum().max(Size::new(side, side)), w, h)
    }

    fn on_draw(&self, cx: &DrawCx, canvas: &mut dyn Canvas) {
        let unit = cx.context().px_exact(dp(2));
        let center = cx.bounds().center().round();
        let bar = Rect::new(center, center).inflate(8.0 * unit, unit);
        canvas.draw_round_rect(bar, unit, &Paint::fill(cx.color(ColorRole::OnSurfaceVariant)));
        if cx.drawable_state().contains(DrawableState::FOCUSED) {
            let ring = Paint::stroke(cx.color(ColorRole::Primary), unit);
            canvas.draw_round_rect(bar.inflate(2.0 * unit, 2.0 * unit), 3.0 * unit, &ring);
        }
    }

    fn on_state_changed(&mut self, cx: &mut UpdateCx) {
        cx.invalidate();
    }

    fn on_click(&mut self, cx: &mut UpdateCx) {
        Self::send_sheet(cx, |stops, top| {
            let lowest =
                if stops.skips_collapsed { SheetState::Hidden } else { SheetState::Collapsed };
            stops.next_up(top).or(Some(lowest))
        });
    }

    fn on_key(&mut self, cx: &mut UpdateCx, event: &KeyEvent) -> bool {
        match event.key {
            Key::Up if event.down => Self::send_sheet(cx, Stops::next_up),
            Key::Down if event.down => Self::send_sheet(cx, Stops::next_down),
            _ => cx.click_on_key(event),
        }
    }

    fn describe(&self, _: &ViewState, semantics: &mut Semantics) {
        semantics.role = Role::Button;
        semantics.expanded = Some(self.is_expanded);
        semantics.actions = vec!["Raise".into(), "Lower".into()];
    }

    fn on_access_action(&mut self, cx: &mut UpdateCx, action: &AccessAction) -> bool {
        match action {
            AccessAction::Custom(0) => Self::send_sheet(cx, Stops::next_up),
            AccessAction::Custom(1) => Self::send_sheet(cx, Stops::next_down),
            _ => false,
        }
    }
}

/// Tells the handles in a sheet of a state that it rests in.
pub(super) fn follow_sheet(sheet: &mut UpdateCx, state: SheetState) {
    if is_passing(state) {
        return;
    }
    let id = sheet.id();
    let ui = sheet.ui();
    let handles: Vec<_> =
        ui.descendants(id).filter_map(|id| ui.downcast::<BottomSheetDragHandleView>(id)).collect();
    for handle in handles {
        ui.update(handle, |handle, cx| {
            handle.is_expanded = matches!(state, SheetState::Expanded | SheetState::HalfExpanded);
            cx.invalidate_semantics();
        });
    }
}

fn sheet_around(cx: &UpdateCx) -> Option<ViewId> {
    let mut ancestors = std::iter::successors(cx.parent(), |&id| cx.child(id).parent());
    ancestors.find(|&id| read_behavior(cx.child(id), |_: &BottomSheetBehavior| ()).is_some())
}
