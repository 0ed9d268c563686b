//! Draws a node from its layer. Each back end keeps the pixels in its own way.

use std::sync::Arc;

use tracing::{info_span, span::EnteredSpan};
use viewroot_display_list::{Canvas, Color, IRect, NodeId, RenderEffect, RenderProperties};

use super::nodes::Replay;
use crate::{
    canvas::{Device, DeviceCanvas},
    prepare::Layer,
    rects::RectExt,
    sync::{Node, NodeGeometry},
};

/// A device that layers can be drawn on.
pub(crate) trait LayerDevice: Device + Sized {
    /// Brings a layer up to date, and draws its [output](LayerJob::output) with the corner at the
    /// origin. Returns false, having drawn nothing, if the node should be drawn as a group that is
    /// not kept.
    fn draw_layer(
        replay: &mut Replay<'_>,
        canvas: &mut DeviceCanvas<Self>,
        job: LayerJob<'_>,
    ) -> bool;
}

/// One drawing of one layer.
#[derive(Clone, Copy)]
pub(crate) struct LayerJob<'a> {
    id: NodeId,
    pub(crate) layer: &'a Layer,
    pub(crate) properties: &'a RenderProperties,
}

/// Draws the node from its layer, and returns whether it could.
pub(super) fn draw<D: LayerDevice>(
    replay: &mut Replay<'_>,
    canvas: &mut DeviceCanvas<D>,
    id: NodeId,
    node: &Node,
) -> bool {
    let properties = node.properties();
    // A layer that was not asked for is used only where it changes no pixel.
    if !properties.asks_for_layer() && !canvas.is_aligned() {
        return false;
    }
    let Some(layer) = replay.prepared.layers.get(id) else { return false };
    canvas.save();
    let corner = properties.effect_bounds(layer.area).min;
    canvas.shift(corner.to_vector().to_i64());
    let drawn = D::draw_layer(replay, canvas, LayerJob { id, layer, properties });
    canvas.restore();
    drawn
}

impl<'a> LayerJob<'a> {
    /// All of the layer's own pixels.
    pub(crate) fn whole(&self) -> IRect {
        IRect::from_size(self.layer.area.size())
    }

    pub(crate) fn effect(&self) -> Option<&'a Arc<RenderEffect>> {
        self.properties.effect.as_ref()
    }

    /// The pixels that are shown, after any effect, with their corner at the origin.
    pub(crate) fn output(&self) -> IRect {
        IRect::from_size(self.properties.effect_bounds(self.whole()).size())
    }

    /// What the layer's pixels take up, with those of its effect's output.
    pub(crate) fn bytes(&self) -> usize {
        let filtered = if self.effect().is_some() { self.output().pixel_count() } else { 0 };
        (self.whole().pixel_count() + filtered) as usize * 4
    }

    /// Draws `rects` of the layer afresh on a canvas of its own, and counts that as an update.
    pub(crate) fn update<D: LayerDevice>(
        &self,
        replay: &mut Replay<'_>,
        canvas: &mut DeviceCanvas<D>,
        rects: &[IRect],
    ) {
        let _span = self.span();
        for &rect in rects {
            self.paint(replay, canvas, rect);
        }
        replay.work.ops_replayed += canvas.finish();
        replay.work.layers_updated += 1;
        replay.prepared.layers.note_update(self.layer);
    }

    /// Draws one rectangle of the layer afresh.
    pub(crate) fn paint<D: LayerDevice>(
        &self,
        replay: &mut Replay<'_>,
        canvas: &mut DeviceCanvas<D>,
        rect: IRect,
    ) {
        canvas.start(rect);
        canvas.clear(Color::TRANSPARENT);
        canvas.shift(-self.layer.area.min.to_vector().to_i64());
        replay.draw_contents(canvas, self.id);
    }

    fn span(&self) -> EnteredSpan {
        let (width, height) = self.whole().size().to_tuple();
        info_span!("drawLayer", node = self.id.index(), width, height).entered()
    }
}
