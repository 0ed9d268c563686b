//! A long list: recycling, images, fading edges, and flings on the render thread.

use std::collections::{HashMap, HashSet};

use viewroot::{
    Edges, OutlineSource, drawable::Drawable, graphics::Image, prelude::*, text::Ellipsize,
};

use crate::{
    demo::{
        Screen, icons, kit,
        landscape::{Landscape, scatter},
    },
    tour::Tour,
};

pub(super) const SCREEN: Screen = Screen {
    name: "feed",
    label: "Feed",
    title: "100,000 rows",
    watch: "Fling it. The render thread does the scrolling, and a few recycled rows stand \
            for all of them.",
    icon: icons::FEED,
    build,
    tour,
};

const ROWS: usize = 100_000;
const PICTURES: usize = 40;
const THUMBNAIL: f32 = 64.0;
const PLAIN: ViewType = ViewType(0);
const FEATURED: ViewType = ViewType(1);

const TIMES: [&str; 7] = ["Dawn", "First light", "Noon", "Haze", "Dusk", "Moonrise", "Late sun"];
const PLACES: [&str; 6] =
    ["the high pass", "the north ridge", "the dunes", "the far valley", "the old road", "the moor"];
const NOTES: [&str; 5] = [
    "An easy walk, with a view all the way.",
    "Steep at first, then level. The path fades near the top, so keep the stream on your left \
     until the trees end and the whole range opens out ahead.",
    "Best after rain, when the air is clear.",
    "No shade and no water: start early.",
    "Four ridges, each paler than the last. Allow an hour more than the signs say, and another for \
     standing still and looking.",
];

fn build(ui: &mut ViewRoot) -> ViewId {
    let list = ListView::new(Walks::default()).on_item_click(toggle_like).name("feed");
    ui.create(list.with(|cx| cx.edit_scroll_setup(|it| it.vertical_fading_edge = dp(32)))).id()
}

fn tour() -> Tour {
    let tour = Tour::new().swipe("feed", (0.5, 0.9), (0.5, 0.2), 6).wait(60);
    let tour = tour.swipe("feed", (0.5, 0.3), (0.5, 0.6), 12).wait(70);
    tour.click("feed").wait(30)
}

fn toggle_like(ui: &mut ViewRoot, position: usize) {
    let Some(list) = ui.find::<ListView>("feed") else { return };
    ui.update(list, |list, cx| {
        if let Some(Walks { liked, .. }) = list.adapter_mut()
            && !liked.remove(&position)
        {
            liked.insert(position);
        }
        list.notify_changed(cx, position..position + 1);
    });
}

#[derive(Default)]
struct Walks {
    liked: HashSet<usize>,
    /// By picture and by size in pixels.
    thumbnails: HashMap<(usize, i32), Option<Image>>,
}

struct Parts {
    picture: Id<ImageView>,
    title: Id<TextView>,
    note: Id<TextView>,
    details: Id<TextView>,
    heart: Id<ImageView>,
}

impl Adapter for Walks {
    type Row = (ViewId, Parts);

    fn count(&self) -> usize {
        ROWS
    }

    fn view_type(&self, position: usize) -> ViewType {
        if position % 12 == 1 { FEATURED } else { PLAIN }
    }

    fn create_row(&mut self, ui: &mut ViewRoot, view_type: ViewType) -> Self::Row {
        let picture = ImageView::default().scale_type(ScaleType::FitXy).with(|cx| {
            cx.set_outline(OutlineSource::Rounded(dp(12)));
            cx.set_clip_to_outline(true);
        });
        let picture = match view_type {
            FEATURED => picture.size(MATCH_PARENT, dp(132)).margin(Edges::new().bottom(dp(10))),
            _ => picture.size(dp(THUMBNAIL), dp(THUMBNAIL)).margin(Edges::new().end(dp(16))),
        };
        let parts = Parts {
            picture: ui.create(picture),
            title: ui.create(kit::heading("").single_line().ellipsize(Ellipsize::End)),
            note: ui.create(kit::body("").max_lines(3).ellipsize(Ellipsize::End)),
            details: ui
                .create(kit::caption("").text_color(ColorRole::Primary).margin(kit::above(2))),
            heart: ui.create(ImageView::default().size(dp(48), dp(48)).padding(dp(12))),
        };
        let words = LinearLayout::vertical().width(dp(0)).weight(1.0);
        let words = words.children([parts.title, parts.note, parts.details]);
        let row = match view_type {
            FEATURED => (LinearLayout::vertical().child(parts.picture))
                .child(kit::row().width(MATCH_PARENT).child(words).child(parts.heart)),
            _ => kit::row().child(parts.picture).child(words).child(parts.heart),
        };
        (ui.create(row.padding(Edges::symmetric(dp(16), dp(10)))).id(), parts)
    }

    fn bind_row(&mut self, ui: &mut ViewRoot, (_, parts): &Self::Row, position: usize) {
        let pick = |words: &[&'static str], salt| words[scatter(position, salt) % words.len()];
        ui.set_text(parts.title, format!("{} over {}", pick(&TIMES, 0), pick(&PLACES, 1)));
        ui.set_text(parts.note, pick(&NOTES, 2));
        let length = 3 + scatter(position, 3) % 18;
        ui.set_text(parts.details, format!("Walk {} · {length} km", position + 1));

        let picture = self.picture(position, ui.context().px(dp(THUMBNAIL)));
        ui.update(parts.picture, |view, cx| view.set_image(cx, picture));
        let heart = match self.liked.contains(&position) {
            true => icons::HEART.filled(ColorRole::Error),
            false => icons::HEART.outlined(ColorRole::Outline),
        };
        ui.update(parts.heart, |view, cx| view.set_image(cx, Some(heart)));
    }
}

impl Walks {
    fn picture(&mut self, position: usize, side: i32) -> Option<Drawable> {
        if self.view_type(position) == FEATURED {
            return Some(Landscape(position + position / 12).into());
        }
        let picture = position * 3 % PICTURES;
        let image = self.thumbnails.entry((picture, side));
        image.or_insert_with(|| Landscape(picture).to_image(side)).clone().map(Drawable::from)
    }
}
