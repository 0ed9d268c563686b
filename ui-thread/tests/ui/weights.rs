//! Which containers read a child's weight, and what becomes of one that is not read.

use viewroot_ui_thread::{
    Build, IntoView, PlainView, View, Window,
    inflate::Inflater,
    px,
    testing::Harness,
    widgets::{
        ConstraintLayout, FrameLayout, GridLayout, HorizontalScrollView, LinearLayout, ListView,
        RadioGroup, RelativeLayout, ScrollView, TableLayout, TableRow, Toolbar,
    },
};

use crate::app_files::AppFiles;

const FILL: &str = "android:layout_width='match_parent' android:layout_height='match_parent'";
const WEIGHTED: &str = "<View android:id='@+id/weighted' android:layout_width='10px' android:layout_height='10px' android:layout_weight='2'/>";

fn weighted() -> impl IntoView {
    PlainView.name("weighted").size(px(10), px(10)).weight(2.0)
}

/// Whether showing `view` brings a warning about a weight.
fn warns(view: impl IntoView) -> bool {
    let mut ui = Harness::new(100, 100);
    ui.set_view(view);
    ui.settle();
    ui.take_mistakes().iter().any(|mistake| mistake.contains("the `weight`"))
}

fn warns_under(parent: impl View) -> bool {
    warns(parent.child(weighted()))
}

/// The weight that the view of [`WEIGHTED`] has been left with.
fn weight_in(ui: &Harness) -> f32 {
    ui.state(ui.by_name("weighted")).layout_params().weight
}

#[test]
fn a_program_is_warned_of_a_weight_unless_the_parent_is_linear() {
    assert!(warns_under(FrameLayout::new()));
    assert!(warns_under(RelativeLayout::new()));
    assert!(warns_under(ConstraintLayout::new()));
    assert!(warns_under(GridLayout::default()));
    assert!(warns_under(ScrollView::new()));
    assert!(warns_under(HorizontalScrollView::new()));
    assert!(warns_under(Toolbar::new("")));
    assert!(warns(ListView::from_fn(1, |ui| ui.create(PlainView.weight(2.0)), |_, _, _| {})));

    assert!(!warns_under(LinearLayout::vertical()));
    assert!(!warns_under(RadioGroup::vertical()));
    assert!(!warns_under(TableLayout::new()));
    assert!(!warns_under(TableRow::new()));
}

#[test]
fn the_inflater_keeps_a_weight_only_for_a_parent_that_reads_it() {
    let weight_under =
        |tag| weight_in(&AppFiles::new().show(&format!("<{tag} {FILL}>{WEIGHTED}</{tag}>")));
    for tag in [
        "FrameLayout",
        "RelativeLayout",
        "ConstraintLayout",
        "GridLayout",
        "ScrollView",
        "HorizontalScrollView",
        "Toolbar",
        "CoordinatorLayout",
        "RecyclerView",
        "CardView",
    ] {
        assert_eq!(weight_under(tag), 0.0, "under {tag}");
    }
    for tag in ["LinearLayout", "RadioGroup", "TableLayout", "TableRow"] {
        assert_eq!(weight_under(tag), 2.0, "under {tag}");
    }
}

#[test]
fn the_root_of_another_layout_loses_its_weight_in_a_frame_too() {
    let app = AppFiles::new().xml("layout/weighted.xml", WEIGHTED);
    for host in [
        format!("<FrameLayout {FILL}><include layout='@layout/weighted'/></FrameLayout>"),
        format!("<RecyclerView {FILL} tools:listitem='@layout/weighted' tools:itemCount='1'/>"),
        format!("<fragment {FILL} tools:layout='@layout/weighted'/>"),
    ] {
        assert_eq!(weight_in(&app.show(&host)), 0.0, "in {host}");
    }

    let mut ui = Harness::new(100, 100).strict();
    let window = Window::new(&mut ui);
    window.set_content_layout(&mut ui, &Inflater::new(app.open()), "weighted").unwrap();
    ui.settle();
    assert_eq!(weight_in(&ui), 0.0);
}
