#include "core/parallel.h"

#include <algorithm>
#include <atomic>
#include <exception>
#include <mutex>
#include <thread>
#include <vector>

namespace grasp {

void parallelFor(std::size_t count, const JobControl& control, const std::function<void(std::size_t)>& task)
{
    std::atomic<std::size_t> next = 0;
    std::mutex mutex;
    std::size_t done = 0;
    std::exception_ptr failure;

    const auto work = [&] {
        try {
            control.poll();
            for (std::size_t index = next++; index < count; index = next++) {
                task(index);
                const std::scoped_lock lock(mutex);
                control.report(static_cast<double>(++done) / static_cast<double>(count));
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
        std::vector<std::jthread> helpers;
        while (helpers.size() + 1 < std::min<std::size_t>(control.threadCount(), count)) {
            helpers.emplace_back(work);
        }
        work();
    }
    if (failure) {
        std::rethrow_exception(failure);
    }
}

} // namespace grasp
