// libosmium's own parser refuses the geometry that Overpass puts into ways and members, and keeps what JOSM has
// deleted.
#include "engine/import/streets/osm/osm_collector.h"

#include <expat.h>

#include <charconv>
#include <exception>
#include <memory>

namespace scarp::osm {
namespace {

class XmlReader {
public:
    explicit XmlReader(Collector& collector) : collector_(collector) {
        XML_SetUserData(parser_.get(), this);
        XML_SetElementHandler(
            parser_.get(),
            [](void* self, const char* name, const char** attributes) {
                guarded(self, [&](XmlReader& reader) { reader.open(name, attributes); });
            },
            [](void* self, const char*) { guarded(self, [](XmlReader& reader) { reader.close(); }); });
        XML_SetCharacterDataHandler(parser_.get(), [](void* self, const char* text, int length) {
            guarded(self, [&](XmlReader& reader) {
                if (reader.remark_) {
                    reader.remark_->append(text, length);
                }
            });
        });
        XML_SetEntityDeclHandler(parser_.get(), [](void* self, const char*, int, const char*, int, const char*,
                                                   const char*, const char*, const char*) {
            guarded(self, [](XmlReader& reader) { reader.fail("XML entities are not supported"); });
        });
    }

    void read(const std::string& contents) {
        const XML_Status status = XML_Parse(parser_.get(), contents.data(), sizeOf(contents), 1);
        if (fault_) {
            std::rethrow_exception(fault_);
        }
        if (status != XML_STATUS_OK) {
            fail(XML_ErrorString(XML_GetErrorCode(parser_.get())));
        }
    }

private:
    /// No exception may pass through the parser, which is C.
    template <class Handle> static void guarded(void* self, Handle handle) {
        auto& reader = *static_cast<XmlReader*>(self);
        try {
            if (!reader.fault_) {
                handle(reader);
            }
        } catch (...) {
            reader.fault_ = std::current_exception();
            XML_StopParser(reader.parser_.get(), 0);
        }
    }

    [[noreturn]] void fail(const std::string& cause) const {
#if XML_MAJOR_VERSION * 100 + XML_MINOR_VERSION >= 209
        const auto line = XML_GetCurrentLineNumber64(parser_.get());
#else
        const auto line = XML_GetCurrentLineNumber(parser_.get());
#endif
        collector_.failAsDamaged(cause, static_cast<int>(line));
    }

    [[nodiscard]] std::string_view text(std::string_view name) const {
        for (const char** pair = attributes_; *pair != nullptr; pair += 2) {
            if (name == pair[0]) {
                return pair[1];
            }
        }
        return {};
    }

    template <class Number> [[nodiscard]] std::optional<Number> number(std::string_view name) const {
        const std::string_view digits = text(name);
        if (digits.empty()) {
            return std::nullopt;
        }
        Number value{};
        const auto [end, fault] = std::from_chars(digits.begin(), digits.end(), value);
        if (fault != std::errc() || end != digits.end()) {
            fail(std::string(name).append("=\"").append(digits.substr(0, 40)).append("\""));
        }
        return value;
    }

    [[nodiscard]] std::optional<LatLon> place(std::string_view latName, std::string_view lonName) const {
        const std::optional<double> lat = number<double>(latName);
        const std::optional<double> lon = number<double>(lonName);
        return lat && lon ? std::optional(LatLon{*lat, *lon}) : std::nullopt;
    }

    void open(std::string_view name, const char** attributes) {
        attributes_ = attributes;
        ++depth_;
        if (element_) {
            if (depth_ == elementDepth_ + 1) {
                addPart(name);
            }
        } else if (name == "node" || name == "way" || name == "relation") {
            using enum Element::Type;
            elementDepth_ = depth_;
            element_ = {name == "node"  ? node
                        : name == "way" ? way
                                        : relation,
                        number<Id>("id").value_or(0), number<std::int64_t>("version").value_or(0),
                        !deleting_ && text("visible") != "false" && text("action") != "delete", place("lat", "lon")};
        } else if (name == "bounds" && place("minlat", "minlon") && place("maxlat", "maxlon")) {
            collector_.addBounds(*place("minlat", "minlon"), *place("maxlat", "maxlon"));
        } else if (name == "bound") {
            const QStringList box = QString::fromStdString(std::string(text("box"))).split(',');
            collector_.addBounds({box.value(0).toDouble(), box.value(1).toDouble()},
                                 {box.value(2).toDouble(), box.value(3).toDouble()});
        } else if (name == "remark") {
            remark_.emplace();
        } else {
            deleting_ = name == "delete";
        }
    }

    void addPart(std::string_view name) {
        if (name == "tag") {
            element_->tags.add(std::string(text("k")), std::string(text("v")));
        } else if (name == "nd" || name == "member") {
            element_->parts.push_back(
                {number<Id>("ref"), place("lat", "lon"), text("type") == "way", std::string(text("role"))});
        }
    }

    void close() {
        if (element_ && depth_ == elementDepth_) {
            collector_.add(*std::exchange(element_, std::nullopt));
        } else if (remark_) {
            collector_.addRemark(QString::fromStdString(*std::exchange(remark_, std::nullopt)));
        }
        --depth_;
    }

    Collector& collector_;
    std::unique_ptr<XML_ParserStruct, decltype(&XML_ParserFree)> parser_{XML_ParserCreate(nullptr), XML_ParserFree};
    std::exception_ptr fault_;
    /// Of the XML element that is being opened.
    const char** attributes_ = nullptr;
    int depth_ = 0;
    int elementDepth_ = 0;
    bool deleting_ = false;
    std::optional<Element> element_;
    std::optional<std::string> remark_;
};

} // namespace

void readXml(const std::string& contents, Collector& collector) {
    XmlReader(collector).read(contents);
}

} // namespace scarp::osm
