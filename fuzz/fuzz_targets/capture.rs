//! A capture file. Whatever can be read can be written, and reads back the same.

#![no_main]

use viewroot_display_list::{CaptureEntry, CaptureReader, CaptureWriter};

const HEADER: usize = 12;

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    drop(rewrite(input));
    let (once, entries) = rewrite(&with_right_checksums(input));
    assert_eq!(rewrite(&once), (once, entries));
});

/// Without this, nearly every mutation would stop at its record's checksum.
fn with_right_checksums(input: &[u8]) -> Vec<u8> {
    let (mut file, mut start) = (input.to_vec(), HEADER);
    while let Some(&[_, a, b, c, d]) = file.get(start..start + 5) {
        let end = start + 5 + u32::from_le_bytes([a, b, c, d]) as usize;
        let Some(record) = file.get_mut(start..end + 4) else { break };
        let (bytes, checksum) = record.split_at_mut(end - start);
        checksum.copy_from_slice(&crc32fast::hash(bytes).to_le_bytes());
        start = end + 4;
    }
    file
}

/// A new file of the entries before the first error, and how many they are. Queued images are not
/// counted: of several for one surface, the writer saves only the latest.
fn rewrite(file: &[u8]) -> (Vec<u8>, usize) {
    let reader = CaptureReader::new(file).into_iter().flatten();
    let entries: Vec<_> = reader.map_while(Result::ok).collect();
    let mut writer = CaptureWriter::new(Vec::new()).unwrap();
    for entry in &entries {
        match entry {
            CaptureEntry::Frame(frame) => writer.write_frame(frame).unwrap(),
            CaptureEntry::Pulse(vsync) => writer.write_pulse(*vsync).unwrap(),
            CaptureEntry::Stopped(stopped) => writer.write_stopped(*stopped).unwrap(),
            CaptureEntry::Queued(queue, image) => queue.queue(image.clone()),
            _ => unreachable!("a kind of entry that this target does not know"),
        }
    }
    let counted = entries.iter().filter(|entry| !matches!(entry, CaptureEntry::Queued(..)));
    (writer.finish().unwrap(), counted.count())
}
