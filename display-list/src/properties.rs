//! Everything about a node that can change without recording it again.

use std::sync::Arc;

use crate::{
    IPoint, IRect, Path, Point, Rect, RenderEffect, RoundRect, Scrolling, Shadow, Shape, Size,
    Transform, Vector, rect,
};

/// Where and how a node's display list shows. The [crate's page](crate) has the order in which
/// these apply.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct RenderProperties {
    /// The node's place in its parent's scrolled content.
    pub frame: IRect,
    /// How far the node's own content is scrolled.
    pub scroll: IPoint,
    /// Movement on top of the frame.
    pub transform: NodeTransform,
    /// Opacity from 0 to 1.
    pub alpha: f32,
    /// The node's resting Z above its parent, in pixels.
    pub elevation: f32,
    /// Z on top of the elevation, in pixels, for animations.
    pub translation_z: f32,
    /// The shape that casts the shadow, and that `clip_to_outline` clips to.
    pub outline: Option<Arc<Outline>>,
    /// A path that casts the shadow, and is clipped to, in place of the outline's shape. It counts
    /// only together with `outline`, whose shape is then the path's bounds.
    pub outline_path: Option<Path>,
    /// A change made to the finished picture of the node and all below it.
    pub effect: Option<Arc<RenderEffect>>,
    /// A further clip in the node's own coordinates.
    pub clip_bounds: Option<IRect>,
    /// Scroll limits, scrollbars and fading edges, for a node that scrolls.
    pub scrolling: Option<Arc<Scrolling>>,
    /// The opacity of the scrollbars, from 0 to 1.
    pub scrollbar_alpha: f32,
    /// Whether the subtree is kept as pixels.
    pub layer: LayerType,
    /// Whether the node and all below it show at all.
    pub visible: bool,
    /// Whether to clip to the node's own size: the parent's `clipChildren`.
    pub clip_to_bounds: bool,
    /// Whether to clip to the outline.
    pub clip_to_outline: bool,
    /// If set, alpha fades the finished subtree as one picture. If not, it is multiplied into every
    /// op and shadow below, which needs no layer. A node with a `layer` or an `effect` always
    /// fades as one.
    pub overlapping: bool,
    /// Whether the background is drawn by the nearest ancestor that is a `projection_receiver`,
    /// free of the clips and alphas in between. With no such ancestor it is drawn in place.
    pub project_background: bool,
    /// Whether projected backgrounds land on this node.
    pub projection_receiver: bool,
}

impl Default for RenderProperties {
    fn default() -> Self {
        Self {
            frame: IRect::zero(),
            scroll: IPoint::zero(),
            transform: NodeTransform::default(),
            alpha: 1.0,
            elevation: 0.0,
            translation_z: 0.0,
            outline: None,
            outline_path: None,
            effect: None,
            clip_bounds: None,
            scrolling: None,
            scrollbar_alpha: 0.0,
            layer: LayerType::None,
            visible: true,
            clip_to_bounds: true,
            clip_to_outline: false,
            overlapping: true,
            project_background: false,
            projection_receiver: false,
        }
    }
}

impl RenderProperties {
    /// The frame's size. As in Android, layout can make it negative.
    #[inline]
    pub fn size(&self) -> Size {
        let IRect { min, max } = self.frame;
        Size::new(max.x.saturating_sub(min.x), max.y.saturating_sub(min.y))
    }

    /// The frame in the node's own coordinates.
    #[inline]
    pub fn bounds(&self) -> Rect {
        Rect::from_size(self.size().to_f32())
    }

    /// Whether the node can show anything.
    #[inline]
    pub fn shows(&self) -> bool {
        self.visible && self.alpha > 0.0
    }

    /// The node's Z, which orders siblings and sizes the shadow: `elevation` plus `translation_z`.
    #[inline]
    pub fn z(&self) -> f32 {
        self.elevation + self.translation_z
    }

    /// The rectangular clip in the node's own coordinates, if it has one. It may be empty. A layer
    /// is as large as the frame, so it clips too.
    #[inline]
    pub fn clip(&self) -> Option<Rect> {
        let own = (self.clip_to_bounds || self.layer != LayerType::None).then(|| self.bounds());
        match (own, self.clip_bounds.map(|clip| clip.to_f32())) {
            (Some(own), Some(extra)) => Some(own.intersection(&extra).unwrap_or_default()),
            (own, extra) => own.or(extra),
        }
    }

    /// The silhouette that the node is clipped to, in its own coordinates, if it is clipped to one.
    #[inline]
    pub fn outline_clip(&self) -> Option<Shape> {
        if !self.clip_to_outline {
            return None;
        }
        let outline = self.outline.as_ref()?;
        match &self.outline_path {
            Some(path) => Some(Shape::Path(path.clone())),
            None => Some(Shape::RoundRect(outline.shape)),
        }
    }

