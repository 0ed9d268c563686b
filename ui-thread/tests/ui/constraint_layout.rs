//! `ConstraintLayout`'s main rules, one at a time, and what `conformance` has no frames for.

use viewroot_display_list::Axis;
use viewroot_ui_thread::{
    Build, PlainView, Visibility, px,
    testing::Harness,
    widgets::{
        ChainStyle, ConstraintLayout, Constraints, Flow, FlowWrap, Group, GuidePosition, Guideline,
        Optimization, Side, Target,
    },
};

use crate::containers::{frames_of, show};

const ACROSS: &str = "Start_toStartOf=parent End_toEndOf=parent";
const DOWN: &str = "Top_toTopOf=parent Bottom_toBottomOf=parent";

/// `"a 10 wrap Top_toTopOf=parent"` is a `Space` with that name, size and constraint. An attribute
/// with a prefix is taken as it is.
fn view(spec: &str) -> String {
    let mut words = spec.split_whitespace();
    let name = words.next().unwrap();
    let [width, height] = [(); 2].map(|()| match words.next().unwrap() {
        "wrap" => "wrap_content".to_owned(),
        "match" => "match_parent".to_owned(),
        pixels => format!("{pixels}px"),
    });
    let attribute = |word: &str| {
        let (key, value) = word.split_once('=').unwrap();
        let is_id = (key.ends_with("Of") || key == "Circle") && value != "parent";
        let prefix = if key.contains(':') { "" } else { "app:layout_constraint" };
        format!(" {prefix}{key}='{}{value}'", if is_id { "@+id/" } else { "" })
    };
    let (tag, name) = name.split_once('#').unwrap_or(("Space", name));
    let rest: String = words.map(attribute).collect();
    format!(
        "<{tag} android:id='@+id/{name}' android:layout_width='{width}' android:layout_height='{height}'{rest}/>"
    )
}

fn xml(layout: &str, children: &[&str]) -> String {
    let open = view(&format!("ConstraintLayout#root {layout}")).replace("/>", ">");
    format!("{open}{}</ConstraintLayout>", children.iter().map(|it| view(it)).collect::<String>())
}

/// The layout's frame, and then those of the children that are not gone.
#[track_caller]
fn frames(layout: &str, children: &[&str]) -> Vec<[i32; 4]> {
    frames_of(&xml(layout, children))
}

/// The left and right of three views in a chain across 300 pixels.
#[track_caller]
fn chain(layout: &str, [a, b, c]: [&str; 3]) -> Vec<[i32; 2]> {
    let members = [
        format!("a {a} Start_toStartOf=parent End_toStartOf=b"),
        format!("b {b} Start_toEndOf=a End_toStartOf=c"),
        format!("c {c} Start_toEndOf=b End_toEndOf=parent"),
    ];
    let frames = frames(&format!("300 10 {layout}"), &members.each_ref().map(String::as_str));
    frames[1..].iter().map(|frame| [frame[0], frame[2]]).collect()
}

#[test]
fn ties_hold_views_at_their_margins_inside_the_padding() {
    let children = [
        "b 20 20 End_toStartOf=a Bottom_toTopOf=a android:layout_margin=3px",
        "a 30 10 End_toEndOf=parent Bottom_toBottomOf=parent android:layout_margin=5px",
        "loose 5 5 android:layout_margin=9px",
        "wide match 5 android:layout_marginLeft=4px",
    ];
    assert_eq!(
        frames("200 100 android:padding=10px", &children)[1..],
        [[132, 52, 152, 72], [155, 75, 185, 85], [10, 10, 15, 15], [14, 10, 190, 15]]
    );
}

#[test]
fn a_view_tied_at_both_ends_floats_by_its_bias_which_follows_the_direction() {
    let child = format!("a 100 20 {ACROSS} {DOWN} Horizontal_bias=0.25");
    assert_eq!(frames("300 100", &[&child])[1], [50, 40, 150, 60]);
    assert_eq!(frames("300 100 android:layoutDirection=rtl", &[&child])[1], [150, 40, 250, 60]);
}

#[test]
fn both_ends_tied_to_one_edge_centre_a_view_on_it() {
    let children = ["a 50 50", "b 10 20 Top_toBottomOf=a Bottom_toBottomOf=a"];
    assert_eq!(frames("100 100", &children)[2], [0, 40, 10, 60]);
}

