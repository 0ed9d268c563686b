//! The motion scenes of SCENES.md on plain Skia: the whole window, redrawn on one thread.

mod gl;
#[path = "../../harness.rs"]
mod harness;
#[path = "../../motion/mod.rs"]
mod motion;
mod painter;

use std::time::Instant;

use harness::{Args, HEIGHT, Result};
use painter::Skia;
use skia_safe::{ColorType, ImageInfo, gpu, surfaces};

fn main() -> Result<()> {
    let args = Args::parse_with_gl()?;
    skia_safe::graphics::init();
    let width = motion::width(&args.scene);
    let info = ImageInfo::new_n32_premul((width as i32, HEIGHT as i32), None);
    let mut context = args.gl.then(gl::context).transpose()?;
    let surface = match &mut context {
        Some(context) => {
            let budgeted = gpu::Budgeted::Yes;
            gpu::surfaces::render_target(context, budgeted, &info, None, None, None, None, None)
        }
        None => surfaces::raster(&info, None, None),
    };
    let mut surface = surface.ok_or("Skia made no surface")?;
    let mut skia = Skia::new(surface.clone(), &harness::roboto()?)?;
    let draw = motion::build(&args.scene, &skia)?;

    args.measure_with_issue(|f| {
        let start = Instant::now();
        draw(&mut skia, f);
        let issue = start.elapsed();
        if let Some(context) = &mut context {
            context.flush_submit_and_sync_cpu();
        }
        issue
    });

    let mut pixels = vec![0; 4 * width * HEIGHT];
    let rgba = info.with_color_type(ColorType::RGBA8888);
    if !surface.read_pixels(&rgba, &mut pixels, 4 * width, (0, 0)) {
        return Err("Skia gave no pixels back".into());
    }
    args.save_as(png::ColorType::Rgba, &pixels, width)
}
