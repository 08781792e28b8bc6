#include "tests/cli/program.h"

using namespace paretour::test;

class ManyRunsTest : public ProgramTest {
    Q_OBJECT

    void solve(const QString& project, const QString& options) const {
        QCOMPARE(
            run("solve in.vrp --threads 1 --iterations 200 -o " + project + ' ' + options).status,
            0);
    }

private slots:
    void init() { startAfresh(); }

    void aBackdropSurvivesReplanningStartingAndAppending() {
        std::ignore = scratch->write("stops.csv", "id,lat,lon\nD,52.6,1\na,52.7,1\nb,52.6,1.1\n");
        std::ignore = scratch->write("plane.csv", "id,x,y\nD,0,0\na,10,0\nb,0,10\n");
        const auto backdropAfter = [&](const QString& call, const QString& before = {}) {
            const Outcome outcome =
                run(call + " --threads 1 --iterations 50 -o out.paretour", before);
            return outcome.status == 0 ? jsonOf(scratch->read("out.paretour"))["backdrop"]
                                       : QJsonValue("failed");
        };
        QVERIFY(backdropAfter("solve stops.csv").isUndefined());
        QJsonObject project = jsonOf(scratch->read("out.paretour")).toObject();
        const auto saveWith = [&](const char* name, const QJsonValue& backdrop) {
            project["backdrop"] = backdrop;
            std::ignore = scratch->write(name, QJsonDocument(project).toJson().toStdString());
        };
        const QJsonValue road =
            jsonOf(R"({"type":"MultiLineString","coordinates":[[[1,52],[2,53]]]})");
        const QJsonValue river =
            jsonOf(R"({"type":"MultiLineString","coordinates":[[[0,52],[1,54]]]})");
        saveWith("road.paretour", road);
        saveWith("river.paretour", river);
        saveWith("damaged.paretour", jsonOf(R"({"type":"Road"})"));

        QCOMPARE(backdropAfter("solve road.paretour --append"), road);
        QCOMPARE(backdropAfter("solve river.paretour --append"), road);
        QCOMPARE(backdropAfter("replan stops.csv --baseline river.paretour"), river);
        QCOMPARE(backdropAfter("solve stops.csv --start road.paretour"), road);
        QCOMPARE(backdropAfter("solve stops.csv --start /dev/stdin", "cat river.paretour |"),
                 river);
        QCOMPARE(backdropAfter("replan road.paretour --baseline river.paretour"), road);
        QVERIFY(backdropAfter("replan plane.csv --baseline road.paretour").isUndefined());
        QVERIFY(backdropAfter("replan stops.csv --baseline damaged.paretour").isUndefined());
    }

    void runsAreAppendedAndCompared() {
        for (const QString algorithm : {"auto", "gvns --param order=vnd4", "nsga2"}) {
            QCOMPARE(
                run("solve in.vrp -o p.paretour --append --iterations 300 --algorithm " + algorithm)
                    .status,
                0);
        }
        QCOMPARE(run("solve in.vrp -o q.paretour --iterations 900 --objectives range,cost").status,
                 0);
        const QJsonValue runs = jsonOf(run("compare p.paretour --json").out)["runs"];
        QCOMPARE(runs.toArray().size(), 3);
        QCOMPARE(runs[1]["run"], "R2");
        QCOMPARE(runs[1]["parameters"]["order"], "vnd4");
        QVERIFY(runs[1]["hypervolume"].toDouble() > runs[2]["hypervolume"].toDouble());
        QVERIFY(runs[2]["epsilon_multiplicative"].toDouble() > 1);
        QCOMPARE(runs[0]["covers"][0], 1);

        VERIFY_CONTAINS(run("compare p.paretour q.paretour").err, "choose with --objectives");
        VERIFY_CONTAINS(run("compare p.paretour q.paretour --objectives cost,stdev").out,
                        "q.paretour:R1");
        const std::string before = scratch->read("p.paretour");
        QCOMPARE(run("solve in.vrp -o p.paretour --append --open").status, 2);
        QCOMPARE(scratch->read("p.paretour"), before);
        QCOMPARE(run("solve in.vrp -o q.paretour --iterations 100 --open").status, 0);
        VERIFY_CONTAINS(run("compare p.paretour q.paretour").err, "different instances");
    }

