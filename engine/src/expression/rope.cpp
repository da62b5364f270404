#include "expression/rope.h"

namespace grasp {

Rope::Text Rope::joinAll(std::span<const Text> parts, std::string_view separator)
{
    Text whole = parts.front();
    for (const Text part : parts.subspan(1)) {
        whole = join(whole, separator, part);
    }
    return whole;
}

std::string Rope::flatten(Text text) const
{
    std::string result;
    walk(text, [&](std::uint32_t, const Piece& piece) {
        result.append(piece.characters, piece.size);
        return true;
    });
    return result;
}

std::string Rope::opening(Text text, std::size_t bytes) const
{
    std::string result;
    walk(text, [&](std::uint32_t, const Piece& piece) {
        result.append(piece.characters, std::min<std::size_t>(piece.size, bytes + 1));
        return result.size() <= bytes;
    });
    return result.size() > bytes ? result.substr(0, bytes).append("…") : result;
}

std::vector<Span> Rope::locate(Text whole, std::span<const Text> parts) const
{
    std::vector<std::uint32_t> offsets(pieces_.size());
    std::uint32_t offset = 0;
    walk(whole, [&](std::uint32_t i, const Piece& piece) {
        offsets[i] = std::exchange(offset, offset + piece.size);
        return true;
    });
    std::vector<Span> spans;
    spans.reserve(parts.size());
    for (const Text part : parts) {
        spans.push_back({offsets[part.first], offsets[part.last] + pieces_[part.last].size});
    }
    return spans;
}

} // namespace grasp
