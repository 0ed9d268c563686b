//! A pipeline that draws nothing, and notes which nodes it was told of.

use std::{
    panic,
    sync::{Arc, Mutex},
};

use viewroot_display_list::{
    Clock, Frame, FrameId, FrameReport, Image, NodeId, RenderError, Timestamp, UiTimes, Waker,
};

/// A frame that makes the render thread panic.
pub(crate) const FATAL: FrameId = FrameId(u64::MAX);

/// The nodes that have changed, in order. An open pipeline holds a reference.
pub(crate) type Target = Arc<Mutex<Vec<NodeId>>>;
pub(crate) type Backend = ();
pub(crate) type BackendInfo = ();

#[derive(Clone, Default)]
pub(crate) struct RendererOptions {
    pub(crate) overlays: Overlays,
}

#[derive(Clone, Default)]
pub(crate) struct Overlays;

impl Overlays {
    pub(crate) fn watch(&self, _: &Waker) {}
}

#[derive(Clone)]
#[allow(dead_code, reason = "the hand-off fills every field")]
pub(crate) struct PipelineConfig {
    pub(crate) backend: Backend,
    pub(crate) target: Target,
    pub(crate) clock: Clock,
    pub(crate) options: RendererOptions,
    pub(crate) waker: Waker,
}

pub(crate) struct Pipeline(Target);

type Drawn = Result<FrameReport, RenderError>;

impl Pipeline {
    pub(crate) fn open(config: PipelineConfig) -> Result<Self, RenderError> {
        Ok(Self(config.target))
    }

    pub(crate) fn draw_frame(&mut self, frame: Frame, _: Timestamp) -> Drawn {
        if frame.id == FATAL {
            // This passes by the panic hook, which shuttle takes for a failed check.
            panic::resume_unwind(Box::new("a fatal frame"));
        }
        self.0.lock().unwrap().extend(frame.changes.iter().map(|(node, _)| node));
        Ok(FrameReport::new(frame.id, frame.times))
    }

    pub(crate) fn draw_own_frame(&mut self, _: UiTimes) -> Drawn {
        unreachable!("nothing moves by itself")
    }

    pub(crate) fn read_pixels(&mut self) -> Result<Image, RenderError> {
        Err(RenderError::NothingDrawn)
    }

    pub(crate) fn needs_redraw(&self) -> bool {
        false
    }

    pub(crate) fn next_animation_time(&self) -> Option<Timestamp> {
        None
    }

    pub(crate) fn has_shaders_to_warm_up(&self) -> bool {
        false
    }

    pub(crate) fn warms_up_when_idle(&self) -> bool {
        false
    }

    pub(crate) fn take_info_changed(&mut self) -> bool {
        false
    }

    pub(crate) fn info(&self) -> &BackendInfo {
        &()
    }

    pub(crate) fn set_stopped(&mut self, _: bool) {}
    pub(crate) fn inject(&mut self, _: crate::Fault) {}
    pub(crate) fn warm_up_a_little(&mut self) {}
    pub(crate) fn expect_blurs(&mut self) {}
    
}
