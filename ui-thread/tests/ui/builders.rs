//! A widget's own builder methods may follow those that all views have.

use std::{fs, path::Path};

use viewroot_ui_thread::{
    Build, Gravity, dp, sp,
    testing::Harness,
    widgets::{builders::*, *},
};

#[test]
fn the_order_of_settings_makes_no_difference() {
    let frames = |column| {
        let mut ui = Harness::new(200, 200).strict();
        let column = ui.set_view(column);
        ui.settle();
        let frames: Vec<_> = ui.descendants(column).map(|id| ui.frame_of(id)).collect();
        frames
    };
    let own_first = TextView::new("Hi").text_size(sp(30)).padding(dp(4));
    let own_first = LinearLayout::horizontal().gravity(Gravity::CENTER).child(own_first);
    let own_last = TextView::new("Hi").padding(dp(4)).text_size(sp(30));
    let own_last = LinearLayout::horizontal().child(own_last).gravity(Gravity::CENTER);
    let plain = LinearLayout::horizontal().child(TextView::new("Hi").padding(dp(4)));

    let wanted = frames(own_first);
    assert_eq!(frames(own_last), wanted);
    assert_ne!(frames(plain), wanted);
}

#[test]
fn every_builder_method_of_every_widget_is_forwarded() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let common = fs::read_to_string(root.join("core/src/view/builder.rs")).unwrap();
    let forwarded = fs::read_to_string(root.join("widgets/src/builders.rs")).unwrap();
    let code = code_in(&root.join("widgets/src"));

    let mut checked = 0;
    let mut missing = Vec::new();
    for item in code.split("\n}\n") {
        let Some((widget, prefix)) = builder_block(item, &code) else { continue };
        let listed = widget.replace("ScrollContainer", "ScrollView");
        let list = forwarded.split("builders!(").find(|list| {
            list.strip_prefix(&listed).is_some_and(|rest| rest.starts_with("Builder"))
        });
        for function in item.split(prefix).skip(1) {
            let signature: String =
                function.split('{').next().unwrap().split_whitespace().collect();
            let Some((name, rest)) = signature.split_once('(') else { continue };
            let takes_self = rest.starts_with("self") || rest.starts_with("mutself");
            let declaration = format!("fn {name}(");
            // A generic one is reached by `map`.
            let is_builder = takes_self && rest.ends_with("->Self") && !name.contains('<');
            if is_builder && !common.contains(&declaration) {
                checked += 1;
                if !list.is_some_and(|list| list.contains(&declaration)) {
                    missing.push(format!("{widget}::{name}"));
                }
            }
        }
    }
    assert!(checked > 70, "only {checked} builder methods were found");
    assert_eq!(missing, [""; 0], "add these to widgets/src/builders.rs");
}

/// If `item` holds a widget's public methods: the widget, and what each method starts with.
fn builder_block<'a>(item: &'a str, code: &str) -> Option<(&'a str, &'static str)> {
    for family in ["TextWidget", "MaterialWidget"] {
        if item.contains(&format!("\npub trait {family}")) {
            return Some((family, "\n    fn "));
        }
    }
    let header = item.lines().rfind(|line| line.starts_with("impl"))?;
    let header = header.strip_suffix(" {").filter(|header| !header.contains(" for "))?;
    let widget = header.rsplit(' ').next()?;
    let is_view = code.contains(&format!(" View for {widget} "));
    is_view.then_some((widget.split('<').next()?, "\n    pub fn "))
}

fn code_in(folder: &Path) -> String {
    let mut code = String::new();
    for entry in fs::read_dir(folder).unwrap() {
        let path = entry.unwrap().path();
        code += &if path.is_dir() { code_in(&path) } else { fs::read_to_string(path).unwrap() };
    }
    code
}
