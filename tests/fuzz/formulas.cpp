#include "targets.h"

#include <grasp/linalg/calculator.h>

void grasp::fuzz::formulas(std::string_view bytes)
{
    constexpr std::size_t longest = 60;
    for (const CalculatedLine& line : calculate(bytes.substr(0, longest)).lines) {
        if (line.value && !line.error && line.value->terms() < 100) {
            verify("the value reads back", [&] {
                const CalculatedLine again = calculate(asFormula(*line.value)).lines.at(0);
                return again.value == line.value || (again.error && again.error->kind() == ErrorKind::Limit);
            });
        }
    }
}
