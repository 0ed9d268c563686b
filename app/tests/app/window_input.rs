//! A real mouse and keyboard, as an X server delivers them.

use viewroot::{Modifiers, WindowParams, prelude::*};

use crate::{
    support::{isolated, on_each_desktop},
    window::{SOFTWARE, app_copy, app_test, cornered, expect_sleep, obey, run_as_app, window_of},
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

#[test]
fn the_insert_key_copies_and_pastes() {
    let build = |ui: &mut ViewRoot| {
        let field = EditText::new("pear").on_text_change(|_, text| println!("text is {text}."));
        ui.set_view(field.background(Color::RED));
    };
    app_test("the_insert_key_copies_and_pastes", SOFTWARE, build, |display, app| {
        display.expect_pixel(5, 5, Color::RED);
        display.xdotool(&format!("windowfocus --sync {}", display.window("main")));
        display.xdotool("key ctrl+a ctrl+Insert End shift+Insert");
        app.expect("text is pearpear.");
    });
}

#[test]
fn a_caret_blinks_only_while_its_window_has_the_keyboard() {
    let build = |ui: &mut ViewRoot| {
        ui.set_view(EditText::new("").background(Color::RED));
        let mut frames = 0;
        ui.on_frame_report(move |_, report| {
            frames += usize::from(!report.damage.is_empty());
            println!("{frames} frames so far");
        });
        let params = WindowParams::default().title("other").size(dp(80), dp(80));
        obey(ui, move |ui, _| _ = window_of(ui).add_window(params.clone(), cornered));
    };
    if run_as_app(|app| app, build) {
        return;
    }
    let test = "a_caret_blinks_only_while_its_window_has_the_keyboard";
    on_each_desktop(|desktop| {
        let mut app = desktop.run(&mut app_copy(test, RenderPath::Software));
        desktop.click("main", 200, 100);
        app.expect("6 frames so far");

        app.tell("open");
        desktop.expect_size("other", Size::new(80, 80));
        desktop.activate("other");
        expect_sleep(&app);
    });
}
