//! An image cut to a shape. `tests/ui/buttons.rs` checks it.

use viewroot_core::{
    ChildSize, DrawCx, LayoutCx, MeasureCx, MeasureSpec, Measured, OutlineSource, UpdateCx, View,
    ViewState,
};
use viewroot_display_list::{Canvas, Color, IRect, Insets, Shape, irect};
use viewroot_style::{ColorRole, Edges, drawable::Draw};

use super::{
    MaterialContainer, MaterialWidget, ShapeAppearance,
    face::{Face, round_outline},
};
use crate::ImageView;

/// An [`ImageView`] that is cut, background and all, to a shape inside its padding.
///
/// The border is centred on the shape's edge, so it needs padding of half its width.
///
/// ```
/// use viewroot::ColorRole;
/// use viewroot::widgets::{ImageView, MaterialWidget, ShapeAppearance, ShapeableImageView};
///
/// let avatar = ShapeableImageView::new(ImageView::new(ColorRole::Primary))
///     .shape_appearance(ShapeAppearance::FULL);
/// ```
#[derive(Debug)]
pub struct ShapeableImageView {
    image: ImageView,
    container: MaterialContainer,
    content_padding: Edges,
    /// What the view is clipped to now.
    clip: Option<Shape>,
}

impl ShapeableImageView {
    /// A view that shows what `image` would. It has square corners until it is given a shape.
    pub fn new(image: ImageView) -> Self {
        let container = MaterialContainer::default();
        Self { image, container, content_padding: Edges::new(), clip: None }
    }

    /// Sets the room between the shape's edges and the image.
    #[must_use]
    pub fn content_padding(self, padding: impl Into<Edges>) -> Self {
        Self { content_padding: padding.into(), ..self }
    }

    /// Changes the room between the shape's edges and the image.
    pub fn set_content_padding(&mut self, cx: &mut UpdateCx, padding: impl Into<Edges>) {
        self.content_padding = padding.into();
        self.restyle(cx);
    }

    /// The image view inside.
    pub fn image_view(&self) -> &ImageView {
        &self.image
    }

    /// The image view inside, whose setters take this view's context.
    pub fn image_view_mut(&mut self) -> &mut ImageView {
        &mut self.image
    }

    fn restyle(&mut self, cx: &mut UpdateCx) {
        cx.request_layout();
        cx.invalidate();
    }

    fn face(&self) -> Face {
        self.container.over(Face {
            stroke_color: ColorRole::OnSurface.faded(0.12),
            ..Face::new(ShapeAppearance::SQUARE, Color::TRANSPARENT)
        })
    }

    fn content_insets(&self, view: &ViewState) -> Insets {
        self.content_padding.resolve(view.context(), view.layout_direction(), Insets::zero())
    }

    fn shape_bounds(view: &ViewState) -> IRect {
        let room = view.content_bounds();
        IRect::new(room.min, room.max.max(room.min))
    }
}

impl MaterialWidget for ShapeableImageView {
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

impl View for ShapeableImageView {
    fn base_view(&self) -> Option<&dyn View> {
        Some(&self.image)
    }

    fn base_view_mut(&mut self) -> Option<&mut dyn View> {
        Some(&mut self.image)
    }

    fn on_create(&mut self, cx: &mut UpdateCx) {
        self.image.on_create(cx);
        cx.set_clip_to_outline(true);
    }

    fn on_measure(&mut self, cx: &mut MeasureCx, w: MeasureSpec, h: MeasureSpec) -> Measured {
        let around = self.content_insets(cx);
        if around == Insets::zero() {
            return self.image.on_measure(cx, w, h);
        }
        let inner_width = w.for_child(around.horizontal(), ChildSize::MatchParent);
        let inner_height = h.for_child(around.vertical(), ChildSize::MatchParent);
        let image = self.image.on_measure(cx, inner_width, inner_height).size;
        Measured::new(
            w.resolve(image.width.saturating_add(around.horizontal())),
            h.resolve(image.height.saturating_add(around.vertical())),
        )
    }

    fn on_layout(&mut self, cx: &mut LayoutCx) {
        let face = self.face();
        let half_stroke = cx.px(face.stroke_width).max(0) as f32 / 2.0;
        let bounds = Self::shape_bounds(cx).to_f32();
        let clip = face.shape.offset_shape(cx.context(), bounds, half_stroke);
        if self.clip.as_ref() == Some(&clip) {
            return;
        }
        self.clip = Some(clip.clone());
        cx.edit_children(|cx| match clip {
            Shape::Path(path) => cx.set_outline_path(move |_| path.clone()),
            round => {
                cx.set_outline(
                    round_outline(&round).map_or(OutlineSource::None, OutlineSource::Fixed),
                );
            }
        });
    }

    fn on_draw(&self, cx: &DrawCx, canvas: &mut dyn Canvas) {
        let face = self.face();
        let bounds = Self::shape_bounds(cx);
        let shape_cx = cx.drawable_cx().with_bounds(bounds);
        let around = self.content_insets(cx);
        let room = irect(
            bounds.min.x + around.left,
            bounds.min.y + around.top,
            bounds.max.x - around.right,
            bounds.max.y - around.bottom,
        );
        Face::new(face.shape, face.fill.clone()).draw(&shape_cx, canvas);
        canvas.save();
        // The view's outline takes in the outer half of the border too.
        if cx.px(face.stroke_width) > 0 {
            canvas.clip(&face.shape.to_shape(cx.context(), bounds.to_f32()));
        }
        self.image.draw_in(cx, canvas, room);
        canvas.restore();
        face.draw_stroke(&shape_cx, canvas, 0.0);
    }

    fn on_state_changed(&mut self, cx: &mut UpdateCx) {
        self.image.on_state_changed(cx);
        if self.face().is_stateful() {
            cx.invalidate();
        }
    }
}
