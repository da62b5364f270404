#include "workspace/workspace_file.h"

#include "workspace/long_numbers.h"

#include <grasp/core/decoding.h>
#include <grasp/core/error.h>

#include <QJsonDocument>

namespace grasp::ui {

namespace {

constexpr auto formatName = "grasp-workspace";

[[noreturn]] void refuseAsDamaged(const QString& detail)
{
    throw Error(ErrorKind::Syntax, QObject::tr("the workspace is damaged: %1").arg(detail).toStdString());
}

QJsonObject objectIn(const QByteArray& bytes)
{
    QByteArray text;
    try {
        text = QByteArray::fromStdString(decodeText({bytes.data(), static_cast<std::size_t>(bytes.size())}).text);
    } catch (const Error& error) {
        if (error.kind() == ErrorKind::Limit) {
            throw;
        }
        refuseAsDamaged(QObject::tr("it holds bytes that are not text"));
    }
    text = markLongNumbers(text);
    QJsonParseError problem;
    const QJsonDocument document = QJsonDocument::fromJson(text, &problem);
    if (problem.error != QJsonParseError::NoError) {
        refuseAsDamaged(text.isEmpty() ? QObject::tr("it is empty")
                                       : QObject::tr("%1 at line %2")
                                             .arg(problem.errorString())
                                             .arg(text.left(problem.offset).count('\n') + 1));
    }
    return document.object();
}

} // namespace

WorkspaceFile WorkspaceFile::read(const QByteArray& bytes)
{
    QJsonObject root = objectIn(bytes);
    if (root.take("format") != formatName) {
        throw Error(ErrorKind::Syntax, "this is not a Grasp workspace");
    }
    const int found = root.take("version").toInt();
    if (found > version) {
        throw Error(
            ErrorKind::Syntax,
            QObject::tr("the workspace comes from a newer Grasp: its format is version %1, and this one reads up to %2")
                .arg(found)
                .arg(version)
                .toStdString());
    }
    const QJsonValue sheets = root.take("sheets");
    if (found < 1 || !sheets.isArray()) {
        refuseAsDamaged(found < 1 ? QObject::tr("it has no version") : QObject::tr("it has no list of sheets"));
    }
    WorkspaceFile file{sheets.toArray(), root.take("current").toInt(), {}};
    file.others = root;
    for (qsizetype k = 0; k < file.sheets.size(); ++k) {
        if (const QJsonValue sheet = file.sheets.at(k); !sheet["kind"].isString()) {
            refuseAsDamaged(QObject::tr("sheet %1 has no kind").arg(k + 1));
        }
    }
    return file;
}

bool WorkspaceFile::isMeantFor(const QByteArray& bytes)
{
    return bytes.contains(formatName);
}

QString WorkspaceFile::title(const QString& fileName) const
{
    const QString own = sheets.at(0).toObject()["title"].toString().simplified();
    return isLecture() && !own.isEmpty() ? own : fileName;
}

QByteArray WorkspaceFile::toBytes() const
{
    QJsonObject root = others;
    root["format"] = formatName;
    root["version"] = version;
    root["current"] = current;
    root["sheets"] = sheets;
    return restoreLongNumbers(QJsonDocument(root).toJson());
}

} // namespace grasp::ui
