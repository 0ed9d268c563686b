//! The scenes of `bench/SCENES.md` that test the pipeline, built as any program would build them.
//!
//! Each function fills a window, and returns the change that frame number `f` makes to it.

use viewroot::{Edges, prelude::*};

use super::parts::{Change, INK, PALE_INK, at, color, label, rounded, set_text, text};

pub(super) const WINDOW: Size = Size::new(1280, 720);
/// The cells in a row of a grid, and the rows in one that fills the window.
pub(super) const SIDE: usize = 100;
/// Scatters consecutive frames' changes.
const STRIDE: usize = 7919;

const WORDS: &str = "the of and a to in is you that it frame pixel layout render window buffer \
    scroll paint measure column paragraph quickly between through another surface texture retained \
    pipeline invalidate composition typography";

/// `views` cells, of which each frame changes one of the first `changing`.
pub(super) fn one_change(ui: &mut ViewRoot, views: usize, changing: usize) -> Change {
    let mut cells = Cells::new(ui, views);
    Box::new(move |ui, f| cells.recolor(ui, f * STRIDE % changing))
}

pub(super) fn two_corners(ui: &mut ViewRoot) -> Change {
    let mut cells = Cells::new(ui, SIDE * SIDE);
    Box::new(move |ui, _| [0, SIDE * SIDE - 1].into_iter().for_each(|i| cells.recolor(ui, i)))
}

/// Each cell, with the number of its colour.
struct Cells(Vec<(Id<PlainView>, u8)>);

impl Cells {
    fn new(ui: &mut ViewRoot, count: usize) -> Self {
        let cells = grid(ui, count, SIDE, 7, |i| {
            PlainView.size(px(12), px(7)).background(color(diagonal(i)))
        });
        Self(cells.into_iter().enumerate().map(|(i, cell)| (cell, diagonal(i) as u8)).collect())
    }

    fn recolor(&mut self, ui: &mut ViewRoot, index: usize) {
        let (cell, shade) = &mut self.0[index];
        *shade = shade.wrapping_add(1);
        ui.edit(*cell).set_background(color(usize::from(*shade)));
    }
}

pub(super) fn list_scroll(ui: &mut ViewRoot) -> Change {
    let (list, mut offset) = (list(ui), 0);
    Box::new(move |ui, f| {
        let next = (7 * f % 55_280) as i32;
        ui.edit(list).scroll_by(Axis::Vertical, next - std::mem::replace(&mut offset, next));
    })
}

pub(super) fn list(ui: &mut ViewRoot) -> Id<ListView> {
    let create = |ui: &mut ViewRoot| {
        let square = ui.create(PlainView.size(px(40), px(40)).margin(at(16, 8)));
        let title = ui.create(label("", 16.0, INK, (72, 23)));
        let subtitle = ui.create(label("", 13.0, PALE_INK, (72, 42)));
        let divider = PlainView.size(MATCH_PARENT, px(1)).background(Color::rgb(0xe0e0e0));
        let row = FrameLayout::new().size(MATCH_PARENT, px(56)).child(square);
        let row = row.children([title, subtitle]).child(divider.margin(at(0, 55)));
        (ui.create(row), (square, title, subtitle))
    };
    let list = ListView::from_fn(1000, create, |ui, &(_, (square, title, subtitle)), i| {
        ui.edit(square).set_background(rounded(8, color(i)));
        set_text(ui, title, format!("Item number {i}"));
        set_text(ui, subtitle, format!("Row {i}: the quick brown fox jumps over the lazy dog"));
    });
    let list = list.with(|cx| cx.edit_scroll_setup(|setup| setup.vertical_scrollbar = false));
    ui.set_view(list.background(Color::WHITE))
}

