#pragma once

#include <QLockFile>

namespace scarp {

/// While it lives, no other Scarp that takes this lock changes the file. The lock of a program that has died is broken.
class FileLock {
public:
    /// Waits for its turn, and throws OutputError if that does not come. Where no lock can be made it holds none: the
    /// file cannot be written there either, and writing it tells why.
    explicit FileLock(const QString& path);

private:
    QLockFile lock_;
};

} // namespace scarp
