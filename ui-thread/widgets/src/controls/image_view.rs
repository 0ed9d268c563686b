//! A view that shows a drawable, and a button that does.
//!
//! Sizes and placements are Android's, rounding included. `tests/ui/image_view.rs` checks them.

use viewroot_core::{DrawCx, MeasureCx, MeasureSpec, Measured, UpdateCx, View, ViewState};
use viewroot_display_list::{BlendMode, Canvas, IRect, Size, Transform, Vector};
use viewroot_style::{
    Dimension, StateColor, dp,
    drawable::{Drawable, RippleDrawable},
};

use crate::merge::{merge, merge_presence};

/// How an image is fitted to the space inside an [`ImageView`]'s padding.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub enum ScaleType {
    /// As large as fits, centred.
    #[default]
    FitCenter,
    /// As large as fits, at the top left.
    FitStart,
    /// As large as fits, at the bottom right.
    FitEnd,
    /// Stretched to fill.
    FitXy,
    /// At the image's own size, centred.
    Center,
    /// As small as covers the space, centred.
    CenterCrop,
    /// At the image's own size or smaller, centred.
    CenterInside,
    /// At the image's own size, through a transform.
    Matrix(Transform),
}

impl ScaleType {
    /// Where an image of size `own` goes in `room`, or `None` if it is just given all the room.
    fn transform(self, own: Size, room: Size) -> Option<Transform> {
        if own.is_empty() {
            return None;
        }
        let (own, room) = (own.to_f32(), room.to_f32());
        let scale_x = room.width / own.width;
        let scale_y = room.height / own.height;
        let spare = |scale: f32| (room - own * scale).to_vector();
        let centred = |scale| (scale, spare(scale).map(|side| (side * 0.5 + 0.5).floor()));
        let fit = scale_x.min(scale_y);
        let (scale, offset) = match self {
            Self::FitXy => return None,
            Self::Matrix(matrix) => return Some(matrix),
            Self::FitStart => (fit, Vector::zero()),
            Self::FitCenter => (fit, spare(fit) * 0.5),
            Self::FitEnd => (fit, spare(fit)),
            Self::Center => centred(1.0),
            Self::CenterCrop => centred(scale_x.max(scale_y)),
            Self::CenterInside => centred(fit.min(1.0)),
        };
        Some(Transform::scale(scale, scale).then(&Transform::translation(offset)))
    }
}

/// A view that shows a drawable. It asks for the drawable's own size.
#[derive(Clone, Debug, Default)]
pub struct ImageView {
    image: Option<Drawable>,
    tint: Option<(StateColor, BlendMode)>,
    scale_type: ScaleType,
    adjust_view_bounds: bool,
    max_width: Option<Dimension>,
    max_height: Option<Dimension>,
    crop_to_padding: bool,
    baseline: Option<Dimension>,
    baseline_align_bottom: bool,
    is_button: bool,
    measured_image: Option<Size>,
}

impl ImageView {
    /// A view that shows `image`.
    pub fn new(image: impl Into<Drawable>) -> Self {
        Self::default().image(image)
    }

    /// An image view that is Android's `ImageButton`: it takes clicks and focus, and centres its
    /// image over a ripple.
    pub fn button() -> Self {
        Self { is_button: true, scale_type: ScaleType::Center, ..Self::default() }
    }

    /// Sets the drawable that the view shows.
    #[must_use]
    pub fn image(self, image: impl Into<Drawable>) -> Self {
        Self { image: Some(image.into()), ..self }
    }

    /// Draws the image's shapes in another colour.
    #[must_use]
    pub fn tint(self, tint: impl Into<StateColor>) -> Self {
        self.blended_tint(tint, BlendMode::SrcIn)
    }

    /// Blends a colour onto the image.
    #[must_use]
    pub fn blended_tint(self, tint: impl Into<StateColor>, mode: BlendMode) -> Self {
        Self { tint: Some((tint.into(), mode)), ..self }
    }

    /// Sets how the image is fitted.
    #[must_use]
    pub fn scale_type(self, scale_type: ScaleType) -> Self {
        Self { scale_type, ..self }
    }

    /// Lets a side that is not fixed follow the image's aspect ratio.
    #[must_use]
    pub fn adjust_view_bounds(self, adjust_view_bounds: bool) -> Self {
        Self { adjust_view_bounds, ..self }
    }

    /// Limits the view's size. As in Android, this acts only with `adjust_view_bounds`.
    #[must_use]
    pub fn max_size(self, width: Option<Dimension>, height: Option<Dimension>) -> Self {
        Self { max_width: width, max_height: height, ..self }
    }

