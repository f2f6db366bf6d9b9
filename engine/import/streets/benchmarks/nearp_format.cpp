// The NEARP benchmarks of SINTEF, where nodes can be tasks, and Vidal's variant of them with turn costs.
// By their convention a task costs what driving it does, and the service costs in the file are left out.

#include "engine/files/files.h"
#include "engine/files/text.h"
#include "engine/import/columns/columns.h"
#include "engine/import/streets/network_builder.h"
#include "engine/import/streets/network_format.h"
#include "engine/support/limits.h"

#include <QHash>

namespace scarp {
namespace {

/// Counts are kept under the plain names of the header lines that announce them.
struct Section {
    enum class Row { task, link, flaggedNode, flaggedLink, turn };

    Row row;
    int cells;
    const char* total;
    const char* required = "";
    bool oneWay = false;
};

const QHash<QString, Section>& sections() {
    using enum Section::Row;
    static const QHash<QString, Section> byTitle{
        {"ren", {task, 3, "", "requiredn"}},
        {"ree", {link, 6, "edges", "requirede"}},
        {"edge", {link, 4, "edges"}},
        {"rea", {link, 6, "arcs", "requireda", true}},
        {"arc", {link, 4, "arcs", "", true}},
        {"nodes", {flaggedNode, 5, "nodes", "requiredn"}},
        {"edges", {flaggedLink, 5, "edges", "requirede"}},
        {"arcs", {flaggedLink, 5, "arcs", "requireda", true}},
        {"turns", {turn, 5, "nbturns"}},
    };
    return byTitle;
}

class NearpReader {
public:
    explicit NearpReader(const ReadRequest& request)
        : lines_(decodeText(readFile(request.path)), request.source()), builder_(request.source()) {}

    Scenario read() && {
        while (lines_.next()) {
            const QList<QStringView> words = lines_.words();
            const QString first = plainName(words.front().toString());
            if (const qsizetype colon = lines_.line().indexOf(':'); colon > 0 && section_ == nullptr) {
                readHeader(lines_.line().first(colon), lines_.line().sliced(colon + 1).trimmed());
            } else if (const auto title = sections().constFind(first); title != sections().cend()) {
                section_ = &*title;
                begun_ << section_->total << section_->required;
            } else if (section_ != nullptr &&
                       std::ranges::any_of(first, [](QChar letter) { return letter.isDigit(); })) {
                readRow(words);
            }
            // What is left are column titles and closing remarks. The counts below catch a row that was missed.
        }
        checkCounts();
        builder_.fleet().vehicle().depot =
            builder_.findNode(std::to_string(announced_.value("depot", announced_.value("depotnode", -1))));
        return std::move(builder_).finish();
    }

private:
    void readHeader(QStringView key, QStringView value) {
        const QString name = plainName(key.toString());
        if (name == "capacity") {
            builder_.setCapacity(lines_.amount(value, key), lines_.number());
        } else if (name != "name" && name != "optimalvalue" && name != "vehicles") {
            announced_[name] = lines_.integer(value, key, 0, name == "nbturns" ? limits::kTurns : 2 * limits::kLinks);
        }
    }

    NodeIndex node(QStringView id) {
        return builder_.node(std::to_string(lines_.integer(id, u"node", 0, announced_.value("nodes"))));
    }

    void addLink(QStringView from, QStringView to, QStringView cost, std::optional<QStringView> demand) {
        Link link{.from = node(from), .to = node(to), .oneWay = section_->oneWay};
        const NetworkBuilder::Work work{demand ? lines_.amount(*demand, u"demand") : 0, lines_.amount(cost, u"cost")};
        builder_.addLink(std::move(link), work.cost, demand ? std::optional(work) : std::nullopt, lines_.number());
        found_[section_->required] += demand ? 1 : 0;
    }

    void addPointTask(QStringView id, QStringView demand) {
        builder_.addPointTask(node(id), {lines_.amount(demand, u"demand")}, lines_.number());
        ++found_[section_->required];
    }

    [[nodiscard]] double coordinate(QStringView text) const {
        const bool negative = text.startsWith('-');
        return (negative ? -1 : 1) * std::min(1e9, lines_.amount(text.sliced(negative ? 1 : 0), u"coordinate"));
    }

    void readRow(const QList<QStringView>& words) {
        if (words.size() != section_->cells) {
            lines_.fail(Phrase::tr("a row of this list needs %1 values, not \"%2\"")
                            .arg(section_->cells)
                            .arg(excerpt(lines_.line())));
        }
        const auto isSet = [&](int word) { return lines_.integer(words[word], u"IS-REQUIRED", 0, 1) == 1; };
        ++found_[section_->total];
        switch (section_->row) {
        case Section::Row::task: addPointTask(words[0].sliced(1), words[1]); break;
        case Section::Row::link:
            addLink(words[1], words[2], words[3], words.size() > 4 ? std::optional(words[4]) : std::nullopt);
            break;
        case Section::Row::flaggedLink:
            addLink(words[0], words[1], words[4], isSet(3) ? std::optional(words[2]) : std::nullopt);
            break;
        case Section::Row::flaggedNode: {
            const NodeIndex index = node(words[0]);
            builder_.network().nodes[index].position = {coordinate(words[3]), coordinate(words[4])};
            if (isSet(2)) {
                addPointTask(words[0], words[1]);
            }
            break;
        }
        case Section::Row::turn:
            builder_.network().turns.listedCosts[{node(words[0]), node(words[1]), node(words[2])}] =
                lines_.amount(words[3], u"cost");
            break;
        }
    }

    void checkCounts() {
        for (const char* count : {"edges", "arcs", "requiredn", "requirede", "requireda", "nbturns"}) {
            const auto filled = [&](const Phrase& phrase) {
                return phrase.arg(announced_.value(count)).arg(count).arg(found_.value(count));
            };
            // A list that another follows was not cut short.
            const bool followed = begun_.contains(count) && !begun_.last(2).contains(count);
            if (announced_.value(count) > found_.value(count) && !followed) {
                lines_.fail(filled(Phrase::tr(
                    "the header announces %1 rows of the kind \"%2\", but the file has %3; it may be cut short")));
            }
            if (announced_.value(count) != found_.value(count)) {
                builder_.network().warnings.push_back(
                    filled(Phrase::tr("the header announces %1 rows of the kind \"%2\", but the file has %3")));
            }
        }
    }

    LineReader lines_;
    NetworkBuilder builder_;
    const Section* section_ = nullptr;
    QHash<QString, int> announced_;
    QHash<QString, int> found_;
    /// The counts to which a section has been met.
    QStringList begun_;
};

} // namespace

const NetworkFormat kNearpFormat{"*.dat", SourceKind::complete,
                                 [](const FileHead& head) {
                                     return head.text.contains("#Nodes", Qt::CaseInsensitive) &&
                                            head.text.contains("#Arcs", Qt::CaseInsensitive);
                                 },
                                 [](const ReadRequest& request) { return NearpReader(request).read(); }};

} // namespace scarp
