//! The capture format: what goes in comes out, and a bad file is refused with its reason.

use std::{io, sync::Arc};

use viewroot_display_list::*;

use crate::samples::{effects, everything};

const VERSION_1: &[u8] = include_bytes!("../data/version-1.vrcap");
const VERSION_2: &[u8] = include_bytes!("../data/version-2.vrcap");
const HEADER: usize = 12;

fn font() -> Font {
    Font::new(b"a stand-in for a font file", 2, vec![(*b"wght", 500.0)])
}

fn image() -> Image {
    Image::from_premultiplied(Size::new(2, 1), vec![1, 2, 3, 4, 5, 6, 7, 8]).unwrap()
}

/// One pixel, with `level` in every channel.
fn dot(level: u8) -> Image {
    Image::from_premultiplied(Size::new(1, 1), vec![level; 4]).unwrap()
}

fn write(frames: impl IntoIterator<Item = Frame>) -> Vec<u8> {
    let mut writer = CaptureWriter::new(Vec::new()).unwrap();
    frames.into_iter().for_each(|frame| writer.write_frame(&frame).unwrap());
    writer.finish().unwrap()
}

fn read(file: &[u8]) -> Result<Vec<CaptureEntry>, CaptureError> {
    CaptureReader::new(file)?.collect()
}

fn refusal(file: &[u8]) -> String {
    read(file).unwrap_err().to_string()
}

fn drawing(draw: impl FnOnce(&mut Recorder)) -> Frame {
    let mut recorder = Recorder::new();
    draw(&mut recorder);
    let changes = vec![(NodeId::new(0), NodeChange::DisplayList(Arc::new(recorder.finish())))];
    with!(Frame::default(), changes = changes)
}

fn ops(frame: &Frame, section: Section) -> impl Iterator<Item = &Op> {
    let lists = frame.changes.iter().filter_map(|(_, change)| match change {
        NodeChange::DisplayList(list) => Some(list),
        _ => None,
    });
    lists.flat_map(move |list| list.ops(section)).map(|recorded| &recorded.op)
}

/// A record with a correct length and checksum, whatever it holds.
fn record(kind: u8, body: &[u8]) -> Vec<u8> {
    let bytes = [&[kind][..], &(body.len() as u32).to_le_bytes(), body].concat();
    [&bytes[..], &crc32fast::hash(&bytes).to_le_bytes()].concat()
}

fn records(file: &[u8]) -> Vec<(u8, Vec<u8>)> {
    let (mut rest, mut all) = (&file[HEADER..], Vec::new());
    while let [kind, a, b, c, d, after @ ..] = rest {
        let (body, after) = after.split_at(u32::from_le_bytes([*a, *b, *c, *d]) as usize);
        all.push((*kind, body.to_vec()));
        rest = &after[4..];
    }
    all
}

#[test]
fn the_writer_still_makes_the_version_2_file() {
    let (font, queue) = (font(), BufferQueue::new());
    let mut writer = CaptureWriter::new(Vec::new()).unwrap();
    writer.write_frame(&everything(&font, &image())).unwrap();
    queue.queue(dot(1));
    writer.write_frame(&effects(&font, &queue)).unwrap();
    queue.queue(dot(2));
    writer.write_pulse(Timestamp::from_nanos(99)).unwrap();
    writer.write_stopped(true).unwrap();
    drop(queue);
    writer.write_frame(&Frame::default()).unwrap();
    let file = writer.finish().unwrap();
    assert!(file == VERSION_2, "the format has changed");
}

#[test]
fn the_version_2_file_reads_as_what_was_written() {
    use CaptureEntry::{Frame, Pulse, Queued, Stopped};
    let entries = read(VERSION_2).unwrap();
    let [Frame(old), Queued(queue, first), Frame(new), Queued(same, second), rest @ ..] =
        &entries[..]
    else {
        panic!("{entries:?}")
    };
    let ops: Vec<_> = ops(old, Section::Foreground).chain(ops(new, Section::Content)).collect();
    let [_, _, _, _, Op::Image { image, .. }, Op::Glyphs(run, ..), .., Op::Surface(drawn, _)] =
        ops[..]
    else {
        panic!("{ops:?}")
    };
    let font = &run.style().font;

    assert_eq!(format!("{old:?}"), format!("{:?}", everything(font, image)));
    assert_eq!(format!("{new:?}"), format!("{:?}", effects(font, queue)));
    assert!(queue == same && queue == drawn);
    assert_eq!((first.premultiplied(), second.premultiplied()), (&[1; 4][..], &[2; 4][..]));
    assert!(matches!(rest, [Pulse(_), Stopped(true), Frame(_)]), "{rest:?}");
}

