//! Compares pictures.

use viewroot_display_list::{Color, IPoint, IRect, Image, irect};

pub(crate) fn at(image: &Image, x: i32, y: i32) -> Color {
    image.pixel(IPoint::new(x, y)).expect("the pixel is in the picture")
}

/// The bounds of the pixels that differ by more than `tolerance` in some channel.
pub(crate) fn differing(a: &Image, b: &Image, tolerance: u8) -> IRect {
    assert_eq!(a.size(), b.size());
    let width = a.size().width as usize;
    let rows = a.premultiplied().chunks(4 * width).zip(b.premultiplied().chunks(4 * width));
    let mut bounds = IRect::zero();
    for ((a, b), y) in rows.zip(0..).filter(|((a, b), _)| a != b) {
        for index in (0..a.len()).filter(|&index| a[index].abs_diff(b[index]) > tolerance) {
            let x = index as i32 / 4;
            bounds = bounds.union(&irect(x, y, x + 1, y + 1));
        }
    }
    bounds
}

pub(crate) fn mean_difference(a: &Image, b: &Image) -> f64 {
    let pairs = a.premultiplied().iter().zip(b.premultiplied());
    pairs.map(|(a, b)| f64::from(a.abs_diff(*b))).sum::<f64>() / a.premultiplied().len() as f64
}

pub(crate) fn worst_difference(a: &Image, b: &Image) -> u8 {
    let pairs = a.premultiplied().iter().zip(b.premultiplied());
    pairs.map(|(a, b)| a.abs_diff(*b)).max().unwrap_or(0)
}

/// How far any channel of `actual` strays outside the values that `expected` has within two pixels.
pub(crate) fn worst_stray(actual: &Image, expected: &Image) -> u8 {
    let (width, height) = expected.size().to_usize().to_tuple();
    let (actual, expected) = (actual.premultiplied(), expected.premultiplied());
    let mut worst = 0;
    for index in (0..actual.len()).filter(|&index| actual[index] != expected[index]) {
        let (x, y, channel) = (index / 4 % width, index / 4 / width, index % 4);
        let (mut low, mut high) = (u8::MAX, 0);
        for y in y.saturating_sub(2)..height.min(y + 3) {
            for x in x.saturating_sub(2)..width.min(x + 3) {
                let level = expected[(y * width + x) * 4 + channel];
                (low, high) = (low.min(level), high.max(level));
            }
        }
        worst = worst.max(actual[index].abs_diff(actual[index].clamp(low, high)));
    }
    worst
}

/// Fails unless the pictures agree within 2/255, and then saves both to be looked at.
#[track_caller]
pub(crate) fn assert_alike(actual: &Image, expected: &Image, what: &str) {
    let wrong = differing(actual, expected, 2);
    if !wrong.is_empty() {
        let worst = worst_difference(actual, expected);
        let paths = [save(actual, "actual"), save(expected, "expected")];
        panic!("{what}: pixels in {wrong:?} differ by up to {worst}; see {paths:?}");
    }
}

/// Writes a picture as a PAM file in the build folder.
pub(crate) fn save(image: &Image, name: &str) -> String {
    let test = std::thread::current().name().unwrap_or("test").replace(':', "_");
    let path = format!("{}/{test}-{name}.pam", env!("CARGO_TARGET_TMPDIR"));
    let (width, height) = image.size().to_tuple();
    let header = format!(
        "P7\nWIDTH {width}\nHEIGHT {height}\nDEPTH 4\nMAXVAL 255\nTUPLTYPE RGB_ALPHA\nENDHDR\n"
    );
    std::fs::write(&path, [header.as_bytes(), &image.to_rgba()].concat()).unwrap();
    path
}

pub(crate) fn is_near(a: Color, b: Color) -> bool {
    a.to_rgba().iter().zip(b.to_rgba()).all(|(a, b)| a.abs_diff(b) <= 2)
}

#[track_caller]
pub(crate) fn assert_near(actual: Color, expected: Color) {
    assert!(is_near(actual, expected), "{actual} is not {expected}");
}
