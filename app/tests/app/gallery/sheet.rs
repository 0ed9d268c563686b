//! A specimen's reference picture: four looks, two by two.

use std::path::Path;

use viewroot::{Design, LayoutDirection, graphics::Image, prelude::*, testing::Harness};

use super::Specimen;

/// The width of the lines between the looks, in pixels.
const GAP: i32 = 2;

/// The surroundings in which a specimen is shown.
#[derive(Clone, Copy, Debug)]
pub(super) enum Look {
    Light,
    Dark,
    Material2,
    RightToLeft,
}

impl Look {
    pub(super) const ALL: [Self; 4] = [Self::Light, Self::Dark, Self::Material2, Self::RightToLeft];

    pub(super) fn context(self, density: f32) -> Context {
        let mut configuration = Configuration::default();
        configuration.density = density;
        configuration.night = matches!(self, Self::Dark);
        if matches!(self, Self::RightToLeft) {
            configuration.layout_direction = LayoutDirection::Rtl;
        }
        let mut context = Context::new(configuration);
        if matches!(self, Self::Material2) {
            context.theme = context.theme.with_design(Design::Material2);
        }
        context
    }
}

pub(super) fn check(specimen: Specimen) {
    let size = specimen.size;
    let mut sheet = FrameLayout::new().background(Color::GRAY);
    for (index, look) in (0..).zip(Look::ALL) {
        let corner = (index % 2 * (size.width + GAP), index / 2 * (size.height + GAP));
        let margins = viewroot::Edges::new().left(px(corner.0)).top(px(corner.1));
        let picture = ImageView::new(picture(specimen, look)).size(px(size.width), px(size.height));
        sheet = sheet.child(picture.margin(margins));
    }
    let mut ui = Harness::new(2 * size.width + GAP, 2 * size.height + GAP);
    ui.set_view(sheet);
    ui.settle();
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../docs/pictures/widgets");
    ui.assert_screenshot(folder.join(specimen.name).with_extension("png"));
}

fn picture(specimen: Specimen, look: Look) -> Image {
    eprintln!("in the look {look:?}");
    let window = Harness::new(specimen.size.width, specimen.size.height);
    let mut ui = window.strict().with_context(look.context(1.0));
    (specimen.build)(&mut ui);
    // Some widgets never settle, as a spinner does not. This outlasts every entrance.
    ui.advance(std::time::Duration::from_millis(750));
    ui.assert_matches_full_repaint();
    ui.screenshot()
}
