#pragma once

#include "ui/document/document.h"
#include "ui/document/worker.h"

namespace paretour::ui {

/// Runs one search at a time, and feeds what it finds to the document.
class RunController : public QObject {
    Q_OBJECT

public:
    explicit RunController(Document& document, QObject* parent = nullptr);

    /// The run joins the earlier ones, unless the problem has changed. With `from`, a plan of the
    /// document, the default engine starts there. Throws UsageError for settings that make no
    /// sense.
    void start(Instance problem, SearchSettings settings, const SharedPlan& from = {});
    /// Trades the cost, and perhaps the settings' balance, against the change from `baseline`.
    void replan(Instance problem, SearchSettings settings, const SharedPlan& baseline,
                bool withBalance);
    /// Goes on from the project's plans with the default engine, within a box of the front. Of
    /// `effort`, it takes the time, the threads and the seed.
    void searchIn(const std::vector<Span>& region, const SearchSettings& budget);
    /// Shortlists and selects so many good-enough plans that differ.
    void suggest(int count, const SearchSettings& budget);

    /// Ends the search soon, and keeps what it has found.
    void stop() { worker_.requestStop(); }

signals:
    /// From 0 to 1.
    void progressed(double share);
    /// How it ended, where there is something to say: for the status bar, for a notice, and for an
    /// error.
    void statusMessage(const QString& text);
    void noticeMessage(const QString& text);
    void failed(const QString& message);
    /// The good-enough limits hold too few suggestions.
    void tooFewAlternatives(const QString& text);
    void replanned();

private:
    [[nodiscard]] Project projectFor(Instance problem, const SharedPlan& carried);
    void run(Project earlier, const SearchSettings& settings, SearchControl control);
    void showReplan();
    void showThreshold(const Project& project, double threshold);
    void showImprovementsOver(const ProjectPlan& imported);
    void finish(const Project& project, const SearchResult& result);

    Document* document_;
    Worker worker_;
};

} // namespace paretour::ui
