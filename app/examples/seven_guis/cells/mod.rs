//! A spreadsheet. Select a cell, and type a number, a text or a formula such as `=SUM(A0:A9)/2` in
//! the bar. Only the cells in sight have views, and only those that change are shown again.

mod formula;
mod sheet;

use std::{cell::RefCell, rc::Rc};

use viewroot::{Edges, drawable::ShapeDrawable, prelude::*, text::Ellipsize};

use formula::{COLUMNS, Cell, ROWS};
use sheet::Sheet;

/// The first lane has the rows' numbers.
const LANES: usize = COLUMNS + 1;
const LANE_WIDTH: usize = 80;

pub(crate) fn show(ui: &mut ViewRoot) {
    let sheet = Rc::new(RefCell::new(Sheet::default()));
    let shown = sheet.clone();
    let grid = RecyclerView::from_fn(
        ROWS * LANES,
        |ui| ui.create(cell_view("")),
        move |ui, &view, position| match cell_at(position) {
            Some(cell) => ui.set_text(view, shown.borrow().display(cell)),
            None => ui.set_text(view, (position / LANES).to_string()),
        },
    );
    let grid =
        grid.layout_manager(LayoutManager::grid(LANES)).selection_mode(SelectionMode::Single);
    let grid = ui.create(grid.name("grid").size(dp((LANES * LANE_WIDTH) as f32), MATCH_PARENT));
    let selected = move |ui: &ViewRoot| cell_at(ui.get(grid)?.selected_items().first()?);

    let edited = sheet.clone();
    let bar = EditText::new("").hint("Select a cell").max_length(200).on_submit(move |ui, text| {
        let Some(cell) = selected(ui) else { return };
        let changed = edited.borrow_mut().set(cell, text);
        ui.update(grid, |grid, cx| {
            for Cell { row, column } in changed {
                let position = row * LANES + column + 1;
                grid.notify_changed(cx, position..position + 1);
            }
            cx.request_focus();
        });
    });
    let bar = ui.create(bar.name("bar").width(MATCH_PARENT).margin(dp(8)).enabled(false));
    ui.update(grid, |grid, cx| {
        grid.set_on_selection_change(move |ui, _| {
            let cell = selected(ui);
            ui.edit(bar).set_enabled(cell.is_some());
            ui.set_text(
                bar,
                cell.map(|cell| sheet.borrow().source(cell).to_owned()).unwrap_or_default(),
            );
            ui.update(bar, |bar, cx| {
                bar.set_hint(cx, cell.map_or("Select a cell".into(), |cell| cell.to_string()))
            });
        });
        grid.set_on_item_click(cx, move |ui, _| {
            ui.edit(bar).request_focus();
            ui.update(bar, EditText::select_all);
        });
    });

    let heading = |letter: char| cell_view(&letter.to_string()).bold().width(dp(0)).weight(1.0);
    let headings = LinearLayout::horizontal().width(MATCH_PARENT).background(ColorRole::Surface);
    let headings = headings.child(heading(' ')).children(('A'..='Z').map(heading));
    let table =
        HorizontalScrollView::new().child(LinearLayout::vertical().child(headings).child(grid));
    ui.set_view(LinearLayout::vertical().child(bar).child(table.size(MATCH_PARENT, MATCH_PARENT)));
}

fn cell_at(position: usize) -> Option<Cell> {
    Some(Cell { row: position / LANES, column: (position % LANES).checked_sub(1)? })
}

fn cell_view(text: &str) -> Element<TextView> {
    TextView::new(text)
        .single_line()
        .ellipsize(Ellipsize::End)
        .gravity(Gravity::END)
        .padding(Edges::symmetric(dp(6), dp(4)))
        .background(ShapeDrawable::rectangle().stroke(px(1), ColorRole::OutlineVariant))
}
