#pragma once

#include "engine/import/tickets/ticket_options.h"

#include <span>

namespace scarp {

/// A date as it is written, before it is known which number is the day. A time after it is passed over, whatever its
/// zone, since a round's day is the local one.
class WrittenDate {
public:
    WrittenDate() = default;
    /// A bare number counts only on request: as a spreadsheet's serial day, or as seconds or milliseconds since 1970.
    explicit WrittenDate(QStringView text, bool takesSerials = false);

    /// The Julian day number, if the text is a date when read in this order.
    [[nodiscard]] std::optional<int> day(DateOrder order) const;
    [[nodiscard]] bool isDate() const;
    /// Other than midnight.
    [[nodiscard]] bool hasTime() const { return hasTime_; }

    /// What the dates of one table show about their order.
    struct Verdict {
        /// `detect` if they do not settle it.
        DateOrder order = DateOrder::detect;
        /// Then the index of a date that could be read either way, or of one for each way if they disagree.
        int example = 0;
        std::optional<int> contrary;
    };
    [[nodiscard]] static Verdict orderOf(std::span<const WrittenDate> dates);

    /// The numbers with strokes between them, for a message.
    [[nodiscard]] std::string spelling() const;

private:
    void takeNumber(QStringView text, bool takesSerials);
    void settle(int year, int month, int day);

    /// Year, month and day if the order is settled. All 0 if the text is no date.
    std::array<std::int16_t, 3> parts_{};
    bool settled_ = true;
    bool hasTime_ = false;
};

} // namespace scarp