pub(super) fn cards(ui: &mut ViewRoot) -> Change {
    let card = |i: usize| {
        FrameLayout::new()
            .size(px(200), px(120))
            .margin(at(18 + 116 * (i % 10) as i32, 20 + 112 * (i / 10) as i32))
            .background(rounded(12, color(i)))
            .child(label(&format!("Card {i}"), 16.0, INK, (12, 27)))
            .child(label(&format!("Second line of card {i}"), 13.0, PALE_INK, (12, 48)))
    };
    let cards: Vec<_> = (0..60).map(|i| ui.create(card(i))).collect();
    ui.set_view(FrameLayout::new().background(Color::WHITE).children(cards.clone()));
    Box::new(move |ui, f| {
        for (i, &card) in cards.iter().enumerate() {
            let wave = |period: f64| (f as f64 / period + i as f64).sin() as f32;
            let mut card = ui.edit(card);
            card.set_translation(20.0 * wave(10.0), 0.0);
            card.set_alpha(0.8 + 0.2 * wave(7.0));
        }
    })
}

pub(super) fn text_update(ui: &mut ViewRoot) -> Change {
    let labels =
        grid(ui, 200, 10, 36, |i| label(&format!("Value {i}"), 14.0, INK, (8, 23)).width(px(120)));
    Box::new(move |ui, f| {
        for n in (0..10).map(|k| STRIDE * (10 * f + k)) {
            set_text(ui, labels[n % labels.len()], format!("Value {}", 10_000 + n % 90_000));
        }
    })
}

pub(super) fn resize(ui: &mut ViewRoot) -> Change {
    let (words, mut seed) = (Vec::from_iter(WORDS.split(' ')), 1_u32);
    let mut word = move || {
        seed = seed.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
        words[(seed >> 27) as usize]
    };
    let paragraphs = (0..200).map(move |_| {
        text(&[(); 40].map(|()| word()).join(" "), 14.0, INK)
            .text_style(|style| style.fractional_line_height = true)
            .width(MATCH_PARENT)
            .margin(Edges::default().bottom(px(8)))
    });
    let column = LinearLayout::vertical().padding(px(16)).children(paragraphs);
    ui.set_view(ScrollView::new().background(Color::WHITE).child(column.width(MATCH_PARENT)));
    Box::new(shrink)
}

pub(super) fn layout_full(ui: &mut ViewRoot) -> Change {
    weighted_grid(ui);
    Box::new(shrink)
}

pub(super) fn layout_one(ui: &mut ViewRoot) -> Change {
    let leaves = weighted_grid(ui);
    Box::new(move |ui, f| {
        let mut leaf = ui.edit(leaves[f * STRIDE % leaves.len()]);
        leaf.edit_layout_params(|params| params.weight = 1.0 + params.weight % 3.0);
    })
}

fn weighted_grid(ui: &mut ViewRoot) -> Vec<Id<PlainView>> {
    grid(ui, SIDE * SIDE, SIDE, 7, |i| {
        let weight = 1 + diagonal(i) % 3;
        PlainView.size(px(0), px(7)).weight(weight as f32).background(color(diagonal(i)))
    })
}

/// A column of rows that are `height` high and hold `across` views each.
fn grid<V: View>(
    ui: &mut ViewRoot,
    count: usize,
    across: usize,
    height: i32,
    cell: impl Fn(usize) -> Element<V>,
) -> Vec<Id<V>> {
    let cells: Vec<_> = (0..count).map(|i| ui.create(cell(i))).collect();
    let row = |cells: &[Id<V>]| {
        LinearLayout::horizontal().size(MATCH_PARENT, px(height)).children(Vec::from(cells))
    };
    let rows: Vec<_> = cells.chunks(across).map(row).collect();
    ui.set_view(LinearLayout::vertical().background(Color::WHITE).children(rows));
    cells
}

fn shrink(ui: &mut ViewRoot, f: usize) {
    ui.set_size(Size::new(WINDOW.width - 3 * (f % 200) as i32, WINDOW.height));
}

/// A cell's column plus its row.
fn diagonal(i: usize) -> usize {
    i % SIDE + i / SIDE
}
