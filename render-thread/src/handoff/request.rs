//! What a caller can ask of the render thread, and wait for.

use std::sync::Arc;

use viewroot_display_list::{Image, RenderError};

use super::link::Link;
use crate::{
    Fault,
    pipeline::PipelineConfig,
    primitives::{Receiver, SignalSender},
};

pub(super) type Reply<T> = SignalSender<Result<T, RenderError>>;

/// Which GL shaders to [compile ahead](crate::RenderRemote::warm_up).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Shaders {
    /// Those that frames commonly need, and those of blurs if one has been drawn.
    Common,
    /// Those of blurs in any case. They take longer than all the rest.
    WithBlurs,
}

/// Something that a caller waits for. It is answered after every frame that came before it.
pub(super) enum Request {
    Open(PipelineConfig, Reply<Arc<Link>>),
    Fence(Reply<()>),
    ReadPixels(Arc<Link>, Reply<Image>),
    WarmUp(Arc<Link>, Shaders, Reply<()>),
    Inject(Arc<Link>, Fault, Reply<()>),
    /// Waits for the channel to disconnect.
    Hold(Receiver<()>, Reply<()>),
}
