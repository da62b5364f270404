#pragma once

#include <grasp/core/job_control.h>

#include <cstddef>
#include <functional>

namespace grasp {

/// Runs `task` for each index below `count` on the control's threads, reporting progress and polling between tasks.
/// Tasks must not wait for one another: if threads cannot be started, fewer do the work.
/// The first exception stops the loop and is rethrown on the calling thread.
void parallelFor(std::size_t count, const JobControl& control, const std::function<void(std::size_t)>& task);

} // namespace grasp
