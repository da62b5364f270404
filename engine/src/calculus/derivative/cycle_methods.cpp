#include "calculus/derivative/strip.h"
#include "core/text.h"

#include <algorithm>
#include <ranges>

namespace grasp {
namespace {

/// A prefix string with marks, which both Hanson's and Molnár's method rewrite in cycles.
class MarkedString {
public:
    enum class Kind : std::uint8_t {
        Element,
        Derive, ///< D, followed by the subexpression of the input at `symbol`.
        Copy    ///< Molnár's `I p`, followed by the p elements of the subexpression at `symbol`.
    };

    struct Item {
        Kind kind;
        Symbol symbol;
    };

    /// `rewrite` replaces one D mark, and appends to the next cycle's string. If it says that the cycle ends there, the
    /// rest is copied as it stands.
    template <typename Rewrite>
    static Expression run(Pass& pass, std::size_t& cycles, Rewrite rewrite)
    {
        MarkedString current(pass);
        current.add(Kind::Derive, pass.input().head());
        current.record("Start", "the mark D stands before the whole prefix form");
        std::size_t cycle = 0;
        while (current.marks_ > 0) {
            MarkedString next(pass);
            bool ended = false;
            for (const Item& item : current.items_) {
                const std::size_t start = next.items_.size();
                if (ended && item.kind != Kind::Element) {
                    next.add(item.kind, item.symbol.index);
                } else if (item.kind == Kind::Derive) {
                    ended = rewrite(item.symbol.index, next);
                    next.rewritten_.emplace_back(start, next.items_.size());
                } else if (item.kind == Kind::Copy) {
                    next.copy(item.symbol.index);
                } else {
                    next.add(item.symbol);
                }
            }
            pass.charge(next.items_.size(), next.items_.size());
            const std::string left = next.marks_ == 0 ? "none is left" : "it leaves " + counted(next.marks_, "mark");
            ++cycle;
            next.record("Cycle " + std::to_string(cycle),
                        ended ? "the cycle ends at its first product, and copies the rest; " + left
                              : "the cycle resolves " + counted(current.marks_, "mark") + " D; " + left);
            current = std::move(next);
        }
        cycles += cycle;
        return current.expression();
    }

    void add(Symbol symbol) { items_.push_back({Kind::Element, symbol}); }

    void add(Kind mark, Index subexpression)
    {
        marks_ += mark == Kind::Derive ? 1 : 0;
        items_.push_back({mark, {&pass_->input(), subexpression}});
    }

    void copy(Index subexpression)
    {
        for (const Index element : pass_->prefixOf(subexpression)) {
            add({&pass_->input(), element});
        }
        pass_->charge(0, items_.size());
    }

private:
    explicit MarkedString(Pass& pass) : pass_(&pass) {}

    [[nodiscard]] Expression expression() const
    {
        std::vector<Symbol> symbols;
        for (const Item& item : items_) {
            if (item.kind == Kind::Element) {
                symbols.push_back(item.symbol);
                continue;
            }
            for (const Index element : pass_->prefixOf(item.symbol.index)) {
                symbols.push_back({&pass_->input(), element});
            }
        }
        return expressionFromPrefix(symbols, false, *pass_);
    }

    void record(std::string title, std::string sentence) const
    {
        if (!pass_->log().accepts(items_.size())) {
            return;
        }
        DerivativeStep step{.title = std::move(title), .sentence = std::move(sentence)};
        for (std::size_t k = 0; k < items_.size(); ++k) {
            const auto [kind, symbol] = items_[k];
            if (kind == Kind::Element) {
                const bool fresh =
                    std::ranges::any_of(rewritten_, [k](auto range) { return range.first <= k && k < range.second; });
                step.strip.push_back(
                    {std::string(symbol.text()), fresh ? StripCell::Kind::Fresh : StripCell::Kind::Settled});
                continue;
            }
            const auto elements = pass_->prefixOf(symbol.index);
            step.strip.push_back(
                {kind == Kind::Derive ? "D" : "I " + std::to_string(elements.size()), StripCell::Kind::Mark});
            for (const Index element : elements) {
                step.strip.push_back({std::string(pass_->input().text(element))});
            }
        }
        if (marks_ == 0) {
            step.element = pass_->input().head();
            step.part = pass_->input();
            step.derivative = expression();
        }
        pass_->log().add(std::move(step));
    }

    Pass* pass_;
    std::vector<Item> items_;
    std::size_t marks_ = 0;
    std::vector<std::pair<std::size_t, std::size_t>> rewritten_;
};

/// Writes the rule for `i` with a mark on each operand whose derivative it needs.
void moveMarkDown(Pass& pass, Index i, bool markCopies, MarkedString& next)
{
    const Template& rule = pass.ruleFor(i);
    const std::vector<Index> heads = pass.input().operandHeads(i);
    for (const Index k : rule.prefixOrder) {
        const auto [role, operand] = rule.slots[k];
        if (role == Template::Role::Literal) {
            next.add({&rule.rule.body, k});
        } else if (role == Template::Role::Derivative) {
            next.add(MarkedString::Kind::Derive, heads[operand]);
        } else if (markCopies) {
            next.add(MarkedString::Kind::Copy, heads[operand]);
        } else {
            next.copy(heads[operand]);
        }
    }
}

/// In a product each operand is both copied and differentiated, which one reading from the left cannot do.
bool startsNewCycle(const Pass& pass, Index i)
{
    const Op op = pass.input().op(i);
    return op == Op::Power ? pass.varies(i - 1) : pass.input().arity(i) > 1 && op != Op::Add && op != Op::Subtract;
}

/// Whether it met a product.
bool rewriteFromTheLeft(Pass& pass, Index head, MarkedString& next)
{
    using enum Template::Role;
    bool ended = false;
    std::vector<std::pair<Template::Role, Symbol>> ahead{{Derivative, {&pass.input(), head}}};
    while (!ahead.empty()) {
        const auto [role, symbol] = ahead.back();
        ahead.pop_back();
        const Index i = symbol.index;
        if (role == Literal) {
            next.add(symbol);
        } else if (role == Operand) {
            next.copy(i);
        } else if (ended) {
            next.add(MarkedString::Kind::Derive, i);
        } else if (pass.isElementary(i)) {
            next.add(pass.digitFor(i));
        } else if (startsNewCycle(pass, i)) {
            moveMarkDown(pass, i, true, next);
            ended = true;
        } else {
            const Template& rule = pass.ruleFor(i);
            const std::vector<Index> heads = pass.input().operandHeads(i);
            for (const Index k : rule.prefixOrder | std::views::reverse) {
                const Template::Slot slot = rule.slots[k];
                ahead.emplace_back(slot.role, slot.role == Literal ? Symbol{&rule.rule.body, k}
                                                                   : Symbol{&pass.input(), heads[slot.operand]});
            }
        }
    }
    return ended;
}

} // namespace

Expression differentiateByHanson(Pass& pass, std::size_t& cycles)
{
    return MarkedString::run(pass, cycles, [&](Index i, MarkedString& next) {
        if (pass.isElementary(i)) {
            next.add(pass.digitFor(i));
        } else {
            moveMarkDown(pass, i, false, next);
        }
        return false;
    });
}

Expression differentiateByMolnar(Pass& pass, std::size_t& cycles)
{
    return MarkedString::run(pass, cycles,
                             [&](Index i, MarkedString& next) { return rewriteFromTheLeft(pass, i, next); });
}

} // namespace grasp