#[test]
fn a_size_of_zero_spreads_wraps_or_takes_a_percentage_within_its_limits() {
    let edges = |rest: &str| {
        let frame = frames("200 10", &[&format!("a {rest} {ACROSS}")])[1];
        [frame[0], frame[2]]
    };
    assert_eq!(edges("0 5 android:layout_marginStart=10px"), [10, 200]);
    assert_eq!(edges("0 5 Width_max=100px"), [50, 150]);
    assert_eq!(edges("0 5 Width_percent=0.3"), [70, 130]);
    assert_eq!(edges("0 5 Width_percent=0.3 Width_min=40px"), [70, 130]);
    assert_eq!(edges("0 5 Width_max=wrap android:minWidth=40px"), [80, 120]);
    assert_eq!(edges("0 5 Width_default=wrap android:minWidth=40px"), [80, 120]);

    let too_wide = "wrap 5 android:minWidth=180px android:layout_marginStart=60px";
    assert_eq!(edges(too_wide), [40, 220]);
    assert_eq!(edges(&format!("{too_wide} app:layout_constrainedWidth=true")), [60, 200]);
}

#[test]
fn a_ratio_makes_one_size_follow_the_other() {
    let frame = |layout, rest: String| frames(layout, &[&format!("a {rest}")])[1];
    assert_eq!(frame("200 100", "60 0 DimensionRatio=3:2".into()), [0, 0, 60, 40]);
    assert_eq!(frame("200 100", "0 40 DimensionRatio=1.5".into()), [0, 0, 60, 40]);
    assert_eq!(frame("200 100", format!("0 0 {DOWN} DimensionRatio=1:2")), [0, 0, 50, 100]);
    assert_eq!(
        frame("160 wrap", format!("0 0 {ACROSS} {DOWN} DimensionRatio=16:9")),
        [0, 0, 160, 90]
    );

    let everywhere =
        |ratio| frame("200 100", format!("0 0 {ACROSS} {DOWN} DimensionRatio={ratio}"));
    assert_eq!(everywhere("1:1"), [50, 0, 150, 100]);
    assert_eq!(everywhere("4:1"), [0, 25, 200, 75]);
    assert_eq!(everywhere("H,1:1"), [0, 0, 200, 200]);
}

#[test]
fn chains_spread_or_pack_in_the_style_of_their_head() {
    let styled = |layout, head: &str| chain(layout, [&format!("20 5 {head}"), "40 5", "40 5"]);
    assert_eq!(styled("", ""), [[50, 70], [120, 160], [210, 250]]);
    assert_eq!(
        styled("", "Horizontal_chainStyle=spread_inside"),
        [[0, 20], [120, 160], [260, 300]]
    );
    let packed = "Horizontal_chainStyle=packed Horizontal_bias=0.1";
    assert_eq!(styled("", packed), [[20, 40], [40, 80], [80, 120]]);
    assert_eq!(styled("android:layoutDirection=rtl", packed), [[260, 280], [220, 260], [180, 220]]);
    assert_eq!(
        chain("", ["30 5", "40 5 android:visibility=gone", "30 5"]),
        [[80, 110], [190, 220]]
    );
}

#[test]
fn a_chain_shares_its_room_by_weight_even_at_a_limit() {
    let weighted = chain("", ["0 5 Horizontal_weight=3", "0 5 Horizontal_weight=1", "100 5"]);
    assert_eq!(weighted, [[0, 150], [150, 200], [200, 300]]);
    assert_eq!(
        chain("", ["0 5 Horizontal_weight=3", "0 5", "100 5"]),
        [[0, 200], [200, 200], [200, 300]]
    );
    assert_eq!(chain("", ["0 5 Width_max=20px", "0 5", "0 5"]), [[60, 80], [140, 160], [220, 240]]);
    let long = "wrap 5 android:minWidth=280px app:layout_constrainedWidth=true";
    assert_eq!(chain("", [long, "30 5", "30 5"]), [[0, 240], [240, 270], [270, 300]]);
}

#[test]
fn a_gone_view_is_a_point_and_brings_in_the_gone_margin() {
    let children = [
        "a 20 20",
        "b 50 50 Start_toEndOf=a android:layout_marginStart=7px android:visibility=gone",
        "c 10 10 Start_toEndOf=b android:layout_marginStart=1px app:layout_goneMarginStart=5px",
    ];
    assert_eq!(frames("100 100", &children)[2], [25, 0, 35, 10]);
}

