#include "engine/files/workbook_part.h"

#include "engine/files/text.h"

#include <QRegularExpression>

namespace scarp {

WorkbookPart::WorkbookPart(ArchiveParts& archive, const QString& name, std::string source, bool optional)
    : name_(name), source_(std::move(source)) {
    const std::optional<QByteArray> bytes = archive.read(name);
    exists_ = bytes.has_value();
    if (!exists_ && !optional) {
        failAsDamaged();
    }
    xml_.addData(bytes.value_or(QByteArray()));
}

void WorkbookPart::failAsDamaged() const {
    throw InputError(
        Phrase::tr("the workbook's part %1 is missing or damaged; save it again as xlsx or as CSV").arg(excerpt(name_)),
        source_);
}

void WorkbookPart::forEachElement(const std::function<void(QStringView)>& visit) {
    while (exists_ && !xml_.atEnd()) {
        // The format forbids a document type, whose entities could swell without bound.
        if (xml_.readNext() == QXmlStreamReader::DTD) {
            failAsDamaged();
        }
        if (xml_.isStartElement()) {
            visit(xml_.name());
        }
        if (xml_.hasError()) {
            failAsDamaged();
        }
    }
}

void WorkbookPart::forEachChild(const std::function<void(QStringView)>& visit) {
    while (!xml_.hasError() && xml_.readNextStartElement()) {
        visit(xml_.name());
    }
}

QString WorkbookPart::attribute(QStringView name) const {
    for (const QXmlStreamAttribute& each : xml_.attributes()) {
        if (each.name() == name) {
            return each.value().toString();
        }
    }
    return {};
}

QString WorkbookPart::text() {
    // The format's way to write a letter that XML cannot hold, such as _x000D_.
    static const QRegularExpression escape("_x([0-9A-Fa-f]{4})_");
    QString written = xml_.readElementText(QXmlStreamReader::SkipChildElements);
    if (!written.contains(u"_x")) {
        return written;
    }
    QString plain;
    qsizetype done = 0;
    for (const QRegularExpressionMatch& match : escape.globalMatch(written)) {
        plain += written.sliced(done, match.capturedStart() - done) + QChar(match.captured(1).toUShort(nullptr, 16));
        done = match.capturedEnd();
    }
    return plain + written.sliced(done);
}

QString WorkbookPart::richText() {
    QString joined;
    const auto addText = [&](QStringView name) {
        if (name == u"t") {
            joined += text();
        } else {
            skip();
        }
    };
    forEachChild([&](QStringView name) { name == u"r" ? forEachChild(addText) : addText(name); });
    return joined;
}

} // namespace scarp
