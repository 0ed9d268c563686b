//! A real mouse and keyboard, as an X server delivers them.

use viewroot::{Modifiers, prelude::*};

use crate::{
    support::isolated,
    window::{SOFTWARE, app_test},
};

#[test]
fn the_right_button_is_a_context_click_and_a_click_knows_its_modifiers() {
    let build = |ui: &mut ViewRoot| {
        let view = PlainView
            .background(Color::RED)
            .on_click(|ui, _| println!("click with shift: {}", ui.modifiers() == Modifiers::SHIFT))
            .on_context_click(|_, click| println!("menu at {:?}", click.position));
        ui.set_view(view);
    };
    let test = "the_right_button_is_a_context_click_and_a_click_knows_its_modifiers";
    app_test(test, SOFTWARE, build, |display, app| {
        display.expect_pixel(5, 5, Color::RED);
        let window = display.window("main");
        display.xdotool(&format!(
            "windowfocus --sync {window} mousemove --window {window} 30 40 click 3"
        ));
        assert_eq!(app.expect("menu at "), "(30.0, 40.0)");
        display.xdotool("keydown shift click 1 keyup shift");
        assert_eq!(app.expect("click with shift: "), "true");
    });
}

#[test]
fn dragging_a_scrollbar_down_shows_the_end_of_the_content() {
    let build = |ui: &mut ViewRoot| {
        let band = |color| PlainView.size(MATCH_PARENT, dp(400)).background(color);
        let content = LinearLayout::vertical().child(band(Color::RED)).child(band(Color::BLUE));
        ui.set_view(ScrollView::new().child(content));
    };
    let test = "dragging_a_scrollbar_down_shows_the_end_of_the_content";
    app_test(test, SOFTWARE, build, |display, _| {
        display.expect_pixel(5, 5, Color::RED);
        display
            .xdotool("mousemove 298 20 mousedown 1 mousemove 298 100 mousemove 298 190 mouseup 1");
        display.expect_pixel(5, 5, Color::BLUE);
    });
}

#[test]
fn shortcuts_work_in_a_layout_with_no_latin_letters() {
    let build = |ui: &mut ViewRoot| {
        let field = EditText::new("pear").on_text_change(|_, text| println!("text is {text}."));
        ui.set_view(field.background(Color::RED));
    };
    let test = "shortcuts_work_in_a_layout_with_no_latin_letters";
    app_test(test, SOFTWARE, build, |display, app| {
        display.expect_pixel(5, 5, Color::RED);
        display.xdotool(&format!("windowfocus --sync {} key End", display.window("main")));
        assert_eq!(display.run(isolated("setxkbmap").arg("ru"), 1).status(), Some(0));

        // By their codes: Control, and the keys that are A, C and V in the US layout.
        display.xdotool("keydown 37 key 38 key 54 keyup 37 key End keydown 37 key 55 keyup 37");
        app.expect("text is pearpear.");
        display.xdotool("key 55");
        app.expect("text is pearpear\u{43c}.");
    });
}
