//! The shadow under a raised view.
//!
//! The light is Android's: 500 dp up, 800 dp in radius, with an ambient alpha of 0.039 and a spot
//! alpha of 0.19. Android fixes it to the display, so a shadow changes as its view moves. Here it
//! travels with the view, so a shadow depends on nothing but its caster and can be cached, scrolled
//! and kept in layers.

use crate::{Rect, RoundRect, Vector};

const AMBIENT_ALPHA: f32 = 0.039;
const SPOT_ALPHA: f32 = 0.19;
const LIGHT_HEIGHT: f32 = 500.0;
const LIGHT_RADIUS: f32 = 800.0;
/// How far up the screen from the caster the light is: about half a phone.
const LIGHT_OFFSET: f32 = 300.0;
/// The penumbra's half width, in standard deviations of the blur that stands for it.
const PENUMBRA_SIGMAS: f32 = 2.5;
/// Past this height, in pixels, a shadow grows no further.
const MAX_Z: f32 = 256.0;

/// The shadow of a rounded rectangle.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Shadow {
    /// The shape that stops the light.
    pub caster: RoundRect,
    /// The caster's Z, in pixels.
    pub z: f32,
    /// How much light the caster stops, from 0 to 1.
    pub opacity: f32,
}

/// A black rounded rectangle under a Gaussian blur.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct ShadowLayer {
    /// The shape before blurring.
    pub shape: RoundRect,
    /// The blur's standard deviation in pixels.
    pub sigma: f32,
    /// The opacity at its darkest.
    pub alpha: f32,
}

impl Shadow {
    /// The Z that the shadow is drawn for: its own, up to a limit of 256 pixels.
    pub fn height(&self) -> f32 {
        self.z.min(MAX_Z)
    }

    /// The ambient shadow, then the spot shadow.
    pub fn layers(&self) -> [ShadowLayer; 2] {
        let z = self.height();
        let RoundRect { rect, radii } = self.caster;
        let spread = z / 4.0;
        let ambient = ShadowLayer {
            shape: RoundRect {
                rect: rect.inflate(spread, spread),
                radii: radii.map(|r| r + spread),
            },
            sigma: spread,
            alpha: AMBIENT_ALPHA * self.opacity,
        };
        let drop = Vector::new(0.0, z * LIGHT_OFFSET / LIGHT_HEIGHT);
        let spot = ShadowLayer {
            shape: RoundRect { rect: rect.translate(drop), radii },
            sigma: z * LIGHT_RADIUS / LIGHT_HEIGHT / PENUMBRA_SIGMAS,
            alpha: SPOT_ALPHA * self.opacity,
        };
        [ambient, spot]
    }

    /// A rectangle that holds the whole shadow.
    pub fn bounds(&self) -> Rect {
        let [ambient, spot] = self.layers();
        ambient.bounds().union(&spot.bounds())
    }
}

impl ShadowLayer {
    /// A rectangle that holds the blurred shape.
    pub fn bounds(&self) -> Rect {
        let reach = (3.0 * self.sigma).ceil() + 1.0;
        self.shape.rect.inflate(reach, reach)
    }
}
