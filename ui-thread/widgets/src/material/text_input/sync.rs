//! Keeps a `TextInputLayout`'s own children up with its settings and with its field.

use std::time::Duration;

use unicode_segmentation::UnicodeSegmentation;
use viewroot_core::{Id, Listener, MATCH_PARENT, UpdateCx, View, ViewId, ViewRoot, WRAP_CONTENT};
use viewroot_display_list::Color;
use viewroot_style::{ColorRole, DrawableState, Edges, StateColor, dp, drawable::Drawable};
use viewroot_text::TextStyle;

use super::{BoxBackgroundMode, EndIconMode, TextInputLayout, field, style::quiet_color};
use crate::{
    material::parts::{FieldIcon, Symbol, font, one_line},
    text::{EditText, FieldHost, TextAlignment, TextView, TextWidget},
};

const LIFT_DURATION: Duration = Duration::from_millis(167);

/// The field, and the views that the layout has made. Each exists only while it shows.
#[derive(Debug, Default)]
pub(super) struct Children {
    pub(super) field: Option<ViewId>,
    pub(super) start_icon: Option<Id<FieldIcon>>,
    pub(super) end_icon: Option<Id<FieldIcon>>,
    pub(super) prefix: Option<Id<TextView>>,
    pub(super) suffix: Option<Id<TextView>>,
    /// The error, or else the helper text.
    pub(super) caption: Option<Id<TextView>>,
    pub(super) counter: Option<Id<TextView>>,
    /// The padding that the layout last gave the field.
    pub(super) given_padding: Option<Edges>,
    /// Whether the field is disabled because the layout is.
    has_disabled_field: bool,
}

impl Children {
    pub(super) fn contains(&self, child: ViewId) -> bool {
        let icons = [self.start_icon, self.end_icon];
        let texts = [self.prefix, self.suffix, self.caption, self.counter];
        self.field == Some(child)
            || icons.into_iter().flatten().any(|icon| icon.id() == child)
            || texts.into_iter().flatten().any(|text| text.id() == child)
    }
}

/// All about the field that the layout's look depends on, but for the counter's number.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) struct Status {
    /// Whether the field is enabled, focused and hovered.
    pub(super) state: DrawableState,
    pub(super) has_text: bool,
    pub(super) floats: bool,
    pub(super) overflows: bool,
    is_password: bool,
    is_open: bool,
    is_end_icon_focused: bool,
}

/// What one of the icons should be.
struct IconContent<'a> {
    drawable: Drawable,
    tint: StateColor,
    description: &'a str,
    is_button: bool,
    is_checked: bool,
}

/// What one of the texts should be.
struct TextContent {
    text: String,
    font: TextStyle,
    color: StateColor,
}

impl TextInputLayout {
    /// Finds the field among the children, and returns whether it is another than before.
    pub(super) fn adopt_field(&mut self, cx: &mut UpdateCx) -> bool {
        if self.children.field.is_some_and(|id| is_child(cx, id)) {
            return false;
        }
        let found = cx.children().into_iter().find(|&child| field::get(cx.ui(), child).is_some());
        let old = std::mem::replace(&mut self.children.field, found);
        self.untinted_background = None;
        self.children.has_disabled_field = false;
        let Some(id) = found else { return old.is_some() };

        if self.style.hint_enabled {
            field::update(cx.ui(), id, |field, cx| {
                let Some(hint) = field.label().hint().map(ToString::to_string) else { return };
                field.set_hint(cx, "");
                if self.hint.is_empty() {
                    self.hint = hint;
                } else if self.placeholder_text.is_empty() && hint != self.hint {
                    self.placeholder_text = hint;
                }
            });
        }
        if self.style.restyles_field {
            let mut field = cx.ui().edit(id);
            field.clear_background();
            field.set_min_width(dp(0));
            field.set_min_height(dp(0));
            if field.layout_params().width == WRAP_CONTENT {
                field.edit_layout_params(|params| params.width = MATCH_PARENT);
            }
            self.restyle_field(cx, &Edges::all(dp(16)));
        }
        self.pass_on_enabled(cx);
        self.status = self.read_status(cx);
        self.lift.jump_to(cx, f32::from(self.status.floats));
        true
    }

