//! Where a list's rows come from.

use std::any::Any;

use rustc_hash::FxHashMap;
use viewroot_core::{Id, ViewId, ViewRoot};

/// The source of a list's rows: it makes them, and fills them with items. For a `Vec` of items, a
/// [`ListAdapter`](super::ListAdapter) is shorter.
///
/// The list asks for few rows and reuses them, so `bind_row` must set everything that differs
/// between items. After changing the items, call one of the list's `notify_*` methods.
pub trait Adapter: Any {
    /// The ids that binding a row needs: Android's view holder.
    type Row: Row;

    /// How many items there are.
    fn count(&self) -> usize;

    /// Which kind of row shows an item. A row is reused only for items of its kind.
    fn view_type(&self, _position: usize) -> ViewType {
        ViewType::default()
    }

    /// Makes an empty row, with [`ViewRoot::create`].
    fn create_row(&mut self, ui: &mut ViewRoot, view_type: ViewType) -> Self::Row;

    /// Makes a row show an item.
    fn bind_row(&mut self, ui: &mut ViewRoot, row: &Self::Row, position: usize);

    /// How many of a grid's lanes an item takes. `usize::MAX` takes them all. In a staggered grid an
    /// item takes either one or all.
    fn item_span(&self, _position: usize) -> usize {
        1
    }

    /// Whether the user can click, select, dismiss and move an item. A header says `false`.
    fn is_item_enabled(&self, _position: usize) -> bool {
        true
    }

    /// Takes out the item at `from` and puts it back so that it is at `to`, for a user who is
    /// [reordering](super::RecyclerView::on_item_move) the list. Returns whether it did.
    fn reorder_item(&mut self, _from: usize, _to: usize) -> bool {
        false
    }
}

/// A kind of row. The numbers are the adapter's to choose.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct ViewType(pub u32);

/// What an [`Adapter`] remembers of a row: its id, or its id paired with anything else.
pub trait Row: 'static {
    /// The row's outermost view.
    fn view(&self) -> ViewId;
}

impl Row for ViewId {
    fn view(&self) -> ViewId {
        *self
    }
}

impl<V: 'static> Row for Id<V> {
    fn view(&self) -> ViewId {
        self.id()
    }
}

impl<R: Row, Parts: 'static> Row for (R, Parts) {
    fn view(&self) -> ViewId {
        self.0.view()
    }
}

pub(in crate::lists) struct FnAdapter<Create, Bind> {
    pub(in crate::lists) count: usize,
    pub(in crate::lists) create: Create,
    pub(in crate::lists) bind: Bind,
}

impl<R, Create, Bind> Adapter for FnAdapter<Create, Bind>
where
    R: Row,
    Create: FnMut(&mut ViewRoot) -> R + 'static,
    Bind: FnMut(&mut ViewRoot, &R, usize) + 'static,
{
    type Row = R;

    fn count(&self) -> usize {
        self.count
    }

    fn create_row(&mut self, ui: &mut ViewRoot, _: ViewType) -> R {
        (self.create)(ui)
    }

    fn bind_row(&mut self, ui: &mut ViewRoot, row: &R, position: usize) {
        (self.bind)(ui, row, position);
    }
}

/// An adapter with its row type hidden, so that all lists are of one type.
pub(super) trait ErasedAdapter {
    fn count(&self) -> usize;
    fn view_type(&self, position: usize) -> ViewType;
    fn span(&self, position: usize) -> usize;
    fn is_enabled(&self, position: usize) -> bool;
    fn reorder(&mut self, from: usize, to: usize) -> bool;
    fn create(&mut self, ui: &mut ViewRoot, view_type: ViewType) -> ViewId;
    fn bind(&mut self, ui: &mut ViewRoot, row: ViewId, position: usize);
    fn forget(&mut self, row: ViewId);
    fn adapter(&self) -> &dyn Any;
    fn adapter_mut(&mut self) -> &mut dyn Any;
}

pub(super) fn erase<A: Adapter>(adapter: A) -> Box<dyn ErasedAdapter> {
    Box::new(AdapterWithRows { adapter, rows: FxHashMap::default() })
}

struct AdapterWithRows<A: Adapter> {
    adapter: A,
    /// Every row that the adapter has made, by its outermost view.
    rows: FxHashMap<ViewId, A::Row>,
}

impl<A: Adapter> ErasedAdapter for AdapterWithRows<A> {
    fn count(&self) -> usize {
        self.adapter.count()
    }

    fn view_type(&self, position: usize) -> ViewType {
        self.adapter.view_type(position)
    }

    fn span(&self, position: usize) -> usize {
        self.adapter.item_span(position)
    }

    fn is_enabled(&self, position: usize) -> bool {
        self.adapter.is_item_enabled(position)
    }

    fn reorder(&mut self, from: usize, to: usize) -> bool {
        self.adapter.reorder_item(from, to)
    }

    fn create(&mut self, ui: &mut ViewRoot, view_type: ViewType) -> ViewId {
        let row = self.adapter.create_row(ui, view_type);
        let view = row.view();
        self.rows.insert(view, row);
        view
    }

    fn bind(&mut self, ui: &mut ViewRoot, row: ViewId, position: usize) {
        if let Some(row) = self.rows.get(&row) {
            self.adapter.bind_row(ui, row, position);
        }
    }

    fn forget(&mut self, row: ViewId) {
        self.rows.remove(&row);
    }

    fn adapter(&self) -> &dyn Any {
        &self.adapter
    }

    fn adapter_mut(&mut self) -> &mut dyn Any {
        &mut self.adapter
    }
}
