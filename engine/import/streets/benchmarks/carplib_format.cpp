// CARPLIB and its relatives: "KEYWORD : value" lines, and a row for each link.

#include "engine/files/files.h"
#include "engine/files/text.h"
#include "engine/import/streets/network_builder.h"
#include "engine/import/streets/network_format.h"
#include "engine/support/limits.h"

#include <QHash>
#include <QRegularExpression>

namespace scarp {
namespace {

enum class Key { ignored, nodes, capacity, depot, unloadCost, shift, sites, count, list };
enum Kind { requiredEdge, otherEdge, requiredArc, otherArc };

struct Keyword {
    Key key;
    Kind kind = requiredEdge;
};

/// Spelt without spaces, hyphens or underscores.
std::optional<Keyword> findKeyword(QStringView spelling) {
    static const QHash<QString, Keyword> keywords = [] {
        QHash<QString, Keyword> all;
        const auto add = [&](Keyword keyword, const char* spellings) {
            for (const QString& word : QString(spellings).split(' ')) {
                all.insert(word, keyword);
            }
        };
        add({Key::ignored}, "NOMBRE NAME NOME COMENTARIO COMMENT UPPERBOUND LOWERBOUND VEHICULOS VEHICLES VEICULOS "
                            "TIPOCOSTESARISTAS TIPOCOSTES COSTETOTALREQ TOTALCOSTOFREQUIREDEDGES "
                            "CUSTOTOTALDASARESTASREQUERIDAS");
        add({Key::nodes}, "VERTICES NODES");
        add({Key::capacity}, "CAPACIDAD CAPACITY CAPACIDADE");
        add({Key::depot}, "DEPOSITO DEPOT");
        add({Key::unloadCost}, "DUMPINGCOST");
        add({Key::shift}, "MAXTRIP");
        add({Key::sites}, "DUMPINGSITES");
        add({Key::count, requiredEdge}, "ARISTASREQ EDGESREQ REQEDGES REQUIREDEDGES ARESTASREQUERIDAS");
        add({Key::count, otherEdge}, "ARISTASNOREQ EDGESNOREQ NOREQEDGES NONREQUIREDEDGES ARESTASNAOREQUERIDAS");
        add({Key::count, requiredArc}, "REQARCS");
        add({Key::count, otherArc}, "NOREQARCS");
        add({Key::list, requiredEdge}, "LISTAARISTASREQ EDGEREQLIST LISTREQEDGES");
        add({Key::list, otherEdge}, "LISTAARISTASNOREQ EDGENOREQLIST LISTNOREQEDGES");
        add({Key::list, requiredArc}, "LISTREQARCS");
        add({Key::list, otherArc}, "LISTNOREQARCS");
        return all;
    }();
    QString word = spelling.toString().toUpper();
    word.removeIf([](QChar letter) { return letter.isSpace() || letter == '_' || letter == '-'; });
    const auto found = keywords.constFind(word);
    return found == keywords.cend() ? std::nullopt : std::optional(*found);
}

class CarplibReader {
public:
    explicit CarplibReader(const ReadRequest& request)
        : options_(request.options), lines_(decodeText(readFile(request.path)), request.source()),
          builder_(request.source()) {}

    Scenario read() && {
        while (lines_.next()) {
            if (lines_.line().compare(u"END", Qt::CaseInsensitive) == 0) {
                closed_ = true;
                break;
            }
            readLine();
        }
        checkCounts();
        placeDepot();
        placeSites();
        if (!builder_.fleet().vehicle().capacity && !options_.has("capacity")) {
            lines_.fail(Phrase::tr("the file ends without a CAPACIDAD or CAPACITY line"));
        }
        return std::move(builder_).finish();
    }

private:
    struct Stated {
        int value = 0;
        int line = 0;
    };

    void readLine() {
        static const QRegularExpression columnTitles(R"(^(NODES|NODOS)\s+(COST|CUSTO)\s+(DEMAND|PROCURA)$|^-+$)",
                                                     QRegularExpression::CaseInsensitiveOption);
        const QStringView line = lines_.line();
        if (line.startsWith('(')) {
            readLabelledRow();
        } else if (line.front().isDigit()) {
            readColumnRow();
        } else if (const qsizetype colon = line.indexOf(':'); colon > 0) {
            readKeyword(line.first(colon).trimmed(), line.sliced(colon + 1).trimmed());
        } else if (!columnTitles.match(line.toString()).hasMatch()) {
            lines_.fail(Phrase::tr("expected \"KEYWORD : value\" or a link, but found \"%1\"").arg(excerpt(line)));
        }
    }

