//! The hints for an X11 window manager that winit cannot give.

use winit::window::Window;
use x11rb::{
    protocol::xproto::{AtomEnum, ConnectionExt, PropMode},
    wrapper::ConnectionExt as _,
};

use super::Refusal;

/// Makes `dialog` transient for `owner`. A window manager reads `modal` when the dialog shows.
pub(super) fn set_owner(dialog: &Window, owner: &Window, modal: bool) -> Result<(), Refusal> {
    let (connection, _) = x11rb::connect(None)?;
    let id = id_of(dialog)?;
    // Each change is checked, so that it is made before winit's connection maps the window.
    let (name, kind) = (AtomEnum::WM_TRANSIENT_FOR, AtomEnum::WINDOW);
    connection.change_property32(PropMode::REPLACE, id, name, kind, &[id_of(owner)?])?.check()?;
    if !modal {
        return Ok(());
    }

    let state = connection.intern_atom(false, b"_NET_WM_STATE")?.reply()?.atom;
    let modal = connection.intern_atom(false, b"_NET_WM_STATE_MODAL")?.reply()?.atom;
    let states = connection.get_property(false, id, state, AtomEnum::ATOM, 0, 64)?.reply()?;
    let is_modal = states.value32().is_some_and(|mut states| states.any(|it| it == modal));
    if !is_modal {
        connection
            .change_property32(PropMode::APPEND, id, state, AtomEnum::ATOM, &[modal])?
            .check()?;
    }
    Ok(())
}

/// winit's id of a window is the X server's.
pub(super) fn id_of(window: &Window) -> Result<u32, Refusal> {
    Ok(u64::from(window.id()).try_into()?)
}
