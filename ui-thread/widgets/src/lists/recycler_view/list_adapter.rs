//! An adapter that owns its items, and a list's methods for changing them.

use std::{
    any::{Any, type_name},
    fmt,
    hash::Hash,
};

use viewroot_core::{UpdateCx, ViewId, ViewRoot};

use super::{Adapter, RecyclerView, Row, ViewType, changes::Changes};

/// A row's outermost view, and all that its kind's `create` returned.
type AnyRow = (ViewId, Box<dyn Any>);
type Bind<T> = dyn FnMut(&mut ViewRoot, &dyn Any, &T);
type Property<T, R> = Box<dyn Fn(&T) -> R>;
type Diff<T> = dyn Fn(&[T], &[T]) -> Changes;

/// An [`Adapter`] made of a `Vec` of items and two closures: one that makes an empty row, and one
/// that makes a row show an item.
///
/// Change the items through the list, with [`RecyclerView::submit_list`] and its neighbours.
pub struct ListAdapter<T> {
    items: Vec<T>,
    /// An item is of the last kind that wants it.
    kinds: Vec<Kind<T>>,
    identity: Option<Identity<T>>,
    span: Option<Property<T, usize>>,
}

struct Kind<T> {
    wants: Property<T, bool>,
    create: Box<dyn FnMut(&mut ViewRoot) -> AnyRow>,
    bind: Box<Bind<T>>,
    is_header: bool,
}

struct Identity<T> {
    diff: Box<Diff<T>>,
    looks_the_same: fn(&T, &T) -> bool,
}

impl<T> fmt::Debug for ListAdapter<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("ListAdapter").field("count", &self.items.len()).finish_non_exhaustive()
    }
}

impl<T: 'static> ListAdapter<T> {
    /// An adapter of `items`. `create` makes an empty row, and `bind` makes a row show an item.
    pub fn new<R: Row>(
        items: impl IntoIterator<Item = T>,
        create: impl FnMut(&mut ViewRoot) -> R + 'static,
        bind: impl FnMut(&mut ViewRoot, &R, &T) + 'static,
    ) -> Self {
        let items = items.into_iter().collect();
        let adapter = Self { items, kinds: Vec::new(), identity: None, span: None };
        adapter.rows_for(|_| true, create, bind)
    }

    /// Says what makes an item the same item in another list, so that
    /// [`submit_list`](RecyclerView::submit_list) can tell what was added, removed and moved. An
    /// item that keeps its key but is not equal to what it was has changed.
    #[must_use]
    pub fn key<K: Hash + Eq>(mut self, key: impl Fn(&T) -> K + 'static) -> Self
    where
        T: PartialEq,
    {
        let diff = Box::new(move |old: &[T], new: &[T]| Changes::between(old, new, &key));
        self.identity = Some(Identity { diff, looks_the_same: T::eq });
        self
    }

    /// Adds a view type: another kind of row, for the items that `wants` picks.
    #[must_use]
    pub fn rows_for<R: Row>(
        mut self,
        wants: impl Fn(&T) -> bool + 'static,
        mut create: impl FnMut(&mut ViewRoot) -> R + 'static,
        mut bind: impl FnMut(&mut ViewRoot, &R, &T) + 'static,
    ) -> Self {
        self.kinds.push(Kind {
            wants: Box::new(wants),
            create: Box::new(move |ui| {
                let row = create(ui);
                (row.view(), Box::new(row))
            }),
            bind: Box::new(move |ui, row, item| {
                if let Some(row) = row.downcast_ref() {
                    bind(ui, row, item);
                }
            }),
            is_header: false,
        });
        self
    }

    /// Adds a view type for headers, which take all of a grid's lanes and are not
    /// [enabled](Adapter::is_item_enabled).
    #[must_use]
    pub fn headers_for<R: Row>(
        mut self,
        wants: impl Fn(&T) -> bool + 'static,
        create: impl FnMut(&mut ViewRoot) -> R + 'static,
        bind: impl FnMut(&mut ViewRoot, &R, &T) + 'static,
    ) -> Self {
        self = self.rows_for(wants, create, bind);
        if let Some(kind) = self.kinds.last_mut() {
            kind.is_header = true;
        }
        self
    }

    /// Says how many of a grid's lanes each item takes.
    #[must_use]
    pub fn span_size(self, span: impl Fn(&T) -> usize + 'static) -> Self {
        Self { span: Some(Box::new(span)), ..self }
    }

    /// The items.
    pub fn items(&self) -> &[T] {
        &self.items
    }

    /// The items, to change. Call one of the list's `notify_*` methods afterwards.
    pub fn items_mut(&mut self) -> &mut Vec<T> {
        &mut self.items
    }

    fn kind_index(&self, position: usize) -> usize {
        let item = &self.items[position];
        self.kinds.iter().rposition(|kind| (kind.wants)(item)).unwrap_or(0)
    }

    fn is_header(&self, position: usize) -> bool {
        self.kinds[self.kind_index(position)].is_header
    }
}

