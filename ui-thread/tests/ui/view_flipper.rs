//! `ViewFlipper`.

use std::time::Duration;

use viewroot_ui_thread::{
    Build, Id,
    testing::Harness,
    widgets::{EditText, TextView, ViewFlipper},
};

use crate::app_files::AppFiles;

fn shown(ui: &Harness, flipper: Id<ViewFlipper>) -> Vec<usize> {
    let children = ui.state(flipper).children();
    (0..children.len()).filter(|&index| ui.state(children[index]).is_shown()).collect()
}

#[test]
fn it_steps_round_its_children_and_focus_goes_along() {
    let mut ui = Harness::new(100, 100).strict();
    let fields = ["a", "b", "c"].map(|text| ui.create(EditText::new(text)));
    let flipper = ui.set_view(ViewFlipper::new().children(fields));
    ui.settle();
    assert_eq!((shown(&ui, flipper), ui.focused()), (vec![0], Some(fields[0].id())));

    ui.update(flipper, ViewFlipper::show_previous);
    ui.settle();
    assert_eq!((shown(&ui, flipper), ui.focused()), (vec![2], Some(fields[2].id())));
    ui.remove_view(fields[2]);
    ui.settle();
    assert_eq!(shown(&ui, flipper), [0]);
}

#[test]
fn one_child_fades_into_the_next() {
    let mut ui = Harness::new(100, 100).strict();
    let flipper =
        ui.set_view(ViewFlipper::new().cross_fade(true).children(["a", "b"].map(TextView::new)));
    ui.settle();
    ui.update(flipper, ViewFlipper::show_next);
    ui.advance(Duration::from_millis(100));
    for child in ui.state(flipper).children() {
        assert!((0.05..0.95).contains(&ui.state(child).properties().alpha));
    }
    ui.settle();
    assert_eq!(shown(&ui, flipper), [1]);
}

#[test]
fn one_from_a_layout_flips_by_itself_until_it_is_stopped() {
    const SIZE: &str = "android:layout_width='9dp' android:layout_height='9dp'";
    let mut ui = AppFiles::new().show(&format!(
        "<ViewFlipper android:id='@+id/it' {SIZE} android:autoStart='true' android:flipInterval='500'>
           <View {SIZE}/><View {SIZE}/>
         </ViewFlipper>"
    ));
    let flipper = ui.find::<ViewFlipper>("it").unwrap();
    for expected in [1, 0, 1] {
        ui.advance(Duration::from_millis(520));
        assert_eq!(shown(&ui, flipper), [expected]);
    }
    ui.update(flipper, |flipper, cx| flipper.set_flipping(cx, false));
    ui.assert_idle();
}
