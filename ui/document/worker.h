#pragma once

#include <QObject>

#include <condition_variable>
#include <deque>
#include <functional>
#include <mutex>
#include <thread>

namespace paretour::ui {

/// Runs jobs off the window's thread, one after another, and brings their results back to it. All
/// that changes threads passes a std::mutex, which ThreadSanitizer can follow and Qt's it cannot.
class Worker : public QObject {
    Q_OBJECT

public:
    using Call = std::function<void()>;
    /// Has the function called on the window's thread, unless the job is abandoned by then.
    using Deliver = std::function<void(Call)>;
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
    /// From the other thread, once for each result.
    void delivered(QPrivateSignal);

private:
    struct Task {
        Job job;
        std::stop_token stop;
        int generation = 0;
    };
    struct Result {
        Call call;
        int generation = 0;
    };

    void runTasks(const std::stop_token& closing);
    void run(const Task& task);
    void deliver(Call call, int generation);
    void takeResults();
    void reportNoMemory();

    std::stop_source stop_;
    int generation_ = 0;

    std::mutex mutex_;
    std::condition_variable_any hasTask_;
    std::deque<Task> tasks_;
    std::deque<Result> results_;
    std::jthread thread_; ///< Started for the first job.
};

} // namespace paretour::ui
