//! `GridLayout`'s main rules, one at a time. `conformance` has Android's own frames.

use crate::containers::{frames_of, refusal};

fn xml(grid: &str, children: &[(i32, i32, &str)]) -> String {
    let prefixed = |words: &str, prefix| -> String {
        let pairs = words.split_whitespace().filter_map(|word| word.split_once('='));
        pairs.map(|(key, value)| format!(" android:{prefix}{key}='{value}'")).collect()
    };
    let child = |(width, height, rest): &(i32, i32, &str)| {
        let (own, params) = rest.split_once(';').unwrap_or(("", rest));
        let (own, params) = (prefixed(own, ""), prefixed(params, "layout_"));
        format!(
            "<ImageView android:layout_width='{width}px' android:layout_height='{height}px'{own}{params}/>"
        )
    };
    let children: String = children.iter().map(child).collect();
    format!("<GridLayout{}>{children}</GridLayout>", prefixed(grid, ""))
}

/// The grid's frame, and then its children's. A child's own attributes go before a semicolon.
#[track_caller]
fn frames(width: &str, grid: &str, children: &[(i32, i32, &str)]) -> Vec<[i32; 4]> {
    frames_of(&xml(&format!("layout_width={width} layout_height=wrap_content {grid}"), children))
}

#[test]
fn children_fill_rows_and_each_track_fits_its_largest() {
    let children = [(10, 10, ""), (20, 30, ""), (40, 5, "")];
    assert_eq!(
        frames("wrap_content", "columnCount=2 padding=1px", &children),
        [[0, 0, 62, 37], [1, 1, 11, 11], [41, 1, 61, 31], [1, 31, 41, 36]]
    );
    assert_eq!(
        frames("wrap_content", "rowCount=2 orientation=vertical", &children),
        [[0, 0, 60, 40], [0, 0, 10, 10], [0, 10, 20, 40], [20, 0, 60, 5]]
    );
    assert_eq!(
        frames("100px", "columnCount=2 layoutDirection=rtl", &children)[1..],
        [[90, 0, 100, 10], [40, 0, 60, 30], [60, 30, 100, 35]]
    );
}

#[test]
fn later_children_flow_round_spans_and_explicit_places() {
    let children = [
        (10, 10, "rowSpan=2 gravity=fill"),
        (10, 10, ""),
        (10, 10, ""),
        (30, 10, "columnSpan=2"),
        (10, 10, "column=1"),
    ];
    assert_eq!(
        frames("wrap_content", "columnCount=2", &children)[1..],
        [[0, 0, 20, 20], [20, 0, 30, 10], [20, 10, 30, 20], [0, 20, 30, 30], [20, 30, 30, 40]]
    );
}

#[test]
fn spare_width_goes_to_the_column_whose_children_all_have_a_gravity() {
    let children =
        [(10, 10, "gravity=fill_horizontal"), (20, 10, ""), (10, 10, "gravity=center"), (4, 4, "")];
    assert_eq!(
        frames("100px", "columnCount=2", &children)[1..],
        [[0, 0, 80, 10], [80, 0, 100, 10], [35, 10, 45, 20], [80, 10, 84, 14]]
    );
}

#[test]
fn weights_share_spare_width_however_many_rows_there_are() {
    let row = [(0, 10, "columnWeight=1"), (0, 10, "columnWeight=3"), (20, 10, "")];
    assert_eq!(
        frames("100px", "columnCount=3", &[row, row].concat())[4..],
        [[0, 10, 20, 20], [20, 10, 80, 20], [80, 10, 100, 20]]
    );
}

#[test]
fn a_row_lines_up_baselines_and_default_margins_part_its_children() {
    let children = [(10, 20, "baseline=15px;"), (10, 20, "baseline=5px; marginLeft=0px")];
    assert_eq!(
        frames("wrap_content", "useDefaultMargins=true", &children),
        [[0, 0, 32, 38], [4, 4, 14, 24], [18, 14, 28, 34]]
    );
}

#[test]
fn an_absurd_column_is_refused_by_name() {
    let error = refusal(&xml("layout_width=1px layout_height=1px", &[(1, 1, "column=2000000000")]));
    assert!(error.contains("layout_column is 2000000000, and the limit is 1024"), "{error}");
}

#[test]
fn columns_that_need_not_stay_in_order_overlap_to_fit() {
    let children = [(80, 10, ""), (50, 10, "row=1 column=2")];
    let last = |grid| frames("100px", grid, &children)[2];
    assert_eq!(last("columnCount=3"), [80, 10, 130, 20]);
    assert_eq!(last("columnCount=3 columnOrderPreserved=false"), [50, 10, 100, 20]);
}
