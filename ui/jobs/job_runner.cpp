#include "jobs/job_runner.h"

#include <QCoreApplication>
#include <QThreadPool>

namespace grasp::ui {

namespace {

QThreadPool& workerPool()
{
    // More threads than cores, so that a short job never queues behind long ones.
    constexpr int mostThreads = 64;
    static QThreadPool pool;
    pool.setMaxThreadCount(mostThreads);

    pool.setThreadPriority(QThread::LowPriority);
    return pool;
}

} // namespace

void JobRunner::start(std::function<Delivery(const JobControl&)> work)
{
    if (!isBusy()) {
        clock_.start();
    }
    drop();
    current_ = std::make_shared<Job>();
    current_->work = std::move(work);
    workerPool().start([this, job = current_] {
        Delivery delivery;
        const auto failure = [this](const Error& error) { return [this, error] { emit failed(error); }; };
        try {
            const JobControl control{job->stop.get_token(), [&job](double fraction) { job->progress = fraction; }};
            control.poll();
            delivery = job->work(control);
        } catch (const Error& error) {
            delivery = failure(error);
        } catch (const std::bad_alloc&) {
            delivery = failure(Error(ErrorKind::Limit, "there is not enough memory"));
        } catch (const std::exception& fault) {
            delivery = failure(Error(ErrorKind::Domain, std::string("this is a fault in Grasp: ") + fault.what()));
        }
        if (job->stop.stop_requested()) {
            return;
        }
        // Only the interface thread stops jobs, so one that is not stopped there still has its runner.
        QMetaObject::invokeMethod(QCoreApplication::instance(), [this, job, delivery = std::move(delivery)] {
            if (!job->stop.stop_requested()) {
                current_.reset();
                delivery();
            }
        });
    });
}

void JobRunner::drop()
{
    cancelled_.reset();
    if (const auto job = std::exchange(current_, nullptr)) {
        job->stop.request_stop();
    }
}

void JobRunner::cancel()
{
    const std::shared_ptr<Job> job = current_;
    drop();
    cancelled_ = job;
    if (job) {
        emit failed(Error(ErrorKind::Cancelled, "the work was cancelled"));
    }
}

void JobRunner::resume()
{
    if (cancelled_) {
        start(cancelled_->work);
    }
}

void JobRunner::waitForAll()
{
    workerPool().waitForDone();
}

} // namespace grasp::ui
