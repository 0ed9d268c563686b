//! Merging frames loses no change, and keeps the backlog small.

use proptest::{prelude::*, test_runner::RngSeed};
use viewroot_display_list::*;

fn change(node: u32, kind: u8, value: i32) -> (NodeId, NodeChange) {
    let mut recorder = Recorder::new();
    recorder.draw_color(Color::rgb(value as u32));
    let curve = Curve::Fling(Fling::new(100.0, 1.0));
    let (property, start) = (AnimatedProperty::Alpha, Timestamp::default());
    let change = match kind {
        0 => NodeChange::Properties(with!(
            RenderProperties::default(),
            scroll = IPoint::splat(value)
        )),
        1 => NodeChange::DisplayList(recorder.finish().into()),
        2 => NodeChange::Animations(
            [Animation { property, start, from: value.into(), curve }].into(),
        ),
        _ => NodeChange::Remove,
    };
    (NodeId::new(node), change)
}

fn outcome(frames: &[Frame]) -> String {
    let mut nodes = vec![RenderNode::default(); 3];
    for (id, change) in frames.iter().flat_map(|frame| &frame.changes) {
        nodes[id.index()].apply(change.clone());
    }
    format!("{nodes:?}")
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::with_cases(100)
    })]

    #[test]
    fn merged_frames_do_what_they_would_have_done_in_turn(
        frames in prop::collection::vec(prop::collection::vec((0..3_u32, 0..4_u8, 0..99), 0..8), 1..12),
    ) {
        let frame = |changes: Vec<_>| with!(Frame::default(), changes = changes.into_iter().map(|(node, kind, value)| change(node, kind, value)).collect());
        let frames: Vec<_> = frames.into_iter().map(frame).collect();
        let mut merged = Frame::default();
        frames.iter().for_each(|frame| merged.merge(frame.clone()));

        prop_assert!(merged.changes.len() <= 3 * 4, "one change of each kind to each node");
        prop_assert_eq!(outcome(&[merged]), outcome(&frames));
    }
}

#[test]
fn a_merged_frame_is_the_later_one_and_still_repaints_all() {
    let mut frame = with!(Frame::default(), id = FrameId(1), repaint_all = true);
    let (size, root) = (Size::new(4, 3), Some(NodeId::new(7)));

    frame.merge(with!(Frame::default(), id = FrameId(2), size = size, root = root));

    assert_eq!(
        (frame.id, frame.size, frame.root, frame.repaint_all),
        (FrameId(2), size, root, true)
    );
}
