// Differentiates each line of standard input by x with GiNaC, as often as the argument says.

#include <ginac/ginac.h>

#include <iostream>

int main(int argc, char** argv)
{
    std::ios::sync_with_stdio(false);
    std::cin.tie(nullptr);
    const auto order = static_cast<unsigned>(argc > 1 ? std::stoi(argv[1]) : 1);
    const GiNaC::symbol x("x");
    GiNaC::parser read(GiNaC::symtab{{"x", x}});
    for (std::string line; std::getline(std::cin, line);) {
        std::cout << read(line).diff(x, order) << '\n';
    }
}
