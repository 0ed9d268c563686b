// A Qt Quick window that draws into memory: a QImage in software, or a texture on OpenGL.

#pragma once

#include <QCoreApplication>
#include <QImage>
#include <QOffscreenSurface>
#include <QOpenGLContext>
#include <QOpenGLFramebufferObject>
#include <QOpenGLFunctions>
#include <QQuickGraphicsDevice>
#include <QQuickItem>
#include <QQuickRenderControl>
#include <QQuickRenderTarget>
#include <QQuickWindow>

#include <memory>
#include <vector>

#include "common.h"

class Surface {
public:
    explicit Surface(bool onGl) {
        window.setColor(Qt::white);
        if (onGl) startGl();
        else pixels.resize(Width * Height);
        resize(Width);
    }

    bool isGl() const { return bool(gl); }
    QQuickItem *content() const { return window.contentItem(); }

    // The target is the first columns of the one buffer, so a resize allocates no pixels.
    void resize(int width) {
        const QSize size(width, Height);
        window.resize(size);
        content()->setSize(size);
        if (gl) {
            window.setRenderTarget(QQuickRenderTarget::fromOpenGLTexture(gl->buffer->texture(), size));
        } else {
            image = QImage(reinterpret_cast<uchar *>(pixels.data()), width, Height, 4 * Width,
                           QImage::Format_RGB32);
            window.setRenderTarget(QQuickRenderTarget::fromPaintDevice(&image));
        }
    }

    // Returns when the pixels are finished.
    void draw() {
        QCoreApplication::sendPostedEvents();
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
        control.polishItems();
        if (gl) control.beginFrame();
        control.sync();
        control.render();
        if (gl) {
            control.endFrame();
            gl->context.functions()->glFinish();
        }
    }

    QImage picture() const {
        return gl ? gl->buffer->toImage().copy(0, 0, window.width(), Height) : image;
    }

private:
    struct Gl {
        QOffscreenSurface surface;
        QOpenGLContext context;
        std::unique_ptr<QOpenGLFramebufferObject> buffer;
    };

    void startGl() {
        gl = std::make_unique<Gl>();
        gl->surface.create();
        if (!gl->context.create() || !gl->context.makeCurrent(&gl->surface)) fail("no OpenGL");
        gl->buffer = std::make_unique<QOpenGLFramebufferObject>(Width, Height);
        window.setGraphicsDevice(QQuickGraphicsDevice::fromOpenGLContext(&gl->context));
        if (!control.initialize()) fail("Qt Quick cannot use this OpenGL");
    }

    std::unique_ptr<Gl> gl;
    std::vector<quint32> pixels;
    QImage image;
    QQuickRenderControl control;
    QQuickWindow window{&control};
};
