#pragma once
#include <cstdlib>
inline double xenv(const char* name, double usual) {
    const char* text = std::getenv(name);
    return text ? std::atof(text) : usual;
}
#define X(name, usual)                                                                                                 \
    ([] {                                                                                                              \
        static const double value = xenv(name, usual);                                                                 \
        return value;                                                                                                  \
    }())
inline thread_local long xs[16];
