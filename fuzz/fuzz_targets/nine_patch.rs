//! A nine-patch's frame of markers, read and then drawn.
//!
//! The input is the image's width, the width and height to draw at, and a byte for each pixel.

#![no_main]

use viewroot_display_list::{IRect, Image, Recorder, Size};
use viewroot_ui_thread::{
    Context,
    drawable::{Drawable, DrawableCx, NinePatchDrawable},
};

/// Clear, a marker, an optical bound, and a colour that means nothing.
const PIXELS: [[u8; 4]; 4] = [[0; 4], [0, 0, 0, 255], [255, 0, 0, 255], [9, 9, 9, 128]];

thread_local!(static CONTEXT: Context = Context::default());

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let [columns @ 1..=255, width, height, pixels @ ..] = input else { return };
    let rows = pixels.chunks_exact(usize::from(*columns));
    let size = Size::new(i32::from(*columns), rows.len() as i32);
    let rgba = rows.flatten().flat_map(|byte| PIXELS[usize::from(byte % 4)]).collect();
    let Ok(image) = Image::from_rgba(size, rgba) else { return };
    let Ok(patch) = NinePatchDrawable::new(&image) else { return };

    // Cubes reach from nothing to far past any surface.
    let bounds = IRect::from_size(Size::new(i32::from(*width).pow(3), i32::from(*height).pow(3)));
    let drawable = Drawable::from(patch.density(f32::from(*columns % 8) / 2.0));
    CONTEXT.with(|context| {
        let cx = DrawableCx::new(context, bounds);
        let _ = (drawable.intrinsic_size(&cx), drawable.padding(&cx), drawable.optical_insets(&cx));
        let _ = (drawable.outline(&cx), drawable.is_opaque(&cx));
        drawable.draw(&cx, &mut Recorder::new());
    });
});