#[test]
fn guidelines_and_barriers_are_things_to_tie_to() {
    let children = [
        "Guideline#quarter wrap wrap android:orientation=vertical Guide_percent=0.25",
        "Guideline#foot wrap wrap android:orientation=horizontal Guide_end=30px",
        "a 10 10 Start_toStartOf=quarter Top_toTopOf=foot",
        "b 40 10",
        "Barrier#end wrap wrap app:barrierDirection=end app:constraint_referenced_ids=a,b",
        "c 0 10 Start_toEndOf=end End_toEndOf=parent",
    ];
    assert_eq!(
        frames("200 100", &children)[1..],
        [[50, 70, 60, 80], [0, 0, 40, 10], [60, 0, 200, 10]]
    );
    assert_eq!(frames("200 100 android:layoutDirection=rtl", &children)[1], [140, 70, 150, 80]);
}

#[test]
fn baselines_and_circles_override_ties() {
    let children = [
        "ImageView#a 40 40 android:baseline=30px",
        "ImageView#b 10 20 android:baseline=5px Baseline_toBaselineOf=a Top_toTopOf=parent",
        "c 10 10 Circle=a CircleRadius=50px CircleAngle=90",
    ];
    assert_eq!(frames("100 100", &children)[2..], [[0, 25, 10, 45], [65, 15, 75, 25]]);
}

#[test]
fn a_layout_that_wraps_is_just_large_enough_for_its_ties() {
    let children = [
        "a 30 20 Top_toTopOf=parent Start_toStartOf=parent android:layout_margin=5px",
        "b 50 10 Top_toBottomOf=a Bottom_toBottomOf=parent android:layout_marginBottom=8px",
        "rule 1 0 Top_toTopOf=parent Bottom_toBottomOf=parent End_toEndOf=parent",
    ];
    assert_eq!(
        frames("wrap wrap android:padding=2px", &children),
        [[0, 0, 54, 47], [7, 7, 37, 27], [2, 27, 52, 37], [51, 2, 52, 45]]
    );
    assert_eq!(
        frames("wrap wrap android:minHeight=60px android:maxWidth=40px", &children)[0],
        [0, 0, 40, 60]
    );

    let in_half = ["Guideline#half wrap wrap Guide_percent=0.5", "a 10 40 Top_toTopOf=half"];
    assert_eq!(frames("wrap wrap", &in_half), [[0, 0, 10, 80], [0, 40, 10, 80]]);
}

#[test]
fn text_wraps_in_the_width_that_its_ties_give_it() {
    let text = "TextView#a 0 wrap android:text=one,two,three,four,five,six";
    let height = |width| frames(&format!("{width} wrap"), &[&format!("{text} {ACROSS}")])[0][3];
    assert!(height(50) > 2 * height(300));
}

#[test]
fn a_group_passes_on_its_visibility() {
    let group = "Group#both wrap wrap app:constraint_referenced_ids=a,b android:visibility=gone";
    let mut ui = show(&xml(
        "wrap wrap",
        &["a 10 10", "b 10 10 Top_toBottomOf=a", "c 5 5 Top_toBottomOf=b", group],
    ));
    assert_eq!(ui.frame_of(ui.by_name("c")), [0, 0, 5, 5]);

    let group = ui.by_name("both");
    ui.edit(group).set_visibility(Visibility::Visible);
    ui.settle();
    assert_eq!(ui.frame_of(ui.by_name("c")), [0, 20, 5, 25]);
}

#[test]
fn moving_a_guideline_moves_what_is_tied_to_it() {
    let mut ui = Harness::new(100, 100).strict();
    let line = ui.create(Guideline::vertical(GuidePosition::Begin(px(10))).name("line"));
    let ties = Constraints::new().tie(Side::Start, "line", Side::Start);
    let ties = ties.within(Axis::Vertical, Target::Parent);
    let child = ui.create(PlainView.size(px(10), px(0)).layout_extra(ties));
    ui.set_view(ConstraintLayout::new().child(line).child(child));
    ui.settle();
    assert_eq!(ui.frame_of(child), [10, 0, 20, 100]);

    ui.update(line, |line, cx| line.set_position(cx, GuidePosition::End(px(30))));
    ui.settle();
    assert_eq!(ui.frame_of(child), [70, 0, 80, 100]);
}

#[test]
fn a_ratio_holds_in_a_loop_of_ties() {
    let picture =
        format!("picture 0 0 {ACROSS} Top_toTopOf=parent Bottom_toTopOf=bar DimensionRatio=2:1");
    let children = [
        &picture,
        "bar match 4 Bottom_toBottomOf=picture",
        "caption match 40 Top_toBottomOf=picture",
    ];
    assert_eq!(frames("match wrap", &children)[..2], [[0, 0, 360, 220], [0, 0, 360, 180]]);
}

