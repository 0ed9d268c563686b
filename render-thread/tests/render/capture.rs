//! A capture, played on another renderer, gives the pixels of the run that made it.

use std::io::{self, Write};

use viewroot_display_list::*;
use viewroot_render_thread::{Backend, RenderThread};

use crate::support::{
    dice::seeds,
    edits::{Editor, Mix},
    pictures::at,
    stage::{INTERVAL, PATIENCE, Stage, millis, open},
};

fn replay(file: &[u8], thread: &RenderThread, backend: Backend) -> Vec<Image> {
    let mut renderer = open(thread, backend);
    let play = |entry: Result<CaptureEntry, _>| {
        entry.unwrap().play(&mut renderer).unwrap();
        renderer.read_pixels(PATIENCE).unwrap()
    };
    CaptureReader::new(file).unwrap().map(play).collect()
}

#[test]
fn every_frame_of_a_replayed_capture_has_the_live_runs_pixels() {
    for (seed, backend) in seeds(3).map(|seed| (seed, Backend::Software)).chain([(3, Backend::Gl)])
    {
        let (mut stage, capture) = (Stage::new(112, 84), Capture::start(Vec::new()).unwrap());
        let mut live = capture.tee(open(&stage.thread, backend));
        let mut editor = Editor::new(seed, Mix::Wild, &mut stage);
        let mut pictures = Vec::new();
        for step in 0..12 {
            stage.advance_to(stage.clock.now() + 3 * INTERVAL);
            if step % 4 == 3 {
                live.pulse(stage.clock.now());
            } else {
                (0..3).for_each(|_| editor.edit(&mut stage));
                live.submit(stage.take_frame()).unwrap();
            }
            pictures.push(live.read_pixels(PATIENCE).unwrap());
        }

        let replayed = replay(&capture.finish().unwrap(), &stage.thread, backend);

        assert_eq!(replayed.len(), pictures.len());
        for (step, (replayed, live)) in replayed.iter().zip(&pictures).enumerate() {
            assert!(replayed.premultiplied() == live.premultiplied(), "seed {seed}, step {step}");
        }
    }
}

#[test]
fn frames_that_the_render_thread_drew_by_itself_are_replayed_too() {
    let (mut stage, capture) = (Stage::new(60, 10), Capture::start(Vec::new()).unwrap());
    let renderer = open(&stage.thread, Backend::Software);
    let (remote, mut live) = (renderer.remote(), capture.tee(renderer));
    let dot = stage.add_box(NodeId::new(0), irect(0, 0, 10, 10), Color::RED);
    stage.animate(dot, AnimatedProperty::TranslationX, 50.0, 100);
    live.submit(stage.take_frame()).unwrap();
    live.fence(PATIENCE).unwrap();
    remote.pulse(millis(60));
    live.fence(PATIENCE).unwrap();
    drop(live);

    let last = replay(&capture.finish().unwrap(), &stage.thread, Backend::Software).pop().unwrap();

    assert_eq!([29, 30].map(|x| at(&last, x, 5)), [Color::WHITE, Color::RED]);
}

/// Takes this many bytes, and then is a closed pipe.
#[derive(Debug)]
struct Pipe(usize);

impl Write for Pipe {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0 = self.0.checked_sub(bytes.len()).ok_or(io::ErrorKind::BrokenPipe)?;
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

#[test]
fn drawing_goes_on_when_the_capture_cannot_be_written() {
    let (mut stage, capture) = (Stage::new(8, 8), Capture::start(Pipe(20)).unwrap());
    let mut live = capture.tee(open(&stage.thread, Backend::Software));

    live.submit(stage.take_frame()).unwrap();

    assert_eq!(at(&live.read_pixels(PATIENCE).unwrap(), 4, 4), Color::WHITE);
    assert_eq!(capture.finish().unwrap_err().to_string(), "broken pipe");
    assert!(matches!(capture.finish(), Err(CaptureError::Finished)));
}
