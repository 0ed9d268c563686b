//! Shadows under the text of widgets, as they are recorded.

use viewroot_display_list::{Color, Op, Section, Shape, TextShadow, Vector, rect};
use viewroot_ui_thread::{
    Build, ViewId, px,
    testing::Harness,
    text::{Span, Text},
    widgets::{Button, EditText, FrameLayout, TextView, TextWidget},
};

use crate::app_files::AppFiles;

fn ops(ui: &Harness, view: impl Into<ViewId>) -> Vec<Op> {
    let list = ui.display_list(view);
    list.ops(Section::Content).iter().map(|recorded| recorded.op.clone()).collect()
}

fn shadows(ui: &Harness, view: impl Into<ViewId>) -> Vec<TextShadow> {
    let shadow = |op| match op {
        Op::GlyphShadow(_, _, shadow) => Some(shadow),
        _ => None,
    };
    ops(ui, view).into_iter().filter_map(shadow).collect()
}

#[test]
fn every_run_casts_its_shadow_before_any_glyph_is_drawn() {
    let mut ui = Harness::new(200, 100).strict();
    let text = Text::from("one two\nthree").with_span(4..7, Span::Bold);
    let view = ui.set_view(TextView::new(text).shadow_layer(2.0, 3.0, -1.0, Color::RED));
    ui.settle();
    let ops = ops(&ui, view);
    assert_eq!(ops.len(), 6);
    for (under, over) in ops[..3].iter().zip(&ops[3..]) {
        let Op::Glyphs(run, origin, _) = over else { panic!("{over}") };
        let shadow = TextShadow::new(2.0, Vector::new(3.0, -1.0), Color::RED);
        assert_eq!(*under, Op::GlyphShadow(run.clone(), *origin, shadow));
    }
}

#[test]
fn the_setter_draws_again_without_layout_and_a_radius_of_zero_is_no_shadow() {
    let mut ui = Harness::new(200, 100).strict();
    let button = ui.set_view(Button::new("Go"));
    ui.settle();
    for (radius, count, recorded) in [(4.0, 1, 1), (4.0, 1, 0), (0.0, 0, 1), (f32::NAN, 0, 0)] {
        ui.update(button, |button, cx| button.set_shadow_layer(cx, radius, 1.0, 1.0, Color::BLUE));
        let frame = ui.next_frame();
        assert_eq!((frame.measured().len(), frame.recorded().len()), (0, recorded), "{radius}");
        assert_eq!(shadows(&ui, button).len(), count, "{radius}");
    }
}

#[test]
fn only_an_opaque_shadow_takes_the_alpha_of_its_text() {
    for (given, drawn) in [(0xffff0000, 0x40ff0000), (0x80ff0000, 0x80ff0000)] {
        let mut ui = Harness::new(200, 100).strict();
        let text = TextView::new("a").text_color(Color::argb(0x40000000));
        let view = ui.set_view(text.shadow_layer(1.0, 0.0, 0.0, Color::argb(given)));
        ui.settle();
        assert_eq!(shadows(&ui, view)[0].color, Color::argb(drawn));
    }
}

#[test]
fn the_clip_of_text_that_overflows_is_widened_for_the_shadow() {
    let mut ui = Harness::new(200, 100).strict();
    let long = "wide ".repeat(40);
    let text = TextView::new(&long).shadow_layer(3.0, 5.0, -1.0, Color::BLACK);
    let text = ui.create(text.size(px(100), px(50)).padding(px(10)));
    let field = EditText::new(&long).shadow_layer(3.0, 5.0, -1.0, Color::BLACK);
    let field = ui.create(field.size(px(100), px(50)).padding(px(10)));
    ui.set_view(FrameLayout::new().child(text).child(field));
    ui.settle();
    assert!(ops(&ui, text).contains(&Op::Clip(Shape::Rect(rect(10.0, 6.0, 98.0, 42.0)))));
    let is_widened =
        |op: &Op| matches!(op, Op::Clip(clip) if clip.bounds().x_range() == (10.0..98.0));
    assert!(ops(&ui, field).iter().any(is_widened));
    assert!(!shadows(&ui, field).is_empty());
}

#[test]
fn a_line_below_the_view_can_cast_its_shadow_into_it() {
    let mut ui = Harness::new(200, 20).strict();
    let view =
        ui.set_view(TextView::new("a\n".repeat(20)).shadow_layer(1.0, 0.0, -160.0, Color::RED));
    ui.settle();
    let lands_inside =
        |op: &Op| matches!(op, Op::GlyphShadow(_, at, _) if (160.0..180.0).contains(&at.y));
    assert!(ops(&ui, view).iter().any(lands_inside));
}

#[test]
fn xml_gives_a_shadow_from_attributes_over_an_appearance() {
    let app = AppFiles::new().values(
        "values",
        "<style name='Glow'><item name='android:shadowColor'>#00f</item>
           <item name='android:shadowRadius'>4</item><item name='android:shadowDy'>2</item></style>",
    );
    let glow = |radius, dx| vec![TextShadow::new(radius, Vector::new(dx, 2.0), Color::BLUE)];
    for tag in ["TextView", "Button", "EditText"] {
        for (attributes, expected) in [
            ("android:textAppearance='@style/Glow'", glow(4.0, 0.0)),
            ("style='@style/Glow' android:shadowDx='-1.5'", glow(4.0, -1.5)),
            ("android:textAppearance='@style/Glow' android:shadowRadius='1'", glow(1.0, 0.0)),
            ("android:textAppearance='@style/Glow' android:shadowRadius='0'", vec![]),
            ("android:shadowRadius='3'", vec![]),
        ] {
            let ui = app.show(&format!(
                "<{tag} android:id='@+id/it' android:text='a' android:textColor='#000' {attributes}
                   android:layout_width='99dp' android:layout_height='48dp'/>"
            ));
            assert_eq!(shadows(&ui, ui.by_name("it")), expected, "{tag} {attributes}");
        }
    }
}
