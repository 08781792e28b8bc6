#pragma once

#include <QObject>
#include <QThreadPool>

#include <functional>
#include <stop_token>

namespace paretour::ui {

/// Runs jobs off the window's thread, one after another, and brings their results back to it.
class Worker : public QObject {
    Q_OBJECT

public:
    /// Has the function called on the window's thread, unless the job is abandoned by then.
    using Deliver = std::function<void(std::function<void()>)>;
    using Job = std::function<void(const std::stop_token&, const Deliver&)>;

    explicit Worker(QObject* parent = nullptr);
    /// Waits for the jobs, so none outlives the window.
    ~Worker() override;

    /// A job works on copies and immutable values only.
    void start(Job job);
    /// Asks the jobs so far to end soon; their results still arrive.
    void requestStop();
    /// Also drops whatever they deliver.
    void abandon();

signals:
    /// A job threw.
    void failed(const QString& message);

private:
    QThreadPool pool_;
    std::stop_source stop_;
    int generation_ = 0;
};

} // namespace paretour::ui
