//! `<EditText>`, and the tags that look like one at rest.

use viewroot_widgets::{EditText, NumberKind, TextWidget};

use super::{Tag, text};
use crate::resources::Attributes;

pub(super) fn edit_text() -> Tag {
    Tag::new(|cx| {
        let kind = InputType::read(cx);
        let mut field = EditText::new(text::text(cx).as_str())
            .password(kind.is_password)
            .select_all_on_focus(cx.boolean("selectAllOnFocus").unwrap_or(false))
            .cursor_visible(cx.boolean("cursorVisible").unwrap_or(true))
            .text_style(|style| style.single_line = !kind.is_multi_line);
        if kind.is_phone {
            field = field.accepts(|c| c.is_ascii_digit() || "+-() #*,./;N".contains(c));
        } else if let Some(number) = kind.number {
            field = field.number(number);
        }
        if let Some(most) = cx.integer("maxLength").and_then(|most| most.try_into().ok()) {
            field = field.max_length(most);
        }
        text::finish(cx, field)
    })
    .default_style("editTextStyle")
}

/// What `inputType`, and the older attributes that it replaced, mean without a soft keyboard.
struct InputType {
    is_password: bool,
    is_multi_line: bool,
    is_phone: bool,
    number: Option<NumberKind>,
}

impl InputType {
    fn read(attributes: &Attributes) -> Self {
        let given = attributes.parse("inputType", "input types such as textPassword", |text| {
            let words: Vec<_> = text
                .split('|')
                .map(str::trim)
                .filter(|word| !word.is_empty())
                .map(str::to_owned)
                .collect();
            let classes = ["none", "text", "number", "phone", "date", "time"];
            let known = |word: &String| classes.iter().any(|class| word.starts_with(class));
            words.iter().all(known).then_some(words)
        });
        let words = given.unwrap_or_default();
        let has = |wanted: &str| words.iter().any(|word| word == wanted);
        let is_on = |name| attributes.boolean(name) == Some(true);
        let numeric = attributes.string("numeric");
        let is_numeric = |kind| numeric.as_ref().is_some_and(|given| given.contains(kind));

        let is_phone = is_on("phoneNumber") || has("phone");
        let is_number = numeric.is_some() || words.iter().any(|word| word.starts_with("number"));
        let is_signed = has("numberSigned") || is_numeric("signed");
        let is_decimal = has("numberDecimal") || is_numeric("decimal");
        let number = match (is_signed, is_decimal) {
            (false, false) => NumberKind::Unsigned,
            (true, false) => NumberKind::Signed,
            (false, true) => NumberKind::Decimal,
            (true, true) => NumberKind::SignedDecimal,
        };
        let hidden = ["textPassword", "textWebPassword", "numberPassword"];
        let untyped = (words.is_empty() || has("none")) && !is_phone && !is_number;
        Self {
            is_password: is_on("password") || hidden.into_iter().any(has),
            is_multi_line: untyped || has("textMultiLine"),
            is_phone,
            number: is_number.then_some(number),
        }
    }
}
