#include "solver/io/files.h"
#include "tests/fuzz/targets.h"

#include <QDir>
#include <QTest>

using namespace paretour;

namespace {

QDir seedFolder() {
    return {PARETOUR_SOURCE_DIR "/tests/fuzz/seeds"};
}

} // namespace

/// Replays the fuzzer's seeds, among which are its findings. Those named "refused-..." must be
/// refused, and all others accepted.
class FuzzTest : public QObject {
    Q_OBJECT

private slots:
    void eachTargetHasItsFolder() {
        QStringList names;
        for (const fuzz::Target& target : fuzz::targets()) {
            names << QString::fromUtf8(target.name);
        }
        names.sort();
        QCOMPARE(seedFolder().entryList(QDir::Dirs | QDir::NoDotAndDotDot, QDir::Name), names);
    }

    void seeds_data() {
        QTest::addColumn<int>("target");
        int index = 0;
        for (const fuzz::Target& target : fuzz::targets()) {
            const QString name = QString::fromUtf8(target.name);
            for (const QString& seed : QDir(seedFolder().filePath(name)).entryList(QDir::Files)) {
                QTest::newRow(qPrintable(name + '/' + seed)) << index;
            }
            ++index;
        }
    }

    void seeds() {
        QFETCH(int, target);
        const QString seed = QTest::currentDataTag();
        try {
            QCOMPARE(
                fuzz::targets()[target].run(readFile(seedFolder().filePath(seed).toStdString())),
                !seed.contains("/refused-"));
        } catch (const std::exception& finding) {
            QFAIL(finding.what());
        }
    }
};

QTEST_APPLESS_MAIN(FuzzTest)
#include "fuzz_test.moc"
