//! The `feed` scene of `bench/SCENES.md`: a phone's list of raised cards, flung and tapped.

use viewroot::{
    Edges,
    drawable::{Drawable, RippleDrawable, VectorDrawable, VectorPath, parse_path_data},
    graphics::{Cap, Image, Join, Stroke},
    prelude::*,
};

use super::parts::{Change, INK, PALE_INK, at, color, label, photo, rounded, set_text};

const WINDOW: Size = Size::new(400, 720);
/// More than the longest run reaches.
const CARDS: usize = 10_000_000;
const PHOTOS: usize = 12;
/// The texts repeat after this many cards.
const TEXTS: usize = 1000;

/// In pixels a second. Such a fling lasts longer than the wait for the next.
const FLING_VELOCITY: f32 = 4000.0;
const FRAMES_PER_FLING: usize = 60;
const FRAMES_PER_TAP: usize = 30;
const FIRST_TAP: usize = 10;

const HEART: &str = "M12 20L5 13C1 8 8 2 12 8C16 2 23 8 19 13Z";
const BUBBLE: &str = "M4 5H20V16H10L6 20V16H4Z";
const ARROW: &str = "M4 19Q5 10 14 10V6L21 12L14 18V14Q8 14 4 19Z";

pub(super) fn feed(ui: &mut ViewRoot) -> Change {
    ui.set_size(WINDOW);
    let list = ListView::new(Posts::new())
        .background(Color::rgb(0xeceff1))
        .with(|cx| cx.edit_scroll_setup(|setup| setup.vertical_scrollbar = false));
    let list = ui.set_view(list);
    // A list with no rows yet has nowhere to be flung.
    ui.perform_traversals();
    Box::new(move |ui, f| {
        if f % FRAMES_PER_FLING == 0 {
            ui.edit(list).fling(Axis::Vertical, FLING_VELOCITY);
        }
        if f % FRAMES_PER_TAP == FIRST_TAP {
            tap_lowest_card(ui, list);
        }
    })
}

/// Presses the card itself, since a finger on the list would stop the fling.
fn tap_lowest_card(ui: &mut ViewRoot, list: Id<ListView>) {
    let lowest = ui.update(list, |list, cx| list.row_at(list.visible_positions(cx).last()?));
    if let Some(card) = lowest.flatten() {
        let mut card = ui.edit(card);
        card.press(Point::new(184.0, 128.0));
        card.release();
    }
}

struct Posts {
    photos: Vec<Image>,
    icons: [Drawable; 3],
}

struct Parts {
    photo: Id<ImageView>,
    avatar: Id<PlainView>,
    title: Id<TextView>,
    subtitle: Id<TextView>,
    likes: Id<TextView>,
}

impl Posts {
    fn new() -> Self {
        Self {
            photos: (0..PHOTOS).map(|n| photo(n, Size::new(460, 200))).collect(),
            icons: [HEART, BUBBLE, ARROW].map(icon),
        }
    }
}

impl Adapter for Posts {
    type Row = (Id<FrameLayout>, Parts);

    fn count(&self) -> usize {
        CARDS
    }

    fn create_row(&mut self, ui: &mut ViewRoot, _: ViewType) -> Self::Row {
        let parts = Parts {
            photo: ui.create(ImageView::default().size(MATCH_PARENT, px(160))),
            avatar: ui.create(PlainView.size(px(40), px(40)).margin(at(16, 172))),
            title: ui.create(label("", 16.0, INK, (68, 188))),
            subtitle: ui.create(label("", 13.0, PALE_INK, (68, 207))),
            likes: ui.create(label("", 13.0, PALE_INK, (48, 239))),
        };
        let mut card = FrameLayout::new()
            .size(MATCH_PARENT, px(256))
            .margin(Edges::symmetric(px(16), px(8)))
            .background(rounded(12, Color::WHITE))
            .child(parts.photo)
            .child(parts.avatar)
            .children([parts.title, parts.subtitle, parts.likes]);
        for (icon, x) in self.icons.iter().zip([16, 288, 328]) {
            card = card.child(ImageView::new(icon.clone()).size(px(24), px(24)).margin(at(x, 222)));
        }
        let card = card.with(|cx| {
            cx.set_elevation(px(4));
            cx.set_clip_to_outline(true);
            let ripple = RippleDrawable::new(Color::BLACK.with_alpha(0x30)).bounded();
            cx.set_foreground(Some(ripple.into()), Gravity::FILL);
        });
        (ui.create(card), parts)
    }

    fn bind_row(&mut self, ui: &mut ViewRoot, (_, parts): &Self::Row, position: usize) {
        let photo = self.photos[position % PHOTOS].clone();
        ui.update(parts.photo, |view, cx| view.set_image(cx, Some(photo.into())));
        ui.edit(parts.avatar).set_background(rounded(20, color(position)));
        let n = position % TEXTS;
        set_text(ui, parts.title, format!("Photo number {n}"));
        set_text(ui, parts.subtitle, format!("Seen on walk {n}, an hour before sunset"));
        set_text(ui, parts.likes, format!("{} likes", 37 * n % 1000));
    }
}

fn icon(path_data: &str) -> Drawable {
    let outline = parse_path_data(path_data).expect("the icons above are valid path data");
    let pen = Stroke::new(2.0).with_cap(Cap::Round).with_join(Join::Round);
    let path = VectorPath::new(outline).stroke(PALE_INK, pen);
    VectorDrawable::new(px(24), px(24), (24.0, 24.0), path).into()
}