    /// Keeps the image out of the padding.
    #[must_use]
    pub fn crop_to_padding(self, crop_to_padding: bool) -> Self {
        Self { crop_to_padding, ..self }
    }

    /// Gives the view a baseline, this far below its top.
    #[must_use]
    pub fn baseline(self, baseline: Dimension) -> Self {
        Self { baseline: Some(baseline), ..self }
    }

    /// Makes the view's bottom edge its baseline.
    #[must_use]
    pub fn baseline_align_bottom(self, baseline_align_bottom: bool) -> Self {
        Self { baseline_align_bottom, ..self }
    }

    /// The drawable that the view shows.
    pub fn drawable(&self) -> Option<&Drawable> {
        self.image.as_ref()
    }

    /// Shows another image, or none. One of the same size needs no layout.
    pub fn set_image(&mut self, cx: &mut UpdateCx, image: Option<Drawable>) {
        let before = self.image_size(cx);
        self.image = image;
        self.fit_image_to_screen(cx);
        if self.image_size(cx) != before {
            cx.request_layout();
        }
        cx.invalidate();
    }

    /// Changes the colour of the image's shapes, or gives them back their own.
    pub fn set_tint(&mut self, cx: &mut UpdateCx, tint: Option<StateColor>) {
        self.tint = tint.map(|tint| (tint, BlendMode::SrcIn));
        cx.invalidate();
    }

    /// Blends another colour onto the image.
    pub fn set_blended_tint(
        &mut self,
        cx: &mut UpdateCx,
        tint: impl Into<StateColor>,
        mode: BlendMode,
    ) {
        self.tint = Some((tint.into(), mode));
        cx.invalidate();
    }

    /// Changes how the image is fitted.
    pub fn set_scale_type(&mut self, cx: &mut UpdateCx, scale_type: ScaleType) {
        self.scale_type = scale_type;
        cx.invalidate();
    }

    /// Changes whether a side that is not fixed follows the image's aspect ratio.
    pub fn set_adjust_view_bounds(&mut self, cx: &mut UpdateCx, adjust: bool) {
        self.adjust_view_bounds = adjust;
        cx.request_layout();
        cx.invalidate();
    }

    /// Changes the limits on the view's size, which act only with `adjust_view_bounds`.
    pub fn set_max_size(
        &mut self,
        cx: &mut UpdateCx,
        width: Option<Dimension>,
        height: Option<Dimension>,
    ) {
        self.max_width = width;
        self.max_height = height;
        cx.request_layout();
        cx.invalidate();
    }

    /// Changes whether the image is kept out of the padding.
    pub fn set_crop_to_padding(&mut self, cx: &mut UpdateCx, crop: bool) {
        self.crop_to_padding = crop;
        cx.invalidate();
    }

    /// Changes how far below the view's top its baseline is, or takes that away.
    pub fn set_baseline(&mut self, cx: &mut UpdateCx, baseline: Option<Dimension>) {
        self.baseline = baseline;
        cx.request_layout();
        cx.invalidate();
    }

    /// Changes whether the view's bottom edge is its baseline.
    pub fn set_baseline_align_bottom(&mut self, cx: &mut UpdateCx, at_bottom: bool) {
        self.baseline_align_bottom = at_bottom;
        cx.request_layout();
        cx.invalidate();
    }

    /// Takes on the settings in which `new` differs from `old`, unless they have been changed since.
    /// The inflater does this when the window's resources change.
    #[doc(hidden)]
    pub fn follow_model(&mut self, cx: &mut UpdateCx, old: &Self, new: &Self) {
        merge_presence(&mut self.image, &old.image, &new.image);
        merge(&mut self.tint, &old.tint, &new.tint);
        merge(&mut self.scale_type, &old.scale_type, &new.scale_type);
        merge(&mut self.max_width, &old.max_width, &new.max_width);
        merge(&mut self.max_height, &old.max_height, &new.max_height);
        new.fit_image_to_screen(cx);
    }

    pub(crate) fn tint_color(&self) -> Option<&StateColor> {
        self.tint.as_ref().map(|(color, _)| color)
    }