#[test]
fn only_the_latest_image_of_a_surface_is_saved_and_only_once() {
    let queue = BufferQueue::new();
    let mut writer = CaptureWriter::new(Vec::new()).unwrap();
    writer.write_frame(&drawing(|canvas| canvas.draw_surface(&queue, EVERYWHERE))).unwrap();
    queue.queue(dot(1));
    queue.queue(dot(2));
    writer.write_pulse(Timestamp::from_nanos(1)).unwrap();
    writer.write_pulse(Timestamp::from_nanos(2)).unwrap();

    use CaptureEntry::{Frame, Pulse, Queued};
    let entries = read(&writer.finish().unwrap()).unwrap();
    let [Frame(_), Queued(_, image), Pulse(_), Pulse(_)] = &entries[..] else {
        panic!("{entries:?}")
    };
    assert_eq!(image.premultiplied(), [2; 4]);
}

#[test]
fn the_reader_lets_go_of_the_images_of_a_surface_that_runs_with_no_frames_and_then_goes() {
    let queue = BufferQueue::new();
    let mut writer = CaptureWriter::new(Vec::new()).unwrap();
    writer.write_frame(&drawing(|canvas| canvas.draw_surface(&queue, EVERYWHERE))).unwrap();
    for level in 0..50 {
        queue.queue(dot(level));
        writer.write_pulse(Timestamp::from_nanos(level.into())).unwrap();
    }
    drop(queue);
    writer.write_frame(&Frame::default()).unwrap();
    let capture = writer.finish().unwrap();

    let mut reader = CaptureReader::new(&capture[..]).unwrap();
    let mut images = Vec::new();
    for entry in reader.by_ref() {
        if let CaptureEntry::Queued(queue, image) = entry.unwrap() {
            images.push(image.downgrade());
            queue.queue(image);
            assert_eq!(images.iter().filter(|image| image.is_alive()).count(), 1);
        }
    }
    assert_eq!(images.len(), 50);
    assert!(!images.iter().any(WeakImage::is_alive));
}

#[test]
fn a_chain_of_effects_past_the_limit_is_refused_whichever_way_it_leans() {
    let blur = || RenderEffect::blur(1.0, 1.0, EdgeTreatment::Clamp);
    let capture = |length: usize, link: &dyn Fn(RenderEffect) -> RenderEffect| {
        let effect = (1..length).fold(blur(), |chain, _| link(chain));
        let properties = with!(RenderProperties::default(), effect = Some(Arc::new(effect)));
        let changes = vec![(NodeId::new(0), NodeChange::Properties(properties))];
        write([with!(Frame::default(), changes = changes)])
    };
    let outward = |chain| RenderEffect::chain(blur(), chain);
    let inward = |chain| RenderEffect::chain(chain, blur());

    for link in [&outward as &dyn Fn(_) -> _, &inward] {
        assert!(read(&capture(256, link)).is_ok());
        assert!(refusal(&capture(257, link)).ends_with("effects chain past the limit of 256"));
    }
}

#[test]
fn the_version_1_file_reads_as_what_was_written() {
    let entries = read(VERSION_1).unwrap();
    let [CaptureEntry::Frame(frame), CaptureEntry::Pulse(vsync), CaptureEntry::Stopped(true)] =
        &entries[..]
    else {
        panic!("{entries:?}")
    };
    let ops: Vec<_> = ops(frame, Section::Foreground).collect();
    let [_, _, _, _, Op::Image { image: read_image, .. }, Op::Glyphs(run, ..), ..] = ops[..] else {
        panic!("{ops:?}")
    };
    let read_font = &run.style().font;

    assert_eq!(vsync.as_nanos(), 99);
    assert_eq!(format!("{frame:?}"), format!("{:?}", everything(read_font, read_image)));
    assert_eq!(run.glyphs()[1], Glyph { id: 7, position: Point::new(21.0, 31.5) });
    assert_eq!(read_image.premultiplied(), image().premultiplied());
    assert_eq!((read_font.file(), read_font.index()), (font().file(), 2));
    assert_eq!(read_font.variations(), font().variations());
}

#[test]
fn font_files_and_images_are_written_once() {
    let file: Arc<[u8]> = vec![7; 100_000].into();
    let weights = [400.0, 700.0].map(|weight| Font::new(file.clone(), 0, vec![(*b"wght", weight)]));
    let image = Image::from_rgba(Size::new(250, 100), file.to_vec()).unwrap();

    let capture = write((0..6).map(|index| everything(&weights[index % 2], &image)));

    assert!((200_000..250_000).contains(&capture.len()), "{} bytes", capture.len());
    assert_eq!(read(&capture).unwrap().len(), 6);
}

