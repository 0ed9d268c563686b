//! Finds where a font lets text be cut into chunks that are shaped apart.
//!
//! # Invariant
//! Cut a text between each two characters that are not [tied](Ties::are_tied). If it has no barred
//! character, each chunk's glyphs then depend on that chunk alone, and their positions on that chunk
//! and the next. So of the font's lookups that the repertoire can set off:
//!
//! | Lookup | Its characters are |
//! | --- | --- |
//! | One glyph replaced or moved; a pair kerned by moving the first | Free |
//! | A ligature | Tied |
//! | Any other | Barred, if it starts at them |
//!
//! Scripts, languages and the order of lookups are not told apart, which can only tie or bar more.

use parley::FontFeature;
use rustc_hash::FxHashMap;
use skrifa::{
    FontRef, GlyphId, MetadataProvider, Tag,
    raw::{
        ReadError, TableProvider,
        collections::IntSet,
        tables::{
            gpos::{Gpos, PairPos, PositionSubtables},
            gsub::{Gsub, LigatureSubstFormat1, SingleSubst, SubstitutionSubtables},
            layout::{
                ChainedSequenceContext, CoverageTable, LookupFlag, ScriptList, SequenceContext,
            },
        },
    },
};

use super::repertoire;
use crate::face::Face;

/// What HarfBuzz turns on for horizontal, left-to-right text in a script with no shaper of its own.
const DEFAULT_FEATURES: [&[u8; 4]; 23] = [
    b"rvrn", b"ltra", b"ltrm", b"rand", b"trak", b"Harf", b"HARF", b"Buzz", b"BUZZ", b"abvm",
    b"blwm", b"ccmp", b"locl", b"mark", b"mkmk", b"rlig", b"calt", b"clig", b"curs", b"dist",
    b"kern", b"liga", b"rclt",
];
/// Tables that shape by other rules than OpenType's. The old `kern` moves both glyphs of a pair.
const FOREIGN_TABLES: [&[u8; 4]; 5] = [b"kern", b"kerx", b"morx", b"mort", b"trak"];
/// In the `GDEF` table.
const MARK_CLASS: u16 = 3;

bitflags::bitflags! {
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
    struct Roles: u8 {
        /// It can be in a ligature with what follows it.
        const LEADS = 1;
        /// It can be in a ligature with what comes before it.
        const FOLLOWS = 1 << 1;
        const BARRED = 1 << 2;
    }
}

/// What one font, with one set of features, may do with each character of the repertoire.
pub(super) struct Ties(Box<[Roles]>);

impl Ties {
    /// `None` for a font whose tables cannot be read or followed.
    pub(super) fn of(face: &Face, features: &[FontFeature]) -> Option<Self> {
        let font = FontRef::from_index(face.font.file(), face.font.index()).ok()?;
        if FOREIGN_TABLES.iter().any(|tag| font.table_data(Tag::new(tag)).is_some()) {
            return None;
        }
        let charmap = font.charmap();
        let mapped: Vec<_> = repertoire::characters()
            .filter_map(|character| Some((character, charmap.map(character)?)))
            .filter(|&(_, glyph)| glyph != GlyphId::NOTDEF)
            .collect();
        let mut reader = LookupReader::new(mapped.iter().map(|&(_, glyph)| glyph), features);
        reader.read(&font).ok()?;

        let mut roles = vec![Roles::BARRED; repertoire::END];
        for (character, glyph) in mapped {
            roles[character as usize] = reader.roles_of(glyph);
        }
        Some(Self(roles.into()))
    }

    /// Whether text that holds `character` must be shaped whole.
    #[inline]
    pub(super) fn is_barred(&self, character: char) -> bool {
        self.roles_of(character).contains(Roles::BARRED)
    }

    /// Whether two neighbours must stay in one chunk.
    #[inline]
    pub(super) fn are_tied(&self, first: char, second: char) -> bool {
        self.roles_of(first).contains(Roles::LEADS)
            && self.roles_of(second).contains(Roles::FOLLOWS)
    }

    #[inline]
    fn roles_of(&self, character: char) -> Roles {
        self.0.get(character as usize).copied().unwrap_or(Roles::BARRED)
    }
}

/// A reading of a font's lookups.
struct LookupReader {
    features: IntSet<Tag>,
    /// The repertoire's glyphs, and all that they can be replaced by.
    reachable: IntSet<GlyphId>,
    roles: FxHashMap<GlyphId, Roles>,
    /// Each glyph that can be replaced, with what it can become or become part of.
    replacements: Vec<(GlyphId, GlyphId)>,
}

