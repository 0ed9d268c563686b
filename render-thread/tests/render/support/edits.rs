//! Random edits to a tree of nodes.

use std::sync::Arc;

use viewroot_display_list::*;

use super::{
    art,
    dice::Dice,
    stage::{ROOT, Stage},
};

/// How wild the edits are.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Mix {
    /// Every feature, often.
    Wild,
    /// Mostly scrolling, among plain nodes, so that pixels are moved.
    Scrolls,
}

pub(crate) struct Editor {
    pub(crate) dice: Dice,
    mix: Mix,
}

impl Editor {
    /// Fills the stage with a random tree.
    pub(crate) fn new(seed: u64, mix: Mix, stage: &mut Stage) -> Self {
        let mut editor = Self { dice: Dice::new(seed), mix };
        if mix == Mix::Scrolls {
            let scroller = stage.add(ROOT, IRect::from_size(stage.frame.size).inflate(-4, -4));
            (0..8).for_each(|_| editor.add(stage, scroller));
        }
        for _ in 0..editor.dice.int(2..if mix == Mix::Wild { 14 } else { 5 }) {
            let parent = editor.any(stage);
            editor.add(stage, parent);
        }
        editor
    }

    pub(crate) fn edit(&mut self, stage: &mut Stage) {
        let id = self.any(stage);
        if self.mix == Mix::Scrolls && !self.dice.one_in(3) {
            let scroller = NodeId::new(1);
            let id = if stage.nodes.contains_key(&scroller) && !self.dice.one_in(6) {
                scroller
            } else {
                id
            };
            return stage.set(id, |node| self.scroll(node));
        }
        match self.dice.int(0..24) {
            0..3 => self.add(stage, id),
            3 if id != ROOT => remove(stage, id),
            4 if id != ROOT => self.reparent(stage, id),
            5 | 6 => stage.set_children(id, |children| self.regroup(children)),
            7..10 => self.record(stage, id),
            10 => self.animate(stage, id),
            11 => self.window(stage),
            12 | 13 => stage.set(id, |node| self.scroll(node)),
            _ if id == ROOT && !self.dice.one_in(4) => {}
            _ => stage.set(id, |node| self.restyle(node)),
        }
    }

    fn any(&mut self, stage: &Stage) -> NodeId {
        self.dice.pick(&stage.nodes.keys().copied().collect::<Vec<_>>())
    }

    fn add(&mut self, stage: &mut Stage, parent: NodeId) {
        let room = stage.nodes[&parent].properties.size();
        let corner = IPoint::new(
            self.dice.int(-10..room.width.max(8) * 3 / 4),
            self.dice.int(-10..room.height.max(8) * 3 / 4),
        );
        let id = stage.add(parent, IRect::from_origin_and_size(corner, self.size()));
        if self.dice.one_in(2) {
            stage.fill(id, art::color(&mut self.dice));
        }
        if self.dice.one_in(6) {
            self.make_card(stage, id);
        }
        self.record(stage, id);
        (0..self.dice.int(0..4)).for_each(|_| stage.set(id, |node| self.restyle(node)));
    }

    /// Raises the node, with a background that fills its outline and so may hide some of its shadow.
    fn make_card(&mut self, stage: &mut Stage, id: NodeId) {
        let (bounds, radius) = (stage.nodes[&id].properties.bounds(), self.dice.length(0.0..10.0));
        let paint = Paint::fill(art::color(&mut self.dice));
        stage
            .draw(id, Section::Background, |canvas| canvas.draw_round_rect(bounds, radius, &paint));
        stage.set(id, |node| {
            node.outline = Some(Arc::new(Outline::round_rect(bounds, radius)));
            (node.elevation, node.clip_to_outline) =
                (self.dice.length(1.0..8.0), self.dice.one_in(2));
        });
    }

    fn size(&mut self) -> Size {
        Size::new(self.dice.int(8..80), self.dice.int(8..64))
    }

    /// Records a section again, keeping some of its ops so that lists differ in part.
    fn record(&mut self, stage: &mut Stage, id: NodeId) {
        let section =
            if self.dice.one_in(2) { Section::Content } else { self.dice.pick(&Section::ALL) };
        let (old, size) = (stage.list(id), stage.nodes[&id].properties.size().max(Size::splat(8)));
        stage.draw(id, section, |canvas| {
            for recorded in old.ops(section) {
                if self.dice.one_in(6) {
                    art::op(&mut self.dice, size, canvas);
                }
                if !self.dice.one_in(4) {
                    recorded.op.replay(canvas);
                }
            }
            (0..self.dice.int(0..3)).for_each(|_| art::op(&mut self.dice, size, canvas));
        });
    }

    fn reparent(&mut self, stage: &mut Stage, id: NodeId) {
        let parent = self.any(stage);
        if !subtree(stage, id).contains(&parent) {
            detach(stage, id);
            // Now and then it stays detached, to be edited there and perhaps come back.
            if !self.dice.one_in(4) {
                stage.set_children(parent, |children| children.nodes.insert(0, id));
            }
        }
    }

    fn regroup(&mut self, children: &mut Children) {
        match self.dice.int(0..6) {
            0 => children.nodes.reverse(),
            1 if !children.nodes.is_empty() => children.nodes.rotate_left(1),
            2 => children.overlay.extend(children.nodes.pop()),
            3 => children.nodes.append(&mut children.overlay),
            _ => {
                children.clip =
                    self.dice.one_in(2).then(|| IRect::from_size(self.size() * 2).inflate(-3, -3))
            }
        }
    }

