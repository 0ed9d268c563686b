//! The desktop's dark mode, from the XDG settings portal on the session bus.

use std::{thread, time::Duration};

use crossbeam_channel::{Receiver, Select};
use futures_lite::{StreamExt, future::block_on};
use viewroot_display_list::Waker;
use zbus::{
    Connection, MatchRule, MessageStream,
    message::Type,
    zvariant::{OwnedValue, Value},
};

const SERVICE: &str = "org.freedesktop.portal.Desktop";
const PATH: &str = "/org/freedesktop/portal/desktop";
const INTERFACE: &str = "org.freedesktop.portal.Settings";
/// The setting's namespace and key.
const COLOR_SCHEME: (&str, &str) = ("org.freedesktop.appearance", "color-scheme");
const PREFER_DARK: u32 = 1;

/// How long the first window waits for the answer, so as not to open in the wrong colours.
const FIRST_ANSWER: Duration = Duration::from_millis(100);

/// Gives whether the desktop is dark, and then each change, with a call of `waker`. Where there is
/// no portal it gives nothing.
pub(super) fn watch_dark_mode(waker: Waker) -> Receiver<bool> {
    let (sender, changes) = crossbeam_channel::unbounded();
    let report = move |is_dark| {
        // This fails only when the app has ended.
        if sender.send(is_dark).is_ok() {
            waker();
        }
    };
    let spawned = thread::Builder::new().name("dark mode".into()).spawn(move || {
        if let Err(error) = block_on(follow(report)) {
            tracing::debug!("the dark mode is not followed: {error}");
        }
    });
    if let Err(error) = spawned {
        tracing::warn!("the dark mode is not followed: {error}");
    }

    let mut first = Select::new();
    first.recv(&changes);
    let _ = first.ready_timeout(FIRST_ANSWER);
    changes.clone()
}

async fn follow(report: impl Fn(bool)) -> zbus::Result<()> {
    let bus = Connection::session().await?;
    // Listening starts first, so that no change falls between the answer and the signals.
    let rule = MatchRule::builder()
        .msg_type(Type::Signal)
        .sender(SERVICE)?
        .path(PATH)?
        .interface(INTERFACE)?
        .member("SettingChanged")?
        .build();
    let mut signals = MessageStream::for_match_rule(rule, &bus, None).await?;
    match bus.call_method(Some(SERVICE), PATH, Some(INTERFACE), "Read", &COLOR_SCHEME).await {
        Ok(answer) => report(is_dark(&answer.body().deserialize::<Value>()?)),
        Err(error) => tracing::debug!("the dark mode is not known yet: {error}"),
    }

    while let Some(signal) = signals.next().await {
        let (namespace, key, value): (String, String, OwnedValue) = signal?.body().deserialize()?;
        if (namespace.as_str(), key.as_str()) == COLOR_SCHEME {
            report(is_dark(&value));
        }
    }
    Ok(())
}

/// `Read` wraps its answer in one more variant than a signal does.
fn is_dark(scheme: &Value) -> bool {
    match scheme {
        Value::Value(inner) => is_dark(inner),
        other => *other == Value::U32(PREFER_DARK),
    }
}