    void readKeyword(QStringView word, QStringView value) {
        const std::optional<Keyword> keyword = findKeyword(word);
        if (!keyword) {
            warn(Phrase::tr("line %1: the unknown keyword %2 was ignored").arg(lines_.number()).arg(excerpt(word)));
            return;
        }
        const auto stated = [&](int low, int high) {
            return Stated{lines_.integer(value, word, low, high), lines_.number()};
        };
        switch (keyword->key) {
        case Key::ignored: break;
        case Key::nodes: nodeCount_ = stated(1, 2 * limits::kLinks); break;
        case Key::capacity: builder_.setCapacity(lines_.amount(value, word), lines_.number()); break;
        case Key::depot:
            if (depot_ && depot_->value != stated(-kLargestId, kLargestId).value) {
                warn(Phrase::tr("line %1 names a second depot; Scarp plans from that one only").arg(lines_.number()));
            }
            depot_ = stated(-kLargestId, kLargestId);
            closed_ = list_.has_value();
            break;
        case Key::unloadCost: builder_.setUnloadCost(lines_.amount(value, word), lines_.number()); break;
        case Key::count: announced_[keyword->kind] = stated(0, limits::kLinks); break;
        case Key::list:
            if (list_) {
                followed_[*list_] = true;
            }
            list_ = keyword->kind;
            closed_ = false;
            break;
        case Key::shift:
            freeIds_ = true;
            builder_.fleet().vehicle().shift = lines_.amount(value, word);
            builder_.network().costUnit = std::string("s");
            break;
        case Key::sites:
            for (const QString& id : value.toString().replace(',', ' ').simplified().split(' ')) {
                sites_.push_back({lines_.integer(id, word, -kLargestId, kLargestId), lines_.number()});
            }
            break;
        }
    }

    /// "( 1, 2)  coste 13  demanda 1"
    void readLabelledRow() {
        static const QRegularExpression shape(R"(^\(\s*([^\s,]+)\s*,\s*([^\s)]+)\s*\)((?:\s*[A-Za-z_]+\s+\S+)+)$)");
        const QRegularExpressionMatch row = shape.match(lines_.line().toString());
        if (!row.hasMatch()) {
            lines_.fail(Phrase::tr("a link must look like \"( 1, 2) cost 13 demand 1\", not \"%1\"")
                            .arg(excerpt(lines_.line())));
        }
        if (!list_) {
            lines_.fail(Phrase::tr("a link comes before the line that starts its list, such as LISTA_ARISTAS_REQ"));
        }
        QHash<QString, double> values;
        const QStringList words = row.captured(3).simplified().toLower().split(' ');
        for (qsizetype word = 0; word + 1 < words.size(); word += 2) {
            static const QHash<QString, QString> labels{
                {"cost", "cost"},      {"coste", "cost"}, {"trav_cost", "cost"},     {"demand", "demand"},
                {"demanda", "demand"}, {"sd", "sd"},      {"serv_cost", "serv_cost"}};
            if (!labels.contains(words[word])) {
                lines_.fail(Phrase::tr("a link cannot have a value called \"%1\"").arg(excerpt(words[word])));
            }
            values[labels[words[word]]] = lines_.amount(words[word + 1], words[word]);
        }
        const bool required = *list_ == requiredEdge || *list_ == requiredArc;
        if (!values.contains("cost") || (required && !values.contains("demand"))) {
            lines_.fail(values.contains("cost") ? Phrase::tr("this required link has no demand")
                                                : Phrase::tr("this link has no cost"));
        }
        if (!required && values.value("demand") > 0) {
            lines_.fail(Phrase::tr("this link has a demand, but is in a list of links that need no service"));
        }
        const NetworkBuilder::Work work{values.value("demand"), values.value("serv_cost", values["cost"]),
                                        values.contains("sd") ? std::optional(values["sd"]) : std::nullopt};
        addLink(*list_, row.capturedView(1), row.capturedView(2), values["cost"], work);
    }

