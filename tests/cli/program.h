#pragma once

#include "tests/support/scratch.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>
#include <QTest>

namespace paretour::test {

struct Outcome {
    int status = 0;
    std::string out;
    std::string err;
};

[[nodiscard]] inline QJsonValue jsonOf(const std::string& text) {
    return QJsonDocument::fromJson(QByteArray::fromStdString(text)).object();
}

/// Runs paretour-cli in a scratch folder that holds in.vrp.
class ProgramTest : public QObject {
protected:
    void startAfresh() {
        scratch = std::make_unique<Scratch>();
        std::ignore = scratch->write("in.vrp", smallVrplib);
    }

    /// From a shell, after the shell's commands `before`.
    void start(QProcess& process, const QString& arguments, const QString& before = {}) const {
        process.setWorkingDirectory(QString::fromStdString(scratch->path("")));
        process.start("sh", {"-c", before + " exec \"$0\" " + arguments, PARETOUR_CLI});
    }

    static Outcome finish(QProcess& process) {
        process.waitForFinished(-1);
        return {process.exitStatus() == QProcess::NormalExit ? process.exitCode() : -1,
                process.readAllStandardOutput().toStdString(),
                process.readAllStandardError().toStdString()};
    }

    Outcome run(const QString& arguments, const QString& before = {}) const {
        QProcess process;
        start(process, arguments, before);
        return finish(process);
    }

    std::unique_ptr<Scratch> scratch;
};

} // namespace paretour::test
