#include "ui/document/worker.h"

#include <QPointer>

#include <utility>

namespace paretour::ui {

Worker::Worker(QObject* parent) : QObject(parent) {
    connect(this, &Worker::delivered, this, &Worker::takeResults, Qt::QueuedConnection);
}

Worker::~Worker() {
    abandon();
}

void Worker::start(Job job) {
    if (!thread_.joinable()) {
        try {
            thread_ = std::jthread([this](const std::stop_token& closing) { runTasks(closing); });
        } catch (const std::system_error&) {
            deliver([this] { reportNoMemory(); }, generation_);
            return;
        }
    }
    const std::scoped_lock lock(mutex_);
    tasks_.push_back({std::move(job), stop_.get_token(), generation_});
    hasTask_.notify_one();
}

void Worker::requestStop() {
    stop_.request_stop();
    stop_ = {};
}

void Worker::abandon() {
    requestStop();
    ++generation_;
}

/// Even when closing, it runs the jobs that wait, since one of them may be a save.
void Worker::runTasks(const std::stop_token& closing) {
    std::unique_lock lock(mutex_);
    while (hasTask_.wait(lock, closing, [this] { return !tasks_.empty(); })) {
        Task task = std::move(tasks_.front());
        tasks_.pop_front();
        lock.unlock();
        run(std::exchange(task, {}));
        lock.lock();
    }
}

void Worker::run(const Task& task) {
    const auto toWindow = [this, &task](Call call) { deliver(std::move(call), task.generation); };
    try {
        task.job(task.stop, toWindow);
    } catch (const std::bad_alloc&) {
        toWindow([this] { reportNoMemory(); });
    } catch (const std::exception& error) {
        toWindow([this, message = std::string(error.what())] {
            emit failed(QString::fromStdString(message));
        });
    }
}

void Worker::deliver(Call call, int generation) {
    {
        const std::scoped_lock lock(mutex_);
        results_.push_back({std::move(call), generation});
    }
    emit delivered({});
}

/// Handles every waiting result, because an earlier signal may have been lost for lack of memory. A
/// result's call may destroy this worker.
void Worker::takeResults() {
    for (const QPointer alive(this); alive;) {
        std::unique_lock lock(mutex_);
        if (results_.empty()) {
            return;
        }
        const Result result = std::move(results_.front());
        results_.pop_front();
        lock.unlock();
        if (result.generation == generation_) {
            result.call();
        }
    }
}

void Worker::reportNoMemory() {
    emit failed(tr("There is not enough memory for this. Nothing is lost."));
}

} // namespace paretour::ui
