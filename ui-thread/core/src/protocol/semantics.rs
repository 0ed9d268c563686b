//! What a view tells a screen reader, and what the reader may ask of it.

use std::ops::RangeInclusive;

use viewroot_display_list::Axis;

/// What kind of thing a view is to its user.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Role {
    /// A view that only holds or decorates other views.
    #[default]
    Container,
    /// Text to read.
    Label,
    /// A picture.
    Image,
    /// Something to click.
    Button,
    /// A box to tick.
    CheckBox,
    /// One choice among several.
    RadioButton,
    /// A group of radio buttons.
    RadioGroup,
    /// An on-off switch.
    Switch,
    /// A number to set.
    Slider,
    /// How far along something is.
    ProgressBar,
    /// One line of text to edit.
    TextField,
    /// Several lines of text to edit.
    TextArea,
    /// A secret to type.
    PasswordField,
    /// A list of rows.
    List,
    /// A window onto something larger.
    ScrollView,
}

/// A view as a screen reader presents it. Its place, focus and enabled state are known already.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Semantics {
    /// What the view is.
    pub role: Role,
    /// What the view is called.
    pub label: Option<String>,
    /// The text that the view holds, if the user can change that.
    pub value: Option<String>,
    /// Whether the view is ticked, if it can be.
    pub checked: Option<bool>,
    /// The number that the view shows, and the range of that.
    pub number: Option<(f64, RangeInclusive<f64>)>,
}

/// What a screen reader asks a view to do.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum AccessAction {
    /// Click.
    Click,
    /// Take focus.
    Focus,
    /// Scroll into sight.
    Reveal,
    /// Scroll a page towards the end of an axis.
    PageForward(Axis),
    /// Scroll a page towards the start of an axis.
    PageBack(Axis),
    /// Raise the view's number by a step.
    Increment,
    /// Lower the view's number by a step.
    Decrement,
    /// Take this number.
    SetNumber(f64),
    /// Take this text.
    SetText(String),
}