impl LookupReader {
    fn new(glyphs: impl Iterator<Item = GlyphId>, asked: &[FontFeature]) -> Self {
        let mut features: IntSet<Tag> = DEFAULT_FEATURES.into_iter().map(Tag::new).collect();
        features.extend(asked.iter().map(|feature| Tag::new(&feature.tag.to_bytes())));
        Self {
            features,
            reachable: glyphs.collect(),
            roles: FxHashMap::default(),
            replacements: Vec::new(),
        }
    }

    fn read(&mut self, font: &FontRef) -> Result<(), ReadError> {
        if let Some(gsub) = optional(font.gsub())? {
            self.read_substitutions(&gsub)?;
        }
        if let Some(gpos) = optional(font.gpos())? {
            self.read_positions(&gpos)?;
        }
        // Lookups can skip over a mark, and so reach further than the next glyph.
        if let Some(gdef) = optional(font.gdef())?
            && let Some(classes) = gdef.glyph_class_def().transpose()?
        {
            for glyph in self.reachable.iter().filter(|&glyph| classes.get(glyph) == MARK_CLASS) {
                *self.roles.entry(glyph).or_default() |= Roles::BARRED;
            }
        }
        self.inherit_roles();
        Ok(())
    }

    fn read_substitutions(&mut self, gsub: &Gsub) -> Result<(), ReadError> {
        let mut features = gsub.collect_features(&IntSet::all(), &IntSet::all(), &self.features)?;
        add_required_features(&gsub.script_list()?, &mut features)?;
        let mut lookups = gsub.collect_lookups(&features)?;
        gsub.closure_glyphs(&lookups, &mut self.reachable)?;
        gsub.closure_lookups(&self.reachable, &mut lookups)?;
        for index in lookups.iter() {
            let lookup = gsub.lookup_list()?.lookups().get(index.into())?;
            self.read_substitution(lookup.subtables()?, skips_letters(lookup.lookup_flag()))?;
        }
        Ok(())
    }

    fn read_substitution(
        &mut self,
        lookup: SubstitutionSubtables,
        skips_letters: bool,
    ) -> Result<(), ReadError> {
        use SubstitutionSubtables as Kind;
        match lookup {
            Kind::Single(all) => all.iter().try_for_each(|table| self.read_single(&table?)),
            Kind::Ligature(all) if !skips_letters => {
                all.iter().try_for_each(|table| self.read_ligatures(&table?))
            }
            Kind::Ligature(all) => all.iter().try_for_each(|table| self.bar(table?.coverage())),
            Kind::Multiple(all) => all.iter().try_for_each(|table| self.bar(table?.coverage())),
            Kind::Alternate(all) => all.iter().try_for_each(|table| self.bar(table?.coverage())),
            Kind::Reverse(all) => all.iter().try_for_each(|table| self.bar(table?.coverage())),
            Kind::Contextual(all) => all.iter().try_for_each(|table| self.bar_context(&table?)),
            Kind::ChainContextual(all) => all.iter().try_for_each(|table| self.bar_chain(&table?)),
            Kind::EmptyExtension => Ok(()),
        }
    }

    fn read_single(&mut self, table: &SingleSubst) -> Result<(), ReadError> {
        match table {
            SingleSubst::Format1(table) => {
                for glyph in table.coverage()?.iter() {
                    let substitute = glyph.to_u16().wrapping_add_signed(table.delta_glyph_id());
                    self.replacements.push((glyph.into(), substitute.into()));
                }
            }
            SingleSubst::Format2(table) => {
                for (glyph, substitute) in
                    table.coverage()?.iter().zip(table.substitute_glyph_ids())
                {
                    self.replacements.push((glyph.into(), substitute.get().into()));
                }
            }
        }
        Ok(())
    }

    fn read_ligatures(&mut self, table: &LigatureSubstFormat1) -> Result<(), ReadError> {
        for (first, ligatures) in table.coverage()?.iter().zip(table.ligature_sets().iter()) {
            for ligature in ligatures?.ligatures().iter() {
                let ligature = ligature?;
                let rest = ligature.component_glyph_ids().iter().map(|glyph| glyph.get());
                let parts = std::iter::once(first).chain(rest).map(GlyphId::from);
                if !parts.clone().all(|part| self.reachable.contains(part)) {
                    continue;
                }
                for (before, after) in parts.clone().zip(parts.clone().skip(1)) {
                    *self.roles.entry(before).or_default() |= Roles::LEADS;
                    *self.roles.entry(after).or_default() |= Roles::FOLLOWS;
                }
                self.replacements
                    .extend(parts.map(|part| (part, ligature.ligature_glyph().into())));
            }
        }
        Ok(())
    }

