//! Values to bytes and back.
//!
//! This is not serde, for two reasons: fonts and images are written once and then named by number,
//! which needs state that serde cannot pass, and a file format must not change when a Rust type is
//! rearranged.

use std::sync::Arc;

use super::resources::{Numbering, Resources};

/// A value, or a clause that says what is wrong with its bytes.
pub(super) type Decoded<T> = Result<T, String>;

pub(super) struct Encoder<'a> {
    pub(super) bytes: Vec<u8>,
    pub(super) numbering: &'a mut Numbering,
}

pub(super) struct Decoder<'a> {
    pub(super) bytes: &'a [u8],
    pub(super) resources: &'a mut Resources,
}

impl Encoder<'_> {
    /// Writes a count and then the items, as a `Vec` is written.
    pub(super) fn put_all<'i, T: Wire + 'i>(
        &mut self,
        items: impl IntoIterator<Item = &'i T, IntoIter: ExactSizeIterator>,
    ) {
        let items = items.into_iter();
        // A count that does not fit belongs to a record that is refused for its length.
        (items.len() as u32).put(self);
        for item in items {
            item.put(self);
        }
    }
}

impl Decoder<'_> {
    pub(super) fn get<T: Wire>(&mut self) -> Decoded<T> {
        T::get(self)
    }

    /// Reads a value that only files of `version` or later hold.
    pub(super) fn get_since<T: Wire + Default>(&mut self, version: u32) -> Decoded<T> {
        if self.resources.version >= version { self.get() } else { Ok(T::default()) }
    }
}

/// Something with a layout in a capture. Each value takes at least one byte.
pub(super) trait Wire: Sized {
    fn put(&self, out: &mut Encoder<'_>);
    fn get(from: &mut Decoder<'_>) -> Decoded<Self>;
}

/// Lays out a struct as its fields in the order given. Those after `since N:` are in no file older
/// than version N, where they have their default values.
macro_rules! fields {
    ($($type:ident {
        $($field:ident),* $(,)? $(; since $version:literal: $($added:ident),* $(,)?)*
    })*) => {$(
        impl $crate::capture::wire::Wire for $type {
            fn put(&self, out: &mut $crate::capture::wire::Encoder<'_>) {
                $(self.$field.put(out);)*
                $($(self.$added.put(out);)*)*
            }

            fn get(from: &mut $crate::capture::wire::Decoder<'_>) -> Result<Self, String> {
                Ok(Self {
                    $($field: from.get()?,)*
                    $($($added: from.get_since($version)?,)*)*
                })
            }
        }
    )*};
}

/// Lays out an enum as a byte for the variant, and then the variant's fields.
macro_rules! tagged {
    ($($type:ident { $(
        $tag:literal => $variant:ident $(($($item:ident),*))? $({ $($field:ident),* })?
    ),* $(,)? })*) => {$(
        impl $crate::Variants for $type {
            const NAMES: &[&str] = &[$(stringify!($variant)),*];
        }

        impl $crate::capture::wire::Wire for $type {
            fn put(&self, out: &mut $crate::capture::wire::Encoder<'_>) {
                match self {$(
                    Self::$variant $(($($item),*))? $({ $($field),* })? => {
                        out.bytes.push($tag);
                        $($($item.put(out);)*)?
                        $($($field.put(out);)*)?
                    }
                )*}
            }

            fn get(from: &mut $crate::capture::wire::Decoder<'_>) -> Result<Self, String> {
                match from.get::<u8>()? {
                    $($tag => {
                        $($(let $item = from.get()?;)*)?
                        $($(let $field = from.get()?;)*)?
                        Ok(Self::$variant $(($($item),*))? $({ $($field),* })?)
                    })*
                    tag => Err(format!("there is no {} number {tag}", stringify!($type))),
                }
            }
        }
    )*};
}

/// Lays out a type as another that it converts to and from.
macro_rules! converted {
    ($($type:ty as $wire:ty: $to:expr, $from:expr;)*) => {$(
        impl $crate::capture::wire::Wire for $type {
            fn put(&self, out: &mut $crate::capture::wire::Encoder<'_>) {
                let to: fn(&Self) -> $wire = $to;
                to(self).put(out);
            }

            fn get(from: &mut $crate::capture::wire::Decoder<'_>) -> Result<Self, String> {
                from.get::<$wire>().map($from)
            }
        }
    )*};
}

pub(super) use {converted, fields, tagged};

macro_rules! numbers {
    ($($type:ty)*) => {$(
        impl Wire for $type {
            fn put(&self, out: &mut Encoder<'_>) {
                out.bytes.extend_from_slice(&self.to_le_bytes());
            }

            fn get(from: &mut Decoder<'_>) -> Decoded<Self> {
                let (bytes, rest) = from.bytes.split_first_chunk().ok_or("it ends inside a value")?;
                from.bytes = rest;
                Ok(Self::from_le_bytes(*bytes))
            }
        }
    )*};
}

numbers! { u8 u16 u32 u64 i32 f32 f64 }

impl Wire for bool {
    fn put(&self, out: &mut Encoder<'_>) {
        u8::from(*self).put(out);
    }

    fn get(from: &mut Decoder<'_>) -> Decoded<Self> {
        match from.get::<u8>()? {
            0 => Ok(false),
            1 => Ok(true),
            byte => Err(format!("{byte} is neither true nor false")),
        }
    }
}

impl<T: Wire> Wire for Option<T> {
    fn put(&self, out: &mut Encoder<'_>) {
        self.is_some().put(out);
        if let Some(value) = self {
            value.put(out);
        }
    }

    fn get(from: &mut Decoder<'_>) -> Decoded<Self> {
        let is_some: bool = from.get()?;
        if is_some { Ok(Some(from.get()?)) } else { Ok(None) }
    }
}

impl<T: Wire> Wire for Vec<T> {
    fn put(&self, out: &mut Encoder<'_>) {
        out.put_all(self);
    }

    /// The count is not trusted: the vector grows only as items are really read.
    fn get(from: &mut Decoder<'_>) -> Decoded<Self> {
        (0..from.get::<u32>()?).map(|_| from.get()).collect()
    }
}

impl<T: Wire> Wire for Box<[T]> {
    fn put(&self, out: &mut Encoder<'_>) {
        out.put_all(self.iter());
    }

    fn get(from: &mut Decoder<'_>) -> Decoded<Self> {
        from.get().map(Vec::into_boxed_slice)
    }
}

impl<T: Wire + Copy + Default, const N: usize> Wire for [T; N] {
    fn put(&self, out: &mut Encoder<'_>) {
        for item in self {
            item.put(out);
        }
    }

    fn get(from: &mut Decoder<'_>) -> Decoded<Self> {
        let mut items = [T::default(); N];
        for item in &mut items {
            *item = from.get()?;
        }
        Ok(items)
    }
}

impl<A: Wire, B: Wire> Wire for (A, B) {
    fn put(&self, out: &mut Encoder<'_>) {
        self.0.put(out);
        self.1.put(out);
    }

    fn get(from: &mut Decoder<'_>) -> Decoded<Self> {
        Ok((from.get()?, from.get()?))
    }
}

impl<T: Wire> Wire for Arc<T> {
    fn put(&self, out: &mut Encoder<'_>) {
        T::put(self, out);
    }

    fn get(from: &mut Decoder<'_>) -> Decoded<Self> {
        from.get().map(Self::new)
    }
}
