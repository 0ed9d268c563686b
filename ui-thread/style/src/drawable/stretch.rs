//! How much a transform magnifies, which decides how finely a large image is decoded.

use viewroot_display_list::{Point, Rect, Transform, Vector};

/// The most that `transform` lengthens a horizontal or vertical step anywhere in `area`. Under
/// perspective that is at a corner, and has no bound if the area reaches behind the camera.
pub fn greatest_stretch(transform: &Transform, area: Rect) -> f32 {
    let [a, b, c, d, e, f, g, h, i] = transform.to_rows();
    let Rect { min, max } = area;
    let mut greatest = 0.0_f32;
    for corner in [min, Point::new(max.x, min.y), Point::new(min.x, max.y), max] {
        let depth = g * corner.x + h * corner.y + i;
        if depth <= 0.0 {
            return f32::INFINITY;
        }
        let x = (a * corner.x + b * corner.y + c) / depth;
        let y = (d * corner.x + e * corner.y + f) / depth;
        let across = Vector::new(a - g * x, d - g * y).length();
        let down = Vector::new(b - h * x, e - h * y).length();
        greatest = greatest.max(across.max(down) / depth);
    }
    greatest
}
