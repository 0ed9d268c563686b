//! Colours, numbers and dimensions, as resource files write them. Each parser takes trimmed text.

use viewroot_display_list::{BlendMode, Color, TileMode};
use viewroot_style::{Dimension, Gravity};

const DP_PER_INCH: f32 = 160.0;

/// `#RGB`, `#ARGB`, `#RRGGBB` or `#AARRGGBB`.
pub(super) fn color(text: &str) -> Option<Color> {
    let digits = text.strip_prefix('#')?;
    let value = hexadecimal(digits)?;
    let doubled = || (0..4).map(|place| ((value >> (4 * place) & 0xf) * 0x11) << (8 * place)).sum();
    match digits.len() {
        3 => Some(Color::rgb(doubled())),
        4 => Some(Color::argb(doubled())),
        6 => Some(Color::rgb(value)),
        8 => Some(Color::argb(value)),
        _ => None,
    }
}

fn hexadecimal(digits: &str) -> Option<u32> {
    if digits.starts_with('+') {
        return None;
    }
    u32::from_str_radix(digits, 16).ok()
}

pub(super) fn boolean(text: &str) -> Option<bool> {
    match text {
        "true" | "True" | "TRUE" => Some(true),
        "false" | "False" | "FALSE" => Some(false),
        _ => None,
    }
}

pub(super) fn integer(text: &str) -> Option<i32> {
    match text.strip_prefix("0x").or(text.strip_prefix("0X")) {
        Some(digits) => hexadecimal(digits).map(u32::cast_signed),
        None => text.parse().ok(),
    }
}

pub(super) fn float(text: &str) -> Option<f32> {
    text.strip_suffix('f').unwrap_or(text).parse().ok().filter(|value: &f32| value.is_finite())
}

/// `50%` or `50%p`, as 0.5.
pub(super) fn fraction(text: &str) -> Option<f32> {
    let number = text.strip_suffix("%p").or(text.strip_suffix('%'))?;
    compiled(float(number.trim_end())? * 0.01)
}

pub(crate) fn dimension(text: &str) -> Option<Dimension> {
    let number = text.trim_end_matches(|c: char| c.is_ascii_alphabetic());
    let value = compiled(float(number.trim_end())?)?;
    match text[number.len()..].to_ascii_lowercase().as_str() {
        "px" => Some(Dimension::Px(value)),
        "dp" | "dip" => Some(Dimension::Dp(value)),
        "sp" => Some(Dimension::Sp(value)),
        "pt" => Some(Dimension::Dp(value * DP_PER_INCH / 72.0)),
        "in" => Some(Dimension::Dp(value * DP_PER_INCH)),
        "mm" => Some(Dimension::Dp(value * DP_PER_INCH / 25.4)),
        _ => None,
    }
}

/// What is left of a number in a compiled resource, which has 23 bits for it, and four places for
/// the binary point. The lost bits decide which way a length of nearly half a pixel rounds.
fn compiled(value: f32) -> Option<f32> {
    let magnitude = value.abs();
    let fraction_bits = match magnitude {
        ..1.0 => 23,
        ..256.0 => 15,
        ..65_536.0 => 7,
        ..8_388_608.0 => 0,
        _ => return None,
    };
    let fixed_point = (magnitude * (1 << 23) as f32 + 0.5) as u64;
    let kept = fixed_point >> (23 - fraction_bits);
    Some((kept as f32 / (1 << fraction_bits) as f32).copysign(value))
}

/// The keyword that a number stands for in an attribute.
pub(super) fn keyword(attribute: &str, number: &str) -> Option<&'static str> {
    let (first, words) = match attribute {
        "layout_width" | "layout_height" => (-2, "wrap_content match_parent"),
        "visibility" => (0, "visible invisible gone"),
        "orientation" => (0, "horizontal vertical"),
        "layoutDirection" => (0, "ltr rtl inherit locale"),
        "ellipsize" => (0, "none start middle end marquee"),
        "textStyle" => (0, "normal bold italic bold|italic"),
        "textAlignment" => (0, "inherit gravity textStart textEnd center viewStart viewEnd"),
        "scaleType" => (0, "matrix fitXY fitStart fitCenter fitEnd center centerCrop centerInside"),
        _ => return None,
    };
    words.split(' ').nth(integer(number)?.checked_sub(first)?.try_into().ok()?)
}

pub(super) const GRAVITIES: &[(&str, Gravity)] = &[
    ("top", Gravity::TOP),
    ("bottom", Gravity::BOTTOM),
    ("left", Gravity::LEFT),
    ("right", Gravity::RIGHT),
    ("start", Gravity::START),
    ("end", Gravity::END),
    ("center", Gravity::CENTER),
    ("center_vertical", Gravity::CENTER_VERTICAL),
    ("center_horizontal", Gravity::CENTER_HORIZONTAL),
    ("fill", Gravity::FILL),
    ("fill_vertical", Gravity::FILL_VERTICAL),
    ("fill_horizontal", Gravity::FILL_HORIZONTAL),
    ("clip_vertical", Gravity::CLIP_VERTICAL),
    ("clip_horizontal", Gravity::CLIP_HORIZONTAL),
];

pub(super) const TINT_MODES: &[(&str, BlendMode)] = &[
    ("src_over", BlendMode::SrcOver),
    ("src_in", BlendMode::SrcIn),
    ("src_atop", BlendMode::SrcAtop),
    ("multiply", BlendMode::Modulate),
    ("screen", BlendMode::Screen),
    ("add", BlendMode::Plus),
];

pub(super) const TILE_MODES: &[(&str, Option<TileMode>)] = &[
    ("disabled", None),
    ("clamp", Some(TileMode::Clamp)),
    ("repeat", Some(TileMode::Repeat)),
    ("mirror", Some(TileMode::Mirror)),
];
