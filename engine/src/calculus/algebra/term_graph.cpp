#include "calculus/algebra/term_graph.h"

#include "core/hash.h"
#include "core/text.h"

#include <grasp/core/limits.h>

namespace grasp {
namespace {

float costOfNumber(const Rational& number)
{
    return number.isInteger() ? 1 : 3;
}

bool isUnit(const Rational& number)
{
    return number.isInteger() && (number.numerator().isOne() || number.numerator() == -1);
}

/// The first four characters, so that keys sort like names.
std::uint64_t namePrefix(std::string_view name)
{
    std::uint64_t prefix = 0;
    for (std::size_t k = 0; k < 4; ++k) {
        prefix = prefix << 7U | (k < name.size() ? static_cast<unsigned char>(name[k]) & 0x7FU : 0U);
    }
    return prefix;
}

} // namespace

TermGraph::TermGraph(JobControl control) : control_(std::move(control)), arena_(1U << 13U), table_(256), names_(1)
{
    nodes_.reserve(128);
    names_.reserve(8);
    intern(TermKind::Product, {});
}

TermGraph::~TermGraph()
{
    for (const Node& node : nodes_) {
        std::destroy_n(node.parts.data(), node.parts.size());
    }
}

std::uint32_t TermGraph::nameIndex(std::string_view name)
{
    auto found = nameIndices_.find(name);
    if (found == nameIndices_.end()) {
        found = nameIndices_.emplace(name, static_cast<std::uint32_t>(names_.size())).first;
        names_.emplace_back(name);
    }
    return found->second;
}

Term TermGraph::intern(TermKind kind, std::span<const Part> parts, Op op, std::uint32_t name)
{
    std::uint64_t hash = mixed(static_cast<std::uint64_t>(kind), static_cast<std::uint64_t>(op));
    for (const char c : names_[name]) {
        hash = mixed(hash, static_cast<unsigned char>(c));
    }
    for (const Part& part : parts) {
        const std::uint64_t own =
            mixed(nodes_[part.term].key + part.weight.denominator().hash(), part.weight.numerator().hash());
        // A sum's parts are stored by age, which the key must not depend on.
        hash = kind == TermKind::Sum ? hash + own : mixed(hash, own);
    }
    hash = mixed(hash, 1) & UINT32_MAX;

    std::size_t slot = hash & (table_.size() - 1);
    while (table_[slot] != 0) {
        const auto term = static_cast<Term>(table_[slot]) - 1;
        if (table_[slot] >> 32U == hash && nodes_[term].kind == kind && nodes_[term].op == op &&
            nodes_[term].name == name && std::ranges::equal(nodes_[term].parts, parts)) {
            return term;
        }
        slot = (slot + 1) & (table_.size() - 1);
    }

    storedParts_ += parts.size();
    if (storedParts_ > limits::termParts) {
        requireWithin(static_cast<double>(storedParts_), limits::termParts, "the work on this expression", "term");
    }
    Part* stored = std::pmr::polymorphic_allocator<Part>(&arena_).allocate(parts.size());
    std::uninitialized_copy_n(parts.data(), parts.size(), stored);
    const bool plain = kind != TermKind::Radicand && kind != TermKind::Power && op != Op::Abs && op != Op::Cbrt;
    Node node{kind, op, plain, name, {stored, parts.size()}};
    measure(node, hash);
    nodes_.push_back(node);
    table_[slot] = hash << 32U | nodes_.size();
    if (2 * nodes_.size() > table_.size()) {
        growTable();
    }
    if (nodes_.size() % 1024 == 0 || parts.size() > 1024) {
        control_.poll();
    }
    return static_cast<Term>(nodes_.size() - 1);
}

void TermGraph::growTable()
{
    std::vector<std::uint64_t> larger(4 * table_.size());
    for (const std::uint64_t entry : table_) {
        if (entry != 0) {
            std::size_t slot = (entry >> 32U) & (larger.size() - 1);
            while (larger[slot] != 0) {
                slot = (slot + 1) & (larger.size() - 1);
            }
            larger[slot] = entry;
        }
    }
    table_ = std::move(larger);
}

float TermGraph::cost(const Value& value) const
{
    if (value.isNumber()) {
        return costOfNumber(value.weight);
    }
    const Node& node = nodes_[value.term];
    const bool reciprocal = node.kind == TermKind::Product &&
                            std::ranges::all_of(node.parts, [](const Part& part) { return part.weight.sign() < 0; });
    return node.cost + (isUnit(value.weight) && !reciprocal ? 0 : 1 + costOfNumber(value.weight));
}

void TermGraph::measure(Node& node, std::uint64_t hash) const
{
    const bool product = node.kind == TermKind::Product;
    node.cost = product || node.kind == TermKind::Sum || node.kind == TermKind::Radicand ? -1 : 1;
    node.degree = node.kind == TermKind::Symbol ? 1 : 0;
    for (const Part& part : node.parts) {
        const Node& inner = nodes_[part.term];
        if (product) {
            node.cost += inner.cost + (isUnit(part.weight) ? 1.0F : 3.0F);
            const std::optional<std::int64_t> whole = smallExponent(part.weight);
            node.plain = node.plain && inner.plain && whole;
            node.degree +=
                inner.degree * (whole ? static_cast<float>(*whole) : static_cast<float>(part.weight.toDouble()));
        } else {
            node.cost += cost(part) + (node.kind == TermKind::Sum || node.kind == TermKind::Radicand ? 1.0F : 0.0F);
        }
    }
    constexpr float mostCounted = 0xFFFFF;
    auto rank = static_cast<std::uint64_t>(std::clamp(node.cost, 0.0F, mostCounted));
    if (node.kind == TermKind::Symbol || node.kind == TermKind::Call) {
        rank = namePrefix(names_[node.name]);
    } else if (node.kind == TermKind::Function && node.op != Op::Exp) {
        rank |= static_cast<std::uint64_t>(node.op) << 20U;
    }
    // The root of anything but a number is written with the functions.
    const bool symbolicRoot = node.kind == TermKind::Radicand && !node.parts[0].isNumber();
    node.key = static_cast<std::uint64_t>(symbolicRoot ? TermKind::Power : node.kind) << 60U | rank << 32U | hash;
}

bool TermGraph::precedesInSum(Term a, Term b) const
{
    if (a == unitTerm || b == unitTerm) {
        return b == unitTerm && a != unitTerm;
    }
    if (nodes_[a].degree != nodes_[b].degree) {
        return nodes_[a].degree > nodes_[b].degree;
    }
    Part singleA;
    Part singleB;
    const auto first = factorsOf(a, singleA);
    const auto second = factorsOf(b, singleB);
    const auto [x, y] = std::ranges::mismatch(first, second);
    if (x == first.end() || y == second.end()) {
        return x != first.end();
    }
    return x->term == y->term ? x->weight > y->weight
                              : std::pair(nodes_[x->term].key, x->term) < std::pair(nodes_[y->term].key, y->term);
}

} // namespace grasp
