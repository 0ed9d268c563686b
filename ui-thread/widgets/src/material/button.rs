//! A button, in Material's looks. `tests/ui/controls.rs` and `tests/ui/buttons.rs` check it.

use viewroot_core::{
    DrawCx, LayoutCx, Listener, MeasureCx, MeasureSpec, Measured, Role, Semantics, UpdateCx, View,
    ViewId, ViewRoot, ViewState,
};
use viewroot_display_list::{Canvas, Insets};
use viewroot_style::{
    ColorRole, Design, Dimension, Edges, Gravity, StateColor, dp, drawable::Drawable,
};
use viewroot_text::{Text, Typeface};

use super::{
    ButtonLook, CornerShape, MaterialContainer, MaterialWidget, ShapeAppearance,
    button_looks::Form, defaults::ViewDefaults, face::Face, selection,
};
use crate::merge::merge;
use crate::text::{CompoundDrawables, Label, TextWidget};

/// Where a [`Button`]'s icon goes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum IconGravity {
    /// At the start of the button.
    Start,
    /// Just before the text.
    #[default]
    TextStart,
    /// At the end of the button.
    End,
    /// Just after the text.
    TextEnd,
    /// At the top of the button.
    Top,
    /// Just above the text.
    TextTop,
}

impl IconGravity {
    fn slot(self, icons: &mut CompoundDrawables) -> &mut Option<Drawable> {
        match self {
            Self::Start | Self::TextStart => &mut icons.start,
            Self::End | Self::TextEnd => &mut icons.end,
            Self::Top | Self::TextTop => &mut icons.top,
        }
    }

    fn place(self, icons: &mut CompoundDrawables, icon: Option<Drawable>) {
        *self.slot(icons) = icon;
        icons.beside_text = matches!(self, Self::TextStart | Self::TextEnd | Self::TextTop);
    }

    fn take_over(self, old: Self, icons: &mut CompoundDrawables) {
        if let Some(icon) = old.slot(icons).take() {
            self.place(icons, Some(icon));
        }
    }
}

/// A button's place in a toggle group.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Segment {
    /// Which corners are the group's own, clockwise from the top left. The rest are square.
    pub outer_corners: [bool; 4],
    pub is_joined: bool,
}

/// A button: text or an icon to click, with a finger, the mouse, Enter or Space. It is Android's
/// `Button` and Material's `MaterialButton`.
///
/// ```
/// use viewroot::Build;
/// use viewroot::widgets::{Button, ButtonLook};
///
/// let save = Button::new("Save").look(ButtonLook::Tonal).on_click(|_, _| println!("saved"));
/// ```
#[derive(Clone, Debug)]
pub struct Button {
    label: Label,
    container: MaterialContainer,
    form: Form,
    /// The design whose defaults the button has now.
    design: Design,
    insets: Option<Edges>,
    icon_gravity: IconGravity,
    checkable: bool,
    checked: bool,
    on_change: Listener<bool>,
    /// The parent that it had when it was last attached.
    parent: Option<ViewId>,
    segment: Option<Segment>,
    /// Whether it is in a group that lets only one be checked.
    is_exclusive: bool,
}

impl Button {
    /// A filled button.
    pub fn new(text: impl Into<Text>) -> Self {
        Self::of_form(text, Form::Labelled(ButtonLook::Filled))
    }

    /// A round button with an icon, and no text or fill. Give it a content description.
    pub fn icon_only(icon: impl Into<Drawable>) -> Self {
        Self::of_form("", Form::Icon(ButtonLook::Text)).icon(icon)
    }

    pub(super) fn of_form(text: impl Into<Text>, form: Form) -> Self {
        let button = Self {
            label: Label::new(text),
            container: MaterialContainer::default(),
            form,
            design: Design::Material3,
            insets: None,
            icon_gravity: IconGravity::default(),
            checkable: false,
            checked: false,
            on_change: Listener::default(),
            parent: None,
            segment: None,
            is_exclusive: false,
        };
        button
            .text_color(form.text_color(Design::Material3))
            .typeface(Typeface::SANS_SERIF.with_weight(500))
            .gravity(Gravity::CENTER)
    }