    fn animate(&mut self, stage: &mut Stage, id: NodeId) {
        use AnimatedProperty::*;
        let choices = [
            (TranslationX, 23.5),
            (Rotation, 40.0),
            (Alpha, 0.2),
            (ScaleY, 1.4),
            (Scroll(Axis::Vertical), 25.0),
        ];
        let (property, to) = self.dice.pick(&choices);
        // The value that the last animation left becomes the property's own.
        stage.set(id, |_| {});
        stage.animate(id, property, to, 150);
    }

    fn window(&mut self, stage: &mut Stage) {
        match self.dice.int(0..6) {
            0 => stage.frame.background = art::color(&mut self.dice),
            1 => stage.frame.root = self.dice.pick(&[None, Some(ROOT)]),
            _ => {
                stage.frame.root = Some(ROOT);
                stage.frame.size = Size::new(self.dice.int(70..130), self.dice.int(60..100));
                let frame = IRect::from_size(stage.frame.size);
                stage.set(ROOT, |root| root.frame = frame);
            }
        }
    }

    fn scroll(&mut self, node: &mut RenderProperties) {
        let dice = &mut self.dice;
        node.scroll.y += dice.int(-6..9);
        node.scroll.x += if dice.one_in(4) { dice.int(-6..7) } else { 0 };
        if dice.one_in(6) {
            let vertical = with!(
                ScrollAxis::default(),
                limits = ScrollLimits::new(0, dice.int(0..60)),
                recorded = None,
                scrollbar = true,
                fading_edge = dice.pick(&[0.0, 10.0])
            );
            let style = with!(
                ScrollbarStyle::default(),
                color = Color::GRAY,
                thickness = 3.0,
                on_left = dice.one_in(4),
                round = dice.one_in(8)
            );
            let (solid_color, indicator_color) =
                (dice.one_in(3).then_some(Color::WHITE), dice.one_in(3).then_some(Color::BLACK));
            node.scrolling = Some(Arc::new(with!(
                Scrolling::default(),
                vertical = vertical,
                style = style,
                solid_color = solid_color,
                indicator_color = indicator_color
            )));
            node.scrollbar_alpha = dice.pick(&[0.0, 0.5, 1.0]);
        }
    }

    fn restyle(&mut self, node: &mut RenderProperties) {
        let (size, dice) = (self.size(), &mut self.dice);
        match dice.int(0..24) {
            21 => node.effect = (!dice.one_in(3)).then(|| Arc::new(art::effect(dice))),
            22 => {
                let star = art::star(node.bounds());
                node.outline = Some(Arc::new(Outline::round_rect(star.bounds(), 0.0)));
                (node.clip_to_outline, node.elevation) = (dice.one_in(2), dice.pick(&[0.0, 3.0]));
                node.outline_path = Some(star);
            }
            23 => node.transform.rotation = dice.pick(&[90.0, 180.0, 270.0]),
            0 => node.frame = node.frame.translate([dice.int(-12..13), dice.int(-12..13)].into()),
            1 | 2 => node.frame.set_size(size),
            3 => {
                node.transform.translation =
                    Vector::new(dice.length(-9.0..9.0), dice.length(-9.0..9.0))
            }
            4 => {
                node.transform.scale =
                    Vector::new(dice.float(0.4..1.8), dice.pick(&[1.0, -0.7, 1.5]))
            }
            5 => node.transform.rotation = dice.pick(&[7.3, 45.0, 90.0, 180.0, -20.0]),
            6 => {
                node.transform.tilt = Vector::new(dice.float(-60.0..60.0), dice.float(-60.0..60.0))
            }
            7 => node.transform = NodeTransform::default(),
            8 | 9 => node.alpha = dice.pick(&[0.0, 0.35, 0.6, 0.85, 1.0]),
            10 => (node.alpha, node.overlapping) = (0.7, !node.overlapping),
            11 => node.visible = !node.visible || dice.one_in(2),
            12 => node.clip_to_bounds ^= true,
            13 => node.clip_bounds = dice.one_in(2).then(|| IRect::from_size(size).inflate(-2, -2)),
            14 => {
                node.layer = dice.pick(&[LayerType::None, LayerType::Software, LayerType::Hardware])
            }
            15 => node.project_background ^= true,
            16 | 17 => node.projection_receiver ^= true,
            kind => {
                let inset = dice.pick(&[0.0, 0.0, 1.4]);
                node.outline = Some(Arc::new(Outline::round_rect(
                    node.bounds().inflate(-inset, -inset),
                    dice.length(0.0..12.0),
                )));
                node.outline_path = None;
                match kind {
                    18 => node.clip_to_outline ^= true,
                    _ => node.elevation = dice.pick(&[-1.0, 0.0, 2.0, 2.0, 6.5]),
                }
            }
        }
    }
}

fn subtree(stage: &Stage, id: NodeId) -> Vec<NodeId> {
    let list = stage.list(id);
    let below = list.children().nodes.iter().chain(&list.children().overlay);
    below.flat_map(|&child| subtree(stage, child)).chain([id]).collect()
}

fn detach(stage: &mut Stage, id: NodeId) {
    let names = |parent: &NodeId| {
        let list = stage.list(*parent);
        list.children().nodes.contains(&id) || list.children().overlay.contains(&id)
    };
    if let Some(parent) = stage.nodes.keys().copied().find(names) {
        stage.set_children(parent, |children| {
            children.nodes.retain(|&child| child != id);
            children.overlay.retain(|&child| child != id);
        });
    }
}

fn remove(stage: &mut Stage, id: NodeId) {
    detach(stage, id);
    subtree(stage, id).into_iter().for_each(|id| stage.change(id, NodeChange::Remove));
}
