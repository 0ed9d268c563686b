//! What a view tells a screen reader, and what the reader may ask of it.

use std::ops::RangeInclusive;

use viewroot_display_list::{Axis, Rect};

use super::ViewId;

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
    /// One row of a list. The rows of a view that gives its [`ListItems`] need not say so.
    ListItem,
    /// A list of commands.
    Menu,
    /// One command of a menu.
    MenuItem,
    /// A panel that asks or tells something, over the rest of the window.
    Dialog,
    /// A row of tabs.
    TabList,
    /// One tab. The current one is [selected](crate::UpdateCx::set_selected).
    Tab,
    /// The page that a tab shows.
    TabPanel,
    /// Something to click that leads elsewhere.
    Link,
    /// One choice among several of a menu.
    MenuItemRadio,
    /// Something that shows one choice, and opens a list of the others.
    ComboBox,
    /// A brief message. A screen reader speaks it when it appears, once it has finished speaking.
    Status,
    /// The hint that appears when a pointer rests on a view.
    Tooltip,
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
    /// Whether the menu or section that the view opens is open, if it opens one.
    pub expanded: Option<bool>,
    /// Whether the view, a dialog, keeps the user from the rest of the window.
    pub is_modal: bool,
    /// The selection in [`value`](Self::value) and its layout, if the view is a text field.
    pub editable: Option<EditableText>,
    /// Which items the view's children show, if it is a list.
    pub items: Option<ListItems>,
    /// What else the view can do, each in a few words. A reader asks for one with
    /// [`AccessAction::Custom`].
    pub actions: Vec<String>,
    /// The links in the view's text, in reading order.
    pub links: Vec<TextLink>,
    /// The children that are shown but out of the user's reach, such as the content behind an open
    /// drawer. A reader is not told of them, and cannot act on them.
    pub covered_children: Vec<ViewId>,
}

/// A part of a view's text that can be clicked. A screen reader presents it as a [`Role::Link`].
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct TextLink {
    /// The link's words.
    pub label: String,
    /// Where the link leads.
    pub target: String,
    /// The rectangle of the view that holds the link's words.
    pub bounds: Rect,
    /// Whether Enter would click the link.
    pub is_focused: bool,
}

/// What lets a screen reader move through a field's text. Offsets are bytes of
/// [`Semantics::value`].
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct EditableText {
    /// The end of the selection that stays put. With nothing selected it is the caret.
    pub anchor: usize,
    /// The end of the selection that moves.
    pub caret: usize,
    /// Every grapheme and line break, in reading order. An empty last line has one of no length.
    pub graphemes: Vec<Grapheme>,
}

/// One step of the caret through an [`EditableText`]. It ends where the next starts.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Grapheme {
    /// The offset of the grapheme's first byte.
    pub start: usize,
    /// The line that the grapheme is on, from zero.
    pub line: usize,
    /// Where the grapheme is in the view.
    pub bounds: Rect,
    /// Whether the grapheme is in text that reads from right to left.
    pub is_rtl: bool,
}

/// How a list's children stand among its items, most of which may have no view.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct ListItems {
    /// How many items the list has.
    pub count: usize,
    /// The position of the item that each child shows, in the order of the children.
    pub positions: Vec<usize>,
    /// The position of the item that the keyboard is on. Unless the list
    /// [`marks_selected_rows`](Self::marks_selected_rows), that is the selected item.
    pub selection: Option<usize>,
    /// Whether the selected items are those whose rows are [selected](crate::UpdateCx::set_selected).
    pub marks_selected_rows: bool,
    /// Whether several items can be selected at once.
    pub is_multiselectable: bool,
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
    /// Do the one of [`Semantics::actions`] that has this index.
    Custom(usize),
    /// Take this text.
    SetText(String),
    /// Select the text between two offsets, in bytes of [`Semantics::value`].
    SetSelection {
        /// The end that stays put.
        anchor: usize,
        /// The end that moves.
        caret: usize,
    },
    /// Click the link at this index of [`Semantics::links`].
    ClickLink(usize),
}
