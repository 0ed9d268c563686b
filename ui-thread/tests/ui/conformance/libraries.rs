//! `ConstraintLayout`, `GridLayout` and `FlexboxLayout`, and the figures that `make fidelity` prints.

use std::{env, fs, path::Path};

use super::{Case, frames, parse};

const CONSTRAINT: &str = include_str!("../../android-layout/constraint.jsonl");
const GRID: &str = include_str!("../../android-layout/grid.jsonl");
const FLEXBOX: &str = include_str!("../../android-layout/flexbox.jsonl");
const MINIMAL: &str = include_str!("../../android-layout/minimal.jsonl");

const FILES: [(&str, &str); 4] =
    [("constraint", CONSTRAINT), ("grid", GRID), ("flexbox", FLEXBOX), ("minimal", MINIMAL)];

/// The name of each case whose frames differ from Android's, and the cause.
const DIFFERENCES: &[(&str, &str)] = &[];

/// What is wrong with a case's outcome, given the cases that are known to differ.
fn fault(case: &Case, differences: &[(&str, &str)]) -> Option<String> {
    let name = &case.name;
    let listed = differences.iter().find(|(listed, _)| listed == name);
    match (case.run(), listed) {
        (Err(report), None) => Some(report),
        (Err(_), Some(_)) => None,
        (Ok(_), Some((_, cause))) => Some(format!("{name} now matches: unlist it ({cause})")),
        (Ok(measures), None) => {
            let allowed = case.measure_calls + flow_count(case);
            (measures > allowed).then(|| format!("{name} took {measures} measures, not {allowed}"))
        }
    }
}

/// AndroidX sizes a flow through a method of its own, which the recordings do not count.
fn flow_count(case: &Case) -> usize {
    case.xml.matches("<androidx.constraintlayout.helper.widget.Flow").count()
}

fn check(lines: &str, count: usize) {
    assert_eq!(lines.lines().count(), count);
    let mut faults: Vec<_> = parse(lines).filter_map(|case| fault(&case, DIFFERENCES)).collect();
    faults.sort_by_key(String::len);
    let shortest = faults[..faults.len().min(3)].join("\n");
    assert!(faults.is_empty(), "{} of {count} fail. The shortest:\n\n{shortest}", faults.len());
}

#[test]
fn constraint() {
    check(CONSTRAINT, 1078);
}

#[test]
fn grid() {
    check(GRID, 174);
}

#[test]
fn flexbox() {
    check(FLEXBOX, 128);
}

#[test]
fn minimal() {
    check(MINIMAL, 24);
}

#[test]
fn a_case_must_differ_if_and_only_if_it_is_listed() {
    let matching = parse(MINIMAL).next().unwrap();
    let differing = Case { width: 1, ..matching.clone() };
    let listed = [(matching.name.as_str(), "a cause")];
    assert!(fault(&matching, &listed).is_some_and(|fault| fault.contains("now matches")));
    assert!(fault(&differing, &[]).is_some());
    assert_eq!(fault(&differing, &listed), None);

    for (name, _) in DIFFERENCES {
        let exists = FILES.iter().any(|(_, lines)| parse(lines).any(|case| case.name == *name));
        assert!(exists, "no case is named {name}");
    }
}

#[derive(Default)]
struct Figures {
    cases: usize,
    exact: usize,
    within_a_pixel: usize,
    measures: usize,
    android_measures: usize,
}

impl Figures {
    fn of(lines: &str) -> Self {
        let mut figures = Self::default();
        for case in parse(lines) {
            let (mut ui, inflated) = case.inflate_with_warnings();
            let measured = ui.settle().measured();
            let ours = frames(&ui, inflated.root);
            let is_near = ours.iter().zip(&case.frames).all(|pair| match pair {
                (Some(a), Some(b)) => a.iter().zip(b).all(|(a, b)| a.abs_diff(*b) <= 1),
                (a, b) => a == b,
            });
            figures.add(&Self {
                cases: 1,
                exact: usize::from(ours == case.frames),
                within_a_pixel: usize::from(is_near && ours.len() == case.frames.len()),
                measures: measured.into_iter().filter(|&id| Some(id) != ui.top_view()).count(),
                android_measures: case.measure_calls,
            });
        }
        figures
    }

    fn add(&mut self, other: &Self) {
        self.cases += other.cases;
        self.exact += other.exact;
        self.within_a_pixel += other.within_a_pixel;
        self.measures += other.measures;
        self.android_measures += other.android_measures;
    }

    fn print(&self, name: &str) {
        let Self { cases, exact, within_a_pixel, measures, android_measures } = *self;
        let [exact, near] = [exact, within_a_pixel].map(|it| 100.0 * it as f64 / cases as f64);
        println!(
            "{name:20} {cases:5} cases {exact:6.1}% exact {near:6.1}% within a pixel \
             {measures:6} measures to Android's {android_measures}"
        );
    }
}

/// `VIEWROOT_MORE_CASES` may name one more file of cases.
#[test]
#[ignore = "`make fidelity` runs it"]
fn figures() {
    println!();
    Figures::of(include_str!("../../android-layout/cases.jsonl")).print("framework");
    let mut files = FILES.map(|(name, lines)| (name.to_owned(), lines.to_owned())).to_vec();
    if let Some(path) = env::var_os("VIEWROOT_MORE_CASES") {
        let name = Path::new(&path).file_stem().unwrap_or_default().to_string_lossy().into_owned();
        files.push((name, fs::read_to_string(&path).unwrap()));
    }
    let mut total = Figures::default();
    for (name, lines) in files {
        let figures = Figures::of(&lines);
        figures.print(&name);
        total.add(&figures);
    }
    total.print("all but framework");
    assert!(total.exact * 100 >= total.cases * 95, "fewer than 95% are exact");
    assert!(total.within_a_pixel * 100 >= total.cases * 98, "fewer than 98% are within a pixel");
}