    void mergeTakesProjectsInAnyOrder() {
        solve("a", "--algorithm nsga2");
        solve("b", "--seed 2 --objectives longest,cost");
        solve("c", "--algorithm gvns");
        const Outcome merged = run("merge a b c -o abc");
        QCOMPARE(merged.status, 0);
        VERIFY_CONTAINS(merged.out, "3 runs of small");
        QCOMPARE(run("merge c a b a -o cab").status, 0);
        QCOMPARE(scratch->read("cab"), scratch->read("abc"));
        QCOMPARE(run("evaluate abc").status, 0);
        QCOMPARE(run("compare --summary --csv --objectives cost,longest abc").out,
                 run("compare --summary --csv --objectives cost,longest a b c").out);
        VERIFY_CONTAINS(run("compare abc --objectives cost,range").err, "abc is merged");
        QCOMPARE(run("merge a b -o a").status, 0);
        QCOMPARE(jsonOf(scratch->read("a"))["runs"].toArray().size(), 2);
    }

    void mergeRefusesWhatDoesNotBelongTogether() {
        solve("a", "");
        solve("open", "--open");
        solve("range", "--objectives cost,range");
        QCOMPARE(run("replan in.vrp --baseline a --iterations 200 -o replanned").status, 0);
        for (const auto& [arguments, status, cause] :
             {std::tuple("a open", 2, "a and open are of different instances"),
              std::tuple("a range", 2, "choose with --objectives"),
              std::tuple("a range --objectives cost,stdev", 2, "none of the runs minimised"),
              std::tuple("a replanned", 2, "not re-plans from one baseline"),
              std::tuple("a in.vrp", 1, "in.vrp: there are no runs")}) {
            const Outcome outcome = run(QString("merge -o m ") + arguments);
            QCOMPARE(outcome.status, status);
            VERIFY_CONTAINS(outcome.err, cause);
        }
        QCOMPARE(run("merge a range -o in.vrp --objectives cost,range").status, 2);
        QVERIFY(!scratch->has("m"));
        VERIFY_CONTAINS(run("merge a range -o m --objectives cost,range").out, "Longest minus");
    }

    void theSummaryHasTheMeanAndSpreadOverSeeds() {
        for (const QString seed : {"1", "2", "3"}) {
            solve("closed", "--append --algorithm nsga2 --seed " + seed);
        }
        solve("closed", "--append");
        solve("open", "--open");
        const QJsonValue runs = jsonOf(run("compare closed --json").out)["runs"];
        const double a = runs[0]["hypervolume"].toDouble();
        const double b = runs[1]["hypervolume"].toDouble();
        const double c = runs[2]["hypervolume"].toDouble();
        const double mean = (a + b + c) / 3;

        const QJsonValue rows =
            jsonOf(run("compare closed open closed --summary --json").out)["summary"];
        QCOMPARE(rows.toArray().size(), 3);
        QCOMPARE(rows[1]["algorithm"], "nsga2");
        QCOMPARE(rows[1]["seeds"], (QJsonArray{1, 2, 3}));
        QCOMPARE(rows[1]["hypervolume_mean"].toDouble(), mean);
        QCOMPARE(rows[1]["hypervolume_stdev"].toDouble(),
                 std::hypot(a - mean, b - mean, c - mean) / std::sqrt(2.0));
        QCOMPARE(rows[2]["instance"], "small (2)");
        QVERIFY(rows[2]["hypervolume_stdev"].isNull());
        QCOMPARE(rows[2]["best_cost_mean"],
                 jsonOf(scratch->read("open"))["plans"][0]["objectives"]["cost"]);

        VERIFY_CONTAINS(run("compare closed open --summary").out,
                        "all with --objectives cost,longest");
        VERIFY_CONTAINS(run("compare closed --summary --csv").out, "--threads 1\",3,0,1 2 3,");
        VERIFY_CONTAINS(run("compare closed --csv").out, "\r\nclosed,R4,auto,,1,1,");
    }

    void onlyTheVerySameRunIsSkipped() {
        const QString command = "solve in.vrp -o p --skip-done --iterations 200";
        QCOMPARE(run(command + " --threads 2").status, 0);
        const std::string first = scratch->read("p");
        QCOMPARE(run(command).out, "p holds this run already\n");
        QCOMPARE(scratch->read("p"), first);
        for (const char* other :
             {" --seed 2", " --seed 2 --open", " --seed 2 --open --threads 3"}) {
            VERIFY_CONTAINS(run(command + other).out, "saved to p");
        }
        QCOMPARE(run(command + " --vehicles 1").status, 3);
        QCOMPARE(run(command + " --vehicles 1").status, 3);
    }
};

QTEST_GUILESS_MAIN(ManyRunsTest)
#include "many_runs_test.moc"
