//! The rows of the list, whose pictures are painted on another thread.

use std::{cell::Cell, thread};

use viewroot::{
    Edges, TaskId,
    graphics::Image,
    prelude::*,
    text::{Ellipsize, Typeface},
};

use super::mailbox::Message;
use crate::demo::{icons, kit, landscape::Landscape};

const PICTURE: u8 = 40;

struct Parts {
    picture: Id<ImageView>,
    correspondent: Id<TextView>,
    subject: Id<TextView>,
    preview: Id<TextView>,
    star: Id<ImageView>,
    /// The picture that the row shows or waits for, and the future that loads it.
    pictured: Cell<Option<(Landscape, Option<TaskId>)>>,
}

pub(super) fn adapter() -> ListAdapter<Message> {
    ListAdapter::new([], create, bind).key(|message: &Message| message.id)
}

fn create(ui: &mut ViewRoot) -> (ViewId, Parts) {
    let line = |text: TextView| text.single_line().ellipsize(Ellipsize::End).width(MATCH_PARENT);
    let picture = ImageView::default().background(ColorRole::SurfaceVariant);
    let picture = picture.size(dp(PICTURE), dp(PICTURE)).with(kit::round_corners(PICTURE / 2));
    let star = ImageView::new(icons::STAR.filled(ColorRole::Primary)).size(dp(18), dp(18));
    let parts = Parts {
        picture: ui.create(picture),
        correspondent: ui.create(line(kit::body("").text_color(ColorRole::OnSurface))),
        subject: ui.create(line(kit::body("").text_size(sp(13)))),
        preview: ui.create(line(kit::caption(""))),
        star: ui.create(star.content_description("Starred")),
        pictured: Default::default(),
    };
    let words = LinearLayout::vertical().width(dp(0)).weight(1.0);
    let words = words.margin(Edges::new().start(dp(12)).end(dp(4)));
    let words = words.children([parts.correspondent, parts.subject, parts.preview]);
    let row = kit::row().width(MATCH_PARENT).padding(Edges::symmetric(dp(12), dp(9)));
    (ui.create(row.child(parts.picture).child(words).child(parts.star)).id(), parts)
}

fn bind(ui: &mut ViewRoot, (_, parts): &(ViewId, Parts), message: &Message) {
    let letter = &message.letter;
    ui.set_text(parts.correspondent, letter.correspondent.as_str());
    ui.set_text(parts.subject, letter.subject.as_str());
    ui.set_text(parts.preview, letter.body.lines().next().unwrap_or_default());
    let typeface = Typeface::SANS_SERIF.with_weight(if message.is_unread { 700 } else { 400 });
    for line in [parts.correspondent, parts.subject] {
        ui.update(line, |line, cx| {
            line.set_text_style(cx, |style| style.typeface = typeface.clone())
        });
    }
    let star = if message.is_starred { Visibility::Visible } else { Visibility::Invisible };
    ui.edit(parts.star).set_visibility(star);
    load_picture(ui, parts, Landscape(message.id.0));
}

fn load_picture(ui: &mut ViewRoot, parts: &Parts, landscape: Landscape) {
    match parts.pictured.get() {
        Some((shown, _)) if shown == landscape => return,
        // The row has been recycled, so its last picture is no longer wanted.
        Some((_, Some(loading))) => _ = ui.cancel(loading),
        _ => {}
    }
    let (view, side) = (parts.picture, ui.context().px(dp(PICTURE)));
    let paint = move || landscape.to_image(side);
    let show = move |ui: &mut ViewRoot, image: Option<Image>| {
        ui.update(view, |view, cx| view.set_image(cx, image.map(Into::into)));
    };
    let loading = if ui.clock().is_manual() {
        // A scripted run waits for the thread, so that every run shows the same.
        show(ui, thread::spawn(paint).join().ok().flatten());
        None
    } else {
        show(ui, None);
        Some(ui.spawn(async move |cx| {
            let image = cx.on_worker(paint).await;
            cx.with(|ui| show(ui, image));
        }))
    };
    parts.pictured.set(Some((landscape, loading)));
}
