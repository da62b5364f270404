#include <grasp/polygon/outline.h>

namespace grasp {

std::vector<ExactPoint> cornersOf(ClassicShape shape)
{
    switch (shape) {
    case ClassicShape::Arrow: return {{0, 2}, {0, 4}, {4, 4}, {4, 6}, {8, 3}, {4, 0}, {4, 2}};
    case ClassicShape::Comb:
        // Chvátal's comb, in which each tooth needs a guard of its own.
        return {{0, 0}, {1, 12}, {2, 4}, {4, 4}, {5, 12}, {6, 4}, {8, 4}, {9, 12}, {10, 4}, {12, 4}, {13, 12}, {14, 0}};
    case ClassicShape::Spiral:
        return {{0, 0}, {0, 10}, {12, 10}, {12, 0}, {4, 0},  {4, 6}, {8, 6},
                {8, 4}, {6, 4},  {6, 2},   {10, 2}, {10, 8}, {2, 8}, {2, 0}};
    case ClassicShape::Star:
        return {{4, 0}, {6, 7}, {0, 11}, {8, 12}, {10, 19}, {12, 12}, {20, 11}, {14, 7}, {16, 0}, {10, 4}};
    }
    throw std::logic_error("a shape has no corners");
}

} // namespace grasp
