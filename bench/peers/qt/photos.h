// The pictures of the photos scene, as image://photos/N.

#pragma once

#include <QPainter>
#include <QQuickImageProvider>

// Qt Quick's software renderer clips only to rectangles, so the corners are cut beforehand.
class Photos : public QQuickImageProvider {
public:
    Photos() : QQuickImageProvider(Image) {}

    QImage requestImage(const QString &id, QSize *size, const QSize &) override {
        constexpr int Side = 512;
        constexpr double Radius = 16.0 * Side / 170;
        const int n = id.toInt();
        QImage photo(Side, Side, QImage::Format_RGB32);
        for (int y = 0; y < Side; ++y)
            for (int x = 0; x < Side; ++x) photo.setPixel(x, y, qRgb(x / 2 + 30 * n, y / 2, x ^ y));

        QImage framed(photo.size(), QImage::Format_RGB32);
        framed.fill(Qt::white);
        QPainter painter(&framed);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(Qt::NoPen);
        painter.setBrush(photo);
        painter.drawRoundedRect(framed.rect(), Radius, Radius);
        painter.end();
        *size = framed.size();
        return framed;
    }
};
