//! A container that fits as many equal columns as its width allows.

use viewroot::{Dimension, prelude::*};

pub(super) struct Grid {
    narrowest: Dimension,
    gap: Dimension,
}

impl Grid {
    pub(super) fn new(narrowest: Dimension, gap: Dimension) -> Self {
        Self { narrowest, gap }
    }

    /// How many columns there are in `width`, and how wide each is.
    fn columns(&self, cx: &MeasureCx, width: i32) -> (usize, i32) {
        let gap = cx.px(self.gap);
        let room = width - cx.padding().horizontal() + gap;
        let count = (room / (cx.px(self.narrowest) + gap)).max(1);
        (count as usize, (room / count - gap).max(0))
    }
}

impl View for Grid {
    fn on_create(&mut self, cx: &mut UpdateCx) {
        // Shadows and turning cards reach past their cells.
        cx.set_clip_children(false);
        cx.set_clip_to_padding(false);
    }

    fn on_measure(&mut self, cx: &mut MeasureCx, w: MeasureSpec, h: MeasureSpec) -> Measured {
        let (count, width) = self.columns(cx, w.size());
        let (width, mut height) = (MeasureSpec::exactly(width), 0);
        for row in cx.children().chunks(count) {
            let natural =
                |&cell| cx.measure_child(cell, width, MeasureSpec::UNSPECIFIED).size.height;
            let tallest = row.iter().map(natural).max().unwrap_or(0);
            for &cell in row {
                cx.measure_child(cell, width, MeasureSpec::exactly(tallest));
            }
            height += tallest + cx.px(self.gap);
        }
        let height = (height - cx.px(self.gap)).max(0) + cx.padding().vertical();
        Measured::new(w.size(), h.resolve(height))
    }

    fn on_layout(&mut self, cx: &mut LayoutCx) {
        let ((count, width), gap) = (self.columns(cx, cx.size().width), cx.px(self.gap));
        let (content, rtl) = (cx.content_bounds(), cx.layout_direction().is_rtl());
        let mut top = content.min.y;
        for row in cx.children().chunks(count) {
            for (offset, &cell) in (0..).map(|column| column * (width + gap)).zip(row) {
                let left =
                    if rtl { content.max.x - offset - width } else { content.min.x + offset };
                cx.place_child(cell, left, top);
            }
            top += cx.child(row[0]).size().height + gap;
        }
    }
}
