#include "commands.h"
#include "heap.h"
#include "output.h"

#include <grasp/core/memory.h>

#include <iostream>

int main(int argc, char** argv)
try {
    using namespace grasp::cli;
    grasp::guardMemory(exitForLackOfMemory);
    prepareHeap();
    std::ios::sync_with_stdio(false);
    std::cin.tie(nullptr);
    return static_cast<int>(runCommandLine({argv + 1, argv + argc}, [](Command& root) {
        for (const auto add : {addConvert,   addExplain,     addSimplify, addEqual, addDerive, addPartials, addEval,
                               addPairs,     addTriangulate, addInverse,  addCheck, addMatrix, addSolve,    addCalc,
                               addSubspaces, addEigenvalues, addSum,      addPoly,  addDigits, addExpansion}) {
            add(root);
        }
    }));
} catch (const std::exception& fault) {
    std::cerr << "grasp-cli: this is a fault in Grasp: " << fault.what() << '\n';
    constexpr int internalFault = 70;
    return internalFault;
}
