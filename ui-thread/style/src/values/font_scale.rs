//! Android 14's font scale, which enlarges small text more than text that is large already.

/// The sizes, in sp, that each curve is given at.
const SIZES: [f32; 9] = [8.0, 10.0, 12.0, 14.0, 18.0, 20.0, 24.0, 30.0, 100.0];
/// Each font scale that has a curve, with what [`SIZES`] become in dp.
const CURVES: [(f32, [f32; 9]); 5] = [
    (1.15, [9.2, 11.5, 13.8, 16.4, 19.8, 21.8, 25.2, 30.0, 100.0]),
    (1.3, [10.4, 13.0, 15.6, 18.8, 21.6, 23.6, 26.4, 30.0, 100.0]),
    (1.5, [12.0, 15.0, 18.0, 22.0, 24.0, 26.0, 28.0, 30.0, 100.0]),
    (1.8, [14.4, 18.0, 21.6, 24.4, 27.6, 30.8, 32.8, 34.8, 100.0]),
    (2.0, [16.0, 20.0, 24.0, 26.0, 30.0, 34.0, 36.0, 38.0, 100.0]),
];

/// A size in sp, in dp. `None` for a font scale outside the curves, which is linear.
pub(super) fn curved(sp: f32, font_scale: f32) -> Option<f32> {
    for pair in CURVES.windows(2) {
        let (low_scale, low) = &pair[0];
        let (high_scale, high) = &pair[1];
        if (*low_scale..=*high_scale).contains(&font_scale) {
            let share = (font_scale - low_scale) / (high_scale - low_scale);
            let dp = mix(along(low, sp.abs()), along(high, sp.abs()), share);
            return Some(dp.copysign(sp));
        }
    }
    None
}

/// Follows a curve from zero. Past its end, text is not scaled.
fn along(curve: &[f32; 9], sp: f32) -> f32 {
    let mut from_sp = 0.0;
    let mut from_dp = 0.0;
    for (&to_sp, &to_dp) in SIZES.iter().zip(curve) {
        if sp <= to_sp {
            return mix(from_dp, to_dp, (sp - from_sp) / (to_sp - from_sp));
        }
        from_sp = to_sp;
        from_dp = to_dp;
    }
    sp
}

fn mix(from: f32, to: f32, share: f32) -> f32 {
    from * (1.0 - share) + to * share
}
