#include "engine/import/tickets/ticket_columns.h"

#include "engine/files/text.h"
#include "engine/import/tickets/column_profile.h"
#include <algorithm>

namespace scarp {
namespace {

constexpr const char* kDateWords = "date* *date datum* *datum day dag tag jour fecha data dato time timestamp zeit*";
constexpr const char* kBookkeepingDates = "created modified updated export* print* invoice* billed rechnung*";
constexpr const char* kWeightWords =
    "weight* *weight wt wgt gewicht* *gewicht poids peso vikt vekt vaegt waga mass masse "
    "tonnage menge *menge quantity quantite qty hoeveelheid";
constexpr const char* kNetWords = "net nett netto* neto netweight netwt";
constexpr const char* kGrossWords = "gross* brut brutto* bruto* lordo";
constexpr const char* kTareWords = "tare* tara* tarra leergewicht";
constexpr const char* kMaterialWords = "salt salz* sel zout grit waste refuse garbage abfall* dechets afval*";
constexpr const char* kLoadWords = "total load amount volume collected";
constexpr const char* kCountWords = "id no nr nb num number *nummer numero code count loads trips ticket*";
constexpr const char* kMoneyWords = "cost* price charge fee vat tax eur gbp usd preis betrag prix montant";
constexpr const char* kPlaceWords = "lat latitude lon long lng longitude easting northing";
constexpr const char* kCalendarWords =
    "year month week weekday wday day hour time jahr monat woche wochentag annee mois";
constexpr const char* kRoundWords =
    "round* route* *route tour tournee* touren* tournr tournummer *tour ronde* rit* ruta "
    "rota rute rutt giro trasa beat circuit rt rte";
constexpr const char* kAreaWords = "run district zone sector secteur *bezirk revier wijk";
constexpr const char* kVehicleWords =
    "vehicle* truck* lorry reg registration fahrzeug* kennzeichen kfz camion vehicule "
    "voertuig kenteken crew";
constexpr const char* kKindWords = "type typ *art kind category stream material product fraction fraktion status "
                                   "outlier shift unit dropoff destination site length km miles note* comment*";

class ColumnFinder {
public:
    ColumnFinder(const TicketTable& table, const TicketOptions& options) : table_(table), options_(options) {
        for (int index = 0; index < table.columns().size(); ++index) {
            profiles_.emplace_back(table, index);
        }
    }

    TicketColumns find() {
        found_.date = named(options_.date, "date-field");
        found_.weight = named(options_.weight, "weight-field");
        const int site = named(options_.site, "site-field");
        found_.roundsAreSites = site >= 0;
        found_.round = site >= 0 ? site : named(options_.round, "round-field");
        if (!options_.date) {
            findDate();
        }
        require(found_.date,
                Phrase::tr("no column holds dates; name it with %1. The columns are %2").setting("date-field"));
        if (!options_.weight) {
            findWeight();
        }
        require(found_.weight,
                Phrase::tr("it is not clear which column holds the weights; name it with %1. The columns are %2")
                    .setting("weight-field"));
        if (found_.round < 0 && !options_.round) {
            findRound();
        }
        findCompanions();
        for (const RowFilter& filter : options_.filters) {
            found_.filters.emplace_back(named(filter.column, "only"), filter);
        }
        return found_;
    }

private:
    using Score = std::function<double(const ColumnProfile&)>;

    [[nodiscard]] std::string nameAt(int column) const { return excerpt(table_.columns()[column]); }

    void require(int column, const Phrase& otherwise) const {
        if (column < 0) {
            throw InputError(otherwise.arg(listed(table_.columns(), 30)), table_.source());
        }
    }

    [[nodiscard]] int named(const std::optional<QString>& name, const char* key) const {
        return !name || name->isEmpty() ? -1 : requireColumn(table_.columns(), *name, key, table_.source());
    }

    /// The columns that have no role yet and score above 0, with the best and then the leftmost first.
    [[nodiscard]] std::vector<std::pair<double, int>> ranked(const Score& score) const {
        std::vector<std::pair<double, int>> ranking;
        for (int index = 0; index < sizeOf(profiles_); ++index) {
            const bool taken = index == found_.date || index == found_.weight || index == found_.round;
            if (const double points = taken ? 0 : score(profiles_[index]); points > 0) {
                ranking.emplace_back(points, index);
            }
        }
        std::ranges::stable_sort(ranking, std::greater(), &std::pair<double, int>::first);
        return ranking;
    }

    [[nodiscard]] int best(const Score& score) const {
        const auto ranking = ranked(score);
        return ranking.empty() ? -1 : ranking.front().second;
    }

    void findDate() {
        found_.date = best([](const ColumnProfile& column) {
            const bool titled = column.says(kDateWords) && !column.says(kWeightWords) && column.unit() == nullptr;
            if (!column.holdsDates()) {
                return titled && column.holdsSerialDates() ? 2 : 0;
            }
            return 1 + (titled ? 2 : 0) + (column.says(kBookkeepingDates) ? 0 : 3) + (column.distinct() > 1 ? 1 : 0);
        });
    }

    static bool mayWeigh(const ColumnProfile& column) {
        return column.holdsNumbers() && !column.says(kMoneyWords) && !column.says(kTareWords) &&
               !column.says(kPlaceWords);
    }

