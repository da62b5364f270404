#include "expression/stack_recorder.h"

namespace grasp {

void StackRecorder::push(std::string text)
{
    trace_.entries.push_back({std::move(text), top_, top_ ? trace_.entries[*top_].height + 1 : 1});
    top_ = trace_.entries.size() - 1;
}

void StackRecorder::step(std::string rule, std::string sentence, Span input, Index elements)
{
    trace_.steps.push_back({std::move(rule), std::move(sentence), input, elements, top_});
}

std::vector<std::string> StackTrace::stackAfter(std::size_t step, std::size_t limit) const
{
    std::vector<std::string> texts;
    for (auto entry = steps[step].top; entry && texts.size() < limit; entry = entries[*entry].below) {
        texts.push_back(entries[*entry].text);
    }
    return texts;
}

std::size_t StackTrace::heightAfter(std::size_t step) const
{
    return steps[step].top ? entries[*steps[step].top].height : 0;
}

} // namespace grasp
