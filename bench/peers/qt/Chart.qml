import QtQuick
import QtQuick.Shapes

// stage.h sets the points.
Item {
    id: chart
    property var tints
    // On OpenGL, shapes have smooth edges only in a multisampled layer.
    layer.enabled: GraphicsInfo.api === GraphicsInfo.OpenGL
    layer.samples: 4
    Repeater {
        model: 4
        Shape {
            id: series
            required property int index
            readonly property int base: 220 + 160 * index
            property alias area: area.path
            property alias line: line.path
            width: 1280
            height: 720
            antialiasing: true
            ShapePath {
                strokeWidth: -1
                fillGradient: LinearGradient {
                    y1: series.base - 190
                    y2: series.base
                    GradientStop { position: 0; color: chart.tints[series.index] }
                    GradientStop { position: 1; color: "white" }
                }
                PathPolyline { id: area }
            }
            ShapePath {
                fillColor: "transparent"
                strokeColor: "#202124"
                strokeWidth: 2
                capStyle: ShapePath.FlatCap
                joinStyle: ShapePath.BevelJoin
                PathPolyline { id: line }
            }
        }
    }
}
