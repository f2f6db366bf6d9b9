#include "app/cli/outputs.h"

#include "app/cli/console.h"
#include "engine/files/files.h"
#include "engine/project/project_file.h"
#include "engine/project/project_saving.h"

#include <QDir>
#include <QFileInfo>

#include <algorithm>

namespace scarp::cli {
namespace {

bool hasContent(const QString& path) {
    const QFileInfo file(path);
    return file.isFile() && file.isReadable() && file.size() > 0;
}

/// Every file that the command names, with those that belong to a Shapefile or a MapInfo table.
QStringList inputsOf(const Arguments& arguments) {
    QStringList inputs = arguments.files() + arguments.texts("start") + arguments.texts("demand-model");
    for (const Choices::Entry& entry : arguments.choices().entries()) {
        if (const QString path = QString::fromStdString(entry.text); !entry.value && hasContent(path)) {
            inputs.append(path);
        }
    }
    for (const QString& path : QStringList(inputs)) {
        const QFileInfo file(path);
        if (QStringList{"shp", "tab", "mif"}.contains(file.suffix(), Qt::CaseInsensitive)) {
            for (const QString& suffix : QString("dbf shx prj cpg dat map id mid").split(' ')) {
                const bool upper = file.suffix().isUpper();
                inputs.append(file.dir().filePath(file.completeBaseName() + '.' + (upper ? suffix.toUpper() : suffix)));
            }
        }
    }
    return inputs;
}

/// Whether the output is the next version of an input, of which it loses nothing but the old plan.
bool continuesInPlace(const Arguments& arguments, const QString& output) {
    if (!hasContent(output)) {
        return false;
    }
    if (savesProject(arguments)) {
        return isSameFile(output, arguments.files().front()) && isProjectFile(output);
    }
    const bool isStart = arguments.has("start") && isSameFile(output, arguments.text("start"));
    if (isStart && readFile(output).contains(R"("format":"scarp-plan")")) {
        warn(Phrase::tr("the new plan replaces %1, from which it starts").arg(output.toStdString()));
        return true;
    }
    return false;
}

} // namespace

bool savesProject(const Arguments& arguments) {
    return arguments.text("output").endsWith(".scarp", Qt::CaseInsensitive);
}

void checkOutputs(const Arguments& arguments) {
    QStringList taken = inputsOf(arguments);
    for (const char* option : {"output", "pdf"}) {
        if (!arguments.has(option)) {
            continue;
        }
        const QString path = arguments.text(option);
        const bool isOutput = option == std::string_view("output");
        if (std::ranges::any_of(taken, [&](const QString& other) { return isSameFile(path, other); }) &&
            !(isOutput && continuesInPlace(arguments, path))) {
            throw InputError(Phrase::tr("--%1 names a file that this command already reads or writes").arg(option));
        }
        if (!(isOutput && savesProject(arguments)) && hasContent(path) && isProjectFile(path)) {
            throw InputError(Phrase::tr("--%1 would replace a project; choose another name").arg(option),
                             path.toStdString());
        }
        requireWritable(path);
        taken.append(path);
    }
}

} // namespace scarp::cli
