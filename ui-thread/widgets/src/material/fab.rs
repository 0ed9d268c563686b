//! The button for a screen's main action. `tests/ui/buttons.rs` checks it.

use viewroot_core::{DrawCx, MeasureCx, MeasureSpec, Measured, UpdateCx, View, ViewState};
use viewroot_display_list::{Canvas, IPoint, IRect, Size};
use viewroot_style::{Design, Dimension, Edges, StateColor, dp, drawable::Drawable, px};

use super::{
    MaterialContainer, MaterialWidget, ShapeAppearance, button_looks::Form, defaults::ViewDefaults,
    presence::Presence,
};
use crate::ImageView;

/// How large a [`FloatingActionButton`]'s container is.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub enum FabSize {
    /// 40 dp.
    Small,
    /// 56 dp.
    #[default]
    Normal,
    /// 96 dp, with an icon of 36.
    Large,
    /// Any other size.
    Custom {
        /// The side of the container.
        container: Dimension,
        /// The side of the square that the icon is fitted to.
        icon: Dimension,
    },
}

impl FabSize {
    fn container(self) -> Dimension {
        match self {
            Self::Small => dp(40),
            Self::Normal => dp(56),
            Self::Large => dp(96),
            Self::Custom { container, .. } => container,
        }
    }

    fn icon(self) -> Dimension {
        match self {
            Self::Small | Self::Normal => dp(24),
            Self::Large => dp(36),
            Self::Custom { icon, .. } => icon,
        }
    }

    fn corner(self) -> Dimension {
        match self {
            Self::Small => dp(12),
            Self::Normal | Self::Custom { .. } => dp(16),
            Self::Large => dp(28),
        }
    }
}

/// An icon in a raised container, for a screen's main action. It builds on [`ImageView`].
///
/// Size it with [`fab_size`](Self::fab_size): as in Material, a layout size does not move the icon.
/// Give it a content description.
#[derive(Debug)]
pub struct FloatingActionButton {
    image: ImageView,
    container: MaterialContainer,
    size: FabSize,
    ensure_min_touch_target: bool,
    use_compat_padding: bool,
    presence: Presence,
    /// The design whose defaults the button has now.
    design: Design,
}

impl FloatingActionButton {
    /// A button of the normal size, whose icon takes the colour that suits the container.
    pub fn new(icon: impl Into<Drawable>) -> Self {
        Self::with_image(ImageView::new(icon).tint(Form::Extended.text_color(Design::Material3)))
    }

    /// A button that shows the drawable of `image`, in that view's tint.
    pub fn with_image(image: ImageView) -> Self {
        Self {
            image,
            container: MaterialContainer::default(),
            size: FabSize::default(),
            ensure_min_touch_target: true,
            use_compat_padding: false,
            presence: Presence::default(),
            design: Design::Material3,
        }
    }

    /// Sets the size of the container and the icon.
    #[must_use]
    pub fn fab_size(self, size: FabSize) -> Self {
        Self { size, ..self }
    }

    /// Sets the colour of the icon.
    #[must_use]
    pub fn icon_tint(self, tint: impl Into<StateColor>) -> Self {
        Self { image: self.image.tint(tint), ..self }
    }

    /// Sets whether the view is 48 dp across even if its container is smaller. By default it is.
    #[must_use]
    pub fn ensure_min_touch_target(self, ensure_min_touch_target: bool) -> Self {
        Self { ensure_min_touch_target, ..self }
    }

    /// Sets whether the view keeps room inside its frame for its shadow.
    #[must_use]
    pub fn use_compat_padding(self, use_compat_padding: bool) -> Self {
        Self { use_compat_padding, ..self }
    }

    /// The size of the container and the icon.
    pub fn size_class(&self) -> FabSize {
        self.size
    }

    /// The button's icon.
    pub fn icon_drawable(&self) -> Option<&Drawable> {
        self.image.drawable()
    }

    /// Shows another icon, or none.
    pub fn set_icon(&mut self, cx: &mut UpdateCx, icon: Option<Drawable>) {
        self.image.set_image(cx, icon);
    }

    /// Changes the colour of the icon, or gives it back its own.
    pub fn set_icon_tint(&mut self, cx: &mut UpdateCx, tint: Option<StateColor>) {
        self.image.set_tint(cx, tint);
    }

    /// Changes the size of the container and the icon.
    pub fn set_fab_size(&mut self, cx: &mut UpdateCx, size: FabSize) {
        self.size = size;
        self.restyle(cx);
    }

