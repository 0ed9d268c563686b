//! A picture of a test server's screen, read in place: converting one takes long unoptimised.

use viewroot::graphics::Color;

use super::SCREEN;

pub(crate) struct Screenshot {
    /// A header, and then the rows from the top.
    file: Vec<u8>,
    bytes_per_pixel: usize,
    /// Where red, green and blue are in a pixel.
    channels: [usize; 3],
}

impl Screenshot {
    pub(crate) fn from_xwd(file: Vec<u8>) -> Self {
        Self { file, bytes_per_pixel: 4, channels: [2, 1, 0] }
    }

    pub(crate) fn from_ppm(file: Vec<u8>) -> Self {
        Self { file, bytes_per_pixel: 3, channels: [0, 1, 2] }
    }

    /// `None` outside the screen.
    pub(crate) fn pixel(&self, x: i32, y: i32) -> Option<Color> {
        if !(0..SCREEN.width).contains(&x) || !(0..SCREEN.height).contains(&y) {
            return None;
        }
        let from_end = (SCREEN.area() - y * SCREEN.width - x) as usize;
        let pixel = &self.file[self.file.len() - from_end * self.bytes_per_pixel..];
        let [red, green, blue] = self.channels.map(|channel| pixel[channel]);
        Some(Color::rgb(u32::from_be_bytes([0, red, green, blue])))
    }
}
