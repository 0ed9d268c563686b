//! After any edits, scrolls and resizes, a list shows what a new one would.

use std::collections::BTreeSet;

use proptest::prelude::*;
use viewroot_display_list::{Axis, Color, Size};
use viewroot_ui_thread::{
    DrawableState, Edges,
    widgets::{LayoutManager, Selection, SelectionMode},
};

use super::*;

#[derive(Clone, Copy, Debug)]
struct Setup {
    lanes: usize,
    is_staggered: bool,
    axis: Axis,
    is_reversed: bool,
    is_rtl: bool,
    has_gaps: bool,
}

#[derive(Clone, Debug)]
enum Step {
    Insert {
        at: usize,
        count: usize,
    },
    Remove {
        at: usize,
        count: usize,
    },
    Move {
        from: usize,
        to: usize,
    },
    Change {
        at: usize,
        length: i32,
    },
    /// Drops every so-manieth item, turns a part round and adds one.
    Submit {
        every: usize,
        at: usize,
        count: usize,
    },
    Select {
        at: usize,
        count: usize,
    },
    Scroll(i32),
    Fling(i32),
    Jump {
        to: usize,
        kind: u8,
    },
    Resize(i32, i32),
}

fn setups() -> impl Strategy<Value = Setup> {
    (1..4_usize, any::<[bool; 5]>()).prop_map(|(lanes, flags)| Setup {
        lanes,
        is_staggered: flags[0] && lanes > 1,
        axis: if flags[1] { Axis::Horizontal } else { Axis::Vertical },
        is_reversed: flags[2],
        is_rtl: flags[3],
        has_gaps: flags[4],
    })
}

fn steps() -> impl Strategy<Value = Step> {
    let at = || prop_oneof![0..12_usize, 0..150_usize];
    prop_oneof![
        (at(), 0..9_usize).prop_map(|(at, count)| Step::Insert { at, count }),
        (at(), 0..25_usize).prop_map(|(at, count)| Step::Remove { at, count }),
        (at(), at()).prop_map(|(from, to)| Step::Move { from, to }),
        (at(), 15..90).prop_map(|(at, length)| Step::Change { at, length }),
        (2..20_usize, at(), 0..30_usize).prop_map(|(every, at, count)| Step::Submit {
            every,
            at,
            count
        }),
        (at(), 0..30_usize).prop_map(|(at, count)| Step::Select { at, count }),
        (-900..900).prop_map(Step::Scroll),
        (-2500..2500).prop_map(Step::Fling),
        (at(), 0..3_u8).prop_map(|(to, kind)| Step::Jump { to, kind }),
        (60..200, 60..200).prop_map(|(width, height)| Step::Resize(width, height)),
    ]
}

fn item_of(id: usize) -> Item {
    Item {
        id,
        length: [25, 60, 40, 33, 150, 18, 47][id % 7],
        span: [1, 1, 2, 1, 1, 1, 1, 1, 0, 1, 1][id % 11],
    }
}

fn build(setup: Setup, size: Size, items: Vec<Item>) -> (Harness, List) {
    let mut ui = window(if setup.is_rtl { LayoutDirection::Rtl } else { LayoutDirection::Ltr });
    ui.set_size(size);
    let layout = if setup.is_staggered { LayoutManager::staggered } else { LayoutManager::grid };
    let layout = layout(setup.lanes).orientation(setup.axis).reverse_layout(setup.is_reversed);
    let mut list = list_of(items).layout_manager(layout).selection_mode(SelectionMode::Multiple);
    let mut padding = Edges::default();
    if setup.has_gaps {
        list = list.divider(Color::RED, px(1)).spacing(px(4), px(3));
        padding = Edges::symmetric(px(5), px(9));
    }
    let list = ui.set_view(list.padding(padding));
    ui.settle();
    (ui, list)
}

/// Edits a list, and keeps the ids of the items that it should have selected.
struct Editor {
    next_id: usize,
    selected: BTreeSet<usize>,
}

impl Editor {
    fn new_item(&mut self) -> Item {
        self.next_id += 1;
        item_of(self.next_id)
    }

    fn apply(&mut self, list: &mut RecyclerView, cx: &mut UpdateCx, step: &Step) {
        let axis = list.current_layout_manager().axis();
        let items = list.adapter_mut::<ListAdapter<Item>>().unwrap().items_mut();
        let length = items.len();
        let range = |at: usize, count: usize| at.min(length)..(at + count).min(length);
        match *step {
            Step::Insert { at, count } => {
                items.splice(range(at, 0), (0..count).map(|_| self.new_item()));
                list.notify_inserted(cx, at.min(length)..at.min(length) + count);
            }
            Step::Remove { at, count } => {
                items.drain(range(at, count));
                list.notify_removed(cx, range(at, count));
            }
            Step::Move { from, to } if length > 0 => {
                let moved = items.remove(from % length);
                items.insert(to % length, moved);
                list.notify_moved(cx, from % length, to % length);
            }
            Step::Change { at, length } => {
                list.update_item(cx, at, |item: &mut Item| item.length = length);
            }
            Step::Submit { every, at, count } => {
                let mut next = items.clone();
                next[range(at, count)].reverse();
                next.insert(at.min(length), self.new_item());
                next.retain(|item| item.id % every != 1);
                list.submit_list(cx, next);
            }
            Step::Select { at, count } => {
                self.selected = items[range(at, count)].iter().map(|item| item.id).collect();
                list.set_selection(cx, range(at, count));
            }
            Step::Scroll(distance) => _ = cx.scroll_by(axis, distance),
            Step::Fling(velocity) => cx.fling(axis, velocity as f32),
            Step::Jump { to, kind: 0 } => list.scroll_to_position(cx, to),
            Step::Jump { to, kind: 1 } => list.smooth_scroll_to_position(cx, to),
            Step::Jump { to, .. } => list.reveal_position(cx, to),
            Step::Resize(width, height) => cx.ui().set_size(Size::new(width, height)),
            Step::Move { .. } => {}
        }
    }
}

