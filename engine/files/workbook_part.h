#pragma once

#include "engine/files/archive.h"

#include <QXmlStreamReader>

#include <functional>

namespace scarp {

/// One XML part of a workbook. Names are matched without their namespace, so prefixes and the strict dialect read
/// alike.
class WorkbookPart {
public:
    /// Throws InputError if the part is missing, unless it is `optional`: then it has no elements.
    WorkbookPart(ArchiveParts& archive, const QString& name, std::string source, bool optional = false);

    /// Stops at the start of each element that `visit` has not read itself. Throws InputError for faulty XML.
    void forEachElement(const std::function<void(QStringView name)>& visit);
    /// Stops at the start of each child of the current element. `visit` must read or skip it.
    void forEachChild(const std::function<void(QStringView name)>& visit);
    void skip() { xml_.skipCurrentElement(); }

    [[nodiscard]] QString attribute(QStringView name) const;
    /// These two read the current element. Rich text is its runs joined, without their phonetic guides.
    [[nodiscard]] QString text();
    [[nodiscard]] QString richText();

    [[noreturn]] void failAsDamaged() const;

private:
    QString name_;
    std::string source_;
    QXmlStreamReader xml_;
    bool exists_ = false;
};

} // namespace scarp
