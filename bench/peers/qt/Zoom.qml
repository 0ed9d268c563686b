import QtQuick

// stage.h sets the scale.
Item {
    id: page
    property var tints
    Repeater {
        model: 36
        Rectangle {
            id: card
            required property int index
            x: 8 + index % 6 * 212
            y: 8 + Math.floor(index / 6) * 118
            width: 200
            height: 108
            radius: 12
            color: page.tints[index % 8]
            Repeater {
                model: 4
                Line {
                    required property int index
                    x: 12
                    y: 10 + 22 * index
                    font.pixelSize: 14
                    text: "Line " + index + " of card number " + card.index
                }
            }
        }
    }
}
