//! The strip of switches for the renderer and the debug overlays.

use viewroot::{Edges, Overlays, prelude::*};

use super::kit::{caption, chip, row, select_only};

type Field = fn(&mut Overlays) -> &mut bool;

const OVERLAYS: [(&str, Field); 4] = [
    ("Frame times", |overlays| &mut overlays.frame_bars),
    ("Damage", |overlays| &mut overlays.damage),
    ("Overdraw", |overlays| &mut overlays.overdraw),
    ("Layer updates", |overlays| &mut overlays.layer_updates),
];

pub(super) fn build(ui: &mut ViewRoot) -> ViewId {
    let label = |text| caption(text).margin(Edges::new().start(dp(12)).end(dp(10)));
    let problem = ui.create(caption("").text_color(ColorRole::Error));
    let renderers = RenderPath::ALL.iter().map(move |&path| renderer_chip(path, problem));
    let bounds = chip("Layout bounds")
        .with(|cx| {
            let shown = cx.ui().shows_layout_bounds();
            cx.set_selected(shown);
        })
        .on_click(|ui, me| {
            let show = !ui.shows_layout_bounds();
            ui.set_show_layout_bounds(show);
            ui.edit(me).set_selected(show);
        });
    let strip = (row().padding(Edges::symmetric(dp(4), dp(8))))
        .child(label("Renderer"))
        .child(row().children(renderers))
        .child(problem)
        .child(label("Overlays"))
        .children(OVERLAYS.map(overlay_chip))
        .child(bounds);
    let scroller =
        HorizontalScrollView::new().width(MATCH_PARENT).background(ColorRole::Surface).child(strip);
    ui.create(scroller.with(|cx| cx.edit_scroll_setup(|it| it.horizontal_fading_edge = dp(32))))
        .id()
}

fn renderer_chip(path: RenderPath, problem: Id<TextView>) -> Element<TextView> {
    let chip = chip(path.name()).with(move |cx| {
        // With `auto`, the render thread has chosen by the time that it has drawn.
        let me = cx.id();
        cx.ui().on_frame_commit(move |ui| {
            let in_use = ui.renderer_info().is_some_and(|info| info.path() == path);
            ui.edit(me).set_selected(in_use);
        });
    });
    chip.on_click(move |ui, me| match ui.set_renderer(path) {
        Ok(info) if info.path() == path => {
            select_only(ui, me);
            ui.set_text(problem, "");
        }
        Ok(info) => ui.set_text(problem, format!("Still on {info}")),
        Err(error) => ui.set_text(problem, error.to_string()),
    })
}

fn overlay_chip((label, field): (&str, Field)) -> Element<TextView> {
    let chip = chip(label).with(move |cx| {
        let on = *field(&mut cx.ui().overlays());
        cx.set_selected(on);
    });
    chip.on_click(move |ui, me| {
        let mut overlays = ui.overlays();
        *field(&mut overlays) ^= true;
        ui.edit(me).set_selected(*field(&mut overlays));
        ui.set_overlays(overlays);
    })
}