    /// Sets the button's background, and the colour of its text and icon to match.
    #[must_use]
    pub fn look(mut self, look: ButtonLook) -> Self {
        let old_color = self.form.text_color(self.design);
        self.form = self.form_with(look);
        let color = self.form.text_color(self.design);
        if self.icon_color() == Some(&old_color) {
            self = self.drawables(|icons| icons.tint = Some(color.clone()));
        }
        self.text_color(color)
    }

    /// Gives the button an icon, in the colour that the look gives the text.
    /// [`drawables`](TextWidget::drawables) has its tint, size and padding.
    #[must_use]
    pub fn icon(self, icon: impl Into<Drawable>) -> Self {
        let gravity = self.icon_gravity;
        let dress = self.icon_defaults();
        self.drawables(|icons| {
            dress(icons);
            gravity.place(icons, Some(icon.into()));
        })
    }

    /// Sets where the icon goes.
    #[must_use]
    pub fn icon_gravity(mut self, gravity: IconGravity) -> Self {
        let old = std::mem::replace(&mut self.icon_gravity, gravity);
        self.drawables(|icons| gravity.take_over(old, icons))
    }

    /// Sets the room between the view's edges and its container. As in Material, it adds to the
    /// padding.
    #[must_use]
    pub fn insets(self, insets: impl Into<Edges>) -> Self {
        Self { insets: Some(insets.into()), ..self }
    }

    /// Sets whether a click checks and unchecks the button.
    #[must_use]
    pub fn checkable(self, checkable: bool) -> Self {
        Self { checkable, ..self }
    }

    /// Makes the button checkable, and sets whether it starts checked.
    #[must_use]
    pub fn checked(self, checked: bool) -> Self {
        Self { checkable: true, checked, ..self }
    }

    /// Sets a listener that hears of each change, whether the user or the program made it.
    #[must_use]
    pub fn on_checked_change(self, listener: impl FnMut(&mut ViewRoot, bool) + 'static) -> Self {
        Self { on_change: Listener::new(listener), ..self }
    }

    /// Whether a click checks and unchecks the button. In a toggle group it always does.
    pub fn is_checkable(&self) -> bool {
        self.checkable || self.segment.is_some()
    }

    /// Whether the button is checked.
    pub fn is_checked(&self) -> bool {
        self.checked
    }

    /// The button's icon.
    pub fn icon_drawable(&self) -> Option<&Drawable> {
        let icons = self.label.compound_drawables()?;
        icons.start.as_ref().or(icons.end.as_ref()).or(icons.top.as_ref())
    }

    /// Changes the button's look. Colours and sizes that the program has set stay.
    pub fn set_look(&mut self, cx: &mut UpdateCx, look: ButtonLook) {
        self.change_defaults(cx, self.form_with(look), self.design);
    }

    /// Shows another icon, or none.
    pub fn set_icon(&mut self, cx: &mut UpdateCx, icon: Option<Drawable>) {
        let gravity = self.icon_gravity;
        let dress = self.icon_defaults();
        self.set_drawables(cx, |icons| {
            let is_first = icons.tint.is_none() && icons.size.is_none();
            if is_first && gravity.slot(icons).is_none() {
                dress(icons);
            }
            gravity.place(icons, icon);
        });
    }

    /// Moves the icon.
    pub fn set_icon_gravity(&mut self, cx: &mut UpdateCx, gravity: IconGravity) {
        let old = std::mem::replace(&mut self.icon_gravity, gravity);
        self.set_drawables(cx, |icons| gravity.take_over(old, icons));
    }

    /// Changes the room between the view's edges and its container, which adds to the padding.
    pub fn set_insets(&mut self, cx: &mut UpdateCx, insets: impl Into<Edges>) {
        self.move_container(cx, insets.into());
        cx.request_layout();
    }

