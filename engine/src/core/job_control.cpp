#include <grasp/core/job_control.h>

#include <grasp/core/error.h>

#include <algorithm>
#include <thread>

namespace grasp {

void JobControl::poll() const
{
    if (stop.stop_requested()) {
        throw Error(ErrorKind::Cancelled, "the work was cancelled");
    }
}

void JobControl::report(double fraction) const
{
    poll();
    if (progress) {
        progress(fraction);
    }
}

unsigned JobControl::threadCount() const
{
    return threads != 0 ? threads : std::max(1U, std::thread::hardware_concurrency());
}

JobControl JobControl::part(double from, double to) const
{
    JobControl inner = *this;
    if (progress) {
        inner.progress = [outer = progress, from, to](double fraction) { outer(from + fraction * (to - from)); };
    }
    return inner;
}

} // namespace grasp
