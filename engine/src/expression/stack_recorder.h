#pragma once

#include <grasp/expression/stack_trace.h>

namespace grasp {

/// Mirrors an algorithm's stack into a trace.
class StackRecorder {
public:
    explicit StackRecorder(std::string input) { trace_.input = std::move(input); }

    void push(std::string text);
    void pop() { top_ = trace_.entries[*top_].below; }
    void step(std::string rule, std::string sentence, Span input, Index elements);
    [[nodiscard]] StackTrace finish() { return std::move(trace_); }

private:
    StackTrace trace_;
    std::optional<std::size_t> top_;
};

} // namespace grasp