    /// Changes whether a click checks and unchecks the button.
    pub fn set_checkable(&mut self, cx: &mut UpdateCx, checkable: bool) {
        self.checkable = checkable;
        cx.set_checkable_state(self.is_checkable());
    }

    /// Checks or unchecks the button.
    pub fn set_checked(&mut self, cx: &mut UpdateCx, checked: bool) {
        if self.checked != checked {
            self.checked = checked;
            cx.set_checked_state(checked);
            selection::on_checked_changed(cx, checked);
            cx.emit(&self.on_change, checked);
        }
    }

    /// Replaces the listener that hears of each change.
    pub fn set_on_checked_change(&mut self, listener: impl FnMut(&mut ViewRoot, bool) + 'static) {
        self.on_change = Listener::new(listener);
    }

    /// Changes to `new` each setting that is still as in `old`, but for those of the view, the text
    /// and the container, which the inflater merges itself.
    #[doc(hidden)]
    pub fn follow_model(&mut self, cx: &mut UpdateCx, old: &Self, new: &Self) {
        if self.container.design == old.container.design {
            self.container.design = new.container.design;
            self.design = new.design;
        }
        if self.insets == old.insets {
            self.insets.clone_from(&new.insets);
            self.label.reserve(Insets::zero(), 0);
        }
        let has_icon = [&*self, old, new].map(|button| button.icon_drawable().is_some());
        let icons_of =
            |button: &Self| button.label.compound_drawables().cloned().unwrap_or_default();
        let (old_icons, new_icons) = (icons_of(old), icons_of(new));
        self.set_drawables(cx, |icons| {
            if has_icon[0] == has_icon[1] && has_icon[1] != has_icon[2] {
                *icons = new_icons;
                return;
            }
            merge(&mut icons.tint, &old_icons.tint, &new_icons.tint);
            merge(&mut icons.size, &old_icons.size, &new_icons.size);
            merge(&mut icons.padding, &old_icons.padding, &new_icons.padding);
        });
    }

    pub(super) fn move_container(&mut self, cx: &mut UpdateCx, insets: Edges) {
        self.insets = Some(insets);
        self.container.reinstall(cx, self.face());
    }

    pub(super) fn design(&self) -> Design {
        self.design
    }

    pub(super) fn stroke_width(&self) -> Dimension {
        self.container.stroke_width.unwrap_or_else(|| self.face().stroke_width)
    }

    pub(super) fn segment(&self) -> Option<Segment> {
        self.segment
    }

    pub(super) fn set_segment(&mut self, cx: &mut UpdateCx, segment: Option<Segment>) {
        if self.segment != segment {
            self.segment = segment;
            cx.set_checkable_state(self.is_checkable());
            self.container.reinstall(cx, self.face());
        }
    }

    pub(super) fn is_exclusive(&self) -> bool {
        self.is_exclusive
    }

    pub(super) fn set_exclusive(&mut self, cx: &mut UpdateCx, is_exclusive: bool) {
        if std::mem::replace(&mut self.is_exclusive, is_exclusive) != is_exclusive {
            cx.invalidate_semantics();
        }
    }

    fn form_with(&self, look: ButtonLook) -> Form {
        match self.form {
            Form::Labelled(_) => Form::Labelled(look),
            Form::Icon(_) => Form::Icon(look),
            other => other,
        }
    }

    fn icon_color(&self) -> Option<&StateColor> {
        self.label.compound_drawables()?.tint.as_ref()
    }

    fn icon_defaults(&self) -> impl FnOnce(&mut CompoundDrawables) + use<> {
        let tint = self.form.text_color(self.design);
        let (size, padding) = match self.form {
            Form::Icon(_) => (24, 0),
            Form::Extended => (24, 12),
            _ => (18, 8),
        };
        move |icons| {
            icons.tint = Some(tint);
            icons.size = Some(dp(size));
            icons.padding = dp(padding);
        }
    }

    fn face(&self) -> Face {
        self.face_from(self.form.look(self.design).face)
    }

