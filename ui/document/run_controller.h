#pragma once

#include "ui/document/document.h"
#include "ui/document/worker.h"

namespace paretour::ui {

/// Runs one search at a time, and feeds what it finds to the document.
class RunController : public QObject {
    Q_OBJECT

public:
    explicit RunController(Document& document, QObject* parent = nullptr);

    /// Starts a search. Its run is added to the project's runs; if `problem` differs from the
    /// document's, the existing plans become earlier plans first. If `from` is given, it must be a
    /// plan of the document, and the default engine starts from it. Throws UsageError for invalid
    /// settings.
    void start(Instance problem, SearchSettings settings, const SharedPlan& from = {});
    /// Starts a search that minimises the cost and the change from `baseline`. `withBalance` adds
    /// the settings' balance objective, or the longest route if they have none.
    void replan(Instance problem, SearchSettings settings, const SharedPlan& baseline,
                bool withBalance);
    /// Continues from the project's plans with the default engine, within `region` of the objective
    /// space. Only the time, the threads and the seed of `budget` are used.
    void searchIn(const std::vector<Span>& region, const SearchSettings& budget);
    /// Searches for `count` good-enough plans that differ from each other, and shortlists and
    /// selects them.
    void suggest(int count, const SearchSettings& budget);

    /// Ends the search soon, and keeps what it has found.
    void stop() { worker_.requestStop(); }

signals:
    /// `share` runs from 0 to 1.
    void progressed(double share);
    /// These three carry a message for the status bar, a notice for the banner, and an error.
    void statusMessage(const QString& text);
    void noticeMessage(const QString& text);
    void failed(const QString& message);
    /// Fewer alternatives than requested were found within the good-enough limits.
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
