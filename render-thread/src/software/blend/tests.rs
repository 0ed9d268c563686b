//! Every loop, with every kind of vector that this processor has.

use proptest::{
    collection::vec,
    prelude::*,
    test_runner::{Config, RngSeed},
};
use skia_safe as sk;
use viewroot_display_list::Size;

use super::*;
use crate::skia::image_info;

/// Long enough for a row to take two of the widest steps and one of each of the others.
const STRIDE: usize = 48;
const HEIGHT: usize = 2;
const COUNT: usize = STRIDE * HEIGHT;

fn levels() -> Vec<Level> {
    let best = Level::new();
    #[cfg(target_arch = "x86_64")]
    let lesser = [best.as_sse4_2().map(Level::Sse4_2), best.as_avx2().map(Level::Avx2)];
    #[cfg(not(target_arch = "x86_64"))]
    let lesser = [];
    [Level::baseline(), best]
        .into_iter()
        .chain(lesser.into_iter().flat_map(Option::into_iter))
        .collect()
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Loop {
    Fill,
    Color,
    Pixels(ChannelOrder),
    Mix,
}

const LOOPS: [Loop; 5] = [
    Loop::Fill,
    Loop::Color,
    Loop::Pixels(ChannelOrder::Bgra),
    Loop::Pixels(ChannelOrder::Rgba),
    Loop::Mix,
];

#[derive(Debug)]
struct Case {
    width: usize,
    under: Vec<Pixel>,
    source: Vec<Pixel>,
    covers: Vec<u8>,
    /// Whether the first of `covers` stands for all.
    is_even: bool,
}

impl Case {
    fn run(&self, kind: Loop, level: Level) -> Vec<Pixel> {
        let mut pixels = self.under.clone();
        let block =
            Block { pixels: &mut pixels, stride: STRIDE, width: self.width, height: HEIGHT, level };
        let source = Strided { data: &self.source, stride: STRIDE };
        let cover = match self.is_even {
            true => Cover::Uniform(self.covers[0]),
            false => Cover::PerPixel(Strided { data: &self.covers, stride: STRIDE }),
        };
        match kind {
            Loop::Fill => block.fill(self.source[0]),
            Loop::Color => block.blend_color(self.source[0], cover),
            Loop::Pixels(order) => block.blend_pixels(source, order, cover),
            Loop::Mix => block.mix(source, cover),
        }
        pixels
    }

    /// The colour that a loop puts on a pixel, and how much of the pixel it covers.
    fn input(&self, kind: Loop, index: usize) -> (Pixel, u8) {
        let cover = self.covers[if self.is_even { 0 } else { index }];
        let [first, green, third, alpha] = self.source[index];
        match kind {
            _ if index % STRIDE >= self.width => ([0; 4], 0),
            Loop::Fill => (self.source[0], u8::MAX),
            Loop::Color => (self.source[0], cover),
            Loop::Pixels(ChannelOrder::Rgba) => ([third, green, first, alpha], cover),
            Loop::Pixels(ChannelOrder::Bgra) | Loop::Mix => (self.source[index], cover),
        }
    }

    fn by_formula(&self, kind: Loop, index: usize) -> Pixel {
        let times = |a: u8, b: u8| (f64::from(a) * f64::from(b) / 255.0).round() as u8;
        let (source, cover) = self.input(kind, index);
        let source = source.map(|channel| times(channel, cover));
        let hidden = if matches!(kind, Loop::Fill | Loop::Mix) { cover } else { source[3] };
        std::array::from_fn(|at| source[at] + times(self.under[index][at], u8::MAX - hidden))
    }

    fn by_skia(&self, kind: Loop, index: usize) -> Pixel {
        let (source, cover) = self.input(kind, index);
        let (mut pixel, info) =
            (self.under[index], image_info(Size::splat(1), sk::ColorType::BGRA8888));
        let image = sk::images::raster_from_data(&info, sk::Data::new_copy(&source), 4).unwrap();
        let mut paint = sk::Paint::default();
        if matches!(kind, Loop::Fill | Loop::Mix) {
            paint.set_blend_mode(sk::BlendMode::Src);
        }
        let canvas = sk::Canvas::from_raster_direct(&info, &mut pixel, None, None).unwrap();
        canvas.clip_shader(sk::shaders::color(sk::Color::BLACK.with_a(cover)), None);
        canvas.draw_image(&image, (0, 0), Some(&paint));
        drop(canvas);
        pixel
    }
}

fn cases() -> impl Strategy<Value = Case> {
    let byte = || prop_oneof![Just(0), Just(u8::MAX), any::<u8>()];
    let pixel = || {
        let premultiply = |(color, alpha): ([u8; 3], u8)| {
            let [blue, green, red] = color.map(|channel| multiply(channel, alpha));
            [blue, green, red, alpha]
        };
        (any::<[u8; 3]>(), byte()).prop_map(premultiply)
    };
    let parts = (1..STRIDE, vec(pixel(), COUNT), vec(pixel(), COUNT), vec(byte(), COUNT));
    (parts, any::<bool>()).prop_map(|((width, under, source, covers), is_even)| Case {
        width,
        under,
        source,
        covers,
        is_even,
    })
}

proptest! {
    #![proptest_config(Config { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::with_cases(128) })]

    #[test]
    fn every_form_gives_the_bytes_of_the_plain_formula(case in cases()) {
        for kind in LOOPS {
            let expected: Vec<_> = (0..COUNT).map(|index| case.by_formula(kind, index)).collect();
            for level in levels() {
                prop_assert_eq!(&case.run(kind, level), &expected, "{:?} with {:?}", kind, level);
            }
        }
    }

    /// Skia divides by 256 where the formula has 255, which can lose a level in each of three products.
    #[test]
    fn every_form_is_within_three_levels_of_skia(case in cases()) {
        for kind in LOOPS {
            let expected: Vec<_> = (0..COUNT).flat_map(|index| case.by_skia(kind, index)).collect();
            for level in levels() {
                let actual = case.run(kind, level).into_flattened();
                let worst = actual.iter().zip(&expected).map(|(a, b)| a.abs_diff(*b)).max();
                prop_assert!(worst <= Some(3), "{:?} with {:?} is out by {:?}", kind, level, worst);
            }
        }
    }
}
