//! The fields of spans and events.

use std::fmt;

use serde_json::{Map, Value};
use tracing::field::{Field, Visit};

/// Tells frames apart, oldest first. The number alone would not: each window counts its own.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct FrameKey {
    began_ns: u64,
    number: u64,
}

/// The fields of a span or an event, as JSON.
#[derive(Default)]
pub(super) struct Fields(pub(super) Map<String, Value>);

impl Fields {
    pub(super) fn frame_key(&self) -> Option<FrameKey> {
        let field = |name| self.0.get(name)?.as_u64();
        Some(FrameKey { began_ns: field("began_ns")?, number: field("frame")? })
    }
}

impl Visit for Fields {
    fn record_u64(&mut self, field: &Field, value: u64) {
        self.0.insert(field.name().into(), value.into());
    }

    fn record_i64(&mut self, field: &Field, value: i64) {
        self.0.insert(field.name().into(), value.into());
    }

    fn record_f64(&mut self, field: &Field, value: f64) {
        self.0.insert(field.name().into(), value.into());
    }

    fn record_str(&mut self, field: &Field, value: &str) {
        self.0.insert(field.name().into(), value.into());
    }

    fn record_debug(&mut self, field: &Field, value: &dyn fmt::Debug) {
        self.record_str(field, &format!("{value:?}"));
    }
}
