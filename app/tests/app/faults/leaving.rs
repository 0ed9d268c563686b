//! Edits made while views are leaving the window.

use std::{cell::RefCell, rc::Rc};

use viewroot::{prelude::*, testing::BareHarness};

type Log = Rc<RefCell<Vec<&'static str>>>;
type Edit = Box<dyn FnOnce(&mut ViewRoot)>;

/// Notes when it comes and goes, and makes an edit the first time that it goes.
#[derive(Default)]
struct Leaver {
    log: Log,
    edit: Option<Edit>,
}

impl View for Leaver {
    fn on_attached(&mut self, _: &mut UpdateCx) {
        self.log.borrow_mut().push("attached");
    }

    fn on_detached(&mut self, cx: &mut UpdateCx) {
        self.log.borrow_mut().push("detached");
        if let Some(edit) = self.edit.take() {
            edit(cx.ui());
        }
    }
}

/// `top` holds `group`, which holds `first` and then `second`.
#[derive(Clone, Copy)]
struct Family {
    top: ViewId,
    group: ViewId,
    first: ViewId,
    second: ViewId,
}

/// Removes `group`, with an edit from `first`'s `on_detached`. The log is `second`'s.
fn remove_group(edit: fn(&mut ViewRoot, Family)) -> (BareHarness, Family, Vec<&'static str>) {
    let mut ui = BareHarness::new(100, 100);
    let log = Log::default();
    let first = ui.create(Leaver::default());
    let second = ui.create(Leaver { log: log.clone(), edit: None }).id();
    let group = ui.create(FrameLayout::new().child(first).child(second)).id();
    let top = ui.set_view(FrameLayout::new().child(group)).id();
    let family = Family { top, group, first: first.id(), second };
    ui.update(first, |first, _| first.edit = Some(Box::new(move |ui| edit(ui, family))));
    ui.settle();

    ui.remove_view(group);
    ui.settle();
    (ui, family, log.take())
}

fn move_to_top(ui: &mut ViewRoot, family: Family, view: ViewId) {
    ui.detach_view(view);
    ui.add_view(family.top, view).unwrap();
}

#[test]
fn a_view_that_is_put_back_as_it_is_removed_stays() {
    let (ui, family, log) = remove_group(|ui, it| _ = ui.add_view(it.top, it.group).unwrap());
    assert_eq!(*ui.state(family.top).children(), [family.group]);
    assert!(ui.state(family.first).is_shown() && ui.state(family.second).is_shown());
    assert_eq!(log, ["attached", "detached", "attached"]);
}

#[test]
fn a_sibling_that_is_rescued_stays_in_the_window() {
    let (ui, family, log) = remove_group(|ui, it| move_to_top(ui, it, it.second));
    assert!(ui.state(family.second).is_shown());
    assert_eq!(ui.view_count(), 2);
    assert_eq!(log, ["attached", "detached", "attached"]);
}

#[test]
fn a_second_removal_leaves_no_view_untold() {
    let (ui, _, log) = remove_group(|ui, it| ui.remove_view(it.group));
    assert_eq!(ui.view_count(), 1);
    assert_eq!(log, ["attached", "detached"]);
}

#[test]
fn a_list_that_changes_outside_the_window_leaves_no_rows_behind() {
    let mut ui = BareHarness::new(100, 100);
    let row = |ui: &mut ViewRoot| ui.create(TextView::new("row"));
    let list = ui.set_view(RecyclerView::from_items(0..9_usize, row, |_, _, _| {}));
    ui.settle();

    ui.detach_view(list);
    ui.update(list, |list, cx| list.remove_item::<usize>(cx, 0));
    ui.remove_view(list);
    assert_eq!(ui.view_count(), 0);
}

#[test]
fn a_list_that_is_removed_as_it_binds_leaves_no_rows_behind() {
    let mut ui = BareHarness::new(100, 100);
    let row = |ui: &mut ViewRoot| ui.create(PlainView.height(px(20)));
    let bind = |ui: &mut ViewRoot, _: &Id<PlainView>, &item: &usize| {
        if item == 99 {
            ui.remove_view(ui.top_view().unwrap());
        }
    };
    let list = RecyclerView::from_items(0..9_usize, row, bind);
    let list = ui.set_view(list.size(MATCH_PARENT, MATCH_PARENT));
    ui.settle();

    ui.update(list, |list, cx| {
        list.remove_item::<usize>(cx, 0);
        list.insert_item(cx, 1, 99_usize);
    });
    ui.settle();
    assert_eq!(ui.view_count(), 0);
}

#[test]
fn items_whose_rows_are_removed_or_taken_get_new_ones() {
    let mut ui = BareHarness::new(100, 100).strict();
    let row = |ui: &mut ViewRoot| ui.create(PlainView.height(px(20)));
    let list = ui.create(RecyclerView::from_items(0..3_usize, row, |_, _, _| {}));
    let top = ui.set_view(FrameLayout::new().child(list));
    ui.settle();
    let rows = ui.state(list).children();

    ui.remove_view(rows[0]);
    ui.detach_view(rows[1]);
    ui.add_view(top, rows[1]).unwrap();
    ui.settle();
    let tops: Vec<_> = ui.state(list).children().iter().map(|&row| ui.frame_of(row)[1]).collect();
    assert_eq!(tops, [0, 20, 40]);

    ui.remove_view(list);
    assert!(ui.state(rows[1]).is_shown());
    assert_eq!(ui.view_count(), 2);
}
