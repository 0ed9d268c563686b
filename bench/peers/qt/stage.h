// The scenes: each loads a QML file, and gives the change that a frame makes to it.

#pragma once

#include <QPolygonF>
#include <QQmlComponent>
#include <QQmlEngine>

#include <cmath>
#include <functional>

#include "photos.h"
#include "surface.h"

constexpr QRgb Palette[] = {0xef9a9a, 0xffcc80, 0xfff59d, 0xa5d6a7,
                            0x80deea, 0x90caf9, 0xb39ddb, 0xf48fb1};
constexpr char Words[] = "the of and a to in is you that it frame pixel layout render window "
                         "buffer scroll paint measure column paragraph quickly between through "
                         "another surface texture retained pipeline invalidate composition "
                         "typography";

class Stage {
public:
    Stage(const QString &scene, bool onGl) : surface(onGl) {
        if (scene == "one-change" || scene == "two-corners") change = grid(scene == "two-corners");
        else if (scene == "list-scroll") change = list(!onGl);
        else if (scene == "first-frame") change = list(false);
        else if (scene == "cards") change = cards();
        else if (scene == "text-update") change = labels();
        else if (scene == "resize") change = paragraphs();
        else if (scene == "chart") change = chart();
        else if (scene == "spin") change = spin();
        else if (scene == "zoom") change = zoom();
        else if (scene == "photos") change = photos();
        else fail("unknown scene " + scene);
    }

    void frame(qint64 f) {
        change(f);
        surface.draw();
    }

    void save(const QString &path) const {
        if (!path.isEmpty() && !surface.picture().save(path, "PNG")) fail("cannot write " + path);
    }

private:
    using Change = std::function<void(qint64)>;

    static QColor tint(int i) { return QColor(Palette[i % 8]); }
    static double wave(qint64 f, int i) { return std::sin(f / 9.1 + i); }

    static QVariantList tints() {
        QVariantList all;
        for (int i = 0; i < 8; ++i) all << tint(i);
        return all;
    }

    // Shows a QML file and returns its root's children; a Repeater comes after its items.
    QList<QQuickItem *> load(const QString &file, QVariantMap properties = {}) {
        QQmlComponent component(&engine, QUrl::fromLocalFile(qEnvironmentVariable("PEER_QML") + "/" + file));
        properties.insert({{"width", Width}, {"height", Height}});
        root.reset(qobject_cast<QQuickItem *>(component.createWithInitialProperties(properties)));
        if (!root) fail(component.errorString());
        root->setParentItem(surface.content());
        return root->childItems();
    }

    Change grid(bool corners) {
        const auto cells = load("Grid.qml");
        std::vector<int> shades(10000);
        for (int i = 0; i < 10000; ++i)
            cells[i]->setProperty("color", tint(shades[i] = i / 100 + i % 100));
        return [=](qint64 f) mutable {
            const auto advance = [&](int i) { cells[i]->setProperty("color", tint(++shades[i])); };
            advance(corners ? 0 : f * 7919 % 10000);
            if (corners) advance(9999);
        };
    }

    // Cached rows scroll faster, but are still blank in the first frame.
    Change list(bool cached) {
        load("List.qml", {{"tints", tints()}, {"cached", cached}});
        return [this](qint64 f) { root->setProperty("contentY", double(7 * f % 55280)); };
    }

    Change cards() {
        const auto cards = load("Cards.qml");
        for (int i = 0; i < 60; ++i) cards[i]->setProperty("color", tint(i));
        return [=](qint64 f) {
            for (int i = 0; i < 60; ++i) {
                cards[i]->setX(18 + i % 10 * 116 + 20 * std::sin(f / 10.0 + i));
                cards[i]->setOpacity(0.8 + 0.2 * std::sin(f / 7.0 + i));
            }
        };
    }

    Change labels() {
        const auto labels = load("Labels.qml");
        return [=](qint64 f) {
            for (int k = 0; k < 10; ++k) {
                const qint64 n = (10 * f + k) * 7919;
                labels[n % 200]->setProperty("text", "Value " + QString::number(10000 + n % 90000));
            }
        };
    }

    Change paragraphs() {
        const auto paragraphs = load("Paragraphs.qml");
        const QStringList words = QString(Words).split(' ');
        quint32 seed = 1;
        for (int p = 0; p < 200; ++p) {
            QStringList text;
            for (int w = 0; w < 40; ++w) text << words[(seed = seed * 1664525 + 1013904223) >> 27];
            paragraphs[p]->setProperty("text", text.join(' '));
        }
        return [this](qint64 f) {
            const int width = Width - 3 * (f % 200);
            surface.resize(width);
            root->setWidth(width);
        };
    }

    Change chart() {
        const auto series = load("Chart.qml", {{"tints", tints()}});
        return [=](qint64 f) {
            for (int s = 0; s < 4; ++s) {
                const double base = 220 + 160 * s;
                QPolygonF points;
                for (int i = 0; i < 256; ++i) {
                    const double t = f + i;
                    const double swing = 70 * std::sin(t / 17 + s) + 20 * std::sin(t / 3);
                    points << QPointF(5 * i, base - 100 + swing);
                }
                series[s]->setProperty("line", points);
                points << QPointF(1275, base) << QPointF(0, base);
                series[s]->setProperty("area", points);
            }
        };
    }

    Change spin() {
        QPolygonF outline;
        for (int k = 0; k < 10; ++k) {
            const double radius = k % 2 ? 12 : 28, angle = k * M_PI / 5;
            outline << QPointF(32 + radius * std::sin(angle), 32 - radius * std::cos(angle));
        }
        const auto stars = load("Spin.qml", {{"tints", tints()}, {"outline", outline}});
        return [=](qint64 f) {
            for (int i = 0; i < 200; ++i) stars[i]->setRotation(1.37 * f + 0.71 * i);
        };
    }

    Change zoom() {
        load("Zoom.qml", {{"tints", tints()}});
        return [this](qint64 f) { root->setScale(1 + 0.2 * wave(f, 0)); };
    }

    Change photos() {
        engine.addImageProvider("photos", new Photos);
        const auto photos = load("Photos.qml");
        return [=](qint64 f) {
            for (int i = 0; i < 24; ++i) photos[i]->setScale(0.9 + 0.1 * wave(f, i));
        };
    }

    Surface surface;
    QQmlEngine engine;
    std::unique_ptr<QQuickItem> root;
    Change change;
};
