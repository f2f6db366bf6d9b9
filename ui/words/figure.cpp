#include "ui/words/figure_tables.h"

namespace scarp {

Figure Figure::count(const QString& title, const QString& explanation) {
    return {title, explanation, [](double value, double) { return Wording::number(value); }};
}

Figure Figure::share(const QString& title, const QString& explanation) {
    return {title, explanation, [](double value, double) { return Wording::percent(value); },
            [](double difference, double) { return Wording::points(difference); }};
}

Figure Figure::cost(const Wording& words, const QString& title, const QString& explanation) {
    return {title, explanation, [&words](double value, double scale) { return words.cost(value, scale); }};
}

Figure Figure::money(const Wording& words, const QString& title, const QString& explanation) {
    return {title, explanation, [&words](double value, double scale) { return words.money(value, scale); }};
}

FigureTable::Row Figure::row(const std::vector<double>& values, int reference) const {
    FigureTable::Row row{title, {}, explanation};
    const auto [least, most] = std::ranges::minmax(values);
    const QString best = format(least, most);
    for (const double value : values) {
        const QString text = format(value, most);
        if (text == best && best != format(most, most)) {
            row.best.append(sizeOf(row.cells));
        }
        const double base = reference < 0 ? value : values[reference];
        const QString difference = (formatDifference ? formatDifference : format)(std::abs(value - base), most);
        row.cells.append(text == format(base, most)
                             ? text
                             : Wording::tr("%1 (%2)").arg(text, (value > base ? "+" : "−") + difference));
    }
    return row;
}

} // namespace scarp
