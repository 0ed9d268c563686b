//! What the direct path asks of a canvas, beyond what a view does.

use viewroot_display_list::{
    Canvas, IRect, Image, ImmediateCanvas, Path, Rect, RenderEffect, Shadow, Size, check_pixel_size,
};

use super::{buffer::PixelBuffer, device::SoftCanvas, effect};
use crate::canvas::ShadowCaster;

impl ImmediateCanvas for SoftCanvas<'_> {
    fn fade(&mut self, opacity: f32) {
        SoftCanvas::fade(self, opacity);
    }

    fn clip_bounds(&self) -> Rect {
        SoftCanvas::clip_bounds(self)
    }

    fn draw_shadow(&mut self, shadow: &Shadow) {
        self.draw_shadow_of(ShadowCaster { shadow: *shadow, path: None, is_opaque: false });
    }

    fn draw_path_shadow(&mut self, shadow: &Shadow, caster: &Path) {
        self.draw_shadow_of(ShadowCaster { shadow: *shadow, path: Some(caster), is_opaque: false });
    }

    fn isolated(&mut self, draw: &mut dyn FnMut(&mut dyn Canvas)) -> bool {
        SoftCanvas::isolated(self, draw)
    }

    fn rasterize(
        &mut self,
        size: Size,
        draw: &mut dyn FnMut(&mut dyn ImmediateCanvas),
    ) -> Option<Image> {
        check_pixel_size(size).ok()?;
        let mut pixels = PixelBuffer::new(size);
        // Boxed, because layers nest as deep as views do.
        let mut canvas = Box::new(SoftCanvas::for_render_target(
            pixels.as_render_target(),
            &self.device.caches,
            self.time(),
        ));
        draw(&mut *canvas);
        self.drew_animation |= canvas.drew_animation;
        self.ops_drawn += canvas.finish();
        drop(canvas);
        Some(pixels.to_image())
    }

    fn apply_effect(&mut self, image: &Image, effect: &RenderEffect) -> Option<Image> {
        let size = effect.output_bounds(IRect::from_size(image.size())).size();
        check_pixel_size(size).ok()?;
        let mut output = PixelBuffer::new(size);
        effect::apply(effect, &PixelBuffer::from(image), &mut output, IRect::from_size(size));
        Some(output.to_image())
    }
}
