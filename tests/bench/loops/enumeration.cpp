#include <grasp/polygon/counting.h>
#include <grasp/polygon/walk.h>

#include <benchmark/benchmark.h>

#include <bit>

namespace {

using grasp::Triangle;

constexpr int vertices = 18;
constexpr int pairs = vertices - 2;

/// The branch-free successor among Dyck words, each held as bits with 1 for b. The first b of a word is left out.
template <typename Visit>
void forEachDyckWord(Visit visit)
{
    constexpr std::uint64_t alternating = 0xAAAAAAAAAAAAAAAA;
    constexpr std::uint64_t last = ((std::uint64_t{1} << pairs) - 1) << pairs;
    for (std::uint64_t word = alternating >> (64 - 2 * pairs); visit(word), word != last;) {
        const std::uint64_t carried = word + (word & -word);
        const std::uint64_t ones = ((word ^ carried) >> (std::countr_zero(word) + 2)) + 1;
        word = ((ones * ones - 1) & alternating) | carried;
    }
}

std::array<Triangle, pairs> rebuiltTriangles(std::uint64_t word)
{
    std::array<Triangle, pairs> triangles;
    std::array<int, vertices> stack{1};
    int height = 1;
    int last = 2;
    Triangle* next = triangles.data();
    for (int bit = 2 * pairs; bit-- > 0;) {
        if ((word >> bit & 1U) != 0) {
            stack[height++] = last++;
        } else {
            --height;
            *next++ = {stack[height - 1], stack[height], last};
        }
    }
    return triangles;
}

grasp::TriangulationWalk wholeWalk()
{
    return {vertices, {1, grasp::triangulationCount(vertices)}};
}

std::uint64_t scrambled(std::uint64_t value)
{
    value *= 0x9E3779B97F4A7C15;
    return value ^ value >> 29U;
}

std::uint64_t digestOf(std::span<const Triangle> triangles)
{
    std::uint64_t digest = 0;
    for (const auto [a, b, c] : triangles) {
        digest = scrambled(digest + (std::uint64_t{vertices} * a + b) * vertices + c);
    }
    return digest;
}

// The timed loops only keep each item alive. A second, untimed run labels the result with a digest of all items.

void wordsOurs(benchmark::State& state)
{
    while (state.KeepRunning()) {
        wholeWalk().forEachWord([](std::string_view word) { benchmark::DoNotOptimize(word.data()); });
    }
    std::uint64_t digest = 0;
    wholeWalk().forEachWord([&](std::string_view word) {
        std::uint64_t bits = 0;
        std::ranges::for_each(word.substr(1), [&](char letter) { bits = 2 * bits + (letter == 'b'); });
        digest += scrambled(bits);
    });
    state.SetLabel(std::to_string(digest));
}

void wordsTheirs(benchmark::State& state)
{
    while (state.KeepRunning()) {
        forEachDyckWord([](std::uint64_t word) { benchmark::DoNotOptimize(word); });
    }
    std::uint64_t digest = 0;
    forEachDyckWord([&](std::uint64_t word) { digest += scrambled(word); });
    state.SetLabel(std::to_string(digest));
}

void trianglesOurs(benchmark::State& state)
{
    while (state.KeepRunning()) {
        wholeWalk().forEachWithTriangles([](auto, auto triangles) { benchmark::DoNotOptimize(triangles.data()); });
    }
    std::uint64_t digest = 0;
    wholeWalk().forEachWithTriangles([&](auto, auto triangles) { digest += digestOf(triangles); });
    state.SetLabel(std::to_string(digest));
}

void trianglesTheirs(benchmark::State& state)
{
    while (state.KeepRunning()) {
        forEachDyckWord([](std::uint64_t word) { benchmark::DoNotOptimize(rebuiltTriangles(word).data()); });
    }
    std::uint64_t digest = 0;
    forEachDyckWord([&](std::uint64_t word) { digest += digestOf(rebuiltTriangles(word)); });
    state.SetLabel(std::to_string(digest));
}

} // namespace

BENCHMARK(wordsOurs);
BENCHMARK(wordsTheirs);
BENCHMARK(trianglesOurs);
BENCHMARK(trianglesTheirs);
