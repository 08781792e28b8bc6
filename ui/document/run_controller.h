#pragma once

#include "ui/document/document.h"
#include "ui/document/worker.h"

namespace paretour::ui {

/// Runs one search at a time, and feeds its snapshots to the document.
class RunController : public QObject {
    Q_OBJECT

public:
    explicit RunController(Document& document, QObject* parent = nullptr);

    /// Throws UsageError for settings that make no sense.
    void start(Instance problem, const SearchSettings& settings);
    /// Ends the search soon, and keeps what it has found.
    void stop() { worker_.requestStop(); }

signals:
    void progressed(const paretour::SearchResult& found);
    void finished(const paretour::SearchResult& result);
    void failed(const QString& message);

private:
    Document* document_;
    Worker worker_;
};

} // namespace paretour::ui
