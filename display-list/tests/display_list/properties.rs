//! The geometry that a node's properties stand for.

use std::sync::Arc;

use viewroot_display_list::*;

fn node() -> RenderProperties {
    with!(RenderProperties::default(), frame = irect(100, 200, 140, 300))
}

#[test]
fn a_node_turns_and_scales_about_its_centre_unless_given_a_pivot() {
    let mut node = node();
    (node.transform.rotation, node.transform.scale) = (90.0, Vector::splat(2.0));
    let corner = |node: &RenderProperties| {
        node.to_parent(IPoint::new(0, 50)).map_point(Point::zero()).unwrap().round()
    };
    assert_eq!(corner(&node), Point::new(220.0, 160.0));

    node.transform.pivot = Some(Point::zero());
    assert_eq!(corner(&node), Point::new(100.0, 150.0));
}

#[test]
fn a_node_far_down_a_long_list_lands_on_its_exact_pixel() {
    let far = with!(node(), frame = irect(0, 2_000_000_001, 9, 2_000_000_009));
    assert_eq!(far.offset(IPoint::new(0, 2_000_000_000)), Some(Vector::new(0.0, 1.0)));
}

#[test]
fn a_rectangle_that_passes_behind_the_camera_is_everywhere() {
    let wide = rect(-500.0, -500.0, 500.0, 500.0);
    assert_eq!(Transform::tilt(0.0, 80.0, 100.0).map_rect(wide), EVERYWHERE);
}

#[test]
fn only_a_raised_node_with_an_outline_casts_a_shadow_and_it_falls_downwards() {
    let outline = Some(Arc::new(Outline::round_rect(node().bounds(), 4.0)));
    assert_eq!(with!(node(), elevation = 8.0).shadow(), None);
    assert_eq!(with!(node(), outline = outline.clone()).shadow(), None);

    let shadow = with!(node(), outline = outline, elevation = 8.0).shadow().unwrap().bounds();
    assert!(shadow.contains_box(&node().bounds()) && shadow.center().y > 50.0);
}

#[test]
fn fading_edges_grow_with_what_is_hidden_and_never_overlap() {
    let lengths = |fading_edge, offset| {
        let vertical = with!(
            ScrollAxis::default(),
            limits = ScrollLimits::new(0, 400),
            fading_edge = fading_edge
        );
        let node = with!(node(), scroll = IPoint::new(0, offset));
        let fades = with!(Scrolling::default(), vertical = vertical).fades(&node);
        fades.iter().map(|fade| (fade.rect.min.y, fade.rect.max.y)).collect::<Vec<_>>()
    };
    assert_eq!(lengths(20.0, 0), [(80.0, 100.0)]);
    assert_eq!(lengths(20.0, 5), [(0.0, 5.0), (80.0, 100.0)]);
    assert_eq!(lengths(20.0, 400), [(0.0, 20.0)]);
    assert_eq!(lengths(90.0, 200), [(0.0, 50.0), (50.0, 100.0)]);
}

#[test]
fn a_scrollbars_thumb_shows_the_share_and_the_place_of_what_is_in_view() {
    let vertical =
        with!(ScrollAxis::default(), limits = ScrollLimits::new(0, 300), scrollbar = true);
    let style = with!(ScrollbarStyle::default(), color = Color::BLACK, thickness = 4.0);
    let node = with!(node(), scroll = IPoint::new(0, 100), scrollbar_alpha = 1.0);
    let mut recorder = Recorder::new();

    with!(Scrolling::default(), vertical = vertical, style = style).draw_bars(&node, &mut recorder);

    assert_eq!(recorder.finish().bounds(Section::Content), rect(36.0, 25.0, 40.0, 50.0));
}

#[test]
fn a_round_windows_scrollbar_is_an_arc_unless_it_is_too_thick_to_fit() {
    let vertical =
        with!(ScrollAxis::default(), limits = ScrollLimits::new(0, 300), scrollbar = true);
    let node = with!(node(), scrollbar_alpha = 1.0);
    let arcs = [4.0, 30.0].map(|thickness| {
        let style = with!(
            ScrollbarStyle::default(),
            color = Color::BLACK,
            thickness = thickness,
            on_left = false,
            round = true
        );
        let mut recorder = Recorder::new();
        with!(Scrolling::default(), vertical = vertical, style = style)
            .draw_bars(&node, &mut recorder);
        recorder.finish().to_string().matches("path").count()
    });
    assert_eq!(arcs, [1, 0]);
}

#[test]
fn an_image_past_the_limit_or_of_the_wrong_length_is_refused() {
    for size in
        [Size::new(16_385, 1), Size::new(16_000, 16_000), Size::new(-1, 1), Size::splat(i32::MAX)]
    {
        assert_eq!(Image::from_rgba(size, Vec::new()), Err(ImageError::Size(size)));
    }
    let short = Image::from_rgba(Size::new(2, 1), vec![0; 7]);
    assert_eq!(short, Err(ImageError::Length { expected: 8, actual: 7 }));
}
