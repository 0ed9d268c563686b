//! A setter on a live view gives the picture that the builder of the same name gives on a new one.

use viewroot::{StateColor, drawable::ShapeDrawable, prelude::*, testing::Harness};

/// Shows `built`, with what `fill` adds to it, and then `plain` changed by `set`.
#[track_caller]
fn check<V: View>(
    fill: impl Fn(V) -> Element<V>,
    (plain, built): (V, V),
    set: impl FnOnce(&mut V, &mut UpdateCx),
) {
    let show = |view: V| {
        let mut ui = Harness::new(160, 120).strict();
        let id = ui.create(fill(view));
        ui.set_view(FrameLayout::new().child(id));
        ui.settle();
        (ui, id)
    };
    let (wanted, (mut ui, id)) = (show(built).0.screenshot(), show(plain));
    assert!(
        ui.screenshot().premultiplied() != wanted.premultiplied(),
        "the setting makes no difference here"
    );

    ui.update(id, set);
    ui.settle();

    assert!(
        ui.screenshot().premultiplied() == wanted.premultiplied(),
        "the setter and the builder disagree"
    );
}

fn block(width: i32, height: i32, color: Color) -> Element<PlainView> {
    PlainView.size(px(width), px(height)).background(color)
}

#[test]
fn linear_layout() {
    let fill = |line: LinearLayout| {
        let blocks = [block(10, 30, Color::RED), block(30, 30, Color::BLUE)];
        line.children(blocks.map(|block| block.weight(1.0)))
    };
    let row = LinearLayout::horizontal;
    let wide = |line| fill(line).width(MATCH_PARENT);
    check(wide, (row(), row().weight_sum(4.0)), |line, cx| line.set_weight_sum(cx, 4.0));
    check(fill, (row(), row().measure_with_largest_child(true)), |line, cx| {
        line.set_measure_with_largest_child(cx, true);
    });

    let bar = || ShapeDrawable::rectangle().size(px(4), px(4)).fill(Color::GREEN);
    let divided = || row().divider(bar(), ShowDividers::MIDDLE);
    check(fill, (divided(), divided().divider_padding(px(5))), |line, cx| {
        line.set_divider_padding(cx, px(5));
    });
}

#[test]
fn frame_layout() {
    let fill = |frame: FrameLayout| {
        frame.background(Color::RED).child(block(30, 30, Color::BLUE).visibility(Visibility::Gone))
    };
    check(fill, (FrameLayout::new(), FrameLayout::new().measure_all_children(true)), |it, cx| {
        it.set_measure_all_children(cx, true);
    });
}

#[test]
fn relative_layout() {
    let fill = |layout: RelativeLayout| {
        let blocks = [block(30, 30, Color::RED).name("fixed"), block(10, 10, Color::BLUE)];
        layout.size(MATCH_PARENT, MATCH_PARENT).children(blocks)
    };
    let centred = || RelativeLayout::new().gravity(Gravity::CENTER);
    check(fill, (centred(), centred().ignore_gravity("fixed")), |layout, cx| {
        layout.set_ignore_gravity(cx, Some("fixed"));
    });
}

#[test]
fn table_layout() {
    let fill = |width| {
        move |table: TableLayout| {
            let cells = [block(width, 20, Color::RED), block(width, 20, Color::BLUE)];
            table.width(MATCH_PARENT).child(TableRow::new().children(cells))
        }
    };
    let table = TableLayout::new;
    check(fill(20), (table(), table().stretch_columns([0])), |table, cx| {
        table.set_stretch_columns(cx, [0]);
    });
    check(fill(100), (table(), table().shrink_columns([0])), |table, cx| {
        table.set_shrink_columns(cx, [0]);
    });
}

#[test]
fn grid_and_constraint_layouts() {
    let fill = |grid: GridLayout| {
        grid.children([Color::RED, Color::GREEN, Color::BLUE].map(|color| block(20, 20, color)))
    };
    check(fill, (GridLayout::with_columns(3), GridLayout::with_columns(2)), |grid, cx| {
        grid.set_counts(cx, Some(2), None);
    });

    let fill = |layout: ConstraintLayout| layout.child(block(100, 100, Color::RED));
    let narrow = ConstraintLayout::new().max_size(Some(px(40)), None);
    check(fill, (ConstraintLayout::new(), narrow), |layout, cx| {
        layout.set_max_size(cx, Some(px(40)), None);
    });
}

