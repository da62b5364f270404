#include <grasp/core/parallel.h>

#include <algorithm>
#include <atomic>
#include <exception>
#include <mutex>
#include <system_error>
#include <thread>
#include <vector>

namespace grasp {
namespace {

/// As many of them as the system allows.
std::vector<std::jthread> startThreads(std::size_t count, const std::function<void()>& work)
{
    std::vector<std::jthread> threads;
    try {
        while (threads.size() < count) {
            threads.emplace_back(work);
        }
    } catch (const std::system_error&) {
        return threads;
    }
    return threads;
}

} // namespace

void parallelFor(std::size_t count, const JobControl& control, const std::function<void(std::size_t)>& task)
{
    std::atomic<std::size_t> next = 0;
    std::mutex mutex;
    std::size_t done = 0;
    std::exception_ptr failure;

    const auto work = [&] {
        try {
            control.poll();
            while (true) {
                const std::size_t index = next++;
                if (index >= count) {
                    return;
                }
                task(index);
                const std::scoped_lock lock(mutex);
                ++done;
                control.report(static_cast<double>(done) / static_cast<double>(count));
            }
        } catch (...) {
            next = count;
            const std::scoped_lock lock(mutex);
            if (!failure) {
                failure = std::current_exception();
            }
        }
    };

    control.poll();
    {
        const std::size_t threads = std::clamp<std::size_t>(count, 1, control.threadCount());
        const std::vector<std::jthread> helpers = startThreads(threads - 1, work);
        work();
    }
    if (failure) {
        std::rethrow_exception(failure);
    }
}

} // namespace grasp
