//! Image files. Inflating reads a file's header, and its pixels are decoded when they are drawn.

use std::{
    cell::{Cell, OnceCell, RefCell},
    fmt,
    path::Path,
    rc::Rc,
};

use viewroot_display_list::{Image, Size};
use viewroot_style::internal::ImageSource;

use super::{
    diagnostic::{ResourceError, Warning, WarningKind, printable},
    image_cache::ImageCache,
    storage::Storage,
};
use crate::decode::{self, Defect, Header};

/// What stands in for an image that cannot be decoded. It is opaque, as the header may have promised.
const BLANK: [u8; 4] = [0x80, 0x80, 0x80, 0xff];

pub(crate) type WarningListener = Rc<dyn Fn(&Warning)>;

/// A file whose header has been read.
pub(super) struct ImageFile {
    path: Rc<Path>,
    header: Header,
    storage: Rc<Storage>,
    cache: Rc<RefCell<ImageCache>>,
    /// Known once it has been decoded.
    is_opaque: OnceCell<bool>,
    /// What decoding it found to be wrong.
    fault: OnceCell<ImageFault>,
}

pub(super) struct ImageFault {
    /// `Missing` if nothing of the image can be shown.
    pub kind: WarningKind,
    pub message: String,
}

impl ImageFile {
    pub(super) fn open(
        storage: &Rc<Storage>,
        cache: &Rc<RefCell<ImageCache>>,
        path: &Path,
    ) -> Result<Self, ResourceError> {
        let file = storage.open(path).map_err(|cause| undecodable(path, cause))?;
        Ok(Self {
            path: path.into(),
            header: decode::read_header(file).map_err(|cause| undecodable(path, cause))?,
            storage: storage.clone(),
            cache: cache.clone(),
            is_opaque: OnceCell::new(),
            fault: OnceCell::new(),
        })
    }

    /// Decodes the file, unless that has been done, and returns what is wrong with it.
    pub(super) fn check(&self) -> Option<&ImageFault> {
        if self.is_opaque.get().is_none() {
            // Shrinking saves time, but could hide a pixel that is not opaque.
            self.decode(if self.header.has_alpha { 1 } else { 16 });
        }
        self.fault.get()
    }

    fn image(&self, divisor: u32) -> Image {
        let key = (self.path.clone(), divisor);
        if let Some(image) = self.cache.borrow_mut().get(&key) {
            return image;
        }
        let image = self.decode(divisor);
        self.cache.borrow_mut().insert(key, image.clone());
        image
    }

    fn decode(&self, divisor: u32) -> Image {
        let _span = tracing::info_span!("decodeBitmap").entered();
        let image = self.try_decode(divisor).unwrap_or_else(|cause| {
            self.note_fault(
                WarningKind::Missing,
                format_args!("cannot be decoded, and is drawn grey: {cause}"),
            );
            Image::from_premultiplied(Size::splat(1), BLANK.into()).expect("a pixel has four bytes")
        });
        // Averaging can round a pixel that is nearly opaque up, which nobody could see.
        self.is_opaque.get_or_init(|| image.is_opaque());
        image
    }

    fn try_decode(&self, divisor: u32) -> Result<Image, Box<dyn std::error::Error>> {
        let decoded = decode::decode(&self.storage.read(&self.path)?, divisor)?;
        match decoded.defect {
            Some(Defect::Damaged(cause)) => {
                self.note_fault(
                    WarningKind::Approximated,
                    format_args!("is damaged, and is drawn only in part: {cause}"),
                );
            }
            Some(Defect::BadProfile(cause)) => {
                self.note_fault(
                    WarningKind::Approximated,
                    format_args!("is drawn without its colour profile: {cause}"),
                );
            }
            None => {}
        }
        Ok(decoded.image)
    }

    fn note_fault(&self, kind: WarningKind, fault: fmt::Arguments) {
        let message = printable(&format!("{} {fault}", self.path.display()));
        self.fault.get_or_init(|| ImageFault { kind, message });
    }
}

/// One reference to an image file, which is where a fault in the file is reported.
pub(super) struct ImageReference {
    pub image: Rc<ImageFile>,
    /// The XML file and line that name the image. `None` once there is nothing more to report.
    pub location: Cell<Option<(Box<Path>, usize)>>,
    pub listener: Option<WarningListener>,
}

impl ImageReference {
    fn report_fault(&self) {
        let Some(fault) = self.image.fault.get() else { return };
        let Some((file, line)) = self.location.take() else { return };
        let warning =
            Warning { kind: fault.kind, file: file.into(), line, message: fault.message.clone() };
        match &self.listener {
            Some(listener) => listener(&warning),
            None => tracing::warn!("{warning}"),
        }
    }
}

impl ImageSource for ImageReference {
    fn size(&self) -> Size {
        self.image.header.size
    }

    fn is_opaque(&self) -> bool {
        if !self.image.header.has_alpha {
            return true;
        }
        // Many files have an alpha channel that they do not use, and only their pixels tell.
        self.image.check();
        self.image.is_opaque.get() == Some(&true)
    }

    fn image(&self, divisor: u32) -> Image {
        let image = self.image.image(divisor);
        self.report_fault();
        image
    }
}

impl fmt::Debug for ImageReference {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.image.path.fmt(f)
    }
}

/// A nine-patch is decoded at once, since layout needs the marks on its frame.
pub(super) fn decode_nine_patch(storage: &Storage, path: &Path) -> Result<Image, ResourceError> {
    let bytes = storage.read(path).map_err(|cause| undecodable(path, cause))?;
    decode::decode_verbatim(&bytes).map_err(|cause| undecodable(path, cause))
}

fn undecodable(path: &Path, cause: impl fmt::Display) -> ResourceError {
    ResourceError::new(Some(path), format!("cannot be decoded: {cause}"))
}
