//! Views and helpers that the tests of the core share.

use std::{cell::RefCell, rc::Rc, time::Duration};

use viewroot_display_list::Color;
use viewroot_ui_thread::{
    Build, Element, LayoutCx, MeasureCx, MeasureSpec, Measured, PlainView, View, ViewId, px,
    testing::Harness, widgets::LinearLayout,
};

pub(crate) fn ms(millis: u64) -> Duration {
    Duration::from_millis(millis)
}

/// A red box of a fixed size.
pub(crate) fn block(width: i32, height: i32) -> Element<PlainView> {
    PlainView.size(px(width), px(height)).background(Color::RED)
}

/// A settled 100 x 100 window with a column of blocks that are each 100 x 20.
pub(crate) fn column<const N: usize>() -> (Harness, ViewId, [ViewId; N]) {
    let mut ui = Harness::new(100, 100).strict();
    let column = ui.set_view(LinearLayout::vertical()).id();
    let blocks = std::array::from_fn(|_| ui.add_view(column, block(100, 20)).unwrap().id());
    ui.settle();
    (ui, column, blocks)
}

/// A settled window with 100 rows of 100 cells, and the cells.
pub(crate) fn grid() -> (Harness, Vec<ViewId>) {
    let mut ui = Harness::new(1200, 700).strict();
    let column = ui.set_view(LinearLayout::vertical());
    let mut cells = Vec::new();
    for _ in 0..100 {
        let row = ui.add_view(column, LinearLayout::horizontal()).unwrap();
        cells.extend((0..100).map(|_| ui.add_view(row, block(12, 7)).unwrap().id()));
    }
    ui.settle();
    (ui, cells)
}

/// What callbacks have said, in order.
pub(crate) struct Log<T = &'static str>(Rc<RefCell<Vec<T>>>);

impl<T> Log<T> {
    pub(crate) fn new() -> Self {
        Self(Rc::default())
    }

    pub(crate) fn push(&self, entry: T) {
        self.0.borrow_mut().push(entry);
    }

    pub(crate) fn take(&self) -> Vec<T> {
        self.0.take()
    }

    /// A listener of one argument that logs `entry`.
    pub(crate) fn note<A: ?Sized>(&self, entry: T) -> impl FnMut(&mut A) + use<A, T>
    where
        T: Clone,
    {
        let log = self.clone();
        move |_| log.push(entry.clone())
    }
}

impl<T> Clone for Log<T> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

/// A leaf that wants a size, and says so if it does not get it.
pub(crate) struct Wants(pub(crate) i32, pub(crate) i32);

impl View for Wants {
    fn on_measure(
        &mut self,
        _: &mut MeasureCx,
        width: MeasureSpec,
        height: MeasureSpec,
    ) -> Measured {
        Measured::resolve((self.0, self.1).into(), width, height)
    }
}

/// A view whose `on_layout` is a closure.
pub(crate) struct OnLayout<F>(F);

pub(crate) fn on_layout<F: FnMut(&mut LayoutCx) + 'static>(lay_out: F) -> OnLayout<F> {
    OnLayout(lay_out)
}

impl<F: FnMut(&mut LayoutCx) + 'static> View for OnLayout<F> {
    fn on_layout(&mut self, cx: &mut LayoutCx) {
        (self.0)(cx);
    }
}
