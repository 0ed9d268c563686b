//! What a recorder keeps, the bounds that it works out, and how a list prints.

use viewroot_display_list::*;

const SQUARE: Rect = rect(10.0, 10.0, 20.0, 20.0);
const RED: Paint = Paint::fill(Color::RED);

fn record(draw: impl FnOnce(&mut Recorder)) -> DisplayList {
    let mut recorder = Recorder::new();
    draw(&mut recorder);
    recorder.finish()
}

fn bounds(draw: impl FnOnce(&mut Recorder)) -> Rect {
    record(draw).bounds(Section::Content)
}

#[test]
fn a_list_prints_its_sections_ops_and_children_in_drawing_order() {
    let list = record(|canvas| {
        canvas.begin(Section::Foreground);
        canvas.draw_oval(SQUARE, &Paint::stroke(Color::BLUE, 2.0).with_blend_mode(BlendMode::Xor));
        canvas.begin(Section::Background);
        canvas.save();
        canvas.translate(1.0, 2.5);
        canvas.clip_rect(SQUARE);
        canvas.draw_round_rect(SQUARE, 3.0, &RED);
        canvas.set_children(with!(Children::default(), nodes = vec![NodeId::new(4)]));
    });
    let expected = "\
background
  save
    translate (1.0, 2.5)
    clip rect [10, 10, 20, 20]
    round rect [10, 10, 20, 20] radii [3.0, 3.0, 3.0, 3.0] fill #ffff0000
  restore
children
  node 4
foreground
  oval [10, 10, 20, 20] stroke #ff0000ff width 2 blend Xor
";
    assert_eq!(list.to_string(), expected);
}

#[test]
fn deeply_nested_saves_print_in_proportion_to_their_number() {
    let list = record(|canvas| (0..40_000).for_each(|_| canvas.save()));
    assert!(list.to_string().len() < 80 * list.op_count());
}

#[test]
fn bounds_follow_transforms_and_clips_until_the_restore() {
    let list = record(|canvas| {
        canvas.save();
        canvas.translate(100.0, 0.0);
        canvas.scale(2.0, 3.0);
        canvas.clip_rect(rect(0.0, 0.0, 15.0, 99.0));
        canvas.draw_rect(SQUARE, &RED);
        canvas.restore();
        canvas.draw_rect(SQUARE, &RED);
    });
    let drawn = list.ops(Section::Content).iter().filter(|recorded| !recorded.op.changes_state());
    let drawn: Vec<_> = drawn.map(|recorded| recorded.bounds).collect();
    assert_eq!(drawn, [rect(120.0, 30.0, 130.0, 60.0), SQUARE]);
}

#[test]
fn bounds_hold_a_stroke_and_its_mitres() {
    let pen = Paint::stroke(Color::RED, 4.0);
    let path = Path::polyline([SQUARE.min, Point::new(15.0, 20.0), Point::new(20.0, 10.0)]);
    assert_eq!(bounds(|canvas| canvas.draw_rect(SQUARE, &pen)), SQUARE.inflate(2.0, 2.0));
    assert_eq!(bounds(|canvas| canvas.draw_path(&path, &pen)), SQUARE.inflate(8.0, 8.0));
}

#[test]
fn only_a_layer_that_can_change_empty_pixels_has_bounds_of_its_own() {
    let erasing = Paint::default().with_blend_mode(BlendMode::DstIn);
    assert!(bounds(|canvas| canvas.save_layer(SQUARE, &Paint::opacity(0.5))).is_empty());
    assert_eq!(bounds(|canvas| canvas.save_layer(SQUARE, &erasing)), SQUARE);
}

#[test]
fn what_could_not_show_is_left_out() {
    let list = record(|canvas| {
        canvas.draw_rect(SQUARE, &Paint::fill(Color::TRANSPARENT));
        canvas.draw_rect(rect(0.0, 0.0, f32::NAN, 5.0), &RED);
        canvas.draw_oval(rect(0.0, 0.0, f32::INFINITY, 5.0), &RED);
        canvas.clip_rect(rect(0.0, 0.0, 5.0, 5.0));
        canvas.draw_rect(SQUARE, &RED);
        canvas.rotate(f32::NAN);
        canvas.draw_color(Color::RED);
    });
    assert!(list.ops(Section::Content).iter().all(|recorded| matches!(recorded.op, Op::Clip(_))));
}

#[test]
fn unbalanced_saves_and_restores_are_mended_within_each_section() {
    let list = record(|canvas| {
        canvas.restore();
        canvas.save();
        canvas.translate(5.0, 5.0);
        canvas.begin(Section::Overlay);
        canvas.restore();
        canvas.draw_rect(SQUARE, &RED);
    });
    assert_eq!(list.ops(Section::Content).last().unwrap().op, Op::Restore);
    assert_eq!((list.op_count(), list.bounds(Section::Overlay)), (4, SQUARE));
}

#[test]
fn replay_skips_the_ops_outside_the_cull_rectangle() {
    let cell = |index: u8| SQUARE.translate(Vector::new(20.0 * f32::from(index), 0.0));
    let list = record(|canvas| (0..50).for_each(|index| canvas.draw_rect(cell(index), &RED)));

    let copy = record(|canvas| assert_eq!(list.replay(Section::Content, cell(7), canvas), 1));

    assert_eq!(copy, record(|canvas| canvas.draw_rect(cell(7), &RED)));
}

#[test]
fn animated_drawings_stay_inside_their_bounds() {
    let (color, pressed) = (Color::RED, Timestamp::default());
    let (touch, center) = (Point::new(-40.0, 0.0), SQUARE.center());
    for drawing in [
        AnimatedDrawing::Ripple(Ripple {
            touch,
            center,
            radius: 9.0,
            color,
            pressed,
            released: None,
        }),
        AnimatedDrawing::SweepingBar(SweepingBar { bounds: SQUARE, color }),
    ] {
        let at = |step: u64| {
            bounds(|canvas| drawing.draw_at(Timestamp::from_nanos(step * 17_000_000), canvas))
        };
        let swept = (0..100).fold(Rect::zero(), |all, step| all.union(&at(step)));
        assert_eq!(swept.round(), drawing.bounds());
    }
}
