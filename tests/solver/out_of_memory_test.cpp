#include "solver/methods/method.h"
#include "solver/methods/solve.h"
#include "tests/support/failing_new.h"
#include "tests/support/instances.h"

#include <QTest>

using namespace paretour;
using namespace paretour::test;

class OutOfMemoryTest : public QObject {
    Q_OBJECT

private slots:
    void aSearchKeepsItsPlansOrThrows_data() {
        QTest::addColumn<int>("index");
        for (int index = 0; index < std::ssize(methods()); ++index) {
            QTest::newRow(std::string(methods()[index].name).c_str()) << index;
        }
    }

    /// One allocation fails, ever later in the run, until three runs had plans by then.
    void aSearchKeepsItsPlansOrThrows() {
        QFETCH(int, index);
        const Method& method = methods()[index];
        Random random(3);
        const Instance instance = randomInstance(20, 0, random);
        SearchSettings settings;
        settings.algorithm = method.name;
        settings.objectives = index > 0 ? method.paperObjectives : settings.objectives;
        settings.iterations = 1'000'000'000;
        settings.threads = 2;

        int thrown = 0;
        for (std::int64_t allowed = 1, kept = 0; kept < 3; allowed += 1 + allowed / 4) {
            std::optional<SearchResult> result;
            allocationsUntilFailure = allowed;
            try {
                result = solve(instance, settings);
            } catch (const std::bad_alloc&) {
                ++thrown;
                continue;
            }
            ++kept;
            QVERIFY(result->outOfMemory && result->stopped && !result->front.empty());
            for (const SharedPlan& plan : result->front) {
                QCOMPARE(evaluate(instance, plan->plan).values, plan->evaluation.values);
                QVERIFY(plan->evaluation.feasible());
            }
        }
        QVERIFY(thrown > 0);
    }
};

QTEST_GUILESS_MAIN(OutOfMemoryTest)
#include "out_of_memory_test.moc"
