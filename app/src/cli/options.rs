//! The options that several commands share.

use clap::{
    Args, ValueEnum,
    builder::{PossibleValuesParser, TypedValueParser},
};
use viewroot::{DrawOptions, LayoutDirection, Overlays, graphics::check_pixel_size, prelude::*};

/// The screen that views are shown on.
#[derive(Args, Clone)]
#[command(next_help_heading = "Device")]
pub(crate) struct Device {
    /// The size in pixels [default: 360x640 dp for a layout, and the sample app's own]
    #[arg(long, value_name = "WxH", value_parser = size)]
    pub(crate) size: Option<Size>,

    /// Pixels in one dp [default: 1, or in a window the display's scale]
    #[arg(long, value_name = "D", value_parser = scale)]
    pub(crate) density: Option<f32>,

    /// How much larger than normal text is
    #[arg(long, value_name = "SCALE", value_parser = scale, default_value = "1")]
    font_scale: f32,

    /// The language and region, such as fr or pt-BR
    #[arg(long, value_name = "TAG", value_parser = locale, default_value = "en-US")]
    locale: String,

    /// Lay out from right to left, as some locales do anyway
    #[arg(long)]
    rtl: bool,

    /// Use the dark theme and night resources
    #[arg(long)]
    pub(crate) night: bool,
}

impl Device {
    pub(crate) fn configuration(&self) -> Configuration {
        const RIGHT_TO_LEFT: [&str; 11] =
            ["ar", "ckb", "dv", "fa", "he", "iw", "ps", "sd", "ug", "ur", "yi"];
        let language = self.locale.split('-').next().unwrap_or_default();
        let mut configuration = Configuration::default();
        configuration.density = self.density.unwrap_or(1.0);
        configuration.font_scale = self.font_scale;
        configuration.locale.clone_from(&self.locale);
        configuration.night = self.night;
        if self.rtl || RIGHT_TO_LEFT.contains(&language) {
            configuration.layout_direction = LayoutDirection::Rtl;
        }
        configuration
    }

    /// The size in pixels with no window, given the size in dp to use if none was asked for.
    pub(crate) fn size_or(&self, usual: Size) -> Size {
        self.size.unwrap_or((usual.to_f32() * self.density.unwrap_or(1.0)).round().to_i32())
    }

    /// An app whose window is this device.
    pub(crate) fn app(&self, usual: Size) -> App {
        let app = App::new().context(Context::new(self.configuration()));
        let app = match self.size {
            Some(size) => app.size(px(size.width), px(size.height)),
            None => app.size(dp(usual.width), dp(usual.height)),
        };
        self.density.into_iter().fold(app, App::density)
    }
}

/// How pixels are made.
#[derive(Args, Clone)]
#[command(next_help_heading = "Drawing")]
pub(crate) struct Drawing {
    /// How to draw; auto is gl on a real GPU, and otherwise software
    #[arg(long, value_name = "PATH", value_parser = render_path(), default_value = "auto")]
    pub(crate) renderer: RenderPath,

    /// Debug overlays to draw, separated by commas
    #[arg(long, value_name = "NAME", value_delimiter = ',')]
    overlay: Vec<Overlay>,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub(crate) enum Overlay {
    /// A bar for each frame's time, by stage
    Bars,
    /// What each frame painted
    Damage,
    /// How often each pixel is drawn
    Overdraw,
    /// The layers that each frame drew again
    Layers,
    /// The bounds and margins of views
    Bounds,
}

impl Drawing {
    pub(crate) fn shows(&self, overlay: Overlay) -> bool {
        self.overlay.contains(&overlay)
    }

    /// The overlays that a renderer draws. Layout bounds are the views' own to draw.
    pub(crate) fn overlays(&self) -> Overlays {
        let mut overlays = Overlays::default();
        overlays.frame_bars = self.shows(Overlay::Bars);
        overlays.damage = self.shows(Overlay::Damage);
        overlays.overdraw = self.shows(Overlay::Overdraw);
        overlays.layer_updates = self.shows(Overlay::Layers);
        overlays
    }

    pub(crate) fn options(&self) -> DrawOptions {
        DrawOptions::from(self.renderer).overlays(self.overlays())
    }
}

pub(crate) fn render_path() -> impl TypedValueParser<Value = RenderPath> {
    let paths = [RenderPath::Auto].iter().chain(RenderPath::ALL);
    PossibleValuesParser::new(paths.map(|path| path.name()))
        .try_map(|name| name.parse::<RenderPath>())
}

fn size(text: &str) -> Result<Size, String> {
    let side = |text: &str| text.trim().parse::<i32>().ok().filter(|&pixels| pixels > 0);
    let sides = text.split_once(['x', 'X', '×']).and_then(|(w, h)| Some((side(w)?, side(h)?)));
    let size =
        sides.ok_or("expected a width and a height from 1 to 16384, such as 1080x1920")?.into();
    check_pixel_size(size).map(|()| size).map_err(|error| error.to_string())
}

fn scale(text: &str) -> Result<f32, &'static str> {
    let scale = text.parse().ok().filter(|scale| (0.1..=16.0).contains(scale));
    scale.ok_or("expected a factor from 0.1 to 16, such as 2.625")
}

/// Takes BCP 47's `pt-BR`, Android's `pt-rBR` and POSIX's `pt_BR.UTF-8`, and gives the first.
fn locale(text: &str) -> Result<String, &'static str> {
    let tag = text.split('.').next().unwrap_or_default();
    let mut parts = tag.split(['-', '_']);
    let language = parts.next().unwrap_or_default().to_ascii_lowercase();
    let rest: Vec<_> =
        parts.map(|part| part.strip_prefix('r').filter(|r| r.len() == 2).unwrap_or(part)).collect();
    let is_subtag = |part: &&str| {
        (1..=8).contains(&part.len()) && part.bytes().all(|b| b.is_ascii_alphanumeric())
    };
    let is_language =
        (2..=3).contains(&language.len()) && language.bytes().all(|b| b.is_ascii_alphabetic());
    if !is_language || !rest.iter().all(is_subtag) {
        return Err("expected a language tag, such as fr or pt-BR");
    }
    Ok([&*language].into_iter().chain(rest).collect::<Vec<_>>().join("-"))
}