    /// Gives the field the padding that suits the box, unless it has another than `replaced`, which
    /// the program must have chosen.
    pub(super) fn restyle_field(&mut self, cx: &mut UpdateCx, replaced: &Edges) {
        let Some(id) = self.children.field.filter(|_| self.style.restyles_field) else { return };
        let padding = self.style.field_padding(cx);
        let mut field = cx.ui().edit(id);
        if field.asked_padding() == *replaced {
            field.set_padding(padding.clone());
            self.children.given_padding = Some(padding);
        }
    }

    pub(super) fn pass_on_enabled(&mut self, cx: &mut UpdateCx) {
        let Some(id) = self.children.field else { return };
        let enabled = cx.is_enabled();
        if self.children.has_disabled_field == enabled {
            self.children.has_disabled_field = !enabled;
            cx.ui().edit(id).set_enabled(enabled);
        }
    }

    pub(super) fn sync_all(&mut self, cx: &mut UpdateCx) {
        self.status = self.read_status(cx);
        self.sync_field(cx);
        self.sync_icons(cx);
        self.sync_texts(cx);
        self.sync_counter(cx);
        let duration =
            if self.style.hint_animation_enabled { LIFT_DURATION } else { Duration::ZERO };
        let lift = f32::from(self.status.floats);
        self.lift.animate_to(cx, lift, duration, |layout: &mut Self| &mut layout.lift);
    }

    pub(super) fn shows_error(&self) -> bool {
        !self.error.is_empty() || self.status.overflows
    }

    /// Most keystrokes change nothing but the counter.
    fn field_changed(&mut self, cx: &mut UpdateCx) {
        if self.read_status(cx) == self.status {
            self.sync_counter(cx);
        } else {
            self.sync_all(cx);
            cx.invalidate();
        }
    }

    fn read_status(&self, cx: &mut UpdateCx) -> Status {
        let mut status = Status::default();
        let is_enabled = cx.is_enabled();
        let ui = &*cx.ui();
        if let Some(id) = self.children.field
            && let (Some(field), Some(view)) = (field::get(ui, id), ui.view(id))
        {
            let shown = DrawableState::ENABLED | DrawableState::FOCUSED | DrawableState::HOVERED;
            status.state = view.drawable_state() & shown;
            status.has_text = !field.label().block().is_empty();
            status.is_password = field.hides_text();
            status.is_open = field.is_drop_down_showing();
            if let Some(most) = self.counter_max_length.filter(|_| self.counter_enabled) {
                status.overflows = field.value().graphemes(true).nth(most).is_some();
            }
        } else {
            status.state.set(DrawableState::ENABLED, is_enabled);
        }
        if status.is_open {
            status.state.insert(DrawableState::FOCUSED);
        }
        let end_icon = self.children.end_icon.map(Id::id);
        status.is_end_icon_focused = end_icon.is_some() && ui.focused() == end_icon;
        status.floats = status.has_text
            || status.state.contains(DrawableState::FOCUSED)
            || !self.style.expanded_hint_enabled
            || self.label().is_empty();
        status
    }

    fn sync_field(&mut self, cx: &mut UpdateCx) {
        let Some(id) = self.children.field else { return };
        let error_color = self.shows_error().then(|| self.style.error_color());
        let name = if self.label().is_empty() { &self.placeholder_text } else { self.label() };
        let parts = [name, &self.error];
        let parts: Vec<_> = parts.into_iter().filter(|part| !part.is_empty()).collect();
        let host = FieldHost {
            name: parts.join(", "),
            caret_color: error_color.clone().or(self.style.cursor_color.clone()),
            on_change: listener(cx.id(), Self::field_changed),
        };
        field::update(cx.ui(), id, |field, cx| field.set_host(cx, host));

        // With no box, the field's own line shows the error.
        let mut field = cx.ui().edit(id);
        if let Some(plain) = self.untinted_background.take() {
            field.set_background(plain);
        }
        if self.style.box_mode == BoxBackgroundMode::None
            && let Some(color) = error_color
            && let Some(plain) = field.background().cloned()
        {
            field.set_background(plain.with_tint(color));
            self.untinted_background = Some(plain);
        }
    }