    fn face_from(&self, defaults: Face) -> Face {
        let mut face = self.container.over(defaults);
        if let Some(insets) = &self.insets {
            face.insets = insets.clone();
        }
        if let Some(segment) = self.segment {
            let mut corners = face.shape.corners();
            for (corner, is_outer) in corners.iter_mut().zip(segment.outer_corners) {
                if !is_outer {
                    *corner = CornerShape::SQUARE;
                }
            }
            face.shape = ShapeAppearance::new(corners);
            face.under_stroke = segment.is_joined.then(|| ColorRole::Surface.into());
        }
        face
    }

    fn change_defaults(&mut self, cx: &mut UpdateCx, form: Form, design: Design) {
        if (form, design) == (self.form, self.design) {
            return;
        }
        let old = self.form.look(self.design);
        let new = form.look(design);
        self.form = form;
        self.design = design;
        new.view.replace(&old.view, cx);
        new.text.replace(&old.text, self, cx);
        self.container.reinstall(cx, self.face_from(new.face));
    }
}

impl TextWidget for Button {
    fn label(&self) -> &Label {
        &self.label
    }

    fn label_mut(&mut self) -> &mut Label {
        &mut self.label
    }
}

impl MaterialWidget for Button {
    fn container(&self) -> &MaterialContainer {
        &self.container
    }

    fn container_mut(&mut self) -> &mut MaterialContainer {
        &mut self.container
    }

    fn container_changed(&mut self, cx: &mut UpdateCx) {
        self.on_context_changed(cx);
        self.container.reinstall(cx, self.face());
        if self.segment.is_some() {
            // Neighbours overlap by the width of their borders.
            cx.request_layout();
        }
    }
}

impl View for Button {
    fn text(&self) -> Option<&str> {
        Some(self.label.block().text().as_str())
    }

    fn describe(&self, _: &ViewState, semantics: &mut Semantics) {
        if self.is_checkable() {
            semantics.checked = Some(self.checked);
            if self.is_exclusive {
                semantics.role = Role::RadioButton;
            }
        }
    }

    fn on_create(&mut self, cx: &mut UpdateCx) {
        let look = self.form.look(self.design);
        look.view.replace(&ViewDefaults::default(), cx);
        self.container.install(cx, self.face_from(look.face));
        self.on_context_changed(cx);
        cx.set_clickable(true);
        cx.set_checkable_state(self.checkable);
        cx.set_checked_state(self.checked);
    }

    fn on_context_changed(&mut self, cx: &mut UpdateCx) {
        self.change_defaults(cx, self.form, self.container.design_in(cx));
    }

    fn on_attached(&mut self, cx: &mut UpdateCx) {
        if std::mem::replace(&mut self.parent, cx.parent()) != cx.parent() {
            // A group claims its buttons when it measures them.
            self.set_segment(cx, None);
            self.set_exclusive(cx, false);
        }
        if self.checked {
            selection::on_checked_child_moved(cx, self.parent);
        }
    }

    fn on_detached(&mut self, cx: &mut UpdateCx) {
        if self.checked {
            selection::on_checked_child_moved(cx, self.parent);
        }
    }

    fn on_measure(
        &mut self,
        cx: &mut MeasureCx,
        width: MeasureSpec,
        height: MeasureSpec,
    ) -> Measured {
        if let Some(insets) = &self.insets {
            let insets = insets.resolve(cx.context(), cx.layout_direction(), Insets::zero());
            self.label.reserve(insets, 0);
        }
        self.label.measure(cx, width, height)
    }

    fn on_layout(&mut self, cx: &mut LayoutCx) {
        self.label.layout(cx);
    }

    fn on_draw(&self, cx: &DrawCx, canvas: &mut dyn Canvas) {
        self.label.draw(cx, canvas);
    }

    fn on_click(&mut self, cx: &mut UpdateCx) {
        if self.is_checkable() && !(self.checked && selection::must_stay_checked(cx)) {
            self.set_checked(cx, !self.checked);
        }
    }

    fn on_state_changed(&mut self, cx: &mut UpdateCx) {
        self.label.state_changed(cx);
    }
}
