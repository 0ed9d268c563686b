//! Which definition a resource name has on this device.
//!
//! Opening a table only lists the folders. A folder's files are listed when its type is first asked
//! for, the `values` files that suit the device are parsed when the first name is, and any other
//! file is read when it is used.

use std::{
    cell::{OnceCell, RefCell},
    path::{Path, PathBuf},
    rc::Rc,
};

use rustc_hash::FxHashMap;
use viewroot_display_list::Image;
use viewroot_text::Typeface;

use super::{
    diagnostic::{ResourceError, Warning, WarningKind, quoted},
    font_files,
    image_cache::ImageCache,
    images::{self, ImageFile},
    qualifiers::{Device, Match, Score},
    source::{Place, Source},
    storage::Storage,
    xml::{self, Element},
};

/// The folder types that can change a picture, and so are worth a warning about their name.
const DRAWN_KINDS: [&str; 6] = ["values", "layout", "drawable", "color", "font", "mipmap"];

/// A resource that is a whole file.
#[derive(Clone)]
pub(crate) struct ResourceFile {
    pub path: Rc<Path>,
    /// How many of an image's pixels make one dp, unless it is not to be scaled.
    pub density: Option<f32>,
}

#[derive(Clone)]
pub(super) enum Definition {
    /// A child of `<resources>`.
    Entry(Rc<Element>),
    File(ResourceFile),
}

/// The entries of `values` files, by type and then by name.
pub(super) struct Entries<T> {
    first: ByKind<(T, Rc<Element>)>,
    /// Where a name is defined again, with the same rank.
    repeated: ByKind<Place>,
}

type ByKind<T> = FxHashMap<Rc<str>, FxHashMap<Box<str>, T>>;

impl<T: Copy + PartialEq> Entries<T> {
    pub(super) fn new() -> Self {
        Self { first: ByKind::default(), repeated: ByKind::default() }
    }

    /// Adds the entries of one file. A name that is defined already keeps its definition.
    pub(super) fn add(&mut self, root: &Element, rank: T) {
        for entry in root.children() {
            let kind: Rc<str> = match &*entry.name {
                "item" => entry.attribute_text(":type").unwrap_or_default().into(),
                "string-array" | "integer-array" => "array".into(),
                _ => entry.name.clone(),
            };
            let for_this_product = entry.attribute_text(":product").is_none_or(|p| p == "default");
            if let Some(name) = entry.attribute_text(":name")
                && for_this_product
            {
                let by_name = self.first.entry(kind.clone()).or_default();
                let (first_rank, first) =
                    by_name.entry(name.into()).or_insert((rank, entry.clone()));
                if *first_rank == rank && !Rc::ptr_eq(first, entry) {
                    let repeated = self.repeated.entry(kind).or_default();
                    repeated.entry(name.into()).or_insert(entry.place.clone());
                }
            }
        }
    }

    pub(super) fn get(&self, kind: &str, name: &str) -> Option<&(T, Rc<Element>)> {
        self.first.get(kind)?.get(name)
    }
}

struct Folder {
    path: PathBuf,
    kind: String,
    score: Score,
    density: Option<f32>,
    files: OnceCell<Result<Files, ResourceError>>,
}

type Files = FxHashMap<String, Rc<Path>>;

struct Values {
    /// Each with the position of its folder, where lower is better.
    entries: Entries<usize>,
    broken: Vec<BrokenFile>,
    files: Vec<PathBuf>,
}

struct BrokenFile {
    rank: usize,
    source: Option<Rc<Source>>,
    error: ResourceError,
}

/// By file, so the tables of one app share it.
type Cache<T> = Rc<RefCell<FxHashMap<PathBuf, Result<T, ResourceError>>>>;

pub(crate) struct Table {
    pub(super) device: Device,
    pub(super) storage: Rc<Storage>,
    roots: Vec<PathBuf>,
    /// About folders whose names could not be understood.
    pub(super) warnings: Vec<Warning>,
    /// Those that suit the device, best first.
    folders: Vec<Folder>,
    values: OnceCell<Values>,
    documents: Cache<Rc<Element>>,
    images: Cache<Rc<ImageFile>>,
    decoded_images: Rc<RefCell<ImageCache>>,
    nine_patches: Cache<Image>,
    fonts: Cache<Typeface>,
}

