#pragma once

#include <cstddef>

/// Passing one of these throws an Error of kind Limit. docs/limits.md explains each.
namespace grasp::limits {

inline constexpr std::size_t textBytes = std::size_t{64} << 20U;
inline constexpr std::size_t tableCells = 2'000'000;
inline constexpr std::size_t unpackedBytes = std::size_t{192} << 20U;
inline constexpr std::size_t xmlNodes = 12'000'000;
inline constexpr std::size_t elements = 5'000'000;
inline constexpr std::size_t numberBits = std::size_t{1} << 25U;
inline constexpr std::size_t digits = 1'000'000;
inline constexpr std::size_t exponentBits = 4'096;
/// Asking for more is no error: this many are used.
inline constexpr unsigned threadsPerCore = 4;

inline constexpr std::size_t derivativeOrder = 10'000;
inline constexpr std::size_t termParts = 16'000'000;
inline constexpr std::size_t copiedElements = 100'000'000;

inline constexpr std::size_t relationLetters = 100;
inline constexpr std::size_t relationWords = 2'000'000;

inline constexpr std::size_t systemBase = 1'000'000;
inline constexpr std::size_t systemDigits = 20'000;
inline constexpr std::size_t expansionTerms = 100'000;
inline constexpr std::size_t analysedElements = 20'000;
inline constexpr std::size_t iterations = 100'000;

inline constexpr int polygonVertices = 2'000;
/// For counting and listing. An outline may have drawnVertices for all else.
inline constexpr int outlineVertices = 1'000;
inline constexpr int drawnVertices = 20'000;
inline constexpr std::size_t drawingParts = 2'000'000;
inline constexpr int flipGraphVertices = 13;
inline constexpr std::size_t coordinateBits = 2'048;
inline constexpr std::size_t visitedTriangulations = 1'000'000'000'000'000'000;

inline constexpr std::size_t matrixSide = 500;
inline constexpr std::size_t matrixVariables = 32;
inline constexpr std::size_t familyParameters = 200;
inline constexpr std::size_t formulaBytes = 1'000'000;
inline constexpr std::size_t matrixBytes = std::size_t{400} << 20U;
inline constexpr std::size_t polynomialDegree = 10'000;
inline constexpr std::size_t polynomialBytes = std::size_t{32} << 20U;

} // namespace grasp::limits
