#include "commands.h"
#include "expression_options.h"

#include <grasp/calculus/equality.h>
#include <grasp/calculus/evaluate.h>

namespace grasp::cli {
namespace {

struct Equal {
    ExpressionOptions options;
    std::string other;

    void declare(Command& command)
    {
        options.declareInput(command);
        command.argument("OTHER", "The expression to compare it with", other);
    }

    [[nodiscard]] Expression read(const std::string& text) const
    {
        const Source source{text};
        return source.read([&] { return options.read(source); });
    }

    [[nodiscard]] static std::string inWords(const Equality& found, const std::array<Expression, 2>& sides)
    {
        if (found.verdict == Equality::Verdict::Equal) {
            return "equal, wherever both are defined";
        }
        if (found.verdict == Equality::Verdict::Undecided) {
            return found.domainsApart ? "undecided: no point was found at which both are defined"
                                      : "undecided: no proof was found, and no point at which they differ";
        }
        std::string place;
        for (const auto& [name, value] : found.point) {
            place += (place.empty() ? " at " : ", ") + name + "=" + toInfix(value);
        }
        const auto valueOf = [&](const Expression& side) { return evaluate(side, found.point, 10).decimal.toString(); };
        const std::string values = valueOf(sides[0]) + " and " + valueOf(sides[1]);
        return "different" + place + ": " +
               (valueOf(sides[0]) == valueOf(sides[1]) ? "only after the tenth digit" : values);
    }

    [[nodiscard]] Status run() const
    {
        const Expression right = read(other);
        Status verdict = Status::Done;
        const Status status = answerEach(options.argument, [&](const Source& source) {
            std::array sides{options.read(source), right};
            unifySubscripts(sides);
            const Equality found = decideEquality(sides[0], sides[1], options.control());
            const bool differs = found.verdict == Equality::Verdict::Different;
            const bool decided = found.verdict != Equality::Verdict::Undecided;
            if (found.verdict != Equality::Verdict::Equal && verdict != Status::False) {
                verdict = differs ? Status::False : Status::Undecided;
            }
            Json others{{"equal", decided ? Json(!differs) : Json()}};
            if (differs) {
                others["at"] = Json::object();
                for (const auto& [name, value] : found.point) {
                    others["at"][name] = toInfix(value);
                }
            }
            return options.result(inWords(found, sides), others);
        });
        return status == Status::Done ? verdict : status;
    }
};

} // namespace

void addEqual(Command& root)
{
    install<Equal>(root.add("equal", "Prove two expressions equal, or find a point where they differ",
                            {"equal 'tan(x/2)' 'sin(x)/(1+cos(x))'"}));
}

} // namespace grasp::cli
