import QtQuick

// stage.h sets the scales.
Item {
    Repeater {
        model: 24
        Image {
            required property int index
            x: 20 + index % 6 * 210
            y: 5 + Math.floor(index / 6) * 180
            width: 170
            height: 170
            source: "image://photos/" + index
        }
    }
}
