//! `RecyclerView`, and the widgets that are made of one.

mod animations;
mod cost;
mod gestures;
mod layouts;
mod nesting;
mod pager;
mod random_edits;
mod selection;
mod xml;

use std::{cell::RefCell, rc::Rc};

use viewroot_ui_thread::{
    Build, Context, Id, LayoutDirection, MeasureCx, MeasureSpec, Measured, PlainView, UpdateCx,
    View, ViewId, ViewRoot, px,
    testing::Harness,
    widgets::{ListAdapter, RecyclerView},
};

const WIDTH: i32 = 120;
const HEIGHT: i32 = 200;

type List = Id<RecyclerView>;

#[derive(Clone, Copy, Debug, PartialEq)]
struct Item {
    id: usize,
    /// Along the list.
    length: i32,
    /// Zero for a header.
    span: usize,
}

fn item(id: usize, length: i32) -> Item {
    Item { id, length, span: 1 }
}

/// Items whose ids are their positions.
fn items(count: usize, length: i32) -> Vec<Item> {
    (0..count).map(|id| item(id, length)).collect()
}

/// A view that is a square, unless it is told otherwise.
struct Square(i32);

impl View for Square {
    fn on_measure(
        &mut self,
        _: &mut MeasureCx,
        width: MeasureSpec,
        height: MeasureSpec,
    ) -> Measured {
        Measured::new(width.resolve(self.0), height.resolve(self.0))
    }
}

/// Rows that are tagged with their items' ids.
fn adapter(items: Vec<Item>) -> ListAdapter<Item> {
    fn bind(ui: &mut ViewRoot, &row: &Id<Square>, item: &Item) {
        ui.update(row, |square, cx| {
            square.0 = item.length;
            cx.set_tag(item.id);
            cx.request_layout();
        });
    }
    let create = |ui: &mut ViewRoot| ui.create(Square(0));
    let adapter = ListAdapter::new(items, create, bind).key(|item| item.id);
    adapter.headers_for(|item| item.span == 0, create, bind).span_size(|item| item.span)
}

fn list_of(items: Vec<Item>) -> RecyclerView {
    RecyclerView::new(adapter(items))
}

/// `count` rows of one height, tagged with their positions.
fn numbered(count: usize, height: i32) -> RecyclerView {
    RecyclerView::from_fn(
        count,
        move |ui| ui.create(PlainView.height(px(height))),
        |ui, &row, position| ui.edit(row).set_tag(position),
    )
}

fn window(direction: LayoutDirection) -> Harness {
    let mut context = Context::default();
    context.configuration.layout_direction = direction;
    Harness::with_context(WIDTH, HEIGHT, context).strict()
}

fn show(list: RecyclerView) -> (Harness, List) {
    let mut ui = Harness::new(WIDTH, HEIGHT).strict();
    let list = ui.set_view(list);
    ui.settle();
    (ui, list)
}

fn change<R>(
    ui: &mut Harness,
    list: List,
    edit: impl FnOnce(&mut RecyclerView, &mut UpdateCx) -> R,
) {
    ui.update(list, edit).unwrap();
    ui.settle();
}

/// The tag of each row in sight, with its left, top, right and bottom in the window.
fn in_sight(ui: &Harness, list: impl Into<ViewId>) -> Vec<(usize, [i32; 4])> {
    let list = list.into();
    let sight = ui.bounds_in_window(list);
    let mut rows = Vec::new();
    for row in ui.state(list).children() {
        let bounds = ui.bounds_in_window(row);
        if ui.state(row).is_shown() && bounds.intersects(&sight) {
            let edges = [bounds.min.x, bounds.min.y, bounds.max.x, bounds.max.y];
            rows.push((*ui.state(row).tag::<usize>().unwrap(), edges.map(|it| it.round() as i32)));
        }
    }
    rows
}

fn ids_in_sight(ui: &Harness, list: impl Into<ViewId>) -> Vec<usize> {
    in_sight(ui, list).into_iter().map(|(id, _)| id).collect()
}

fn ids(ui: &Harness, list: List) -> Vec<usize> {
    ui.get(list).unwrap().items::<Item>().iter().map(|item| item.id).collect()
}

fn row(ui: &Harness, list: List, position: usize) -> ViewId {
    ui.get(list).unwrap().row_at(position).unwrap()
}

/// What a listener has been given.
struct Heard<T>(Rc<RefCell<Vec<T>>>);

impl<T: 'static> Heard<T> {
    fn new() -> Self {
        Self(Rc::default())
    }

    fn listener(&self) -> impl FnMut(&mut ViewRoot, T) + use<T> {
        let heard = self.0.clone();
        move |_, value| heard.borrow_mut().push(value)
    }

    fn take(&self) -> Vec<T> {
        self.0.take()
    }
}
