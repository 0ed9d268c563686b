//! Which folders suit a device, and which suits it best.
//!
//! Android drops the folders that contradict the device, then compares the rest on one qualifier
//! after another, in a fixed order. That is the same as sorting by a row of scores, a [`Score`].

use viewroot_display_list::Size;
use viewroot_style::Configuration;

use super::locale::Locale;

const API_LEVEL: i32 = 34;
const BASE_DPI: f32 = 160.0;
/// Android's value for `nodpi`, which therefore ranks as a very dense screen.
const NO_DPI: i32 = 0xffff;

/// The qualifiers that can tell two folders apart, most important first.
#[derive(Clone, Copy)]
enum Rank {
    Locale,
    Direction,
    SmallestWidth,
    AvailableSize,
    ScreenSize,
    Aspect,
    Round,
    Color,
    Orientation,
    Night,
    Density,
    Input,
    Version,
}

/// How well a folder suits the device. Greater is better.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Score([i32; Rank::Version as usize + 1]);

/// What a folder's qualifiers come to on a device.
pub(super) enum Match {
    /// `density` is that of its images, unless they are not to be scaled.
    Compatible {
        score: Score,
        density: Option<f32>,
    },
    Incompatible,
    Unknown(String),
}

pub(super) struct Device {
    configuration: Configuration,
    locale: Locale,
    width_dp: i32,
    height_dp: i32,
}

impl Device {
    pub(super) fn new(configuration: &Configuration, screen: Size) -> Self {
        let dp = |pixels: i32| (pixels as f32 / configuration.density) as i32;
        Self {
            configuration: configuration.clone(),
            locale: Locale::new(configuration.locale.split(['-', '_'])),
            width_dp: dp(screen.width),
            height_dp: dp(screen.height),
        }
    }

    pub(super) fn configuration(&self) -> &Configuration {
        &self.configuration
    }

    /// The same screen, in dp, with another configuration.
    pub(super) fn with_configuration(&self, configuration: &Configuration) -> Self {
        Self {
            width_dp: self.width_dp,
            height_dp: self.height_dp,
            ..Self::new(configuration, Size::zero())
        }
    }

    /// Judges what follows the type in a folder's name, such as `fr-rCA-land-v21`.
    pub(super) fn match_qualifiers(&self, qualifiers: &str) -> Match {
        let qualifiers = qualifiers.to_ascii_lowercase();
        let mut words = qualifiers.split('-').filter(|word| !word.is_empty()).peekable();
        let mut score = Score::default();
        let mut dpi = None;
        let mut suits = true;
        while let Some(word) = words.next() {
            if let Some(found) = dots_per_inch(word) {
                dpi = Some(found);
            } else if let Some((rank, points)) = self.score_qualifier(word) {
                suits &= points.is_some();
                score.0[rank as usize] += points.unwrap_or(0);
            } else if let Some(tags) = language_tags(word) {
                let region = words.next_if(|next| next.starts_with('r') && next.len() == 3);
                let folder_locale = Locale::new(tags.chain(region.map(|region| &region[1..])));
                let points = self.locale.score(&folder_locale);
                suits &= points.is_some();
                score.0[Rank::Locale as usize] = points.unwrap_or(0);
            } else {
                return Match::Unknown(word.to_owned());
            }
        }
        score.0[Rank::Density as usize] = self.density_score(dpi);
        let scaled = dpi.unwrap_or(BASE_DPI as i32);
        let density = (scaled < NO_DPI).then_some(scaled as f32 / BASE_DPI);
        if suits { Match::Compatible { score, density } } else { Match::Incompatible }
    }

    /// The rank of a qualifier, if it is one, and its score unless it contradicts the device.
    fn score_qualifier(&self, word: &str) -> Option<(Rank, Option<i32>)> {
        let Configuration { night, round, layout_direction, .. } = self.configuration;
        let (width, height) = (self.width_dp, self.height_dp);
        let (short, long) = (width.min(height), width.max(height));
        let either = |yes: &str, holds: bool| (holds == (word == yes)).then_some(1);
        let at_least = |prefix: &str, suffix: &str, rank: Rank, have: i32| {
            let need: u16 = word.strip_prefix(prefix)?.strip_suffix(suffix)?.parse().ok()?;
            Some((rank, (i32::from(need) <= have).then_some(need.into())))
        };
        let screen = |score, need: (i32, i32)| (short >= need.0 && long >= need.1).then_some(score);
        Some(match word {
            "ldrtl" | "ldltr" => (Rank::Direction, either("ldrtl", layout_direction.is_rtl())),
            // On a screen of normal size or more, `small` is worse than no qualifier at all.
            "small" => (Rank::ScreenSize, screen(-1, (0, 470)).or(Some(1))),
            "normal" => (Rank::ScreenSize, screen(2, (0, 470))),
            "large" => (Rank::ScreenSize, screen(3, (480, 640))),
            "xlarge" => (Rank::ScreenSize, screen(4, (720, 960))),
            "long" | "notlong" => (Rank::Aspect, either("long", long / 5 * 3 >= short - 1)),
            "round" | "notround" => (Rank::Round, either("round", round)),
            "nowidecg" | "lowdr" => (Rank::Color, Some(1)),
            "land" | "port" => (Rank::Orientation, either("land", width > height)),
            "night" | "notnight" => (Rank::Night, either("night", night)),
            "finger" | "keyssoft" | "keysexposed" | "nokeys" | "navhidden" | "nonav" => {
                (Rank::Input, Some(1))
            }
            "widecg" | "highdr" | "square" | "car" | "desk" | "television" | "appliance"
            | "watch" | "vrheadset" | "notouch" | "stylus" | "keyshidden" | "qwerty" | "12key"
            | "navexposed" | "dpad" | "trackball" | "wheel" | "feminine" | "masculine"
            | "neuter" => (Rank::Input, None),
            _ => at_least("sw", "dp", Rank::SmallestWidth, short)
                .or_else(|| at_least("w", "dp", Rank::AvailableSize, width))
                .or_else(|| at_least("h", "dp", Rank::AvailableSize, height))
                .or_else(|| at_least("v", "", Rank::Version, API_LEVEL))
                .or_else(|| at_least("mcc", "", Rank::Input, -1))
                .or_else(|| at_least("mnc", "", Rank::Input, -1))?,
        })
    }

    /// The nearest density that need not be scaled up is best, then the densest of the rest.
    fn density_score(&self, dpi: Option<i32>) -> i32 {
        let wanted = (self.configuration.density * BASE_DPI).round() as i32;
        let score = match dpi.unwrap_or(BASE_DPI as i32) {
            i32::MAX => return i32::MAX,
            dpi if dpi >= wanted => 4 * NO_DPI - dpi,
            dpi => dpi,
        };
        2 * score + i32::from(dpi.is_some())
    }
}

fn dots_per_inch(word: &str) -> Option<i32> {
    Some(match word.strip_suffix("dpi")? {
        "l" => 120,
        "m" => 160,
        "tv" => 213,
        "h" => 240,
        "xh" => 320,
        "xxh" => 480,
        "xxxh" => 640,
        "no" => NO_DPI,
        "any" => i32::MAX,
        number => number.parse::<u16>().ok().filter(|dpi| *dpi > 0)?.into(),
    })
}

/// The parts of `fr` or of `b+sr+latn`.
fn language_tags(word: &str) -> Option<impl Iterator<Item = &str>> {
    let plain = matches!(word.len(), 2 | 3) && word.bytes().all(|byte| byte.is_ascii_lowercase());
    word.strip_prefix("b+").or(plain.then_some(word)).map(|tags| tags.split('+'))
}
