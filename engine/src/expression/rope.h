#pragma once

#include <grasp/expression/notation.h>

#include <deque>

namespace grasp {

/// Texts as linked pieces, so that joining two takes constant time and a stack algorithm on texts stays linear.
class Rope {
public:
    /// A run of pieces. It can be joined into one longer text, once.
    struct Text {
        std::uint32_t first = 0;
        std::uint32_t last = 0;
    };

    /// The characters must outlive the rope.
    Text piece(std::string_view characters)
    {
        const auto index = static_cast<std::uint32_t>(pieces_.size());
        pieces_.push_back({characters.data(), static_cast<std::uint32_t>(characters.size()), 0});
        return {index, index};
    }

    Text copy(std::string characters) { return piece(owned_.emplace_back(std::move(characters))); }

    /// Each part is a Text or characters for piece().
    template <typename First, typename... Rest>
    Text join(First first, Rest... rest)
    {
        Text whole = asText(first);
        (extend(whole, asText(rest)), ...);
        return whole;
    }

    Text joinAll(std::span<const Text> parts, std::string_view separator);

    [[nodiscard]] std::string flatten(Text text) const;
    /// The first `bytes` or so of a text, with an ellipsis if more follows.
    [[nodiscard]] std::string opening(Text text, std::size_t bytes) const;
    /// Where each of `parts` lies in the flattened `whole`.
    [[nodiscard]] std::vector<Span> locate(Text whole, std::span<const Text> parts) const;

private:
    struct Piece {
        const char* characters;
        std::uint32_t size;
        std::uint32_t next;
    };

    static Text asText(Text text) { return text; }
    Text asText(std::string_view characters) { return piece(characters); }

    void extend(Text& whole, Text part)
    {
        pieces_[whole.last].next = part.first;
        whole.last = part.last;
    }

    /// Visits pieces in order while `visit` returns true.
    template <typename Visit>
    void walk(Text text, Visit visit) const
    {
        for (std::uint32_t i = text.first; visit(i, pieces_[i]) && i != text.last; i = pieces_[i].next) {
        }
    }

    std::vector<Piece> pieces_;
    std::deque<std::string> owned_;
};

} // namespace grasp
