//! Decoding bytes: formats, orientation, colour profiles and damage.

use image::{
    Frame, GrayImage, ImageBuffer, Luma, Rgb, RgbImage, Rgba, RgbaImage, codecs::gif::GifEncoder,
};
use viewroot_display_list::{Image, Size};
use viewroot_ui_thread::decode_image;

use crate::image_files::*;

#[track_caller]
pub(crate) fn assert_pixel(image: &Image, at: (i32, i32), expected: [u8; 4]) {
    let index = (at.1 * image.size().width + at.0) as usize;
    let actual = image.to_rgba().as_chunks::<4>().0[index];
    let is_near = actual.iter().zip(expected).all(|(a, b)| a.abs_diff(b) <= 3);
    assert!(is_near, "{actual:?} at {at:?} is not {expected:?}");
}

#[track_caller]
fn assert_decodes_to(file: &[u8], expected: [u8; 4]) {
    assert_pixel(&decode_image(file).unwrap(), (4, 4), expected);
}

/// Red, and then blue.
pub(crate) fn two_frame_gif() -> Vec<u8> {
    let frames = [[255, 0, 0, 255], [0, 0, 255, 255]];
    let frames = frames.map(|color| Frame::new(RgbaImage::from_pixel(8, 8, Rgba(color))));
    let mut bytes = Vec::new();
    GifEncoder::new(&mut bytes).encode_frames(frames).unwrap();
    bytes
}

#[test]
fn a_gif_gives_its_first_frame() {
    assert_decodes_to(&two_frame_gif(), [255, 0, 0, 255]);
}

#[test]
fn each_exif_orientation_puts_the_first_pixel_in_its_corner() {
    let stored = RgbImage::from_fn(32, 16, |x, y| Rgb([if x < 8 && y < 8 { 255 } else { 0 }; 3]));
    let corners = [(0, 0), (31, 0), (31, 15), (0, 15), (0, 0), (15, 0), (15, 31), (0, 31)];
    for (orientation, corner) in (1..).zip(corners) {
        for encode in [png, jpeg, webp] {
            let file =
                encode(stored.clone(), Metadata { orientation: Some(orientation), profile: None });
            let image = decode_image(&file).unwrap();
            let size = if orientation < 5 { Size::new(32, 16) } else { Size::new(16, 32) };
            assert_eq!(image.size(), size, "orientation {orientation}");
            assert_pixel(&image, corner, [255; 4]);
        }
    }
}

#[test]
fn an_rgb_profile_is_converted_to_srgb_and_alpha_is_kept() {
    // By Adobe RGB's published matrix, (189, 90, 59) is (216, 90, 54) in sRGB.
    for encode in [png, jpeg, webp] {
        let file = encode(flat(8, 8, [189, 90, 59]), with_profile(wide_profile(2.2)));
        assert_decodes_to(&file, [216, 90, 54, 255]);
    }
    let clear = RgbaImage::from_pixel(8, 8, Rgba([189, 90, 59, 200]));
    assert_decodes_to(&png(clear, with_profile(wide_profile(2.2))), [216, 90, 54, 200]);
}

#[test]
fn grey_is_converted_through_a_grey_or_an_rgb_profile() {
    // Half of the light is 188 in sRGB.
    let grey = GrayImage::from_pixel(8, 8, Luma([128]));
    for profile in [linear_grey_profile(), wide_profile(1.0)] {
        for encode in [png, jpeg] {
            assert_decodes_to(
                &encode(grey.clone(), with_profile(profile.clone())),
                [188, 188, 188, 255],
            );
        }
    }
}

#[test]
fn sixteen_bits_are_converted_before_they_are_cut_to_eight() {
    // 120 of 65,535 would round to black, and is 6 in sRGB.
    let rgb = ImageBuffer::from_pixel(8, 8, Rgb([120_u16; 3]));
    assert_decodes_to(&png(rgb, with_profile(wide_profile(1.0))), [6, 6, 6, 255]);
    let grey = ImageBuffer::from_pixel(8, 8, Luma([120_u16]));
    assert_decodes_to(&png(grey, with_profile(linear_grey_profile())), [6, 6, 6, 255]);
    let plain = ImageBuffer::from_pixel(8, 8, Rgb([0x8080_u16, 0, 0xffff]));
    assert_decodes_to(&png(plain, Metadata::default()), [128, 0, 255, 255]);
}

#[test]
fn cmyk_goes_through_its_profile_or_else_is_plain_ink() {
    // Full cyan and nothing else, as CMYK and as YCCK store it.
    for (samples, transform) in [([0, 255, 255, 255], 0), ([76, 85, 255, 255], 2)] {
        assert_decodes_to(&four_channel_jpeg(samples, transform, None), [0, 255, 255, 255]);
        let profiled = four_channel_jpeg(samples, transform, Some(&grey_press_profile()));
        assert_decodes_to(&profiled, [119, 119, 119, 255]);
    }
    assert_decodes_to(&four_channel_jpeg([255, 0, 255, 127], 0, None), [127, 0, 127, 255]);
}

#[test]
fn a_profile_that_cannot_be_used_is_passed_over() {
    let cut_short = wide_profile(2.2)[..150].to_vec();
    for profile in [b"no profile".to_vec(), cut_short, grey_press_profile(), linear_grey_profile()]
    {
        assert_decodes_to(
            &jpeg(flat(8, 8, [189, 90, 59]), with_profile(profile)),
            [189, 90, 59, 255],
        );
    }
}

#[test]
fn no_damage_to_a_profile_stops_the_image() {
    let profile = wide_profile(2.2);
    for index in 128..profile.len() {
        let mut damaged = profile.clone();
        damaged[index] ^= 0xff;
        let image = decode_image(&png(flat(2, 2, [9; 3]), with_profile(damaged))).unwrap();
        assert!(image.is_opaque(), "byte {index}");
    }
}

#[test]
fn a_file_that_is_cut_short_or_is_no_image_is_an_error() {
    for encode in [png, jpeg, webp] {
        let file = encode(noisy(64), Metadata::default());
        for length in [20, file.len() / 2] {
            assert!(decode_image(&file[..length]).is_err(), "{length} of {:?}", &file[..4]);
        }
    }
    for bytes in [&b""[..], b"<svg/>", b"BM a bitmap"] {
        assert_eq!(
            decode_image(bytes).unwrap_err().to_string(),
            "it is not a PNG, JPEG, WebP or GIF file"
        );
    }
    let wide = png(flat(16_385, 1, [0; 3]), Metadata::default());
    assert!(decode_image(&wide).unwrap_err().to_string().contains("outside the limit"));
}
