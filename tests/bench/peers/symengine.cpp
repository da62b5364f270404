// Differentiates each line of standard input by x with SymEngine, as often as the argument says.

#include <symengine/parser/parser.h>
#include <symengine/symbol.h>

#include <iostream>

int main(int argc, char** argv)
{
    std::ios::sync_with_stdio(false);
    std::cin.tie(nullptr);
    const int order = argc > 1 ? std::stoi(argv[1]) : 1;
    const auto x = SymEngine::symbol("x");
    SymEngine::Parser parser;
    for (std::string line; std::getline(std::cin, line);) {
        auto expression = parser.parse(line);
        for (int k = 0; k < order; ++k) {
            expression = expression->diff(x);
        }
        std::cout << *expression << '\n';
    }
}
