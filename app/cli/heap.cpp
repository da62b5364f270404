#include "heap.h"

#include <cstdlib>

#ifdef __GLIBC__
#include <malloc.h>
#include <sys/mman.h>
#include <unistd.h>
#endif

namespace grasp::cli {

void prepareHeap()
{
#ifdef __GLIBC__
    constexpr int megabyte = 1 << 20;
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
    }
#endif
}

} // namespace grasp::cli
