//! Makes image files and colour profiles for the tests to read.

use image::{
    DynamicImage, ImageEncoder, Rgb, RgbImage,
    codecs::{jpeg::JpegEncoder, png::PngEncoder, webp::WebPEncoder},
};

/// What a file holds beside its pixels.
#[derive(Clone, Default)]
pub(crate) struct Metadata {
    pub profile: Option<Vec<u8>>,
    /// EXIF's number, from 1 to 8.
    pub orientation: Option<u8>,
}

pub(crate) fn with_profile(profile: Vec<u8>) -> Metadata {
    Metadata { profile: Some(profile), orientation: None }
}

pub(crate) fn png(image: impl Into<DynamicImage>, metadata: Metadata) -> Vec<u8> {
    let mut bytes = Vec::new();
    write(PngEncoder::new(&mut bytes), image.into(), metadata);
    bytes
}

pub(crate) fn jpeg(image: impl Into<DynamicImage>, metadata: Metadata) -> Vec<u8> {
    let mut bytes = Vec::new();
    write(JpegEncoder::new_with_quality(&mut bytes, 100), image.into(), metadata);
    bytes
}

pub(crate) fn webp(image: impl Into<DynamicImage>, metadata: Metadata) -> Vec<u8> {
    let mut bytes = Vec::new();
    write(WebPEncoder::new_lossless(&mut bytes), image.into(), metadata);
    bytes
}

fn write(mut encoder: impl ImageEncoder, image: DynamicImage, metadata: Metadata) {
    if let Some(profile) = metadata.profile {
        encoder.set_icc_profile(profile).unwrap();
    }
    if let Some(orientation) = metadata.orientation {
        // A big-endian TIFF header, and a directory of one entry.
        let start = b"MM\0\x2a\0\0\0\x08\0\x01\x01\x12\0\x03\0\0\0\x01\0";
        encoder.set_exif_metadata([&start[..], &[orientation], &[0; 6]].concat()).unwrap();
    }
    let (width, height) = (image.width(), image.height());
    encoder.write_image(image.as_bytes(), width, height, image.color().into()).unwrap();
}

pub(crate) fn flat(width: u32, height: u32, color: [u8; 3]) -> RgbImage {
    RgbImage::from_raw(width, height, color.repeat((width * height) as usize)).unwrap()
}

/// An image that does not compress, so that half of its file is half of its pixels.
pub(crate) fn noisy(side: u32) -> RgbImage {
    RgbImage::from_fn(side, side, |x, y| {
        Rgb([x * y * 31, x * x * 7 + y, y * y * 13 + x].map(|it| it as u8))
    })
}

/// A JPEG of 8 x 8 pixels, each with the same four `samples`. `transform` is Adobe's: 0 for CMYK,
/// and 2 for YCCK.
pub(crate) fn four_channel_jpeg(
    samples: [u8; 4],
    transform: u8,
    profile: Option<&[u8]>,
) -> Vec<u8> {
    let segment = |marker: u8, body: &[u8]| {
        [&[0xff, marker][..], &(body.len() as u16 + 2).to_be_bytes(), body].concat()
    };
    let mut file = vec![0xff, 0xd8];
    file.extend(segment(0xee, &[&b"Adobe\0\x64\0\0\0\0"[..], &[transform]].concat()));
    if let Some(profile) = profile {
        file.extend(segment(0xe2, &[b"ICC_PROFILE\0\x01\x01", profile].concat()));
    }
    // With a step of eight, a block's first coefficient is its sample less 128.
    file.extend(segment(0xdb, &[&[0][..], &[8; 64]].concat()));
    file.extend(segment(0xc0, &[8, 0, 8, 0, 8, 4, 1, 17, 0, 2, 17, 0, 3, 17, 0, 4, 17, 0]));
    // Each length of a first coefficient is its own code of four bits. A zero bit ends a block.
    file.extend(segment(
        0xc4,
        &[&[0, 0, 0, 0, 9][..], &[0; 12], &[0, 1, 2, 3, 4, 5, 6, 7, 8]].concat(),
    ));
    file.extend(segment(0xc4, &[&[0x10, 1][..], &[0; 16]].concat()));
    file.extend(segment(0xda, &[4, 1, 0, 2, 0, 3, 0, 4, 0, 0, 63, 0]));
    let mut bits = String::new();
    for sample in samples {
        let value = i32::from(sample) - 128;
        let length = (32 - value.abs().leading_zeros()) as usize;
        let coded = if value < 0 { value + (1 << length) - 1 } else { value };
        bits += &format!("{length:04b}{}0", &format!("{coded:08b}")[8 - length..]);
    }
    for byte in bits.as_bytes().chunks(8) {
        let byte =
            u8::from_str_radix(&format!("{:1<8}", str::from_utf8(byte).unwrap()), 2).unwrap();
        file.extend(if byte == 0xff { vec![0xff, 0] } else { vec![byte] });
    }
    file.extend([0xff, 0xd9]);
    file
}

