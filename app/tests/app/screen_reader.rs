//! What a screen reader finds and does, through a real AT-SPI bus.

use viewroot::prelude::*;

use crate::{
    support::{Display, Reader, wait_for},
    window::{app_copy, run_as_app},
};

#[test]
fn a_fields_content_caret_and_edits_are_read_and_changed() {
    let build = |ui: &mut ViewRoot| {
        let fruit = EditText::new("pear and plum");
        let fruit = fruit.on_text_change(|_, text| println!("text is {text}."));
        let secret = EditText::new("hunter2").password(true).content_description("Secret");
        let save = Button::new("Save").on_click(|_, _| println!("saved"));
        let form = LinearLayout::vertical().background(Color::RED);
        ui.set_view(form.child(fruit.content_description("Fruit")).child(secret).child(save));
    };
    if run_as_app(|app| app, build) {
        return;
    }
    let (display, reader) = (Display::start(), Reader::start());
    let test = "a_fields_content_caret_and_edits_are_read_and_changed";
    let mut app = display.run(reader.attend(&mut app_copy(test, RenderPath::Software)), 1);
    display.xdotool(&format!("windowfocus --sync {}", display.window("main")));
    let field = reader.find("Fruit");
    let text_of = |field| {
        let length: i32 = reader.get(field, "Text", "CharacterCount")?;
        reader.call::<String>(field, "Text", "GetText", &(0, length))
    };
    let expect = |text: &str, caret: i32| {
        wait_for(&format!("{text:?} with the caret at {caret}"), || {
            let found = (text_of(&field)?, reader.get(&field, "Text", "CaretOffset")?);
            (found == (text.to_owned(), caret)).then_some(())
        });
    };

    // What the user types, the reader hears.
    display.xdotool("key End type s");
    expect("pear and plums", 14);
    const BY_WORD: u32 = 1;
    let word = reader.call(&field, "Text", "GetStringAtOffset", &(6, BY_WORD));
    assert_eq!(word, Some(("and ".to_owned(), 5, 9)));

    // What the reader does, the field does.
    assert_eq!(reader.call(&field, "Text", "SetCaretOffset", &4), Some(true));
    expect("pear and plums", 4);
    assert_eq!(reader.call(&field, "Text", "SetSelection", &(0, 0, 4)), Some(true));
    wait_for("the selection", || {
        (reader.call(&field, "Text", "GetSelection", &0) == Some((0, 4))).then_some(())
    });
    display.xdotool("type fig");
    expect("fig and plums", 3);
    assert_eq!(reader.call(&field, "EditableText", "SetTextContents", &"quince"), Some(true));
    app.expect("text is quince.");

    let secret = reader.find("Secret");
    assert_eq!(text_of(&secret), Some("•".repeat(7)));
    assert_eq!(reader.call(&reader.find("Save"), "Action", "DoAction", &0), Some(true));
    app.expect("saved");
}
