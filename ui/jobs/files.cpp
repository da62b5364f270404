#include "jobs/files.h"

#include <grasp/core/error.h>
#include <grasp/core/limits.h>

#include <QFileInfo>
#include <QSaveFile>

namespace grasp::ui {
namespace {

[[noreturn]] void failOn(const QString& path, const QString& verb, const QString& reason)
{
    throw Error(ErrorKind::Domain,
                QObject::tr("“%1” cannot be %2: %3").arg(QFileInfo(path).fileName(), verb, reason).toStdString());
}

} // namespace

void writeAtomically(const QString& path, const QByteArray& bytes)
{
    QSaveFile file(path);
    if (!file.open(QIODevice::WriteOnly) || file.write(bytes) != bytes.size() || !file.flush() || !file.commit()) {
        failOn(path, QObject::tr("written"), file.errorString());
    }
}

QByteArray readWholeFile(const QString& path)
{
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly)) {
        failOn(path, QObject::tr("read"), file.errorString());
    }
    return file.size() > static_cast<qint64>(limits::textBytes) ? file.read(limits::textBytes + 1) : file.readAll();
}

} // namespace grasp::ui
