#pragma once

#include <QObject>

#include <condition_variable>
#include <deque>
#include <functional>
#include <mutex>
#include <thread>

namespace paretour::ui {

/// Runs jobs one after another on a thread of its own, and hands their results to the window's
/// thread. Data crosses threads under a std::mutex, because ThreadSanitizer cannot see Qt's own
/// synchronisation.
class Worker : public QObject {
    Q_OBJECT

public:
    using Call = std::function<void()>;
    /// A job calls this to run a function on the window's thread. The function is dropped if the
    /// job has been abandoned by then.
    using Deliver = std::function<void(Call)>;
    using Job = std::function<void(const std::stop_token&, const Deliver&)>;

    explicit Worker(QObject* parent = nullptr);
    /// Abandons the jobs and waits for them to end, so that none outlives the window.
    ~Worker() override;

    /// Queues a job, which may only use copies and immutable values.
    void start(Job job);
    /// Asks all running and queued jobs to end soon. Their results still arrive.
    void requestStop();
    /// Asks all running and queued jobs to end soon, and drops their results.
    void abandon();

signals:
    /// A job threw an exception, or the thread could not be started.
    void failed(const QString& message);
    /// The worker's thread emits this once for each result.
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
    std::jthread thread_; ///< It starts with the first job.
};

} // namespace paretour::ui