    fn read_positions(&mut self, gpos: &Gpos) -> Result<(), ReadError> {
        let mut features = gpos.collect_features(&IntSet::all(), &IntSet::all(), &self.features)?;
        add_required_features(&gpos.script_list()?, &mut features)?;
        let mut lookups = gpos.collect_lookups(&features)?;
        gpos.closure_lookups(&self.reachable, &mut lookups)?;
        for index in lookups.iter() {
            let lookup = gpos.lookup_list()?.lookups().get(index.into())?;
            self.read_position(lookup.subtables()?, skips_letters(lookup.lookup_flag()))?;
        }
        Ok(())
    }

    fn read_position(
        &mut self,
        lookup: PositionSubtables,
        skips_letters: bool,
    ) -> Result<(), ReadError> {
        use PositionSubtables as Kind;
        match lookup {
            Kind::Single(_) | Kind::EmptyExtension => Ok(()),
            Kind::Pair(all) => {
                all.iter().try_for_each(|table| self.read_pairs(&table?, skips_letters))
            }
            Kind::Cursive(all) => all.iter().try_for_each(|table| self.bar(table?.coverage())),
            Kind::MarkToBase(all) => {
                all.iter().try_for_each(|table| self.bar(table?.mark_coverage()))
            }
            Kind::MarkToLig(all) => {
                all.iter().try_for_each(|table| self.bar(table?.mark_coverage()))
            }
            Kind::MarkToMark(all) => {
                all.iter().try_for_each(|table| self.bar(table?.mark1_coverage()))
            }
            Kind::Contextual(all) => all.iter().try_for_each(|table| self.bar_context(&table?)),
            Kind::ChainContextual(all) => all.iter().try_for_each(|table| self.bar_chain(&table?)),
        }
    }

    fn read_pairs(&mut self, table: &PairPos, skips_letters: bool) -> Result<(), ReadError> {
        let moves_second = !table.value_format2().is_empty();
        if !moves_second && !skips_letters {
            return Ok(());
        }
        self.bar(match table {
            PairPos::Format1(table) => table.coverage(),
            PairPos::Format2(table) => table.coverage(),
        })
    }

    fn bar_context(&mut self, table: &SequenceContext) -> Result<(), ReadError> {
        self.bar(match table {
            SequenceContext::Format1(table) => table.coverage(),
            SequenceContext::Format2(table) => table.coverage(),
            SequenceContext::Format3(table) => table.coverages().get(0),
        })
    }

    fn bar_chain(&mut self, table: &ChainedSequenceContext) -> Result<(), ReadError> {
        self.bar(match table {
            ChainedSequenceContext::Format1(table) => table.coverage(),
            ChainedSequenceContext::Format2(table) => table.coverage(),
            ChainedSequenceContext::Format3(table) => table.input_coverages().get(0),
        })
    }

    fn bar(&mut self, coverage: Result<CoverageTable, ReadError>) -> Result<(), ReadError> {
        for glyph in coverage?.intersect_set(&self.reachable).iter() {
            *self.roles.entry(glyph).or_default() |= Roles::BARRED;
        }
        Ok(())
    }

    /// Gives each glyph the roles of all that it can become.
    fn inherit_roles(&mut self) {
        let mut changed = true;
        while std::mem::take(&mut changed) {
            for &(glyph, replacement) in &self.replacements {
                let inherited = self.roles_of(replacement);
                if !self.roles_of(glyph).contains(inherited) {
                    *self.roles.entry(glyph).or_default() |= inherited;
                    changed = true;
                }
            }
        }
    }

    fn roles_of(&self, glyph: GlyphId) -> Roles {
        self.roles.get(&glyph).copied().unwrap_or_default()
    }
}

/// A language may require a feature whatever its tag is.
fn add_required_features(
    scripts: &ScriptList,
    features: &mut IntSet<u16>,
) -> Result<(), ReadError> {
    const NONE: u16 = u16::MAX;
    for record in scripts.script_records() {
        let script = record.script(scripts.offset_data())?;
        let named = script.lang_sys_records().iter().map(|it| it.lang_sys(script.offset_data()));
        for language in named.chain(script.default_lang_sys()) {
            let required = language?.required_feature_index();
            if required != NONE {
                features.insert(required);
            }
        }
    }
    Ok(())
}

fn skips_letters(flag: LookupFlag) -> bool {
    flag.contains(LookupFlag::IGNORE_BASE_GLYPHS) || flag.contains(LookupFlag::IGNORE_LIGATURES)
}

fn optional<T>(table: Result<T, ReadError>) -> Result<Option<T>, ReadError> {
    match table {
        Err(ReadError::TableIsMissing(_)) => Ok(None),
        table => table.map(Some),
    }
}
