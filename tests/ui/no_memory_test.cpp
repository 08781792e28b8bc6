#include "tests/support/failing_new.h"
#include "tests/ui/window_driver.h"

using namespace paretour;
using namespace paretour::test;

class NoMemoryTest : public QObject {
    Q_OBJECT

public:
    static void initMain() {
        WindowDriver::prepare();
        isSpared = true;
    }

private slots:
    void theWindowSaysSoAndKeepsTheProject() {
        const WindowDriver driver;
        driver.open(smallVrplib);
        driver.solveFor(2);
        const Project before = driver.document().project();

        driver.startSolving(600);
        QTRY_VERIFY_WITH_TIMEOUT(driver.plans().size() > before.plans.size(),
                                 WindowDriver::patience);
        // Over and over, since the failure may meet a view's work and not the search.
        while (driver.document().isRunning()) {
            allocationsUntilFailure = 1;
            QTest::qWait(200);
        }
        allocationsUntilFailure = 0;
        VERIFY_CONTAINS(driver.bannerText(), "memory");
        QCOMPARE(driver.document().project().runs.size(), 2);
        QVERIFY(driver.plans().size() > before.plans.size());

        driver.choose("Undo");
        QCOMPARE(driver.document().project().runs, before.runs);
        driver.solveFor(before.plans.size() + 1);
        QCOMPARE(driver.bannerText(), "");
    }
};

QTEST_MAIN(NoMemoryTest)
#include "no_memory_test.moc"
