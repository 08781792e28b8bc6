#include "ui/document/worker.h"

namespace paretour::ui {

Worker::Worker(QObject* parent) : QObject(parent) {
    pool_.setMaxThreadCount(1);
}

Worker::~Worker() {
    abandon();
    pool_.waitForDone();
}

void Worker::start(Job job) {
    const Deliver deliver = [this, generation = generation_](std::function<void()> call) {
        const auto callIfCurrent = [this, generation, call = std::move(call)] {
            if (generation == generation_) {
                call();
            }
        };
        QMetaObject::invokeMethod(this, callIfCurrent, Qt::QueuedConnection);
    };
    pool_.start([this, job = std::move(job), stop = stop_.get_token(), deliver] {
        try {
            job(stop, deliver);
        } catch (const std::bad_alloc&) {
            deliver([this] { emit failed(tr("There is not enough memory for this.")); });
        } catch (const std::exception& error) {
            deliver([this, message = QString::fromUtf8(error.what())] { emit failed(message); });
        }
    });
}

void Worker::requestStop() {
    stop_.request_stop();
    stop_ = {};
}

void Worker::abandon() {
    requestStop();
    ++generation_;
}

} // namespace paretour::ui
