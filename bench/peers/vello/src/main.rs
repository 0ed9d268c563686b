//! The motion scenes of SCENES.md on Vello CPU: the whole window, redrawn on one thread.

#[path = "../../harness.rs"]
mod harness;
#[path = "../../motion/mod.rs"]
mod motion;
mod painter;

use harness::{Args, HEIGHT, Result};
use painter::Vello;
use vello_cpu::Pixmap;

fn main() -> Result<()> {
    let args = Args::parse()?;
    let width = motion::width(&args.scene);
    let mut pixmap = Pixmap::new(width as u16, HEIGHT as u16);
    let mut vello = Vello::new(&pixmap, harness::roboto()?)?;
    let draw = motion::build(&args.scene, &vello)?;
    args.measure(|f| {
        draw(&mut vello, f);
        vello.render(&mut pixmap);
    });
    args.save_as(png::ColorType::Rgba, pixmap.data_as_u8_slice(), width)
}