    /// Draws the image, fitted to `room`.
    pub(crate) fn draw_in(&self, view: &ViewState, canvas: &mut dyn Canvas, room: IRect) {
        let Some(image) = &self.image else { return };
        let mut image_cx = view.drawable_cx();
        image_cx.tint = self.tint.as_ref().map(|(tint, mode)| (image_cx.color(tint), *mode));
        let own = image.intrinsic_size(&image_cx);
        canvas.save();
        if self.crop_to_padding {
            canvas.clip_rect(room.to_f32());
        }
        image_cx = match self.scale_type.transform(own, room.size()) {
            Some(fitted) => {
                canvas.concat(&fitted.then(&Transform::translation(room.min.to_f32().to_vector())));
                image_cx.with_bounds(IRect::from_size(own)).under_transform(&fitted)
            }
            None => image_cx.with_bounds(room),
        };
        if !room.is_empty() || matches!(self.scale_type, ScaleType::Center | ScaleType::Matrix(_)) {
            image.draw(&image_cx, canvas);
        }
        canvas.restore();
    }

    fn fit_image_to_screen(&self, cx: &mut UpdateCx) {
        if self.image.as_ref().is_some_and(Drawable::has_large_image) {
            cx.fit_images_to_screen();
        }
    }

    /// An image with no size of its own, such as a colour, counts as one pixel.
    fn image_size(&self, view: &ViewState) -> Option<Size> {
        Some(self.image.as_ref()?.intrinsic_size(&view.drawable_cx()).max(Size::splat(1)))
    }

    /// Shrinks a side that is free until the space inside the padding has the image's shape. If
    /// only one side is free, it may also grow.
    fn adjusted(
        &self,
        view: &ViewState,
        image: Size,
        width: MeasureSpec,
        height: MeasureSpec,
    ) -> Size {
        let across = view.padding().horizontal();
        let down = view.padding().vertical();
        let limit = |wanted: i32, max: Option<Dimension>| match max {
            Some(max) => wanted.min(view.px(max)),
            None => wanted,
        };
        let limit_width = |wanted| width.resolve(limit(wanted, self.max_width));
        let limit_height = |wanted| height.resolve(limit(wanted, self.max_height));
        let size = Size::new(
            limit_width(image.width.saturating_add(across)),
            limit_height(image.height.saturating_add(down)),
        );
        let inner = size.to_f32() - Size::new(across, down).to_f32();
        let aspect = image.width as f32 / image.height as f32;
        if (inner.width / inner.height - aspect).abs() <= 1e-7 {
            return size;
        }
        let matching_width = ((aspect * inner.height) as i32).saturating_add(across);
        let matching_height = ((inner.width / aspect) as i32).saturating_add(down);
        if width.is_exact() {
            Size::new(size.width, limit_height(matching_height))
        } else if height.is_exact() {
            Size::new(limit_width(matching_width), size.height)
        } else if matching_width <= size.width {
            Size::new(matching_width, size.height)
        } else {
            Size::new(size.width, size.height.min(matching_height))
        }
    }
}

impl View for ImageView {
    fn class_name(&self) -> &'static str {
        if self.is_button { "ImageButton" } else { "ImageView" }
    }

    fn on_create(&mut self, cx: &mut UpdateCx) {
        self.fit_image_to_screen(cx);
        if self.is_button {
            cx.set_clickable(true);
            cx.set_focusable(true);
            cx.set_background(RippleDrawable::default());
            cx.set_padding(dp(12));
        }
    }

    fn on_measure(
        &mut self,
        cx: &mut MeasureCx,
        width: MeasureSpec,
        height: MeasureSpec,
    ) -> Measured {
        self.measured_image = self.image_size(cx);
        let measured = match self.measured_image {
            Some(image) if self.adjust_view_bounds => {
                self.adjusted(cx, image, width, height).into()
            }
            image => {
                let image = image.unwrap_or_default();
                let padding = cx.padding();
                let wanted = Size::new(
                    image.width.saturating_add(padding.horizontal()),
                    image.height.saturating_add(padding.vertical()),
                );
                Measured::resolve(wanted.max(cx.suggested_minimum()), width, height)
            }
        };
        let baseline = if self.baseline_align_bottom {
            Some(measured.size.height)
        } else {
            // To Android, -1 means that there is none.
            self.baseline.map(|baseline| cx.px(baseline)).filter(|&baseline| baseline != -1)
        };
        measured.with_baseline(baseline)
    }

    fn on_draw(&self, cx: &DrawCx, canvas: &mut dyn Canvas) {
        self.draw_in(cx, canvas, cx.content_bounds());
    }

    fn on_state_changed(&mut self, cx: &mut UpdateCx) {
        if self.image.as_ref().is_some_and(Drawable::is_stateful) {
            // Another state may have an image of another size.
            if self.measured_image != self.image_size(cx) {
                cx.request_layout();
            }
            cx.invalidate();
        } else if self.tint.as_ref().is_some_and(|(tint, _)| tint.is_stateful()) {
            cx.invalidate();
        }
    }
}
