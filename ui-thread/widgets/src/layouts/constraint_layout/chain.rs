//! Items that share the room between two edges. A lone item is a chain of one.

use super::{
    ChainStyle,
    item::{Item, Sizing},
};

/// Splits the items into chains, each in order from the left or top.
pub(super) fn find_chains(items: &[Item]) -> Vec<Vec<usize>> {
    // The item whose near end is tied to this one's far end, if the tie goes both ways.
    let next = |index: usize| {
        let next = items[index].ties()[1].filter(|tie| !tie.to_far_edge)?.to?;
        let back = items[next].ties()[0]?;
        (back.to == Some(index) && back.to_far_edge).then_some(next)
    };
    let mut follows = vec![false; items.len()];
    for index in (0..items.len()).filter_map(next) {
        follows[index] = true;
    }

    // First from each head; what is left over is closed rings, which are cut anywhere.
    let heads = (0..items.len()).filter(|&index| !follows[index]);
    let mut taken = vec![false; items.len()];
    let mut chains = Vec::new();
    for head in heads.chain(0..items.len()) {
        let mut chain = Vec::new();
        let mut member = Some(head);
        while let Some(index) = member
            && !taken[index]
        {
            taken[index] = true;
            chain.push(index);
            member = next(index);
        }
        if !chain.is_empty() {
            chains.push(chain);
        }
    }
    chains
}

/// The size that an item needs, in a layout of `length`.
pub(super) fn needed_size(item: &Item, length: f64) -> f64 {
    item.limited(match item.sizing {
        Sizing::Fixed(size) => size,
        Sizing::Wrap | Sizing::WrapWithin | Sizing::MatchParent => item.content,
        Sizing::Spread => 0.0,
        Sizing::Percent(fraction) => fraction * length,
        Sizing::Ratio(ratio) => ratio * item.other_size,
    })
}

/// Changes needed sizes to fit `room`: those that may shrink do, and then those that spread share
/// what is left.
pub(super) fn fit(members: &[&Item], sizes: &mut [f64], room: f64) {
    if sizes.iter().sum::<f64>() > room {
        let shrinks = |item: &Item| (item.sizing == Sizing::WrapWithin).then_some(1.0);
        share(members, sizes, room, shrinks, |item, size| item.limited(size.min(item.content)));
    }
    let is_alone = members.len() == 1;
    let spreads = |item: &Item| {
        let weight = if is_alone { 1.0 } else { item.weight };
        matches!(item.sizing, Sizing::Spread | Sizing::MatchParent).then_some(weight)
    };
    share(members, sizes, room, spreads, Item::limited);
}

/// Shares what the others leave of `room` among the members that have a weight. Those that meet a
/// limit stay there, and the rest is shared again.
fn share(
    members: &[&Item],
    sizes: &mut [f64],
    room: f64,
    weight_of: impl Fn(&Item) -> Option<f64>,
    limited: impl Fn(&Item, f64) -> f64,
) {
    let mut weights: Vec<_> = members.iter().map(|item| weight_of(item)).collect();
    while weights.iter().any(Option::is_some) {
        let settled = sizes.iter().zip(&weights).filter(|(_, weight)| weight.is_none());
        let left = room - settled.map(|(size, _)| size).sum::<f64>();
        let total: f64 = weights.iter().flatten().sum();
        let fair = |weight: f64| if total > 0.0 { left * weight / total } else { 0.0 };
        let mut excess = 0.0;
        for (index, weight) in weights.iter().enumerate() {
            if let Some(weight) = *weight {
                sizes[index] = limited(members[index], fair(weight));
                excess += sizes[index] - fair(weight);
            }
        }
        // Only the limits that push the way that the total is pushed are sure to hold.
        let mut any_settled = false;
        for (size, weight) in sizes.iter().zip(&mut weights) {
            any_settled |= weight.take_if(|weight| (size - fair(*weight)) * excess > 0.0).is_some();
        }
        if !any_settled {
            break;
        }
    }
}

/// The gap before the first of `count` members and the gap after each, when they leave `spare`.
pub(super) fn gaps(head: &Item, is_alone: bool, count: usize, spare: f64) -> (f64, f64) {
    let count = count as f64;
    let style = if is_alone { ChainStyle::Packed } else { head.chain_style };
    match style {
        ChainStyle::Packed => (spare * head.bias, 0.0),
        ChainStyle::Spread if spare > 0.0 => (spare / (count + 1.0), spare / (count + 1.0)),
        ChainStyle::SpreadInside if spare > 0.0 && count > 1.0 => (0.0, spare / (count - 1.0)),
        ChainStyle::Spread | ChainStyle::SpreadInside => (spare / 2.0, 0.0),
    }
}
