#pragma once

#include "engine/support/error.h"

#include <QString>

namespace scarp::test {

/// The message of the Error that the action throws.
template <class Action> [[nodiscard]] QString errorOf(Action action) {
    try {
        action();
    } catch (const Error& error) {
        return error.what();
    }
    return "no error";
}

} // namespace scarp::test

#define QVERIFY_CONTAINS(text, part) QVERIFY2(QString(text).contains(part), qPrintable(QString(text)))
