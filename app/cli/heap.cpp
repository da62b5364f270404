// All that the command line assumes of Linux and glibc. On other systems nothing is tuned.

#include "heap.h"

#include <algorithm>
#include <array>
#include <climits>
#include <cstdlib>

#if defined(__GLIBC__) && defined(__linux__)
#include <malloc.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

namespace grasp::cli {
namespace {

constexpr int megabyte = 1 << 20;

rlim_t capOn(int resource)
{
    rlimit cap{};
    return getrlimit(resource, &cap) == 0 ? cap.rlim_cur : RLIM_INFINITY;
}

rlim_t memoryCap()
{
    return std::min(capOn(RLIMIT_AS), capOn(RLIMIT_DATA));
}

/// A stack that cannot grow ends the program without a word, so it takes its room before the heap can.
[[gnu::noinline]] void growStack()
{
    std::array<volatile char, megabyte> room;
    room.front() = 0;
}

void prepareCappedHeap(rlim_t cap)
{
    // Each further arena holds 64 MB of the address space, used or not.
    constexpr rlim_t bytesForAnArena = rlim_t{1024} * megabyte;
    constexpr rlim_t mostArenas = 1024;
    mallopt(M_ARENA_MAX, static_cast<int>(std::clamp<rlim_t>(cap / bytesForAnArena, 1, mostArenas)));
    if (capOn(RLIMIT_STACK) >= rlim_t{2} * megabyte) {
        growStack();
    }
}

void prepareRoomyHeap()
{
    constexpr int reserved = 128 * megabyte;
    mallopt(M_MMAP_THRESHOLD, 32 * megabyte);
    mallopt(M_TOP_PAD, reserved);
    mallopt(M_TRIM_THRESHOLD, 2 * reserved);

    // A block too large for the present heap makes it grow by the padding, which stays when the block is freed.
    char* const begin = static_cast<char*>(sbrk(0));
    void* volatile block = std::malloc(megabyte);
    std::free(block);
    if (char* const end = static_cast<char*>(sbrk(0)); end > begin) {
        madvise(begin, static_cast<std::size_t>(end - begin), MADV_HUGEPAGE);
    } else {
        mallopt(M_TOP_PAD, megabyte);
    }
}

} // namespace

void prepareHeap()
{
    const rlim_t cap = memoryCap();
    if (cap == RLIM_INFINITY) {
        prepareRoomyHeap();
    } else {
        prepareCappedHeap(cap);
    }
}

unsigned affordableThreads()
{
    constexpr rlim_t bytesForAThread = rlim_t{128} * megabyte;
    return static_cast<unsigned>(std::clamp<rlim_t>(memoryCap() / bytesForAThread, 1, UINT_MAX));
}

bool errorsGoToTerminal()
{
    return isatty(STDERR_FILENO) != 0;
}

} // namespace grasp::cli

#else

namespace grasp::cli {

void prepareHeap() {}

unsigned affordableThreads()
{
    return UINT_MAX;
}

bool errorsGoToTerminal()
{
    return false;
}

} // namespace grasp::cli

#endif