    /// "1 2 13 1"
    void readColumnRow() {
        const QList<QStringView> words = lines_.words();
        if (words.size() != 4) {
            lines_.fail(Phrase::tr("a link needs four numbers (two nodes, cost and demand), not \"%1\"")
                            .arg(excerpt(lines_.line())));
        }
        const double cost = lines_.amount(words[2], u"cost");
        const double demand = lines_.amount(words[3], u"demand");
        addLink(demand > 0 ? requiredEdge : otherEdge, words[0], words[1], cost, {demand, cost});
    }

    void addLink(Kind kind, QStringView from, QStringView to, double cost, const NetworkBuilder::Work& work) {
        const auto nodeNamed = [&](QStringView id) {
            const bool bounded = nodeCount_ && !freeIds_;
            return builder_.node(std::to_string(
                lines_.integer(id, u"node", bounded ? 0 : -kLargestId, bounded ? nodeCount_->value : kLargestId)));
        };
        Link link{.from = nodeNamed(from), .to = nodeNamed(to), .oneWay = kind == requiredArc || kind == otherArc};
        const bool required = kind == requiredEdge || kind == requiredArc;
        builder_.addLink(std::move(link), cost, required ? std::optional(work) : std::nullopt, lines_.number());
        ++found_[kind];
        closed_ = false;
    }

    void checkCounts() {
        for (const Kind kind : {requiredEdge, otherEdge, requiredArc, otherArc}) {
            const std::optional<Stated>& count = announced_[kind];
            if (!count || count->value == found_[kind]) {
                continue;
            }
            if (count->value > found_[kind] && !closed_ && !followed_[kind]) {
                lines_.fail(
                    Phrase::tr("the file ends after %1 of the %2 links that line %3 announces; it may be cut short")
                        .arg(found_[kind])
                        .arg(count->value)
                        .arg(count->line));
            }
            warn(Phrase::tr("the file lists %1 links where line %3 announces %2")
                     .arg(found_[kind])
                     .arg(count->value)
                     .arg(count->line));
        }
    }

    void placeDepot() {
        if (options_.has("depot")) {
            return;
        }
        if (!depot_) {
            lines_.fail(Phrase::tr("the file ends without a DEPOSITO or DEPOT line; it may be cut short"));
        }
        Network& network = builder_.network();
        builder_.fleet().vehicle().depot = builder_.findNode(std::to_string(depot_->value));
        if (!builder_.fleet().vehicle().depot) {
            throw InputError(Phrase::tr("the depot, node %1, is on no link").arg(depot_->value), network.source,
                             depot_->line);
        }
    }

    void placeSites() {
        Network& network = builder_.network();
        for (const Stated& site : sites_) {
            const std::optional<NodeIndex> node = builder_.findNode(std::to_string(site.value));
            if (!node) {
                throw InputError(
                    Phrase::tr("the unloading site, node %1, is no junction of this network").arg(site.value),
                    network.source, site.line);
            }
            builder_.fleet().day.sites.push_back({*node});
        }
        if (builder_.fleet().vehicle().shift && sites_.empty()) {
            warn(Phrase::tr("the file has a shift but no DUMPING_SITES line, so vehicles unload at the depot"));
        }
    }

    void warn(Phrase warning) { builder_.network().warnings.push_back(std::move(warning)); }

    static constexpr int kLargestId = 2'000'000'000;

    const ImportOptions& options_;
    LineReader lines_;
    NetworkBuilder builder_;
    std::optional<Stated> nodeCount_;
    std::optional<Stated> depot_;
    std::vector<Stated> sites_;
    std::array<std::optional<Stated>, 4> announced_;
    std::array<int, 4> found_{};
    std::optional<Kind> list_;
    /// Whether another list came after each, and whether the depot or END came after all: the signs of a whole file.
    std::array<bool, 4> followed_{};
    bool closed_ = false;
    /// The files with unloading sites keep the node ids of the map that they came from.
    bool freeIds_ = false;
};

bool recognises(const FileHead& head) {
    LineReader lines(head.text, {});
    for (int line = 0; line < 5 && lines.next(); ++line) {
        if (const qsizetype colon = lines.line().indexOf(':'); colon > 0 && findKeyword(lines.line().first(colon))) {
            return true;
        }
    }
    return false;
}

} // namespace

const NetworkFormat kCarplibFormat{"*.dat *.txt", SourceKind::complete, recognises,
                                   [](const ReadRequest& request) { return CarplibReader(request).read(); }};

} // namespace scarp