#[test]
fn a_size_that_lacks_a_tie_follows_the_other_whichever_the_ratio_names() {
    let row = format!("row 100 64 Start_toStartOf=parent {DOWN}");
    let square = format!("square 0 0 End_toEndOf=parent {DOWN} DimensionRatio=H,1:1");
    assert_eq!(
        frames("match wrap", &[&row, &square]),
        [[0, 0, 360, 64], [0, 0, 100, 64], [296, 0, 360, 64]]
    );
}

#[test]
fn text_between_known_edges_is_measured_once() {
    let text = "android:text=one,two,three,four,five,six";
    let first = format!("TextView#a 0 wrap {text} {ACROSS} Top_toTopOf=parent");
    let second = format!("TextView#b 0 wrap {text} {ACROSS} Top_toBottomOf=a");
    let mut ui = show(&xml("match wrap", &[&first, &second]));
    ui.set_size((60, 640).into());
    let measured = ui.settle().measured();
    for name in ["a", "b"] {
        assert_eq!(measured.iter().filter(|&&id| id == ui.by_name(name)).count(), 1, "{name}");
    }
}

#[test]
fn a_barrier_follows_text_that_a_chain_has_made_taller_unless_androidx_would_not() {
    let text = "android:text=one,two,three,four,five,six Top_toTopOf=parent";
    let children = [
        &format!("TextView#a 0 wrap {text} Start_toStartOf=parent End_toStartOf=b"),
        "b 0 1 Start_toEndOf=a End_toEndOf=parent Top_toTopOf=parent",
        "Barrier#foot wrap wrap app:barrierDirection=bottom app:constraint_referenced_ids=a,b",
        "c 10 10 Top_toBottomOf=foot",
    ];
    let mut ui = show(&xml("200 wrap", &children));
    let [text, below] = ["a", "c"].map(|name| ui.by_name(name));
    assert!(ui.frame_of(below)[1] < ui.frame_of(text)[3]);
    make_safe(&mut ui);
    assert_eq!(ui.frame_of(below)[1], ui.frame_of(text)[3]);
}

/// Gives an inflated layout the optimisation that one built in Rust has.
fn make_safe(ui: &mut Harness) {
    let layout = ui.find::<ConstraintLayout>("root").unwrap();
    ui.update(layout, |layout, cx| layout.set_optimization(cx, Optimization::default()));
    ui.settle();
}

#[test]
fn only_an_inflated_layout_has_androidxs_faults() {
    let children = [
        "wide 150 10 Start_toStartOf=parent",
        "crossed 20 10 Start_toEndOf=wide End_toEndOf=parent android:layout_marginEnd=70px",
        &format!("limited 0 5 {ACROSS} Width_percent=0.3 Width_min=80px"),
    ];
    let mut ui = show(&xml("200 10", &children));
    let views = ["crossed", "limited"].map(|name| ui.by_name(name));
    assert_eq!(views.map(|it| ui.frame_of(it)), [[0, 0, 0, 10], [0, 0, 200, 5]]);
    make_safe(&mut ui);
    assert_eq!(views.map(|it| ui.frame_of(it)), [[130, 0, 150, 10], [60, 0, 140, 5]]);
}

#[test]
fn a_chain_member_built_in_rust_has_a_weight_of_one() {
    let mut ui = Harness::new(200, 10).strict();
    let across = || Constraints::new().within(Axis::Horizontal, Target::Parent);
    let first = across().tie(Side::End, "b", Side::Start).weight(Axis::Horizontal, 3.0);
    let second = across().tie(Side::Start, "a", Side::End);
    let member = |name, ties| PlainView.name(name).size(px(0), px(10)).layout_extra(ties);
    ui.set_view(ConstraintLayout::new().child(member("a", first)).child(member("b", second)));
    ui.settle();
    assert_eq!(ui.frame_of(ui.by_name("b")), [150, 0, 200, 10]);
}

#[test]
fn a_child_may_be_left_out_of_the_size_of_a_layout_that_wraps() {
    let badge = "b 30 30 Start_toEndOf=a Top_toBottomOf=a";
    let size = |behavior| {
        let badge = format!("{badge} app:layout_wrapBehaviorInParent={behavior}");
        frames("wrap wrap", &["a 10 10", &badge])[0]
    };
    assert_eq!(size("included"), [0, 0, 40, 40]);
    assert_eq!(size("horizontal_only"), [0, 0, 40, 10]);
    assert_eq!(size("skipped"), [0, 0, 10, 10]);
}

