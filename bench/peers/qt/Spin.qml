import QtQuick
import QtQuick.Shapes

// stage.h sets the rotations.
Item {
    id: sky
    property var tints
    // On OpenGL, shapes have smooth edges only in a multisampled layer.
    layer.enabled: GraphicsInfo.api === GraphicsInfo.OpenGL
    layer.samples: 4
    property var outline
    Repeater {
        model: 200
        Shape {
            id: star
            required property int index
            x: index % 20 * 64
            y: Math.floor(index / 20) * 70
            width: 64
            height: 64
            antialiasing: true
            ShapePath {
                strokeWidth: -1
                fillColor: sky.tints[star.index % 8]
                PathPolyline { path: sky.outline }
            }
        }
    }
}
