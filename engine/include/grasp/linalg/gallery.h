#pragma once

#include <grasp/core/grid.h>

#include <string>

namespace grasp {

struct GalleryEntry {
    /// As galleryMatrix() takes it, with a typical order where the matrix has one: `hilbert:5`.
    std::string_view name;
    std::string_view title;
};

[[nodiscard]] std::span<const GalleryEntry> gallery();

/// The cells of `NAME` or `NAME:N`, in infix.
[[nodiscard]] Grid<std::string> galleryMatrix(std::string_view name);

} // namespace grasp