#[test]
fn a_flow_follows_its_setters_and_hides_its_members() {
    let mut ui = Harness::new(100, 100).strict();
    let names = ["a", "b", "c"];
    let across = Constraints::new().within(Axis::Horizontal, Target::Parent);
    let flow = ui.create(Flow::new(names).width(px(0)).layout_extra(across));
    let members = names.map(|name| ui.create(PlainView.name(name).size(px(20), px(10))));
    ui.set_view(ConstraintLayout::new().child(flow).children(members));
    ui.settle();
    assert_eq!(members.map(|it| ui.frame_of(it)[0]), [10, 40, 70]);

    ui.update(flow, |flow, cx| {
        flow.set_wrap(cx, FlowWrap::Chain);
        flow.set_max_per_line(cx, Some(2));
        flow.set_gap(cx, Axis::Vertical, px(5));
        flow.set_last_line(cx, Some((ChainStyle::Packed, 1.0)));
    });
    ui.settle();
    assert_eq!(ui.frame_of(flow), [0, 0, 100, 25]);
    assert_eq!(ui.frame_of(members[2]), [80, 15, 100, 25]);

    ui.edit(flow).set_visibility(Visibility::Gone);
    assert!(members.iter().all(|&it| ui.state(it).is_gone()));
}

#[test]
fn flows_that_hold_each_other_still_settle() {
    let children = [
        "Flow#one wrap wrap app:constraint_referenced_ids=two,a,one",
        "Flow#two wrap wrap app:constraint_referenced_ids=one,a,a",
        "a 10 10",
    ];
    let [left, top, right, bottom] = frames("100 100", &children)[3];
    assert_eq!([right - left, bottom - top], [10, 10]);
}

#[test]
fn a_group_finds_members_that_were_added_or_renamed() {
    let mut ui = Harness::new(100, 100).strict();
    let group = ui.create(Group::new(["a", "b"]));
    let first = ui.create(PlainView.name("a"));
    let layout = ui.set_view(ConstraintLayout::new().child(group).child(first));
    ui.settle();

    let second = ui.add_view(layout, PlainView.name("b")).unwrap();
    ui.edit(group).set_visibility(Visibility::Gone);
    assert!(ui.state(first).is_gone() && ui.state(second).is_gone());

    ui.edit(first).set_name("other");
    ui.edit(group).set_visibility(Visibility::Visible);
    assert!(ui.state(first).is_gone() && !ui.state(second).is_gone());
}

/// The frames of a layout of `count` views, each described by `spec` from its number.
fn many(layout: &str, count: usize, spec: impl Fn(usize) -> String) -> Vec<[i32; 4]> {
    let specs: Vec<_> = (0..count).map(spec).collect();
    frames(layout, &specs.iter().map(String::as_str).collect::<Vec<_>>())
}

/// The solver's work is limited, so one that grew as the square of these would not finish them.
#[test]
fn thousands_of_children_are_solved_in_full() {
    const COUNT: usize = 3000;
    let link = |number: usize| {
        let previous = number.checked_sub(1).map(|it| format!("Top_toBottomOf=v{it}"));
        let next = (number + 1 < COUNT).then(|| format!("Bottom_toTopOf=v{}", number + 1));
        let previous = previous.unwrap_or("Top_toTopOf=parent".into());
        format!("{previous} {}", next.unwrap_or("Bottom_toBottomOf=parent".into()))
    };
    let spread = many("10 9001", COUNT, |it| format!("v{it} 1 2 {}", link(it)));
    assert_eq!([spread[1], spread[COUNT]], [[0, 1, 1, 3], [0, 8998, 1, 9000]]);
    let shared = many("10 6000", COUNT, |it| format!("v{it} 1 0 {}", link(it)));
    assert_eq!(shared[COUNT], [0, 5998, 1, 6000]);

    let grouped = many("wrap wrap", COUNT, |it| match it % 2 {
        0 => format!("v{it} 5 5"),
        _ => format!("Group#g{it} 0 0 app:constraint_referenced_ids=v{},nobody", it - 1),
    });
    assert_eq!(grouped[0], [0, 0, 5, 5]);

    let names: Vec<_> = (1..=600).map(|it| format!("v{it}")).collect();
    let flowed = many("40 wrap", 601, |it| match it {
        0 => format!(
            "Flow#flow 0 wrap {ACROSS} app:flow_wrapMode=chain app:constraint_referenced_ids={}",
            names.join(",")
        ),
        _ => format!("v{it} 10 2"),
    });
    assert_eq!([flowed[0], flowed[601]], [[0, 0, 40, 300], [30, 298, 40, 300]]);
}