impl Table {
    /// Where two of `roots` define a name equally well, the earlier wins.
    pub(super) fn open(
        storage: Rc<Storage>,
        roots: &[PathBuf],
        device: Device,
    ) -> Result<Self, ResourceError> {
        let mut folders = Vec::new();
        let mut warnings = Vec::new();
        for root in roots {
            let unreadable = |cause| {
                ResourceError::new(Some(root), format!("is not a resource folder: {cause}"))
            };
            for (name, path) in storage.list(root).map_err(unreadable)? {
                let (kind, qualifiers) = name.split_once('-').unwrap_or((&name, ""));
                match device.match_qualifiers(qualifiers) {
                    Match::Compatible { score, density } => {
                        folders.push(Folder {
                            path,
                            kind: kind.to_owned(),
                            score,
                            density,
                            files: OnceCell::new(),
                        });
                    }
                    Match::Unknown(word)
                        if DRAWN_KINDS.contains(&kind) && !storage.is_file(&path) =>
                    {
                        let message =
                            format!("unknown qualifier {}; folder ignored", quoted(&word));
                        let kind = WarningKind::Unsupported;
                        warnings.push(Warning { kind, file: path, line: 1, message });
                    }
                    Match::Unknown(_) | Match::Incompatible => {}
                }
            }
        }
        folders.sort_by_key(|folder| std::cmp::Reverse(folder.score));
        Ok(Self {
            device,
            storage,
            roots: roots.to_vec(),
            warnings,
            folders,
            values: OnceCell::new(),
            documents: Cache::default(),
            images: Cache::default(),
            decoded_images: Rc::default(),
            nine_patches: Cache::default(),
            fonts: Cache::default(),
        })
    }

    /// The same app on another device. No file that both use is decoded twice.
    pub(super) fn for_device(&self, device: Device) -> Result<Self, ResourceError> {
        Ok(Self {
            documents: self.documents.clone(),
            images: self.images.clone(),
            decoded_images: self.decoded_images.clone(),
            nine_patches: self.nine_patches.clone(),
            fonts: self.fonts.clone(),
            ..Self::open(self.storage.clone(), &self.roots, device)?
        })
    }

    /// The best definition of a name. It is an error if that may be in a broken file.
    pub(super) fn find(&self, kind: &str, name: &str) -> Result<Option<Definition>, ResourceError> {
        let values = self.values();
        let entry = values.entries.get(kind, name);
        let entry = entry.map(|(rank, entry)| (*rank, Definition::Entry(entry.clone())));
        let best =
            entry.into_iter().chain(self.find_file(kind, name)?).min_by_key(|(rank, _)| *rank);
        for file in &values.broken {
            let outranks = best.as_ref().is_none_or(|(rank, _)| file.rank < *rank);
            // A file that could not be read at all is blamed only if nothing else defines the name.
            let may_define = || match &file.source {
                Some(source) => ['"', '\'']
                    .iter()
                    .any(|quote| source.text.contains(&format!("{quote}{name}{quote}"))),
                None => best.is_none(),
            };
            if outranks && may_define() {
                return Err(file.error.clone());
            }
        }
        Ok(best.map(|(_, definition)| definition))
    }

    /// The file that the device would use in place of a layout, if that is in a folder that suits
    /// it less well.
    pub(super) fn better_layout(&self, layout: &Path) -> Option<Rc<Path>> {
        let name = layout.file_stem()?.to_str()?;
        let resolved = |path: &Path| path.canonicalize().unwrap_or(path.to_owned());
        let own_folder = resolved(layout.parent().filter(|it| *it != "").unwrap_or(".".as_ref()));
        let Ok(Some((rank, Definition::File(best)))) = self.find_file("layout", name) else {
            return None;
        };
        let mut folders = self.folders_of("layout");
        let (_, own) = folders.find(|(_, folder)| resolved(&folder.path) == own_folder)?;
        (self.folders[rank].score > own.score).then_some(best.path)
    }

    /// Where the folder that defines a name does so again.
    pub(super) fn second_definition(&self, kind: &str, name: &str) -> Option<&Place> {
        self.values().entries.repeated.get(kind)?.get(name)
    }