    /// The shadow that the node casts, in its own coordinates. With an `outline_path`, the path
    /// casts it, and the shadow's caster is only the path's bounds.
    pub fn shadow(&self) -> Option<Shadow> {
        let outline = self.outline.as_ref()?;
        let casts = self.z() > 0.0 && outline.alpha > 0.0 && !outline.shape.rect.is_empty();
        casts.then(|| Shadow {
            caster: outline.shape,
            z: self.z(),
            opacity: outline.alpha * self.alpha,
        })
    }

    /// The node's origin in its parent's unscrolled coordinates, if it is not scaled or turned.
    ///
    /// Such a node lands on whole pixels, which keeps its text sharp and lets its pixels be reused
    /// while it moves.
    #[inline]
    pub fn offset(&self, parent_scroll: IPoint) -> Option<Vector> {
        if !self.transform.only_translates() {
            return None;
        }
        let mut translation = self.transform.translation;
        // Rounding is a call into the maths library, which most nodes do not need.
        if translation != Vector::zero() {
            translation = translation.round();
        }
        Some(self.origin(parent_scroll) + translation)
    }

    /// From the node's coordinates to its parent's unscrolled coordinates.
    pub fn to_parent(&self, parent_scroll: IPoint) -> Transform {
        if let Some(offset) = self.offset(parent_scroll) {
            return Transform::translation(offset);
        }
        let NodeTransform { translation, scale, rotation, tilt, pivot, camera_distance } =
            self.transform;
        let pivot = pivot.unwrap_or_else(|| self.bounds().center()).to_vector();
        let mut all = Transform::translation(-pivot)
            .then(&Transform::scale(scale.x, scale.y))
            .then(&Transform::rotation(rotation));
        if tilt != Vector::zero() {
            all = all.then(&Transform::tilt(tilt.x, tilt.y, camera_distance));
        }
        all.then(&Transform::translation(pivot + translation + self.origin(parent_scroll)))
    }

    /// Subtracts in integers: far down a long list, both numbers are too large for `f32` to hold
    /// exactly, but their difference is not.
    #[inline]
    fn origin(&self, parent_scroll: IPoint) -> Vector {
        (self.frame.min.to_i64() - parent_scroll.to_i64()).to_f32()
    }
}

/// How a node is moved, scaled and turned about its pivot.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct NodeTransform {
    /// How far the node is moved, in pixels.
    pub translation: Vector,
    /// How much the node is scaled along x and y.
    pub scale: Vector,
    /// How far the node is turned in the plane of the screen, in degrees clockwise.
    pub rotation: f32,
    /// How far the node is turned about the x and y axes, in degrees: Android's `rotationX` and
    /// `rotationY`.
    pub tilt: Vector,
    /// The point that the node is scaled and turned about, in its own coordinates. `None` is its
    /// centre.
    pub pivot: Option<Point>,
    /// How many pixels away the camera that sees a tilt is.
    pub camera_distance: f32,
}

impl NodeTransform {
    /// Android's camera stands 8 inches away, at 72 pixels an inch.
    pub const DEFAULT_CAMERA_DISTANCE: f32 = 576.0;

    /// Whether there is no scale, rotation or tilt.
    #[inline]
    pub fn only_translates(&self) -> bool {
        self.scale == Vector::one() && self.rotation == 0.0 && self.tilt == Vector::zero()
    }
}

impl Default for NodeTransform {
    fn default() -> Self {
        Self {
            translation: Vector::zero(),
            scale: Vector::one(),
            rotation: 0.0,
            tilt: Vector::zero(),
            pivot: None,
            camera_distance: Self::DEFAULT_CAMERA_DISTANCE,
        }
    }
}

/// The silhouette of a view.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Outline {
    /// The silhouette's shape, in the view's coordinates.
    pub shape: RoundRect,
    /// How much light the view stops, from 0 to 1.
    pub alpha: f32,
}

impl Outline {
    /// An opaque rectangle with rounded corners.
    pub fn round_rect(rect: Rect, radius: f32) -> Self {
        Self { shape: RoundRect::new(rect, radius), alpha: 1.0 }
    }

    /// The largest opaque circle centred in `bounds`.
    pub fn circle(bounds: Rect) -> Self {
        let Point { x, y, .. } = bounds.center();
        let radius = bounds.width().min(bounds.height()) / 2.0;
        Self::round_rect(rect(x - radius, y - radius, x + radius, y + radius), radius)
    }
}

/// Whether a subtree is kept as pixels, and drawn again only when something inside it changes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum LayerType {
    /// The subtree is not kept as pixels, unless the renderer finds that it pays and changes no
    /// pixel.
    #[default]
    None,
    /// The subtree is kept in a bitmap drawn by the processor, on every path.
    Software,
    /// The subtree is kept in whatever the renderer draws with: a texture on GL.
    Hardware,
}
