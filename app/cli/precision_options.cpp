#include "precision_options.h"

namespace grasp::cli {

void SystemOptions::declare(Command& command, bool withRounding)
{
    command.text("--system", "SYSTEM", "half, single, double or BASE,DIGITS[,EMIN,EMAX]", system);
    if (withRounding) {
        command.text("--rounding", "MODE", "nearest (the default), nearest-away, down, up, zero, away or mu=K",
                     rounding);
    }
    command.flag("--all-digits", "Write each machine number exactly, not as the shortest decimal that reads back",
                 allDigits);
}

std::string SystemOptions::written(const Machine& holder, const MachineNumber& number) const
{
    return allDigits && number.isFinite() && !number.isZero() ? holder.inFull(number) : holder.shortest(number);
}

Machine SystemOptions::machine() const
{
    const FloatSystem numbers = FloatSystem::parse(system.value_or("double"));
    return Machine(numbers, Rounding::parse(rounding.value_or("nearest"), numbers));
}

std::string expansionText(const Expansion& expansion, bool json)
{
    Json terms = Json::array();
    std::string lines;
    for (const MachineNumber& term : expansion.terms()) {
        terms.push_back(expansion.machine().inFull(term));
        lines.append(lines.empty() ? "" : "\n").append(terms.back().get<std::string>());
    }
    return json ? toText({{"terms", terms}}) : lines.append(lines.empty() ? "0" : "");
}

void printResult(const std::string& text, bool json)
{
    printLine(json ? toText({{"result", text}}) : text);
}

} // namespace grasp::cli
