#include "engine/project/backdrop_json.h"

#include "engine/files/json_writing.h"

#include <QJsonArray>

namespace scarp {
namespace {

constexpr std::array kShapeKeys{"water", "parks", "buildings", "streams", "railways"};

// The encoded polyline algorithm: each difference in groups of five bits, as printable letters.
constexpr unsigned kGroupBits = 5;
constexpr std::uint64_t kMoreGroups = 1U << kGroupBits;
constexpr int kFirstLetter = 63;

QString encodedLine(const Backdrop::Line& line) {
    std::string text;
    Backdrop::Corner last;
    for (const Backdrop::Corner corner : line) {
        for (const std::int64_t change : {corner.y - last.y, corner.x - last.x}) {
            auto rest = static_cast<std::uint64_t>(change < 0 ? -2 * change - 1 : 2 * change);
            for (; rest >= kMoreGroups; rest >>= kGroupBits) {
                text += static_cast<char>(kFirstLetter + kMoreGroups + rest % kMoreGroups);
            }
            text += static_cast<char>(kFirstLetter + rest);
        }
        last = corner;
    }
    return QString::fromLatin1(text.data(), std::ssize(text));
}

[[noreturn]] void failAsNoBackdrop(const JsonValue& value) {
    value.fail(Phrase::tr("%1 is damaged").arg(value.where()));
}

Backdrop::Line decodedLine(const JsonValue& value) {
    constexpr unsigned kMostBits = 35;
    Backdrop::Line line;
    std::array<std::int64_t, 2> place{};
    std::size_t axis = 0;
    std::uint64_t bits = 0;
    unsigned shift = 0;
    for (const char letter : value.text()) {
        const auto group = static_cast<std::uint64_t>(letter - kFirstLetter);
        if (group >= 2 * kMoreGroups || shift >= kMostBits) {
            failAsNoBackdrop(value);
        }
        bits |= group % kMoreGroups << shift;
        shift = group >= kMoreGroups ? shift + kGroupBits : 0;
        if (shift == 0) {
            const auto number = static_cast<std::int64_t>(std::exchange(bits, 0));
            if (std::abs(place.at(axis) += number % 2 == 1 ? -(number + 1) / 2 : number / 2) >
                Backdrop::Corner::kFarthest) {
                failAsNoBackdrop(value);
            }
            if ((axis = 1 - axis) == 0) {
                line.push_back({static_cast<int>(place[1]), static_cast<int>(place[0])});
            }
        }
    }
    if (shift > 0 || axis > 0 || line.size() < 2) {
        failAsNoBackdrop(value);
    }
    return line;
}

} // namespace

QJsonObject backdropJson(const std::shared_ptr<const Backdrop>& backdrop) {
    QJsonObject object;
    if (!backdrop) {
        return object;
    }
    std::array<QJsonArray, kShapeKeys.size()> shapes;
    for (const Backdrop::Shape& shape : backdrop->shapes) {
        shapes.at(static_cast<int>(shape.kind)).append(json::arrayOf(shape.lines, encodedLine));
    }
    for (std::size_t kind = 0; kind < shapes.size(); ++kind) {
        json::put(object, kShapeKeys.at(kind), shapes.at(kind));
    }
    if (const std::optional<Backdrop::Picture>& picture = backdrop->picture) {
        object["picture"] =
            QJsonObject{{"jpeg", QString::fromLatin1(QByteArray::fromStdString(picture->jpeg).toBase64())},
                        {"corners", encodedLine({picture->box.southWest, picture->box.northEast})}};
    }
    json::put(object, "credit", backdrop->credit);
    return object;
}

std::shared_ptr<const Backdrop> backdropFrom(const JsonValue& object) {
    if (!object.exists()) {
        return nullptr;
    }
    Backdrop backdrop{.credit = object["credit"].textIfAny()};
    int corners = 0;
    for (std::size_t kind = 0; kind < kShapeKeys.size(); ++kind) {
        for (const JsonValue& entry : object[kShapeKeys.at(kind)].itemsIfAny()) {
            Backdrop::Shape& shape = backdrop.shapes.emplace_back(Backdrop::Shape{static_cast<Backdrop::Kind>(kind)});
            std::ranges::transform(entry.items(), std::back_inserter(shape.lines), decodedLine);
            if ((corners += shape.corners()) > Backdrop::kMostCorners) {
                object.fail(
                    Phrase::tr("the backdrop has more corners than the limit of %1").arg(Backdrop::kMostCorners));
            }
        }
    }
    if (const JsonValue picture = object["picture"]; picture.exists()) {
        Backdrop::Box box;
        box.add(decodedLine(picture["corners"]));
        const QByteArray jpeg = QByteArray::fromBase64(QByteArray::fromStdString(picture["jpeg"].text()));
        if (!jpeg.startsWith("\xff\xd8")) {
            failAsNoBackdrop(picture);
        }
        backdrop.picture = {jpeg.toStdString(), box};
    }
    return backdrop.shapes.empty() && !backdrop.picture ? nullptr
                                                        : std::make_shared<const Backdrop>(std::move(backdrop));
}

} // namespace scarp
