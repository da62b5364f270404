#pragma once

#include "command.h"

namespace grasp::cli {

void addConvert(Command& root);
void addExplain(Command& root);
/// simplify, factor and substitute.
void addSimplify(Command& root);
void addEqual(Command& root);
void addDerive(Command& root);
/// gradient, jacobian and hessian.
void addPartials(Command& root);
void addEval(Command& root);
void addTriangulate(Command& root);
void addInverse(Command& root);
void addCheck(Command& root);
/// matrix, rank and det.
void addMatrix(Command& root);
void addSolve(Command& root);
void addCalc(Command& root);
/// rref and subspaces.
void addSubspaces(Command& root);
/// charpoly, eigenvalues and svd.
void addEigenvalues(Command& root);
void addPairs(Command& root);
/// sum and dot.
void addSum(Command& root);
/// poly and roots.
void addPoly(Command& root);
void addDigits(Command& root);
void addExpansion(Command& root);

} // namespace grasp::cli
