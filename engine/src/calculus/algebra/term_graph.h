#pragma once

#include <grasp/core/job_control.h>
#include <grasp/expression/expression.h>

#include <algorithm>
#include <deque>
#include <map>
#include <memory_resource>

namespace grasp {

/// A node of a TermGraph. Equal terms are one node, and a node's parts have smaller numbers than it has.
using Term = std::uint32_t;

/// The empty product.
inline constexpr Term unitTerm = 0;

/// A term with a fraction: a multiple of it in a sum or as a value, a power of it in a product.
struct Part {
    Rational weight;
    Term term = unitTerm;

    [[nodiscard]] bool isNumber() const { return term == unitTerm; }
    [[nodiscard]] bool isZero() const { return weight.isZero(); }
    bool operator==(const Part&) const = default;
};

/// Any expression in canonical form: weight × term. Zero is 0 × unitTerm.
using Value = Part;

/// A whole number so small that sums of products of two cannot overflow.
[[nodiscard]] inline std::optional<std::int64_t> smallExponent(const Rational& exponent)
{
    const std::optional<std::int64_t> whole = exponent.isInteger() ? exponent.numerator().toInt64() : std::nullopt;
    return whole && *whole < 0x10000 && *whole > -0x10000 ? whole : std::nullopt;
}

/// In the order that factors are written.
enum class TermKind : std::uint8_t {
    Radicand, ///< One part, with a weight other than 1 or a product as its term: the base of a root such as √(2x).
    Pi,
    Symbol,
    Sum,      ///< Two or more parts with coprime whole weights, the leading one positive. None is a sum.
    Power,    ///< A base and an exponent that is not a number.
    Function, ///< The parts are the arguments.
    Call,
    Product ///< The weights are exponents. No base is a product.
};

/// Stores terms once each. It knows the shape of terms and their order, but no algebra.
class TermGraph {
public:
    struct Node {
        TermKind kind;
        Op op;
        /// Its factors have small whole exponents, and bases that never rewrite their neighbours in a product.
        bool plain;
        /// The name of a symbol or a call.
        std::uint32_t name;
        std::span<const Part> parts;
        /// Sorts factors. It depends only on what the term is, never on when it was made.
        std::uint64_t key = 0;
        /// Roughly the number of elements when written out.
        float cost = 0;
        /// The total degree in the symbols that are its factors.
        float degree = 0;
    };

    explicit TermGraph(JobControl control);
    TermGraph(const TermGraph&) = delete;
    TermGraph& operator=(const TermGraph&) = delete;
    ~TermGraph();

    /// The parts must be canonical for the kind. Spans of parts stay valid as the graph grows; nodes do not.
    Term intern(TermKind kind, std::span<const Part> parts, Op op = Op::Number, std::uint32_t name = 0);
    std::uint32_t nameIndex(std::string_view name);

    [[nodiscard]] const Node& operator[](Term term) const { return nodes_[term]; }
    [[nodiscard]] std::size_t size() const { return nodes_.size(); }
    [[nodiscard]] std::string_view name(Term term) const { return names_[nodes_[term].name]; }
    [[nodiscard]] bool is(Term term, Op function) const { return nodes_[term].op == function; }
    [[nodiscard]] const JobControl& control() const { return control_; }

    /// The term as a list of powers. `single` is the storage for a term that is not a product.
    [[nodiscard]] std::span<const Part> factorsOf(Term term, Part& single) const
    {
        if (nodes_[term].kind == TermKind::Product) {
            return nodes_[term].parts;
        }
        single = {1, term};
        return {&single, 1};
    }
    /// The order of the terms of a sum: higher degree first, the constant last.
    [[nodiscard]] bool precedesInSum(Term a, Term b) const;
    [[nodiscard]] float cost(const Value& value) const;
    /// Every term that `root` is made of, each after its own parts, stopping at those for which `known` is true.
    template <typename Known>
    [[nodiscard]] std::vector<Term> below(Term root, Known known);

private:
    void measure(Node& node, std::uint64_t hash) const;
    void growTable();

    JobControl control_;
    std::pmr::monotonic_buffer_resource arena_;
    std::size_t storedParts_ = 0;
    std::vector<Node> nodes_;
    /// Open addressing. A slot holds the low half of the key, then the term plus 1.
    std::vector<std::uint64_t> table_;
    std::vector<std::string> names_;
    std::map<std::string, std::uint32_t, std::less<>> nameIndices_;
    std::vector<std::uint32_t> visits_;
    std::uint32_t visit_ = 0;
};

template <typename Known>
std::vector<Term> TermGraph::below(Term root, Known known)
{
    std::vector<Term> found;
    if (known(root)) {
        return found;
    }
    visits_.resize(nodes_.size());
    ++visit_;
    found.reserve(32);
    found.push_back(root);
    for (std::size_t next = 0; next < found.size(); ++next) {
        for (const Part& part : nodes_[found[next]].parts) {
            if (std::exchange(visits_[part.term], visit_) != visit_ && !known(part.term)) {
                found.push_back(part.term);
            }
        }
    }
    std::ranges::sort(found);
    return found;
}

/// A result for each term, filled in as terms are met.
template <typename Result>
class TermMemo {
public:
    [[nodiscard]] bool has(Term term) const { return term < places_.size() && places_[term] != 0; }
    [[nodiscard]] const Result& operator[](Term term) const { return results_[places_[term] - 1]; }

    void set(Term term, Result result)
    {
        if (term >= places_.size()) {
            places_.resize(2 * std::size_t{term} + 96);
            results_.reserve(48);
        }
        results_.push_back(std::move(result));
        places_[term] = static_cast<std::uint32_t>(results_.size());
    }

private:
    /// For each term, the place of its result plus 1, or else 0. Most terms of a large graph have none.
    std::vector<std::uint32_t> places_;
    std::vector<Result> results_;
};

} // namespace grasp
