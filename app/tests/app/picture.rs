//! The difference between pictures.

use viewroot::{
    graphics::{IPoint, Image, Size},
    picture::Difference,
};

fn grey(size: Size, levels: &[u8]) -> Image {
    Image::from_rgba(size, levels.iter().flat_map(|&l| [l, l, l, 255]).collect()).unwrap()
}

#[test]
fn a_difference_has_its_size_and_place() {
    let size = Size::new(2, 2);
    let (first, second) = (grey(size, &[10, 10, 10, 10]), grey(size, &[10, 12, 0, 10]));
    let difference = Difference::between(&first, &second).unwrap();

    assert_eq!((difference.max(), difference.mean()), (10, 3.0));
    assert_eq!(difference.pixels_over(2).collect::<Vec<_>>(), [IPoint::new(0, 1)]);
    let map = difference.map(2);
    assert_eq!(map.pixel(IPoint::new(0, 0)), map.pixel(IPoint::new(1, 0)));
    assert_ne!(map.pixel(IPoint::new(0, 0)), map.pixel(IPoint::new(0, 1)));
}

#[test]
fn pictures_of_different_shapes_are_not_compared() {
    let (wide, tall) = (grey(Size::new(2, 1), &[0, 0]), grey(Size::new(1, 2), &[0, 0]));
    assert!(Difference::between(&wide, &tall).is_none());
}
