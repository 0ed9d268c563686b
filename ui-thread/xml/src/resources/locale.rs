//! How well a folder's locale suits a device's, by Android's rules and CLDR's data.

use icu_locale_core::{
    LanguageIdentifier,
    subtags::{Region, Script, region},
};
use icu_locale_fallback::{LocaleFallbackConfig, LocaleFallbackPriority, LocaleFallbacker};

const LATIN_AMERICA: Region = region!("419");

/// The present code of a language that Android also knows by an old one.
pub(super) fn modern_language(code: &str) -> String {
    let modern = match code {
        "iw" => "he",
        "in" => "id",
        "ji" => "yi",
        "tl" => "fil",
        other => other,
    };
    modern.to_owned()
}

pub(super) struct Locale {
    language: String,
    /// Given or implied by the region. `None` is the language's usual one.
    script: Option<Script>,
    /// Its own region, and then each that that one inherits from: `MX` and `419`.
    regions: Vec<Region>,
    /// Whether Android takes it as typical of its language.
    is_representative: bool,
}

impl Locale {
    /// From a language, and perhaps a script and a region.
    pub(super) fn new<'a>(mut tags: impl Iterator<Item = &'a str>) -> Self {
        let language = modern_language(&tags.next().unwrap_or_default().to_ascii_lowercase());
        let rest: Vec<_> = tags.take_while(|tag| tag.len() > 1).collect();
        let mut id = LanguageIdentifier::UNKNOWN;
        id.language = language.parse().unwrap_or(id.language);
        id.script = rest.iter().find_map(|tag| tag.parse().ok());
        id.region = rest.iter().find_map(|tag| tag.parse().ok());

        let fallbacker = LocaleFallbacker::new();
        let mut ancestor = fallbacker.for_config(Default::default()).fallback_for((&id).into());
        let mut regions = Vec::new();
        while let Some(region) = ancestor.get().region {
            regions.push(region);
            ancestor.step();
        }
        let script = ancestor.get().script;

        let own_region = id.region.take();
        let mut by_region = LocaleFallbackConfig::default();
        by_region.priority = LocaleFallbackPriority::Region;
        let usual_region = fallbacker.for_config(by_region).fallback_for(id.into()).get().region;
        let mut locale = Self { language, script, regions, is_representative: false };
        locale.is_representative = own_region == usual_region
            || locale.is("en", "GB")
            || locale.stands_for_latin_america();
        locale
    }

    /// Greater is better, and a folder with no locale has 0. `None` if it does not suit at all.
    pub(super) fn score(&self, folder: &Self) -> Option<i32> {
        const ANCESTOR: i32 = 1000;
        const RELATIVE: i32 = 500;
        const STEP: i32 = 10;

        if self.language != folder.language || self.script != folder.script {
            return None;
        }
        // A pseudolocale is related to no real one.
        if self.is_pseudolocale() != folder.is_pseudolocale() {
            return None;
        }
        let steps_up_to = |region: &Region| self.regions.iter().position(|own| own == region);
        let ancestor = |steps: usize| ANCESTOR - STEP * steps as i32;
        let Some(region) = folder.regions.first() else {
            return Some(ancestor(self.regions.len()));
        };
        if let Some(steps) = steps_up_to(region) {
            return Some(ancestor(steps));
        }
        if folder.stands_for_latin_america()
            && let Some(steps) = steps_up_to(&LATIN_AMERICA)
        {
            return Some(ancestor(steps) - 1);
        }
        // An app's default strings are taken to be American English.
        let is_american = self.is("en", "US") || (self.language == "en" && self.regions.is_empty());
        if is_american && !folder.is("en", "US") {
            return Some(-1);
        }
        let mut distance = self.regions.len() + folder.regions.len();
        for (down, region) in folder.regions.iter().enumerate() {
            if let Some(up) = steps_up_to(region) {
                distance = distance.min(up + down);
            }
        }
        Some(RELATIVE - STEP * distance as i32 + i32::from(folder.is_representative))
    }

    fn is(&self, language: &str, region: &str) -> bool {
        self.language == language && self.regions.first().is_some_and(|own| own.as_str() == region)
    }

    fn is_pseudolocale(&self) -> bool {
        self.is("en", "XA") || self.is("ar", "XB")
    }

    /// Apps could not name that region itself before Android 5.
    fn stands_for_latin_america(&self) -> bool {
        self.is("es", "US") || self.is("es", "MX")
    }
}