impl<T: 'static> Adapter for ListAdapter<T> {
    type Row = AnyRow;

    fn count(&self) -> usize {
        self.items.len()
    }

    fn view_type(&self, position: usize) -> ViewType {
        ViewType(self.kind_index(position) as u32)
    }

    fn create_row(&mut self, ui: &mut ViewRoot, view_type: ViewType) -> AnyRow {
        (self.kinds[view_type.0 as usize].create)(ui)
    }

    fn bind_row(&mut self, ui: &mut ViewRoot, (_, row): &AnyRow, position: usize) {
        let kind = self.kind_index(position);
        (self.kinds[kind].bind)(ui, row.as_ref(), &self.items[position]);
    }

    fn item_span(&self, position: usize) -> usize {
        if self.is_header(position) {
            return usize::MAX;
        }
        self.span.as_ref().map_or(1, |span| span(&self.items[position]))
    }

    fn is_item_enabled(&self, position: usize) -> bool {
        !self.is_header(position)
    }

    fn reorder_item(&mut self, from: usize, to: usize) -> bool {
        if from.max(to) >= self.items.len() {
            return false;
        }
        if from < to {
            self.items[from..=to].rotate_left(1);
        } else {
            self.items[to..=from].rotate_right(1);
        }
        true
    }
}

/// The items of a [`ListAdapter<T>`]. If the adapter is anything else, each of these logs an error
/// and finds or changes nothing.
impl RecyclerView {
    /// The items.
    pub fn items<T: 'static>(&self) -> &[T] {
        match self.adapter::<ListAdapter<T>>() {
            Some(adapter) => &adapter.items,
            None => {
                report_other_adapter::<T>();
                &[]
            }
        }
    }

    /// Replaces the items. If the adapter has a [`key`](ListAdapter::key), only the rows of items
    /// that are new or have changed are bound, the difference is animated, and the selection follows
    /// its items. With no key, every row is bound again and the selection is cleared.
    pub fn submit_list<T: 'static>(&mut self, cx: &mut UpdateCx, items: Vec<T>) {
        let shown: Vec<usize> = self.rows.bound.keys().copied().collect();
        let Some(adapter) = self.list_adapter::<T>() else { return };
        let old = std::mem::replace(&mut adapter.items, items);
        let Some(identity) = &adapter.identity else {
            self.clear_selection(cx);
            self.notify_all_changed(cx);
            return;
        };
        let changes = (identity.diff)(&old, &adapter.items);
        let mut changed = Vec::new();
        for from in shown {
            if let Some(before) = old.get(from)
                && let Some(to) = changes.follow(from)
                && !(identity.looks_the_same)(before, &adapter.items[to])
            {
                changed.push(to);
            }
        }
        self.apply_changes(cx, &changes);
        for position in changed {
            self.notify_changed(cx, position..position + 1);
        }
    }

    /// Adds an item at `position`, or at the end if there are fewer.
    pub fn insert_item<T: 'static>(&mut self, cx: &mut UpdateCx, position: usize, item: T) {
        let Some(adapter) = self.list_adapter::<T>() else { return };
        let position = position.min(adapter.items.len());
        adapter.items.insert(position, item);
        self.notify_inserted(cx, position..position + 1);
    }

    /// Takes an item out. `None` if there is none at `position`.
    pub fn remove_item<T: 'static>(&mut self, cx: &mut UpdateCx, position: usize) -> Option<T> {
        let items = &mut self.list_adapter::<T>()?.items;
        let item = (position < items.len()).then(|| items.remove(position))?;
        self.notify_removed(cx, position..position + 1);
        Some(item)
    }

    /// Changes an item, and shows the change. `None` if there is none at `position`.
    pub fn update_item<T: 'static, R>(
        &mut self,
        cx: &mut UpdateCx,
        position: usize,
        change: impl FnOnce(&mut T) -> R,
    ) -> Option<R> {
        let result = change(self.list_adapter::<T>()?.items.get_mut(position)?);
        self.notify_changed(cx, position..position + 1);
        Some(result)
    }

    fn list_adapter<T: 'static>(&mut self) -> Option<&mut ListAdapter<T>> {
        let adapter = self.adapter_mut();
        if adapter.is_none() {
            report_other_adapter::<T>();
        }
        adapter
    }
}

fn report_other_adapter<T>() {
    tracing::error!("this RecyclerView's adapter is not a ListAdapter<{}>", type_name::<T>());
}
