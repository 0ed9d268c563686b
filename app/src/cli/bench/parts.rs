//! The colours and small views that the scenes share.

use viewroot::{Edges, drawable::ShapeDrawable, graphics::Image, prelude::*};

/// What a frame changes in a scene, given the frame's number.
pub(super) type Change = Box<dyn FnMut(&mut ViewRoot, usize)>;

const PALETTE: [u32; 8] =
    [0xef9a9a, 0xffcc80, 0xfff59d, 0xa5d6a7, 0x80deea, 0x90caf9, 0xb39ddb, 0xf48fb1];
pub(super) const INK: Color = Color::rgb(0x202124);
pub(super) const PALE_INK: Color = Color::rgb(0x5f6368);
/// Roboto's, in ems.
const ASCENT: f32 = 0.928;

pub(super) fn color(n: usize) -> Color {
    Color::rgb(PALETTE[n % PALETTE.len()])
}

pub(super) fn rounded(radius: i32, color: Color) -> ShapeDrawable {
    ShapeDrawable::rectangle().corner_radius(px(radius)).fill(color)
}

pub(super) fn at(x: i32, y: i32) -> Edges {
    Edges::default().left(px(x)).top(px(y))
}

pub(super) fn text(text: &str, size: f32, color: Color) -> TextView {
    TextView::new(text).text_size(px(size)).text_color(color).include_font_padding(false)
}

/// Text that is placed by its left edge and its baseline.
pub(super) fn label(
    words: &str,
    size: f32,
    color: Color,
    (x, baseline): (i32, i32),
) -> Element<TextView> {
    text(words, size, color).margin(at(x, baseline - (ASCENT * size).round() as i32))
}

pub(super) fn set_text(ui: &mut ViewRoot, label: Id<TextView>, text: String) {
    ui.update(label, |label, cx| label.set_text(cx, text));
}

/// Picture number `n`: two ramps of colour, and a pattern that changes with every pixel.
pub(super) fn photo(n: usize, size: Size) -> Image {
    let mut pixels = Vec::new();
    for y in 0..size.height as usize {
        for x in 0..size.width as usize {
            pixels.extend([(x / 2 + 30 * n) as u8, (y / 2) as u8, (x ^ y) as u8, 255]);
        }
    }
    Image::from_rgba(size, pixels).expect("the loops above fill the whole size")
}
