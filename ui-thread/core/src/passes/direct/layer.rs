//! A subtree that is kept as pixels. A change to what a view in it draws throws it away.

use std::sync::Arc;

use viewroot_display_list::{
    IPoint, IRect, Image, ImmediateCanvas, Rect, RenderEffect, Scrolling, Size,
};

use crate::tree::ViewState;

pub(super) struct Layer {
    /// With the view's effect applied, if it has one.
    pub(super) image: Image,
    /// What the image covers, in the view's coordinates.
    pub(super) area: Rect,
    key: LayerKey,
}

/// The properties that change a layer's own pixels. The others say only how those are put down.
#[derive(PartialEq)]
struct LayerKey {
    size: Size,
    scroll: IPoint,
    scrolling: Option<Arc<Scrolling>>,
    scrollbar_alpha: f32,
    effect: Option<Arc<RenderEffect>>,
}

impl Layer {
    /// Keeps the pixels of a view's `contents`, after its effect.
    pub(super) fn new(view: &ViewState, contents: Image, canvas: &mut dyn ImmediateCanvas) -> Self {
        let mut layer = Self { image: contents, area: view.bounds(), key: LayerKey::of(view) };
        if let Some(effect) = &view.properties.effect
            && let Some(result) = canvas.apply_effect(&layer.image, effect)
        {
            layer.image = result;
            layer.area = effect.output_bounds(IRect::from_size(view.size())).to_f32();
        }
        layer
    }

    pub(super) fn is_up_to_date(&self, view: &ViewState) -> bool {
        self.key == LayerKey::of(view)
    }
}

impl LayerKey {
    fn of(view: &ViewState) -> Self {
        Self {
            size: view.size(),
            scroll: view.scroll(),
            scrolling: view.properties.scrolling.clone(),
            scrollbar_alpha: view.properties.scrollbar_alpha,
            effect: view.properties.effect.clone(),
        }
    }
}