    fn find_file(
        &self,
        kind: &str,
        name: &str,
    ) -> Result<Option<(usize, Definition)>, ResourceError> {
        for (rank, folder) in self.folders_of(kind) {
            if let Some(path) = folder.files(&self.storage)?.get(name) {
                let file = ResourceFile { path: path.clone(), density: folder.density };
                return Ok(Some((rank, Definition::File(file))));
            }
        }
        Ok(None)
    }

    fn folders_of(&self, kind: &str) -> impl Iterator<Item = (usize, &Folder)> {
        self.folders.iter().enumerate().filter(move |(_, folder)| folder.kind == kind)
    }

    fn values(&self) -> &Values {
        self.values.get_or_init(|| {
            let _span = tracing::info_span!("read values").entered();
            let mut values = Values { entries: Entries::new(), broken: vec![], files: vec![] };
            for (rank, folder) in self.folders_of("values") {
                let files = folder.list(&self.storage).unwrap_or_else(|error| {
                    values.broken.push(BrokenFile { rank, source: None, error });
                    Vec::new()
                });
                for (name, path) in files {
                    if name.ends_with(".xml") && self.storage.is_file(&path) {
                        values.read(&self.storage, path, rank);
                    }
                }
            }
            values
        })
    }

    /// The `values` files that have been read.
    pub(super) fn value_files(&self) -> &[PathBuf] {
        self.values.get().map_or(&[], |values| &values.files)
    }

    pub(super) fn document(&self, path: &Path) -> Result<Rc<Element>, ResourceError> {
        cached(&self.documents, path, |path| xml::parse(&Source::read(&self.storage, path)?))
    }

    pub(super) fn font(&self, path: &Path) -> Result<Typeface, ResourceError> {
        cached(&self.fonts, path, |path| font_files::load(&self.storage, path))
    }

    pub(super) fn image(&self, path: &Path) -> Result<Rc<ImageFile>, ResourceError> {
        let open = |path: &Path| ImageFile::open(&self.storage, &self.decoded_images, path);
        cached(&self.images, path, |path| open(path).map(Rc::new))
    }

    pub(super) fn nine_patch(&self, path: &Path) -> Result<Image, ResourceError> {
        cached(&self.nine_patches, path, |path| images::decode_nine_patch(&self.storage, path))
    }
}

impl Folder {
    /// By resource name, which ends at the first dot.
    fn files(&self, storage: &Storage) -> Result<&Files, ResourceError> {
        let files = self.files.get_or_init(|| {
            let named = |(file_name, path): (String, PathBuf)| {
                let (name, extension) = file_name.split_once('.')?;
                // Leaves out editors' copies, such as `main.xml~` and `main.xml.orig`.
                let extension = extension.strip_prefix("9.").unwrap_or(extension);
                let is_resource = extension.bytes().all(|byte| byte.is_ascii_alphanumeric());
                (is_resource && storage.is_file(&path)).then(|| (name.to_owned(), path.into()))
            };
            Ok(self.list(storage)?.into_iter().filter_map(named).collect())
        });
        files.as_ref().map_err(Clone::clone)
    }

    fn list(&self, storage: &Storage) -> Result<Vec<(String, PathBuf)>, ResourceError> {
        if storage.is_file(&self.path) {
            return Ok(Vec::new());
        }
        let unreadable = |cause| format!("cannot be listed: {cause}");
        storage
            .list(&self.path)
            .map_err(|cause| ResourceError::new(Some(&self.path), unreadable(cause)))
    }
}

impl Values {
    fn read(&mut self, storage: &Storage, path: PathBuf, rank: usize) {
        let source = Source::read(storage, &path);
        let parsed = source.clone().and_then(|source| xml::parse(&source));
        let checked = parsed.and_then(|root| match &*root.name {
            "resources" => Ok(root),
            _ => Err(root.place.error("the root of a values file must be <resources>")),
        });
        match checked {
            Ok(root) => self.entries.add(&root, rank),
            Err(error) => {
                let source = source.ok().or_else(|| Source::read_lossy(storage, &path));
                self.broken.push(BrokenFile { rank, source, error });
            }
        }
        self.files.push(path);
    }
}

fn cached<T: Clone>(
    cache: &Cache<T>,
    path: &Path,
    read: impl FnOnce(&Path) -> Result<T, ResourceError>,
) -> Result<T, ResourceError> {
    cache.borrow_mut().entry(path.to_owned()).or_insert_with(|| read(path)).clone()
}
