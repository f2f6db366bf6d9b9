// A benchmark as bare numbers: nodes, links, a row of "from to cost demand" for each, vehicles, capacity and
// perhaps two bounds. Nodes count from 0, which is the depot.

#include "engine/files/files.h"
#include "engine/files/text.h"
#include "engine/import/streets/network_builder.h"
#include "engine/import/streets/network_format.h"
#include "engine/support/limits.h"

namespace scarp {
namespace {

bool looksNumeric(const FileHead& head) {
    LineReader lines(head.text, {});
    return lines.next() && parseNumber(lines.line()) && lines.next() && parseNumber(lines.line());
}

Scenario read(const ReadRequest& request) {
    LineReader lines(decodeText(readFile(request.path)), request.source());
    const auto nextLine = [&](const char* what) {
        if (!lines.next()) {
            lines.fail(Phrase::tr("the file ends before %1; it may be cut short").arg(what));
        }
        return lines.line();
    };
    const int nodes = lines.integer(nextLine("nodes"), u"nodes", 1, 2 * limits::kLinks);
    const int links = lines.integer(nextLine("links"), u"links", 1, limits::kLinks);
    const int announcingLine = lines.number();
    NetworkBuilder builder(request.source());
    int found = 0;
    for (nextLine("its last link"); lines.words().size() > 1;
         nextLine(++found < links ? "its last link" : "vehicles")) {
        const QList<QStringView> words = lines.words();
        if (words.size() != 4) {
            lines.fail(Phrase::tr("a link needs four numbers (two nodes, cost and demand), not \"%1\"")
                           .arg(excerpt(lines.line())));
        }
        Link link;
        link.from = builder.node(std::to_string(lines.integer(words[0], u"node", 0, nodes - 1)));
        link.to = builder.node(std::to_string(lines.integer(words[1], u"node", 0, nodes - 1)));
        const NetworkBuilder::Work work{lines.amount(words[3], u"demand"), lines.amount(words[2], u"cost")};
        builder.addLink(std::move(link), work.cost, work.demand > 0 ? std::optional(work) : std::nullopt,
                        lines.number());
    }
    std::ignore = lines.amount(lines.line(), u"vehicles");
    const double capacity = lines.amount(nextLine("capacity"), u"capacity");
    builder.setCapacity(capacity, lines.number());
    if (found != links) {
        builder.network().warnings.push_back(
            Phrase::tr("the file lists %1 links where line %3 announces %2").arg(found).arg(links).arg(announcingLine));
    }
    builder.fleet().vehicle().depot = builder.findNode("0");
    return std::move(builder).finish();
}

} // namespace

const NetworkFormat kNumericFormat{"*.dat", SourceKind::complete, looksNumeric, read};

} // namespace scarp