#[test]
fn the_reader_lets_go_of_the_images_that_the_program_did() {
    let frame = |_| drawing(|canvas| canvas.draw_image(&image(), EVERYWHERE, &Paint::default()));
    let capture = write((0..10).map(frame));
    let mut reader = CaptureReader::new(&capture[..]).unwrap();

    let handle = |entry| match entry {
        Ok(CaptureEntry::Frame(frame)) => match ops(&frame, Section::Content).next() {
            Some(Op::Image { image, .. }) => image.downgrade(),
            other => panic!("{other:?}"),
        },
        other => panic!("{other:?}"),
    };
    let images: Vec<_> = reader.by_ref().map(handle).collect();

    assert_eq!((images.len(), images.iter().filter(|image| image.is_alive()).count()), (10, 1));
}

#[test]
fn a_foreign_or_newer_file_is_named_as_such() {
    for foreign in [&b""[..], b"\x89PNG\r\n\x1a\n and more", b"<?xml version=\"1.0\"?>", b"hi"] {
        assert_eq!(refusal(foreign), "not a viewroot capture");
    }
    let newer = [&VERSION_1[..8], &[3, 0, 0, 0], &VERSION_1[HEADER..]].concat();
    let expected = "the capture is in format version 3, and this viewroot reads 1 to 2";
    assert_eq!(refusal(&newer), expected);
}

#[test]
fn a_file_cut_anywhere_gives_its_whole_frames_and_then_says_so() {
    let capture = write([Frame::default(), Frame::default()]);
    for length in 1..capture.len() {
        let error = read(&capture[..length]).unwrap_err();
        assert!(matches!(error, CaptureError::Truncated { offset, .. } if offset == length as u64));
    }
    let cut = &capture[..capture.len() - 20];
    let outcomes: Vec<_> = CaptureReader::new(cut).unwrap().map(|entry| entry.is_ok()).collect();
    assert_eq!(outcomes, [true, false]);
    assert!(refusal(cut).ends_with("after 1 whole frames"));
}

#[test]
fn no_flipped_bit_goes_unnoticed() {
    for sample in [VERSION_1, VERSION_2] {
        for index in 0..sample.len() {
            let mut file = sample.to_vec();
            file[index] ^= 1 << (index % 8);
            assert!(read(&file).is_err(), "byte {index}");
        }
    }
}

#[test]
fn records_with_good_checksums_and_any_byte_wrong_are_read_or_refused() {
    let (records, mut refused) = (records(VERSION_2), 0);
    for (changed, (kind, body)) in records.iter().enumerate() {
        let before = records[..changed].iter().flat_map(|(kind, body)| record(*kind, body));
        let before: Vec<_> = VERSION_2[..HEADER].iter().copied().chain(before).collect();
        for index in 0..body.len() {
            let mut body = body.clone();
            body[index] = [0xff, body[index] ^ 1][index % 2];
            match read(&[&before[..], &record(*kind, &body), &record(0, &[])].concat()) {
                Ok(_) => {}
                Err(CaptureError::Damaged { .. }) => refused += 1,
                Err(other) => panic!("{other}"),
            }
        }
    }
    assert!(refused > 100);
}

#[test]
fn claims_of_great_size_are_refused_by_name() {
    let with = |bytes: &[u8]| refusal(&[&VERSION_1[..HEADER], bytes].concat());
    let huge_image = [&[0; 8][..], &20_000_i32.to_le_bytes().repeat(2)].concat();
    let countless_changes = [&[0; 21][..], &[0xff; 4]].concat();
    let far_node = with!(Frame::default(), root = Some(NodeId::new(u32::MAX)));
    let layers =
        drawing(|canvas| (0..300).for_each(|_| canvas.save_layer(EVERYWHERE, &Paint::default())));

    assert!(with(&[1, 0xff, 0xff, 0xff, 0xff]).ends_with("past the limit of 1 GiB"));
    assert!(with(&record(6, &huge_image)).contains("20000 x 20000 pixels is outside the limit"));
    assert!(with(&record(1, &countless_changes)).ends_with("at byte 12: it ends inside a value"));
    assert!(refusal(&write([far_node])).contains("node 4294967295 is past the limit"));
    for nested in [layers, drawing(|canvas| (0..300).for_each(|_| canvas.clip_rect(EVERYWHERE)))] {
        assert!(refusal(&write([nested])).ends_with("layers and clips nest past the limit of 256"));
    }
    assert!(refusal(&VERSION_1.repeat(2)).ends_with("yet the file goes on"));
}

#[test]
fn a_full_disk_is_an_error() {
    let mut room = [0; 40];
    let error =
        CaptureWriter::new(&mut room[..]).unwrap().write_frame(&Frame::default()).unwrap_err();
    assert!(matches!(error, CaptureError::Io(error) if error.kind() == io::ErrorKind::WriteZero));
}
