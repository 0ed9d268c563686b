//! The list that a drop-down shows. It makes only the rows that are in sight, and never takes the
//! keys: its owner moves the highlight.

use std::{cell::Cell, rc::Rc};

use viewroot_core::{
    Build, DrawCx, Id, LayoutCx, MeasureCx, MeasureSpec, Measured, Role, Semantics, UpdateCx, View,
    ViewId, ViewRoot, ViewState,
};
use viewroot_display_list::{Canvas, Paint};
use viewroot_style::{ColorRole, DrawableState, Edges, Gravity, dp, sp};

use super::{
    line::Line,
    menu_row::{ROW_HEIGHT, apply_row_look},
};
use crate::{Adapter, ListView, ViewType};

/// How many items, from the highlighted one on, decide the list's width. Android's figure.
pub(super) const MEASURED_ITEMS: usize = 15;

/// The items of a drop-down, or those that a filter has left.
#[derive(Clone, Debug, Default)]
pub(super) struct Options {
    pub(super) items: Rc<[String]>,
    /// Indices into `items`. `None` for all of them.
    pub(super) matches: Option<Rc<[usize]>>,
}

impl Options {
    pub(super) fn len(&self) -> usize {
        self.matches.as_ref().map_or(self.items.len(), |matches| matches.len())
    }

    /// The index of the item that is shown at a position.
    pub(super) fn index_at(&self, position: usize) -> Option<usize> {
        match &self.matches {
            Some(matches) => matches.get(position).copied(),
            None => (position < self.items.len()).then_some(position),
        }
    }

    pub(super) fn text_at(&self, position: usize) -> Option<&str> {
        Some(&self.items[self.index_at(position)?])
    }

    /// The few items that stand for all in deciding a width: from `position` on, or the last.
    pub(super) fn sample(&self, position: usize) -> impl Iterator<Item = &str> {
        let start = position.min(self.len().saturating_sub(MEASURED_ITEMS));
        (start..start + MEASURED_ITEMS).filter_map(|position| self.text_at(position))
    }
}

/// Called with the index of an item that has been clicked.
pub(super) type OnPick = Rc<dyn Fn(&mut ViewRoot, usize)>;

struct OptionAdapter {
    options: Options,
    /// The index of the item that the owner has now.
    chosen: Option<usize>,
    highlight: Rc<Cell<Option<usize>>>,
    on_pick: OnPick,
}

impl Adapter for OptionAdapter {
    type Row = Id<OptionRow>;

    fn count(&self) -> usize {
        self.options.len()
    }

    fn create_row(&mut self, ui: &mut ViewRoot, _: ViewType) -> Id<OptionRow> {
        let row = ui.create(OptionRow { line: Line::new("", sp(16)), index: 0 });
        let on_pick = self.on_pick.clone();
        ui.edit(row).set_on_click(move |ui, _| {
            if let Some(index) = ui.get(row).map(|row| row.index) {
                on_pick(ui, index);
            }
        });
        ui.edit(row).set_focusable(false);
        row
    }

    fn bind_row(&mut self, ui: &mut ViewRoot, &row: &Id<OptionRow>, position: usize) {
        let Some(index) = self.options.index_at(position) else { return };
        ui.update(row, |row, cx| {
            row.index = index;
            if row.line.text() != self.options.items[index] {
                row.line.0.set_text(self.options.items[index].as_str());
                cx.request_layout();
                cx.invalidate();
            }
            cx.set_selected(self.chosen == Some(index));
            cx.set_activated(self.highlight.get() == Some(position));
        });
    }
}

struct OptionRow {
    line: Line,
    index: usize,
}

impl View for OptionRow {
    fn text(&self) -> Option<&str> {
        Some(self.line.text())
    }

    fn on_create(&mut self, cx: &mut UpdateCx) {
        apply_row_look(cx);
    }

    fn on_context_changed(&mut self, cx: &mut UpdateCx) {
        apply_row_look(cx);
    }

    fn on_state_changed(&mut self, cx: &mut UpdateCx) {
        cx.invalidate();
    }

    fn on_measure(&mut self, cx: &mut MeasureCx, w: MeasureSpec, h: MeasureSpec) -> Measured {
        let padding = cx.padding();
        let width = w.resolve(self.line.natural_width(cx).saturating_add(padding.horizontal()));
        self.line.fit(cx, width - padding.horizontal());
        Measured::new(width, h.resolve(row_height(cx)))
    }

    fn on_draw(&self, cx: &DrawCx, canvas: &mut dyn Canvas) {
        let fills = [
            (DrawableState::SELECTED, ColorRole::Primary.faded(0.12)),
            (DrawableState::ACTIVATED, ColorRole::OnSurface.faded(0.12)),
        ];
        for (state, color) in fills {
            if cx.drawable_state().contains(state) {
                canvas.draw_rect(cx.bounds(), &Paint::fill(cx.color(color)));
            }
        }
        let color = cx.color(ColorRole::OnSurface);
        self.line.draw(cx, canvas, cx.content_bounds(), Gravity::START, color);
    }
}

