#pragma once

#include "command.h"

namespace grasp::cli {

void addConvert(Command& root);
void addExplain(Command& root);
void addSimplify(Command& root);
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

} // namespace grasp::cli
