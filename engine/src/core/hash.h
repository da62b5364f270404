#pragma once

#include <cstdint>

namespace grasp {

/// Folds `b` into the hash `a`.
[[nodiscard]] constexpr std::uint64_t mixed(std::uint64_t a, std::uint64_t b)
{
    const std::uint64_t product = (a ^ (b * 0x9E3779B97F4A7C15U)) * 0xD6E8FEB86659FD93U;
    return product ^ (product >> 32U);
}

} // namespace grasp
