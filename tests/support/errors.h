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

#define QVERIFY_CONTAINS(text, part)                                                                                   \
    do {                                                                                                               \
        const QString wholeText(text);                                                                                 \
        QVERIFY2(wholeText.contains(part), qPrintable(wholeText));                                                     \
    } while (false)
