//! The trace that Perfetto opens.

use serde_json::Value;
use tracing::{info, info_span, subscriber::with_default};
use tracing_subscriber::prelude::*;
use viewroot::timing::Trace;

/// The events of a trace, having checked that on each thread every slice ends.
pub(crate) fn events(json: &[u8]) -> Vec<Value> {
    let trace: Value = serde_json::from_slice(json).expect("a trace is whole JSON");
    let events = trace["traceEvents"].as_array().unwrap().clone();
    let threads = |phase| {
        let of_phase = events.iter().filter(|event| event["ph"] == phase);
        let mut threads: Vec<_> = of_phase.map(|event| event["tid"].as_u64()).collect();
        threads.sort();
        threads
    };
    assert_eq!(threads("B"), threads("E"));
    events
}

#[test]
fn finishing_ends_open_slices_and_keeps_text_as_text() {
    let trace = Trace::new(Vec::new());
    let json = with_default(tracing_subscriber::registry().with(trace.clone()), || {
        let _open = info_span!("outer", file = "a\"b\n").entered();
        info!("say \"when\"");
        trace.finish().unwrap()
    });

    let events = events(&json);
    assert!(
        events.iter().any(|event| event["name"] == "outer" && event["args"]["file"] == "a\"b\n")
    );
    assert!(events.iter().any(|event| event["ph"] == "i" && event["name"] == "say \"when\""));
}

#[test]
fn a_failed_write_is_reported_at_the_end() {
    let trace = Trace::new(std::io::Cursor::new([0; 200]));
    with_default(tracing_subscriber::registry().with(trace.clone()), || {
        (0..10).for_each(|_| info_span!("work").in_scope(|| ()));
    });
    assert_eq!(trace.finish().unwrap_err().kind(), std::io::ErrorKind::WriteZero);
}