    static double weightScore(const ColumnProfile& column) {
        const bool weighs = column.says(kWeightWords) || column.unit() != nullptr;
        if (!mayWeigh(column) || (column.says(kCountWords) && !weighs)) {
            return 0;
        }
        if (column.says(kGrossWords)) {
            return 2;
        }
        return (column.says(kNetWords) ? 8 : 0) + (column.says(kWeightWords) ? 4 : 0) +
               (column.unit() != nullptr ? 3 : 0) + (column.says(kMaterialWords) ? 1 : 0) +
               (column.says(kLoadWords) ? 0.5 : 0);
    }

    void findWeight() {
        constexpr double kSure = 2;
        auto ranking = ranked(weightScore);
        const bool titled = !ranking.empty();
        if (!titled) {
            // Weights take more different values than any other numbers but those of the tickets.
            ranking = ranked([](const ColumnProfile& column) {
                const bool other = column.says(kCountWords) || column.says(kCalendarWords) || column.says(kRoundWords);
                return mayWeigh(column) && !other && !column.countsUp() ? column.distinct() : 0;
            });
        }
        const bool contested = ranking.size() > 1;
        if (ranking.empty() || (contested && ranking[0].first <= ranking[1].first * (titled ? 1 : 2))) {
            return;
        }
        found_.weight = ranking[0].second;
        if (contested && !profiles_[found_.weight].says(kNetWords) &&
            (ranking[1].first > kSure || ranking[0].first < kSure)) {
            found_.doubts.push_back(
                Phrase::tr("the weights were taken from \"%1\" and not from \"%2\"; set %3 if that is wrong")
                    .arg(nameAt(found_.weight))
                    .arg(nameAt(ranking[1].second))
                    .setting("weight-field"));
        }
    }

    [[nodiscard]] int roundSaying(const char* words) const {
        return best([&](const ColumnProfile& column) {
            const bool other = column.says(kKindWords) || column.says(kWeightWords) || column.holdsDates();
            return column.says(words) && !other ? column.distinct() * (column.repeats() ? 1 : 1e-6) : 0;
        });
    }

    [[nodiscard]] int siteColumn() const {
        const bool placed = best([](const ColumnProfile& column) { return column.says(kPlaceWords); }) >= 0;
        return best([&](const ColumnProfile& column) {
            return column.isCalled("container containerid containerno containernr containernummer bin binid binno "
                                   "behalter behalternr conteneur") ||
                   (placed && column.repeats() && column.isCalled("id site siteid location locationid standort"));
        });
    }

    [[nodiscard]] int unnamedRound() const {
        return best([](const ColumnProfile& column) {
            const bool other = column.says(kKindWords) || column.says(kCalendarWords) || column.holdsDates() ||
                               column.holdsFractions() || weightScore(column) > 0 || column.says(kTareWords) ||
                               column.says(kMoneyWords) || column.says("nb count loads trips");
            // Any column of words goes before any of numbers.
            return other || !column.repeats() || column.distinct() < 2
                       ? 0
                       : column.distinct() * (column.holdsNumbers() ? 1e-6 : 1);
        });
    }

    void findRound() {
        found_.round = roundSaying(kRoundWords);
        if (found_.round >= 0) {
            return;
        }
        found_.round = options_.site ? -1 : siteColumn();
        if (found_.round >= 0) {
            found_.roundsAreSites = true;
            found_.doubts.push_back(
                Phrase::tr("no column names rounds, and \"%1\" was taken for sites; set %2 if that is wrong")
                    .arg(nameAt(found_.round))
                    .setting("round-field"));
            return;
        }
        for (const int column : {roundSaying(kAreaWords), roundSaying(kVehicleWords), unnamedRound()}) {
            if (column >= 0) {
                found_.round = column;
                found_.doubts.push_back(Phrase::tr("\"%1\" was taken for the rounds; set %2 if that is wrong")
                                            .arg(nameAt(column))
                                            .setting("round-field"));
                return;
            }
        }
        found_.doubts.push_back(
            Phrase::tr("no column names rounds, so each day's tickets count as one round; set %1 if that is wrong")
                .setting("round-field"));
    }

    void findCompanions() {
        const ColumnProfile& weight = profiles_[found_.weight];
        found_.headingUnit = weight.unit();
        if (weight.says(kGrossWords)) {
            found_.tare =
                best([](const ColumnProfile& column) { return column.says(kTareWords) && column.holdsNumbers(); });
            if (found_.tare < 0) {
                found_.doubts.push_back(Phrase::tr("\"%1\" seems to include the vehicle, which hides much of the "
                                                   "variation; set %2 to a net weight")
                                            .arg(nameAt(found_.weight))
                                            .setting("weight-field"));
            }
        }
        found_.unit = best([](const ColumnProfile& column) {
            return column.says("unit units uom *einheit unite eenheid") && !column.holdsNumbers();
        });
        found_.ticketNumber = best([](const ColumnProfile& column) {
            return !column.repeats() && (column.says("ticket ticketno ticketid docket wiegeschein* beleg* bon") ||
                                         column.isCalled("loadid"));
        });
    }

    const TicketTable& table_;
    const TicketOptions& options_;
    std::vector<ColumnProfile> profiles_;
    TicketColumns found_;
};

} // namespace

TicketColumns findTicketColumns(const TicketTable& table, const TicketOptions& options) {
    return ColumnFinder(table, options).find();
}

} // namespace scarp
