#pragma once

#include <grasp/core/job_control.h>
#include <grasp/expression/bindings.h>

namespace grasp {

struct Equality {
    enum class Verdict : std::uint8_t {
        Equal,     ///< Proved, wherever both are defined over the reals.
        Different, ///< At `point` both are defined, and enclosures of their values are disjoint.
        Undecided  ///< Neither. Agreement at sample points proves nothing.
    };

    Verdict verdict = Verdict::Undecided;
    Bindings point{};
    /// For Undecided: whether there seems to be no point at which both are defined.
    bool domainsApart = false;
};

[[nodiscard]] Equality decideEquality(const Expression& left, const Expression& right, const JobControl& control = {});

} // namespace grasp
