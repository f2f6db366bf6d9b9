#include "app/cli/console.h"

#include "engine/files/table.h"

#include <atomic>
#include <cerrno>
#include <condition_variable>
#include <csignal>
#include <cstdio>
#include <system_error>

namespace scarp::cli {
namespace {

std::atomic<bool> interrupted = false;

extern "C" void onInterrupt(int /*signal*/) {
    interrupted = true;
}

} // namespace

void print(const QString& text) {
    const QByteArray bytes = text.toUtf8();
    if (std::fwrite(bytes.data(), 1, bytes.size(), stdout) != std::size_t(bytes.size()) || std::fflush(stdout) != 0) {
        throw OutputError(
            Phrase::tr("standard output cannot be written: %1").arg(std::generic_category().message(errno)));
    }
}

void note(const QString& line) {
    std::fputs((printable(line) + '\n').toUtf8().constData(), stderr);
}

void warn(const Phrase& warning) {
    note("scarp: warning: " + QString::fromStdString(warning.english()));
}

Interrupt::Interrupt() {
    std::signal(SIGINT, onInterrupt);
    std::signal(SIGTERM, onInterrupt);
#ifdef SIGHUP
    // A closed terminal ends the search too, unless nohup has said otherwise.
    if (std::signal(SIGHUP, onInterrupt) == SIG_IGN) {
        std::signal(SIGHUP, SIG_IGN);
    }
#endif
    // A signal handler may not request a stop itself, so a thread watches its flag.
    watcher_ = std::jthread([this](const std::stop_token& finished) {
        std::mutex mutex;
        std::unique_lock lock(mutex);
        std::condition_variable_any sleeper;
        const auto sleep = [&](int milliseconds) {
            sleeper.wait_for(lock, finished, std::chrono::milliseconds(milliseconds), [] { return false; });
        };
        while (!finished.stop_requested() && !interrupted) {
            sleep(20);
        }
        source_.request_stop();
        // Programs such as timeout send one interruption twice, to the process and to its group.
        sleep(200);
        if (!finished.stop_requested()) {
            std::signal(SIGINT, SIG_DFL);
            std::signal(SIGTERM, SIG_DFL);
        }
    });
}

} // namespace scarp::cli
