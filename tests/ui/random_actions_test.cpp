// Each seed is a session in a process of its own, so that even after a crash or a hang its last
// actions can be shown. PARETOUR_SEEDS=100-199 runs other seeds than the usual few. Searches run on
// real threads, so a seed need not take the same course twice.

#include "tests/ui/random_planner.h"

#include <QProcess>

using namespace paretour;
using namespace paretour::test;

namespace {

constexpr int stepsPerSession = 400;
constexpr const char* seedVariable = "PARETOUR_SESSION_SEED";

void failOnWarning(QtMsgType type, const QMessageLogContext& /*context*/, const QString& message) {
    // The offscreen platform says so of much that a desktop does.
    if (type != QtDebugMsg && type != QtInfoMsg &&
        !message.startsWith("This plugin does not support")) {
        std::cerr << message.toStdString() << '\n';
        std::abort();
    }
}

} // namespace

class RandomActionsTest : public QObject {
    Q_OBJECT

    void runSession(int seed) {
        const Scratch scratch;
        const QString folder = QString::fromStdString(scratch.path(""));
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        for (const char* name : {"HOME", "TMPDIR", "XDG_CACHE_HOME", "XDG_RUNTIME_DIR"}) {
            environment.insert(name, folder);
        }
        environment.insert(seedVariable, QString::number(seed));
        QProcess session;
        session.setProcessEnvironment(environment);
        session.setWorkingDirectory(folder);
        session.start(QCoreApplication::applicationFilePath(), {});
        const bool ended = session.waitForFinished(2 * WindowDriver::patience);
        session.kill();
        session.waitForFinished();

        const QStringList lines = QString(session.readAllStandardOutput()).split('\n');
        for (const QString& line : lines) {
            missing_.removeAll(line);
        }
        const bool passed =
            ended && session.exitStatus() == QProcess::NormalExit && session.exitCode() == 0;
        if (!passed) {
            std::cout << "The last actions of seed " << seed << ":\n"
                      << lines.last(std::min<qsizetype>(lines.size(), 60)).join('\n').toStdString()
                      << session.readAllStandardError().toStdString() << std::flush;
        }
        QVERIFY2(passed, qPrintable(QString(ended ? "Seed %1 failed" : "Seed %1 hung").arg(seed)));
    }

    QStringList missing_; ///< The lines that no session has printed yet.
    int lastSeed_ = 0;

private slots:
    void initTestCase() {
        for (const RandomPlanner::Action& action : RandomPlanner::actions()) {
            missing_ << QString("do ") + action.name;
        }
        for (const char* kind : {"QMenu", "QMessageBox", "QFileDialog"}) {
            missing_ << QString("do answer ") + kind;
        }
        for (const char* effect :
             {"finish", "stop", "re-plan", "suggesting alternatives", "open a problem",
              "open a project", "open in mid-run", "import", "save", "export", "editing a stop",
              "editing a vehicle", "moving a stop", "locking", "undo", "redo", "select",
              "close in mid-run"}) {
            missing_ << QString("did ") + effect;
        }
    }

    void nothingBreaks_data() {
        QTest::addColumn<int>("seed");
        const QStringList range = qEnvironmentVariable("PARETOUR_SEEDS", "1-2").split('-');
        lastSeed_ = range.back().toInt();
        QVERIFY2(range.front().toInt() > 0 && range.front().toInt() <= lastSeed_,
                 "PARETOUR_SEEDS must be like 7 or 100-199");
        for (int seed = range.front().toInt(); seed <= lastSeed_; ++seed) {
            QTest::addRow("%d", seed) << seed;
        }
    }

    void nothingBreaks() {
        QFETCH(const int, seed);
        runSession(seed);
    }

    /// What comes of an action depends on the threads, so a few more seeds may be needed.
    void everyKindOfActionHappened() {
        for (int more = 1; more <= 10 && !missing_.isEmpty(); ++more) {
            qInfo("Still to see: %s", qPrintable(missing_.join(", ")));
            runSession(lastSeed_ + more);
        }
        QCOMPARE(missing_, QStringList());
    }
};

int main(int argc, char** argv) {
    WindowDriver::prepare();
    const QApplication application(argc, argv);
    if (qEnvironmentVariableIsSet(seedVariable)) {
        qInstallMessageHandler(failOnWarning);
        RandomPlanner(qEnvironmentVariableIntValue(seedVariable)).work(stepsPerSession);
        return 0;
    }
    RandomActionsTest test;
    return QTest::qExec(&test, argc, argv);
}

#include "random_actions_test.moc"