    /// Changes whether the view is 48 dp across even if its container is smaller.
    pub fn set_ensure_min_touch_target(&mut self, cx: &mut UpdateCx, ensure: bool) {
        self.ensure_min_touch_target = ensure;
        self.restyle(cx);
    }

    /// Changes whether the view keeps room inside its frame for the shadow of its present elevation.
    pub fn set_use_compat_padding(&mut self, cx: &mut UpdateCx, use_compat_padding: bool) {
        self.use_compat_padding = use_compat_padding;
        self.restyle(cx);
    }

    /// Makes the button visible, growing from nothing on the render thread.
    pub fn show(&mut self, cx: &mut UpdateCx) {
        self.presence.show(cx);
    }

    /// Shrinks the button away on the render thread, and then makes it gone.
    pub fn hide(&mut self, cx: &mut UpdateCx) {
        self.presence.hide(cx);
    }

    /// How far the container lies inside the view on each side.
    fn inset(&self, view: &ViewState) -> Size {
        let mut inset = Size::zero();
        if self.ensure_min_touch_target {
            inset = Size::splat((view.px(dp(48)) - view.px(self.size.container())).max(0) / 2);
        }
        if self.use_compat_padding {
            let pressed = view.properties().elevation + view.context().px_exact(dp(6));
            inset = inset.max(Size::new(pressed.ceil() as i32, (pressed * 1.5).ceil() as i32));
        }
        inset
    }

    fn view_defaults(design: Design) -> ViewDefaults {
        let ViewDefaults { elevation, animator, .. } = Form::Extended.look(design).view;
        ViewDefaults { elevation, animator, ..ViewDefaults::default() }
    }

    fn face(&self, view: &ViewState) -> super::face::Face {
        let mut defaults = Form::Extended.look(self.design).face;
        if self.design != Design::Material2 {
            defaults.shape = ShapeAppearance::rounded(self.size.corner());
        }
        let inset = self.inset(view);
        defaults.insets = Edges::symmetric(px(inset.width), px(inset.height));
        self.container.over(defaults)
    }

    fn restyle(&mut self, cx: &mut UpdateCx) {
        let design = self.container.design_in(cx);
        let old = std::mem::replace(&mut self.design, design);
        if design != old {
            Self::view_defaults(design).replace(&Self::view_defaults(old), cx);
            if self.image.tint_color() == Some(&Form::Extended.text_color(old)) {
                self.image.set_tint(cx, Some(Form::Extended.text_color(design)));
            }
        }
        let face = self.face(cx);
        // The view's padding is the room round its container, which measuring and drawing read.
        cx.set_padding(face.insets.clone());
        self.container.reinstall(cx, face);
        cx.request_layout();
        cx.invalidate();
    }
}

impl MaterialWidget for FloatingActionButton {
    fn container(&self) -> &MaterialContainer {
        &self.container
    }

    fn container_mut(&mut self) -> &mut MaterialContainer {
        &mut self.container
    }

    fn container_changed(&mut self, cx: &mut UpdateCx) {
        self.restyle(cx);
    }
}

impl View for FloatingActionButton {
    fn base_view(&self) -> Option<&dyn View> {
        Some(&self.image)
    }

    fn base_view_mut(&mut self) -> Option<&mut dyn View> {
        Some(&mut self.image)
    }

    fn on_create(&mut self, cx: &mut UpdateCx) {
        self.image.on_create(cx);
        Self::view_defaults(self.design).replace(&ViewDefaults::default(), cx);
        self.container.install(cx, self.face(cx));
        self.restyle(cx);
        cx.set_clickable(true);
    }

    fn on_context_changed(&mut self, cx: &mut UpdateCx) {
        self.restyle(cx);
    }

    fn on_measure(&mut self, cx: &mut MeasureCx, w: MeasureSpec, h: MeasureSpec) -> Measured {
        let wanted = cx.px(self.size.container()).max(0);
        let side = w.resolve(wanted).min(h.resolve(wanted));
        Measured::new(side + cx.padding().horizontal(), side + cx.padding().vertical())
    }

    fn on_draw(&self, cx: &DrawCx, canvas: &mut dyn Canvas) {
        let icon = cx.px(self.size.icon()).max(0);
        let gap = (cx.px(self.size.container()) - icon) / 2;
        let corner = IPoint::new(cx.padding().left + gap, cx.padding().top + gap);
        self.image.draw_in(cx, canvas, IRect::from_origin_and_size(corner, Size::splat(icon)));
    }

    fn on_state_changed(&mut self, cx: &mut UpdateCx) {
        // The background shows every state, so the view is drawn again anyway, unless it was replaced.
        cx.invalidate();
    }
}