/// The same for every row, so that the list's height is known without making any.
fn row_height(view: &ViewState) -> i32 {
    view.px(ROW_HEIGHT).max(view.px(sp(32)))
}

/// Has a screen reader speak the highlighted item, since focus does not move there.
struct Announcer(String);

impl View for Announcer {
    fn describe(&self, _: &ViewState, semantics: &mut Semantics) {
        semantics.role = Role::Status;
        semantics.label = Some(self.0.clone());
    }
}

pub(super) struct OptionList {
    list: Id<ListView>,
    announcer: Id<Announcer>,
    options: Options,
    /// A position among the options.
    highlight: Rc<Cell<Option<usize>>>,
    /// Where the items that decide the width begin. It holds still while the highlight moves.
    sample_start: usize,
}

impl OptionList {
    /// A list that begins scrolled to the item that is `chosen`, if that is among the options.
    pub(super) fn create(
        ui: &mut ViewRoot,
        options: Options,
        chosen: Option<usize>,
        on_pick: OnPick,
    ) -> Id<Self> {
        let start = chosen.filter(|_| options.matches.is_none());
        let highlight = Rc::new(Cell::new(start));
        let adapter = OptionAdapter {
            options: options.clone(),
            chosen,
            highlight: highlight.clone(),
            on_pick,
        };
        let list = ui.create(ListView::new(adapter).padding(Edges::symmetric(dp(0), dp(8))));
        ui.update(list, |list, cx| {
            cx.set_clip_to_padding(false);
            if let Some(start) = start {
                // With the item before it, so that the list does not seem to begin there.
                list.scroll_to_position(cx, start.saturating_sub(1));
            }
        });
        let announcer = ui.create(Announcer(String::new()));
        let sample_start = start.unwrap_or(0).saturating_sub(MEASURED_ITEMS / 2);
        let own = Self { list, announcer, options, highlight, sample_start };
        ui.create(own.children([list.id(), announcer.id()]))
    }

    pub(super) fn options(&self) -> &Options {
        &self.options
    }

    pub(super) fn highlight(&self) -> Option<usize> {
        self.highlight.get()
    }

    /// How far Page Up and Page Down move the highlight.
    pub(super) fn page(view: &ViewState) -> usize {
        (view.size().height / row_height(view).max(1) - 1).max(1) as usize
    }

    /// Shows other options, from the top and with none highlighted.
    pub(super) fn set_options(&mut self, cx: &mut UpdateCx, options: Options) {
        self.highlight.set(None);
        self.sample_start = 0;
        self.options = options.clone();
        cx.ui().update(self.list, |list, cx| {
            if let Some(adapter) = list.adapter_mut::<OptionAdapter>() {
                adapter.options = options;
            }
            list.notify_all_changed(cx);
            list.scroll_to_position(cx, 0);
        });
        cx.request_layout();
    }

    pub(super) fn set_highlight(&mut self, cx: &mut UpdateCx, position: usize) {
        let old = self.highlight.replace(Some(position));
        let row_at = |ui: &ViewRoot, at: usize| -> Option<ViewId> { ui.get(self.list)?.row_at(at) };
        let ui = cx.ui();
        if let Some(row) = old.and_then(|old| row_at(ui, old)) {
            ui.edit(row).set_activated(false);
        }
        if let Some(row) = row_at(ui, position) {
            ui.edit(row).set_activated(true);
        }
        ui.update(self.list, |list, cx| list.reveal_position(cx, position));
        ui.update(self.announcer, |announcer, cx| {
            announcer.0 = self.options.text_at(position).unwrap_or_default().to_owned();
            cx.invalidate_semantics();
        });
    }
}

impl View for OptionList {
    fn on_measure(&mut self, cx: &mut MeasureCx, w: MeasureSpec, h: MeasureSpec) -> Measured {
        let text = Line::new("", sp(16)).widest(cx, self.options.sample(self.sample_start));
        let width = w.resolve(text.saturating_add(cx.px(dp(32))).max(cx.px(dp(112))));
        let count = i32::try_from(self.options.len()).unwrap_or(i32::MAX);
        let rows = count.saturating_mul(row_height(cx));
        let height = h.resolve(rows.saturating_add(cx.child(self.list.id()).padding().vertical()));

        let exactly = MeasureSpec::exactly;
        cx.measure_child(self.list.id(), exactly(width), exactly(height));
        cx.measure_child(self.announcer.id(), exactly(0), exactly(0));
        Measured::new(width, height)
    }

    fn on_layout(&mut self, cx: &mut LayoutCx) {
        for child in cx.children() {
            cx.place_child(child, 0, 0);
        }
    }
}