/// Scrolls a new list from its start, a little at a time, until a row is where `target` says.
fn scroll_like(ui: &mut Harness, list: List, setup: Setup, target: (usize, [i32; 4])) {
    let (id, [left, top, ..]) = target;
    let is_flipped = setup.is_reversed != (setup.is_rtl && setup.axis == Axis::Horizontal);
    let position = ids(ui, list).iter().position(|&other| other == id).unwrap();
    while ui.get(list).unwrap().row_at(position).is_none() {
        assert_ne!(ui.edit(list).scroll_by(setup.axis, if is_flipped { -110 } else { 110 }), 0);
        ui.next_frame();
    }
    // The first scroll may stop at an end that is only an estimate.
    for _ in 0..3 {
        let corner = ui.bounds_in_window(row(ui, list, position)).min.round().to_i32();
        ui.edit(list).scroll_by(setup.axis, setup.axis.pick(corner.x - left, corner.y - top));
        ui.settle();
    }
}

fn assert_rows_are_sound(ui: &Harness, list: List, selected: &BTreeSet<usize>) {
    let view = ui.get(list).unwrap();
    let items = view.items::<Item>();
    let expected: Selection =
        (0..items.len()).filter(|&at| selected.contains(&items[at].id)).collect();
    assert_eq!(*view.selected_items(), expected);

    let children = ui.state(list).children();
    let positions: Vec<_> = children.iter().map(|&row| view.position_of(row).unwrap()).collect();
    assert!(positions.windows(2).all(|pair| pair[1] == pair[0] + 1), "{positions:?}");
    for (&row, position) in children.iter().zip(positions) {
        let (state, item) = (ui.state(row), items[position]);
        assert_eq!(state.tag(), Some(&item.id));
        let looks_selected = state.drawable_state().contains(DrawableState::SELECTED);
        assert_eq!(looks_selected, selected.contains(&item.id) && item.span != 0);
    }
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 300,
        rng_seed: proptest::test_runner::RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn an_edited_list_has_its_rows_where_a_new_one_has(
        setup in setups(),
        count in 0..150_usize,
        steps in prop::collection::vec((steps(), 0..4), 1..20),
    ) {
        let (mut ui, list) = build(setup, Size::new(WIDTH, HEIGHT), (0..count).map(item_of).collect());
        let mut editor = Editor { next_id: 1000, selected: BTreeSet::new() };
        for (step, frames) in steps {
            ui.update(list, |list, cx| editor.apply(list, cx, &step));
            for _ in 0..frames {
                ui.next_frame();
                assert_rows_are_sound(&ui, list, &editor.selected);
            }
        }
        ui.settle();
        let first = ui.get(list).unwrap().visible_positions(ui.state(list)).start;
        if setup.is_staggered && first > 40 {
            // Further down, its lanes depend on the way that it came. No two rows may overlap.
            let rows = in_sight(&ui, list);
            for (index, (_, a)) in rows.iter().enumerate() {
                let is_apart = |b: &[i32; 4]| a[0] >= b[2] || b[0] >= a[2] || a[1] >= b[3] || b[1] >= a[3];
                prop_assert!(rows[..index].iter().all(|(_, b)| is_apart(b)), "{rows:?}");
            }
            change(&mut ui, list, |list, cx| list.scroll_to_position(cx, first % 40));
        }

        let items = ui.get(list).unwrap().items::<Item>().to_vec();
        let (mut fresh, fresh_list) = build(setup, ui.size(), items);
        let shown = in_sight(&ui, list);
        if let Some(&first) = shown.first() {
            scroll_like(&mut fresh, fresh_list, setup, first);
        }
        prop_assert_eq!(shown, in_sight(&fresh, fresh_list));

        let children = ui.state(list).children();
        prop_assert!(children.iter().all(|&row| ui.state(row).properties().alpha == 1.0));
        prop_assert_eq!(ui.display_list(list).children().nodes.len(), children.len());
        ui.advance(std::time::Duration::from_secs(1));
        ui.assert_idle();
        ui.remove_view(list);
        prop_assert_eq!(ui.view_count(), 0);
    }
}
