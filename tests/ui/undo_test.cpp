// The undo stack of a problem with matrices.

#include "solver/model/problem_edits.h"
#include "solver/project/project_edits.h"
#include "solver/project/project_json.h"
#include "tests/support/instances.h"
#include "ui/document/document.h"
#include "ui/document/matrix_patch.h"

#include <QTest>
#include <QUndoStack>

#include <cmath>
#include <numeric>

using namespace paretour;
using namespace paretour::test;
using namespace paretour::ui;

namespace {

constexpr int stopCount = 20;

void openWithMatrices(Document& document, Random& random) {
    Instance instance = randomInstance(stopCount, AsymmetricMatrix | TimeMatrix, random);
    instance.hasCoordinates = true;
    SearchResult result;
    result.front = {evaluated(instance, randomPlan(instance, random))};
    document.open(projectOf(std::make_shared<const Instance>(instance), {}, result),
                  layoutOf(instance), {});
    document.select(result.front);
}

void changeProblem(Document& document, Instance problem) {
    const std::vector carried{document.project().plans.front().id};
    document.changeProblem({}, withProblem(document.project(), std::move(problem), carried));
}

/// Half of the changes make new matrices. The others leave them to be shared by several steps, and
/// by baselines.
void changeAtRandom(Document& document, Random& random) {
    const Project project = document.project();
    const Instance& instance = *project.instance;
    const int stop = random.between(instance.depotCount, instance.nodeCount() - 1);
    Node node = instance.nodes[stop];
    node.position.x += 7;
    const ProjectPlan& plan = project.plans.front();
    switch (random.below(6)) {
    case 0: changeProblem(document, withNode(instance, stop, node)); break;
    case 1: changeProblem(document, withoutStops(instance, std::array{stop})); break;
    case 2:
        node.id = freeStopId(project);
        changeProblem(document, withNewStop(instance, node));
        break;
    case 3: document.change({}, withBaseline(project, originalOf(project, plan))); break;
    case 4:
        document.change({}, withEditedPlan(project, plan.id, randomPlan(instance, random)));
        break;
    default:
        document.beginRun(withBaseline(project, originalOf(project, plan)));
        document.updateRun(document.project());
        document.endRun();
    }
}

/// Counts how many of the matrices that a document has ever had are still in memory.
class MatrixCensus {
public:
    void note(const Instance& instance) {
        seen_.insert(instance.travel.distances);
        seen_.insert(instance.travel.times);
    }
    [[nodiscard]] std::size_t seen() const { return seen_.size(); }
    [[nodiscard]] std::ptrdiff_t alive() const {
        return std::ranges::count_if(seen_, [](const auto& matrix) { return !matrix.expired(); });
    }

private:
    std::set<std::weak_ptr<const Matrix>, std::owner_less<>> seen_;
};

struct Snapshot {
    std::string file;
    Matrix distances;
    Matrix times;
    std::vector<double> changes; ///< Of each plan, as its baseline measures it now.

    explicit Snapshot(const Document& document)
        : file(writeProjectJson(document.projectToSave())),
          distances(*document.instance().travel.distances),
          times(*document.baseInstance().travel.times) {
        for (const ProjectPlan& plan : document.project().plans) {
            if (const SharedBaseline& baseline = plan.shared->baseline) {
                changes.push_back(baseline->changeOf(plan.plan()));
            }
        }
    }
    bool operator==(const Snapshot&) const = default;
};

} // namespace

class UndoTest : public QObject {
    Q_OBJECT

private slots:
    void aPatchHoldsOnlyTheRowAndColumnThatDiffer() {
        Random random(1);
        const Instance instance = randomInstance(stopCount, AsymmetricMatrix, random);
        const Matrix& base = *instance.travel.distances;
        std::vector<int> indices(base.size());
        std::iota(indices.begin(), indices.end(), 0);
        indices.erase(indices.begin() + 3);
        Matrix target = base.among(indices);
        QCOMPARE(MatrixPatch(target, base, indices).storedCells(), 0U);

        for (int other = 0; other < target.size(); ++other) {
            target(5, other) = target(other, 5) = -1.0 - other;
        }
        target(0, 0) = -0.0;
        const MatrixPatch patch(target, base, indices);
        QCOMPARE(patch.storedCells(), 2 * indices.size());
        QVERIFY(patch.appliedTo(base) == target);
        QVERIFY(std::signbit(patch.appliedTo(base)(0, 0)));
        QVERIFY(MatrixPatch(target, base, std::vector(indices.size(), 0)).appliedTo(base) ==
                target);
    }

    void undoAndRedoAreExactAndKeepNoOldMatrix() {
        // The distances and the times, of the opened file and of the current state.
        constexpr int mostAlive = 4;
        for (int seed = 1; seed <= 3; ++seed) {
            Random random(seed);
            Document document;
            openWithMatrices(document, random);
            QUndoStack& history = document.undoStack();
            MatrixCensus census;
            census.note(document.instance());
            std::vector snapshots{Snapshot(document)};
            for (int step = 0; step < 60; ++step) {
                if (step % 4 == 3) {
                    history.setIndex(random.between(0, history.count()));
                    QVERIFY(Snapshot(document) == snapshots[history.index()]);
                    history.setIndex(std::max(0, history.count() - random.below(2)));
                } else {
                    snapshots.erase(snapshots.begin() + history.index() + 1, snapshots.end());
                    changeAtRandom(document, random);
                    snapshots.emplace_back(document);
                }
                QVERIFY(Snapshot(document) == snapshots[history.index()]);
                census.note(document.instance());
                QVERIFY(census.alive() <= mostAlive);
            }
            QVERIFY(census.seen() > 20);
            history.setIndex(0);
            QCOMPARE(document.project().instance, document.openedInstance());
            QVERIFY(!document.isModified());
        }
    }

    void stepsThatSharedAnInstanceStillDo() {
        Random random(1);
        Document document;
        openWithMatrices(document, random);
        changeProblem(document, withoutStops(document.instance(), std::array{2}));
        const NamedPlan baseline = originalOf(document.project(), document.project().plans.front());
        document.change({}, withBaseline(document.project(), baseline));
        changeProblem(document, withoutStops(document.instance(), std::array{3}));

        document.undoStack().undo();
        const Project restored = document.project();
        QCOMPARE(document.selection().at(0).plan, restored.plans.front().shared);
        QCOMPARE(restored.plans.front().shared->baseline, restored.baseline);
        document.undoStack().undo();
        QCOMPARE(document.project().instance, restored.instance);
        QCOMPARE(&document.baseInstance(), restored.instance.get());
    }
};

QTEST_GUILESS_MAIN(UndoTest)
#include "undo_test.moc"