/// An ICC profile for pixels in `space`, by way of `connection`.
fn profile(space: &[u8; 4], connection: &[u8; 4], tags: &[(&[u8; 4], Vec<u8>)]) -> Vec<u8> {
    let mut bytes = vec![0; 128];
    bytes[8] = 2;
    bytes[12..24].copy_from_slice(&[*b"scnr", *space, *connection].concat());
    bytes[36..40].copy_from_slice(b"acsp");
    bytes[68..80].copy_from_slice(&fixed(&[0.9642, 1.0, 0.8249]));
    bytes.extend((tags.len() as u32).to_be_bytes());
    let mut offset = 132 + 12 * tags.len();
    for (name, body) in tags {
        bytes.extend(
            [**name, (offset as u32).to_be_bytes(), (body.len() as u32).to_be_bytes()].concat(),
        );
        offset += body.len();
    }
    bytes.extend(tags.iter().flat_map(|(_, body)| body));
    bytes.resize(bytes.len() + 4, 0);
    let length = bytes.len() as u32;
    bytes[..4].copy_from_slice(&length.to_be_bytes());
    bytes
}

fn fixed(numbers: &[f32]) -> Vec<u8> {
    numbers.iter().flat_map(|number| ((number * 65536.0).round() as i32).to_be_bytes()).collect()
}

fn curve(gamma: f32) -> Vec<u8> {
    [&b"curv\0\0\0\0\0\0\0\x01"[..], &((gamma * 256.0).round() as u16).to_be_bytes(), &[0, 0]]
        .concat()
}

/// Adobe RGB's primaries, with any gamma. Its own is 2.2.
pub(crate) fn wide_profile(gamma: f32) -> Vec<u8> {
    let primary = |xyz: [f32; 3]| [b"XYZ \0\0\0\0".to_vec(), fixed(&xyz)].concat();
    let tags = [
        (b"rXYZ", primary([0.6097, 0.3111, 0.0195])),
        (b"gXYZ", primary([0.2053, 0.6257, 0.0609])),
        (b"bXYZ", primary([0.1492, 0.0632, 0.7446])),
        (b"rTRC", curve(gamma)),
        (b"gTRC", curve(gamma)),
        (b"bTRC", curve(gamma)),
    ];
    profile(b"RGB ", b"XYZ ", &tags)
}

pub(crate) fn linear_grey_profile() -> Vec<u8> {
    profile(b"GRAY", b"XYZ ", &[(b"kTRC", curve(1.0))])
}

/// A press whose cyan prints a grey of half the lightness, and whose other inks print nothing.
pub(crate) fn grey_press_profile() -> Vec<u8> {
    let ramp: Vec<u8> = (0..=255).collect();
    let mut table = b"mft1\0\0\0\0\x04\x03\x02\0".to_vec();
    table.extend(fixed(&[1.0, 0.0, 0.0, 0.0, 1.0, 0.0, 0.0, 0.0, 1.0]));
    table.extend(ramp.repeat(4));
    table.extend([[255, 128, 128].repeat(8), [128, 128, 128].repeat(8)].concat());
    table.extend(ramp.repeat(3));
    profile(b"CMYK", b"Lab ", &[(b"A2B0", table)])
}
