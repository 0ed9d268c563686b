//! The back end that draws with GL, through Skia's GPU canvas.
//!
//! | File | Job |
//! | --- | --- |
//! | `device`, `arcs`, `shadow` | Give each op to Skia as it is. |
//! | `atlas` | Makes polygons of the small shapes that Skia would draw differently from frame to frame. |
//! | `seams` | Grows the damage, so that repainting a part gives the pixels of repainting it all. |
//! | `textures`, `paths`, `layers` | Keep Skia's forms of images, paths and layers. |
//! | `surface`, `buffers` | Choose what to draw on, and present it. |
//! | `egl`, `driver` | The context, and what Skia does not ask of it. |
//! | `counters`, `timer` | Measure what the GPU was given, and how long it took. |
//! | `warm_up`, `samples` | Compile the common shaders before they are needed. |

mod arcs;
mod atlas;
mod buffers;
mod counters;
mod device;
mod driver;
mod egl;
mod layers;
mod paths;
mod platform;
mod samples;
mod seams;
mod shadow;
mod surface;
mod textures;
mod timer;
mod warm_up;

pub(crate) use surface::GlSurface;
