//! The device that draws on pixels in memory.

#[cfg(target_arch = "x86_64")]
mod avx2;
mod blend;
mod compose;
mod device;
mod overdraw;
mod shapes;
mod text;

pub(crate) use device::Raster;
pub(crate) use overdraw::Overdraw;