    fn sync_icons(&mut self, cx: &mut UpdateCx) {
        let start = self.start_icon.drawable.clone().map(|drawable| IconContent {
            drawable,
            tint: self.style.start_icon_tint.clone().unwrap_or(quiet_color(cx)),
            description: &self.start_icon.description,
            is_button: self.start_icon.on_click.is_set(),
            is_checked: false,
        });
        let end = self.end_icon_content(cx);
        let start = self.show_icon(cx, self.children.start_icon, start, Self::start_icon_clicked);
        let end = self.show_icon(cx, self.children.end_icon, end, Self::end_icon_clicked);
        self.children.start_icon = start;
        self.children.end_icon = end;
    }

    fn end_icon_content(&self, cx: &UpdateCx) -> Option<IconContent<'_>> {
        let mode = self.end_icon_mode;
        let shows_error = !self.error.is_empty();
        if shows_error && self.style.error_icon_enabled && mode != EndIconMode::DropdownMenu {
            return Some(IconContent {
                drawable: Symbol::Error.into(),
                tint: self.style.error_color(),
                description: "Error",
                is_button: false,
                is_checked: false,
            });
        }
        let Status { state, has_text, is_password, is_open, is_end_icon_focused, .. } = self.status;
        let has_focus = state.contains(DrawableState::FOCUSED) || is_end_icon_focused;
        let (symbol, description, is_checked) = match mode {
            EndIconMode::None => return None,
            EndIconMode::Custom => (None, "", false),
            EndIconMode::PasswordToggle if is_password => {
                (Some(Symbol::Eye), "Show password", false)
            }
            EndIconMode::PasswordToggle => (Some(Symbol::CrossedEye), "Hide password", true),
            EndIconMode::ClearText if has_text && has_focus => {
                (Some(Symbol::Clear), "Clear text", false)
            }
            EndIconMode::ClearText => return None,
            EndIconMode::DropdownMenu if is_open => (Some(Symbol::ArrowUp), "Hide the list", true),
            EndIconMode::DropdownMenu => (Some(Symbol::ArrowDown), "Show the list", false),
        };
        let tint = if shows_error && mode == EndIconMode::DropdownMenu {
            self.style.error_color()
        } else {
            self.style.end_icon_tint.clone().unwrap_or(quiet_color(cx))
        };
        let own = &self.end_icon;
        Some(IconContent {
            drawable: own.drawable.clone().or(symbol.map(Into::into))?,
            tint,
            description: if own.description.is_empty() { description } else { &own.description },
            is_button: mode != EndIconMode::Custom || own.on_click.is_set(),
            is_checked,
        })
    }

    fn show_icon(
        &self,
        cx: &mut UpdateCx,
        old: Option<Id<FieldIcon>>,
        content: Option<IconContent>,
        on_click: fn(&mut Self, &mut UpdateCx),
    ) -> Option<Id<FieldIcon>> {
        let layout = cx.id();
        let make = || FieldIcon::new(listener(layout, Self::field_changed));
        let id = keep_child(cx, old, content.is_some(), make)?;
        let content = content?;
        let tint = Some(content.tint).filter(|tint| *tint != Color::TRANSPARENT.into());
        cx.ui().update(id, |icon, cx| {
            icon.set_icon(cx, content.drawable, tint);
            cx.set_content_description(content.description);
            cx.set_checked_state(content.is_checked);
            cx.set_enabled(self.status.state.contains(DrawableState::ENABLED));
            cx.set_on_click(move |ui, _| update_layout(ui, layout, on_click));
            cx.set_clickable(content.is_button);
            cx.set_focusable(content.is_button);
        });
        Some(id)
    }

    fn start_icon_clicked(&mut self, cx: &mut UpdateCx) {
        cx.emit(&self.start_icon.on_click, cx.id());
    }

    fn end_icon_clicked(&mut self, cx: &mut UpdateCx) {
        if let Some(id) = self.children.field {
            match self.end_icon_mode {
                EndIconMode::PasswordToggle => field::update(cx.ui(), id, |field, cx| {
                    field.set_password(cx, !field.hides_text());
                }),
                EndIconMode::ClearText => field::update(cx.ui(), id, |field, cx| {
                    cx.request_focus();
                    field.select_all(cx);
                    field.replace_selection(cx, "");
                }),
                EndIconMode::DropdownMenu => field::update(cx.ui(), id, EditText::toggle_drop_down),
                EndIconMode::None | EndIconMode::Custom => {}
            }
        }
        cx.emit(&self.end_icon.on_click, cx.id());
    }

    fn sync_texts(&mut self, cx: &mut UpdateCx) {
        let quiet = quiet_color(cx);
        let affixes =
            [(&self.prefix_text, &self.style.prefix), (&self.suffix_text, &self.style.suffix)];
        let [prefix, suffix] = affixes.map(|(text, appearance)| {
            (self.status.floats && !text.is_empty()).then(|| TextContent {
                text: text.clone(),
                font: one_line(appearance.font_or(font(16, 400, 0.009))),
                color: appearance.color_or(quiet.clone()),
            })
        });
        self.children.prefix = self.show_text(cx, self.children.prefix, prefix);
        self.children.suffix = self.show_text(cx, self.children.suffix, suffix);

        let (text, appearance, color) = if self.error.is_empty() {
            (&self.helper_text, &self.style.helper, self.style.helper.color_or(quiet))
        } else {
            (&self.error, &self.style.error, self.style.error_color())
        };
        let caption = (self.error_enabled || !text.is_empty()).then(|| TextContent {
            text: text.clone(),
            font: appearance.font_or(caption_font()),
            color,
        });
        self.children.caption = self.show_text(cx, self.children.caption, caption);
    }

    fn sync_counter(&mut self, cx: &mut UpdateCx) {
        if !self.counter_enabled {
            self.children.counter = self.show_text(cx, self.children.counter, None);
            return;
        }
        let ui = &*cx.ui();
        let field = self.children.field.and_then(|id| field::get(ui, id));
        let count = field.map_or(0, |field| field.value().graphemes(true).count());
        let text = match self.counter_max_length {
            Some(most) => format!("{count}/{most}"),
            None => count.to_string(),
        };
        let (appearance, color) = if self.status.overflows {
            (&self.style.counter_overflow, ColorRole::Error.into())
        } else {
            (&self.style.counter, quiet_color(cx))
        };
        let font = one_line(appearance.font_or(caption_font()));
        let content = TextContent { text, font, color: appearance.color_or(color) };
        self.children.counter = self.show_text(cx, self.children.counter, Some(content));
    }

    fn show_text(
        &self,
        cx: &mut UpdateCx,
        old: Option<Id<TextView>>,
        content: Option<TextContent>,
    ) -> Option<Id<TextView>> {
        let make = || TextView::new("").text_alignment(TextAlignment::ViewStart);
        let id = keep_child(cx, old, content.is_some(), make)?;
        let content = content?;
        cx.ui().update(id, |view, cx| {
            view.set_text_style(cx, |style| *style = content.font);
            view.set_text_color(cx, content.color);
            view.set_text(cx, content.text);
            cx.set_enabled(self.status.state.contains(DrawableState::ENABLED));
        });
        Some(id)
    }
}

pub(super) fn caption_font() -> TextStyle {
    font(12, 400, 0.033)
}

pub(super) fn is_child(cx: &mut UpdateCx, id: ViewId) -> bool {
    let parent = cx.id();
    cx.ui().view(id).is_some_and(|view| view.parent() == Some(parent))
}

/// Makes a child that is `wanted` and missing, or removes one that is not.
fn keep_child<V: View>(
    cx: &mut UpdateCx,
    old: Option<Id<V>>,
    wanted: bool,
    make: impl FnOnce() -> V,
) -> Option<Id<V>> {
    match old.filter(|old| is_child(cx, old.id())) {
        Some(old) if wanted => Some(old),
        Some(old) => {
            cx.ui().remove_view(old);
            None
        }
        None if wanted => cx.add_child(make()).ok(),
        None => None,
    }
}

type Change = fn(&mut TextInputLayout, &mut UpdateCx);

fn update_layout(ui: &mut ViewRoot, layout: ViewId, change: Change) {
    if let Some(layout) = ui.downcast::<TextInputLayout>(layout) {
        ui.update(layout, change);
    }
}

fn listener(layout: ViewId, change: Change) -> Listener<()> {
    Listener::new(move |ui, ()| update_layout(ui, layout, change))
}
