//! The trace that Perfetto opens.

use serde_json::Value;
use tracing::{info, info_span, subscriber::with_default};
use tracing_subscriber::prelude::*;
use viewroot::timing::Trace;

use crate::support::Project;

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

#[test]
fn arrows_keep_to_their_window_when_frame_numbers_repeat() {
    let trace = Trace::new(Vec::new());
    let record = |frame: u64, began_ns: u64| {
        drop(info_span!("Choreographer#doFrame", frame, began_ns).entered())
    };
    let draw =
        |frame: u64, began_ns: u64| drop(info_span!("DrawFrames", frame, began_ns).entered());
    with_default(tracing_subscriber::registry().with(trace.clone()), || {
        // An older window's frames, which never reach the render thread.
        (2..1000).for_each(|frame| record(frame, frame));
        record(1, 2000);
        record(1, 3000);
        draw(1, 2000);
        draw(1, 3000);
    });

    let events = events(&trace.finish().unwrap());
    let slice_at = |end: &Value| {
        events.iter().find(|event| event["ph"] == "B" && event["ts"] == end["ts"]).unwrap()
    };
    let ends = events.iter().filter(|event| event["ph"] == "s" || event["ph"] == "f");
    let began: Vec<_> = ends.map(|end| &slice_at(end)["args"]["began_ns"]).collect();
    assert_eq!(began, [2000, 2000, 3000, 3000]);
}

#[test]
fn a_frame_is_on_two_named_threads_joined_by_an_arrow_and_has_counters() {
    let project = Project::new();
    project.run("demo --headless --frames 3 --size 480x320 --renderer software --trace t.json", 0);
    let events = events(project.read("t.json").as_bytes());
    let find = |test: &dyn Fn(&Value) -> bool| events.iter().find(|event| test(event)).unwrap();
    let span = |name: &str| find(&|event| event["name"] == name && event["args"]["frame"] == 1);
    let thread = |span: &Value| {
        &find(&|event| event["name"] == "thread_name" && event["tid"] == span["tid"])["args"]["name"]
    };

    for name in
        ["Choreographer#doFrame", "input", "animation", "traversal", "measure", "layout", "draw"]
    {
        assert_eq!(thread(span(name)), "main", "{name}");
    }
    for name in ["DrawFrames", "syncFrameState", "Drawing", "swapBuffers"] {
        assert_eq!(thread(span(name)), "RenderThread", "{name}");
    }
    let (tail, head) = (find(&|event| event["ph"] == "s"), find(&|event| event["ph"] == "f"));
    assert_eq!(tail["id"], head["id"]);
    for (end, span) in [(tail, span("Choreographer#doFrame")), (head, span("DrawFrames"))] {
        assert_eq!([&end["tid"], &end["ts"]], [&span["tid"], &span["ts"]]);
    }
    let counter =
        |name| &find(&|event| event["ph"] == "C" && event["name"] == name)["args"]["value"];
    assert_eq!(counter("pixels_damaged"), 480 * 320);
    for name in ["views_measured", "lists_recorded", "ops_replayed", "cache_bytes"] {
        assert!(counter(name).as_u64().unwrap() > 0, "{name}");
    }
}
