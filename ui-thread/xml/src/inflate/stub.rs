//! `<ViewStub>`.

use viewroot_core::Visibility;
use viewroot_widgets::ViewStub;

use super::Tag;

pub(super) fn view_stub() -> Tag {
    Tag::new(|cx| {
        let template = cx.template("layout");
        let name = cx.id("inflatedId");
        ViewStub::from_fn(move |ui| {
            let inflated = template.ok_or("the ViewStub has no android:layout")?.inflate(ui)?;
            for warning in &inflated.warnings {
                tracing::warn!("{warning}");
            }
            if let Some(name) = name {
                ui.edit(inflated.root).set_name(&name);
            }
            Ok(inflated.root)
        })
    })
    // Whatever its own attributes say, it starts out gone.
    .finish(|cx, stub| cx.ui.edit(stub).set_visibility(Visibility::Gone))
}
