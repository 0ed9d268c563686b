//! Puts the direct path's picture in its window, over the images of any surfaces.
//!
//! On Android that is the system compositor's job, which is why a `SurfaceView` goes on playing while
//! a window that draws in software is stuck. There is no such thread here, so whichever thread has
//! something new does the work: the UI thread after it draws, and a producer after it queues an image.

use std::sync::Arc;

use viewroot_display_list::{
    Canvas, Color, DisplayList, IRect, Image, RenderError, Timestamp, Vsync,
};

use crate::{
    canvas::{Hole, draw_surface_image},
    rects::RectExt,
    region::Region,
    software::{Caches, OverlayBuffer, PixelBuffer, SoftCanvas, SoftWindow},
};

pub(super) struct Compositor {
    /// What the UI thread last posted.
    pub(super) front: PixelBuffer,
    /// Where surfaces show through it, from back to front, and the image that each shows.
    holes: Vec<(Hole, Option<Image>)>,
    /// The picture with the surfaces behind it, while there are any.
    composed: Option<PixelBuffer>,
    overlay: Option<DisplayList>,
    overlay_buffer: OverlayBuffer,
    window: Option<SoftWindow>,
    pub(super) vsync: Option<Vsync>,
    caches: Arc<Caches>,
}

impl Compositor {
    pub(super) fn new(window: Option<SoftWindow>, caches: Arc<Caches>) -> Self {
        Self {
            front: PixelBuffer::default(),
            holes: Vec::new(),
            composed: None,
            overlay: None,
            overlay_buffer: OverlayBuffer::default(),
            window,
            vsync: None,
            caches,
        }
    }

    /// `dirty`, grown to hold each hole that it touches. A drawing then finds all of those again, in
    /// their order, or finds that they have gone.
    pub(super) fn with_whole_holes(&self, mut dirty: IRect) -> IRect {
        let areas = || self.holes.iter().map(|(hole, _)| hole.area);
        while let Some(cut) = areas().find(|area| area.overlaps(dirty) && !dirty.contains_box(area))
        {
            dirty = dirty.union(&cut);
        }
        dirty
    }

    /// Shows a new `front`, in which `dirty` was drawn and left with `holes`.
    pub(super) fn post(
        &mut self,
        dirty: IRect,
        holes: Vec<Hole>,
        overlay: Option<DisplayList>,
    ) -> Result<(), RenderError> {
        let whole = IRect::from_size(self.front.size());
        self.holes.retain(|(hole, _)| !hole.area.overlaps(dirty) && whole.contains_box(&hole.area));
        self.holes.extend(holes.into_iter().map(|hole| (hole, None)));
        let changed = if self.overlay.is_some() { whole } else { dirty };
        self.overlay = overlay;
        self.present(changed.into())
    }

    /// Shows whatever has been queued, and `changed` of the picture.
    pub(super) fn present(&mut self, mut changed: Region) -> Result<(), RenderError> {
        for (hole, shown) in &mut self.holes {
            let latest = hole.queue.latest();
            if latest != *shown {
                *shown = latest;
                changed.add(hole.area);
            }
        }
        if changed.is_empty() && self.overlay.is_none() {
            return Ok(());
        }
        self.compose(&changed);
        let picture = self.composed.as_ref().unwrap_or(&self.front);
        self.overlay_buffer.update(picture, self.overlay.as_ref(), &self.caches);
        if self.overlay.is_some() {
            changed = IRect::from_size(picture.size()).into();
        }
        let Some(window) = &mut self.window else { return Ok(()) };
        let mut present = || window.present(self.overlay_buffer.shown_for(picture), &changed);
        match &self.vsync {
            Some(vsync) => vsync.present(present),
            None => present(),
        }
    }

    /// The pixels last presented, if there are any.
    pub(super) fn read_pixels(&self) -> Option<Image> {
        let picture = self.composed.as_ref().unwrap_or(&self.front);
        if picture.size().is_empty() {
            return None;
        }
        Some(self.overlay_buffer.shown_for(picture).to_image())
    }

    fn compose(&mut self, changed: &Region) {
        if self.holes.is_empty() {
            self.composed = None;
            return;
        }
        let whole = [IRect::from_size(self.front.size())];
        let composed = self.composed.get_or_insert_default();
        let stale = if composed.size() == self.front.size() { changed.rects() } else { &whole };
        composed.resize(self.front.size());
        let mut canvas = SoftCanvas::for_render_target(
            composed.as_render_target(),
            &self.caches,
            Timestamp::default(),
        );
        for &rect in stale {
            canvas.start(rect);
            canvas.clear(Color::TRANSPARENT);
            for (hole, image) in &self.holes {
                canvas.save();
                canvas.clip_rect(hole.area.to_f32());
                draw_surface_image(&mut canvas, image.as_ref(), hole.target.to_f32());
                canvas.restore();
            }
            canvas.draw_pixels(&self.front, 1.0);
        }
    }
}
