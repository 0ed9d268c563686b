//! The layouts of real apps. Each folder in `VIEWROOT_CORPUS` is an app, with its `res` and its
//! manifest. `make corpus ARGS=--nocapture` lists the warnings.

use std::{
    env, fs,
    path::{Path, PathBuf},
};

use viewroot_display_list::Size;
use viewroot_ui_thread::{
    Configuration,
    inflate::Inflater,
    resources::{ResourceError, Resources, Warning, WarningKind},
    testing::Harness,
};

fn listed(folder: &Path) -> impl Iterator<Item = PathBuf> + use<> {
    fs::read_dir(folder).into_iter().flatten().map(|entry| entry.unwrap().path())
}

/// The warnings of each of an app's layouts, once it is inflated, laid out and drawn.
fn warnings_of(res: &Path) -> Vec<Result<Vec<Warning>, ResourceError>> {
    let resources = Resources::open([res], &Configuration::default(), Size::new(360, 640)).unwrap();
    let (context, inflater) =
        (resources.context().unwrap(), Inflater::new(resources).preview(true));
    let files = listed(res).flat_map(|folder| listed(&folder));
    let show = |file: PathBuf| {
        let mut ui = Harness::with_context(360, 640, context.clone()).strict();
        let inflated = inflater.inflate_file(&mut ui, file)?;
        ui.set_view(inflated.root);
        ui.next_frame();
        Ok(inflated.warnings)
    };
    files.filter(|file| Resources::folder_of(file).is_some()).map(show).collect()
}

fn is_about_an_apps_own_view(warning: &Warning) -> bool {
    let class =
        warning.message.strip_prefix('<').and_then(|rest| rest.split_once("> is not known"));
    let libraries = ["android.", "androidx.", "com.google.android."];
    class.is_some_and(|(class, _)| {
        class.contains('.') && !libraries.iter().any(|package| class.starts_with(package))
    })
}

#[test]
#[ignore = "needs a folder of real apps: `make corpus`"]
fn nine_in_ten_real_layouts_use_nothing_unsupported() {
    let corpus =
        PathBuf::from(env::var_os("VIEWROOT_CORPUS").expect("`make corpus` names the apps"));
    assert!(corpus.is_dir(), "there is no corpus at {}", corpus.display());
    let apps = listed(&corpus).map(|app| app.join("res")).filter(|res| res.is_dir());
    let results: Vec<_> = apps.flat_map(|res| warnings_of(&res)).collect();
    let errors: Vec<_> =
        results.iter().filter_map(|result| Some(result.as_ref().err()?.to_string())).collect();
    assert!(errors.is_empty(), "{}", errors.join("\n"));
    let mut layouts: Vec<_> = results.into_iter().flatten().collect();
    let all = layouts.len();
    layouts.retain(|warnings| !warnings.iter().any(is_about_an_apps_own_view));
    layouts.iter().flatten().for_each(|warning| println!("{:?} {warning}", warning.kind));
    let without = |kinds: &[WarningKind]| {
        layouts.iter().filter(|warnings| !warnings.iter().any(|w| kinds.contains(&w.kind))).count()
    };
    let supported = without(&[WarningKind::Unsupported]);
    let silent = layouts.iter().filter(|warnings| warnings.is_empty()).count();
    println!(
        "{all} layouts, {} without their app's own views: {supported} with nothing unsupported, \
         {} with nothing missing either, {silent} with no warning",
        layouts.len(),
        without(&[WarningKind::Unsupported, WarningKind::Missing]),
    );
    assert!(supported > 0 && supported * 10 >= layouts.len() * 9);
}
