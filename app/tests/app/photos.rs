//! Large image resources on every path, as the views that show them are scaled and scrolled.

use viewroot::{
    graphics::Image, inflate::Inflater, picture::write_png, prelude::*, resources::Resources,
};

use crate::strict::on_each_path;

/// 640 x 640 pixels, in stripes of red and blue that are four pixels wide.
fn stripes() -> Vec<u8> {
    let row = [[255, 0, 0, 255].repeat(4), [0, 0, 255, 255].repeat(4)].concat().repeat(80);
    let image = Image::from_rgba(Size::splat(640), row.repeat(640)).unwrap();
    let mut file = Vec::new();
    write_png(&image, &mut file).unwrap();
    file
}

#[test]
fn a_photo_is_sharp_when_scaled_up_and_is_there_when_scrolled_to() {
    let row = "<ImageView a:src='@drawable/photo' a:layout_width='80px' a:layout_height='80px'/>";
    let layout = format!(
        "<ScrollView xmlns:a='http://schemas.android.com/apk/res/android' a:scrollbars='none'
           a:layout_width='80px' a:layout_height='80px'>
           <LinearLayout a:orientation='vertical' a:layout_width='80px' a:layout_height='wrap_content'>
           {}</LinearLayout></ScrollView>",
        row.repeat(9)
    );
    let files = [("drawable-nodpi/photo.png", stripes())];
    let resources = Resources::from_files(files, &Default::default(), Size::splat(80)).unwrap();
    let purple = Color::rgb(0x800080);
    on_each_path(80, 80, |ui| {
        let scroller = Inflater::new(resources.clone()).inflate_str(ui, &layout).unwrap().root;
        ui.set_view(scroller);
        ui.settle();
        assert_eq!(ui.pixel((40, 40)), purple);

        ui.edit(scroller).scroll_by(Axis::Vertical, 560);
        ui.next_frame();
        assert_eq!(ui.pixel((40, 40)), purple);
        ui.assert_matches_full_repaint();

        ui.edit(scroller).set_scale(8.0, 8.0);
        ui.next_frame();
        assert_eq!([ui.pixel((41, 40)), ui.pixel((45, 40))], [Color::RED, Color::BLUE]);
        ui.assert_matches_full_repaint();
    });
}
