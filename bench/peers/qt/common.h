// What the other files share.

#pragma once

#include <QString>

#include <cstdio>
#include <cstdlib>

constexpr int Width = 1280, Height = 720;

[[noreturn]] inline void fail(const QString &message) {
    std::fprintf(stderr, "%s\n", qPrintable(message));
    std::_Exit(1);
}