#[test]
fn image_view() {
    let fill = |image: ImageView| image.size(px(80), px(40));
    let dot = || ImageView::new(ShapeDrawable::oval().size(px(20), px(20)).fill(Color::RED));
    check(fill, (dot(), dot().tint(Color::BLUE)), |image, cx| {
        image.set_tint(cx, Some(StateColor::from(Color::BLUE)));
    });
    check(fill, (dot(), dot().scale_type(ScaleType::Center)), |image, cx| {
        image.set_scale_type(cx, ScaleType::Center);
    });
}

#[test]
fn image_view_bounds() {
    let dot = || ImageView::new(ShapeDrawable::oval().size(px(20), px(20)).fill(Color::RED));
    let wide = |image: ImageView| image.width(px(80));
    check(wide, (dot(), dot().adjust_view_bounds(true)), |image, cx| {
        image.set_adjust_view_bounds(cx, true);
    });
    let adjusted = || dot().adjust_view_bounds(true);
    check(wide, (adjusted(), adjusted().max_size(None, Some(px(30)))), |image, cx| {
        image.set_max_size(cx, None, Some(px(30)));
    });
    let padded = |image: ImageView| image.size(px(80), px(40)).padding(px(8));
    let cropped = || dot().scale_type(ScaleType::CenterCrop);
    check(padded, (cropped(), cropped().crop_to_padding(true)), |image, cx| {
        image.set_crop_to_padding(cx, true);
    });
}

#[test]
fn compound_button() {
    let fill = |button: CheckBox| button.background(Color::WHITE);
    let plain = || CheckBox::new("Tea");
    let large = || Tick::in_square(dp(60));
    check(fill, (plain(), plain().mark(large())), |it, cx| it.set_mark(cx, large()));
    check(fill, (plain(), plain().mark_drawable(None)), |it, cx| it.set_mark_drawable(cx, None));
    check(fill, (plain(), plain().mark_tint(Color::RED)), |it, cx| {
        it.set_mark_tint(cx, Some(Color::RED.into()));
    });
    check(fill, (plain(), plain().mark_at_end(true)), |it, cx| it.set_mark_at_end(cx, true));
    check(fill, (plain(), plain().mark_gap(dp(9))), |it, cx| it.set_mark_gap(cx, dp(9)));
}

#[test]
fn text_widgets() {
    const TEXT: &str = "One two three four five six seven";
    let fill = |text: TextView| text.background(Color::YELLOW);
    let plain = || TextView::new(TEXT);
    check(fill, (plain(), plain().all_caps(true)), |it, cx| it.set_all_caps(cx, true));
    check(fill, (plain(), plain().letter_spacing(0.2)), |it, cx| it.set_letter_spacing(cx, 0.2));
    check(fill, (plain(), plain().single_line()), |it, cx| it.set_single_line(cx, true));
    check(fill, (plain(), plain().lines(4)), |it, cx| it.set_lines(cx, 4));
    check(fill, (plain(), plain().ems(4)), |it, cx| it.set_ems(cx, 4));
    check(fill, (plain(), plain().gravity(Gravity::END)), |it, cx| {
        it.set_gravity(cx, Gravity::END)
    });

    let fill = |field: EditText| field.width(MATCH_PARENT).enabled(false);
    let pair = (EditText::new(TEXT), EditText::new(TEXT).multi_line());
    check(fill, pair, |field, cx| field.set_multi_line(cx, true));
}

#[test]
fn bars() {
    let bar = || ProgressBar::linear().progress(0.2);
    let pair = (bar(), bar().secondary_progress(0.7));
    check(|bar| bar.width(MATCH_PARENT), pair, |bar, cx| bar.set_secondary_progress(cx, 0.7));

    let pair = (SeekBar::new(0..=100).value(30), SeekBar::new(0..=20).value(20));
    check(|bar| bar.width(MATCH_PARENT), pair, |bar, cx| bar.set_range(cx, 0..=20));
}
