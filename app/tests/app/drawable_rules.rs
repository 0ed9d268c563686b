//! Corners of Android's rules for drawable resources, by the pixels that they give.

use viewroot::{
    LayoutDirection, inflate::Inflater, prelude::*, resources::Resources, testing::Harness,
};

use crate::support::Project;

const ANDROID: &str = "xmlns:android='http://schemas.android.com/apk/res/android'";
const VECTOR: &str = "vector android:width='40px' android:height='40px' \
    android:viewportWidth='40' android:viewportHeight='40'";

/// A drawable on white, 40 pixels square, right to left.
fn shown(xml: &str) -> Harness {
    let (tag, rest) = xml.split_at(xml.find([' ', '>']).unwrap());
    let files = [("drawable/d.xml", format!("{tag} {ANDROID}{rest}"))];
    let mut configuration = Configuration::default();
    configuration.layout_direction = LayoutDirection::Rtl;
    let resources = Resources::from_files(files, &configuration, Size::zero()).unwrap();
    let mut ui = Harness::new(40, 40).with_context(Context::new(configuration));
    let view = PlainView.background(resources.drawable("d").unwrap());
    ui.set_view(FrameLayout::new().background(Color::WHITE).child(view));
    ui.settle();
    ui
}

#[test]
fn a_gradient_at_an_odd_angle_runs_downwards() {
    let mut ui = shown(
        "<shape><gradient android:angle='30' android:startColor='#f00' android:endColor='#00f'/></shape>",
    );
    assert_eq!(ui.pixel((1, 20)), ui.pixel((38, 20)));
    assert!(ui.pixel((20, 1)).to_rgba()[0] > 230);
}

#[test]
fn a_stroke_needs_no_colour_and_a_vectors_no_width() {
    let mut ui = shown("<shape><stroke android:width='4px'/></shape>");
    assert_eq!(ui.pixel((1, 20)), Color::BLACK);
    let line = "<path android:strokeColor='#000' android:pathData='M0,20.5h40'/>";
    let mut ui = shown(&format!("<{VECTOR}>{line}</vector>"));
    assert_eq!([ui.pixel((20, 20)), ui.pixel((20, 22))], [Color::BLACK, Color::WHITE]);
}

#[test]
fn a_selector_with_no_match_tries_again_with_no_state() {
    let mut ui = shown(
        "<selector>
           <item android:state_pressed='true'><color android:color='#f00'/></item>
           <item android:state_enabled='false'><color android:color='#00f'/></item>
         </selector>",
    );
    assert_eq!(ui.pixel((20, 20)), Color::BLUE);
}

#[test]
fn a_selector_mirrors_what_it_holds() {
    let half = format!(
        "<{VECTOR}><path android:fillColor='#f00' android:pathData='M0,0h20v40h-20z'/></vector>"
    );
    for (mirrored, red_at) in [(true, 30), (false, 10)] {
        let xml =
            format!("<selector android:autoMirrored='{mirrored}'><item>{half}</item></selector>");
        let mut ui = shown(&xml);
        assert_eq!(
            [ui.pixel((red_at, 20)), ui.pixel((40 - red_at, 20))],
            [Color::RED, Color::WHITE]
        );
    }
}

#[test]
fn a_picture_has_no_focus_unless_the_layout_asks() {
    for (inside, wanted) in [("", Color::BLUE), ("<requestFocus/>", Color::RED)] {
        let project = Project::new();
        project.write(
            "res/drawable/d.xml",
            format!(
                "<selector {ANDROID}>
                   <item android:state_focused='true'><color android:color='#f00'/></item>
                   <item><color android:color='#00f'/></item>
                 </selector>"
            ),
        );
        project.write(
            "res/layout/main.xml",
            format!(
                "<EditText {ANDROID} android:layout_width='90dp' android:layout_height='90dp'
                   android:background='@drawable/d'>{inside}</EditText>"
            ),
        );
        project.run("render res/layout/main.xml --renderer software -o out.png", 0);
        assert_eq!(project.picture("out.png").pixel(IPoint::new(40, 5)), Some(wanted));
    }
}

#[test]
fn a_list_separator_has_a_rule_under_it() {
    let resources = Resources::open([""; 0], &Configuration::default(), Size::zero()).unwrap();
    let resources = resources.with_theme("android:Theme.Material.Light").unwrap();
    let mut ui = Harness::new(40, 40).with_context(resources.context().unwrap());
    let xml = format!("<TextView {ANDROID} style='?android:attr/listSeparatorTextViewStyle'/>");
    let separator = Inflater::new(resources).inflate_str(&mut ui, &xml).unwrap().root;
    let frame = ui.set_view(FrameLayout::new().background(Color::WHITE));
    ui.add_view(frame, separator).unwrap();
    ui.settle();
    assert_eq!(ui.pixel((20, 28)), Color::WHITE);
    assert_ne!(ui.pixel((20, 31)), Color::WHITE);
}
