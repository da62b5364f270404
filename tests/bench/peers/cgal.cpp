// The constrained Delaunay triangulation of a polygon with CGAL. Input: x and y of each corner.
// Output: the corners of each triangle inside, counted from 1.

#include <CGAL/Constrained_Delaunay_triangulation_2.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Triangulation_vertex_base_with_info_2.h>

#include <array>
#include <iostream>

using Kernel = CGAL::Exact_predicates_inexact_constructions_kernel;
using Structure = CGAL::Triangulation_data_structure_2<CGAL::Triangulation_vertex_base_with_info_2<int, Kernel>,
                                                       CGAL::Constrained_triangulation_face_base_2<Kernel>>;
using Triangulation = CGAL::Constrained_Delaunay_triangulation_2<Kernel, Structure>;

int main()
{
    std::ios::sync_with_stdio(false);
    Triangulation triangulation;
    std::vector<Triangulation::Vertex_handle> corners;
    for (Kernel::Point_2 point; std::cin >> point;) {
        corners.push_back(triangulation.insert(point, corners.empty() ? nullptr : corners.back()->face()));
        corners.back()->info() = static_cast<int>(corners.size());
    }
    for (std::size_t k = 0; k < corners.size(); ++k) {
        triangulation.insert_constraint(corners[k], corners[(k + 1) % corners.size()]);
    }
    // In a polygon that runs anticlockwise, a triangle lies inside just if its corners come in the polygon's order.
    for (const auto face : triangulation.finite_face_handles()) {
        std::array numbers{face->vertex(0)->info(), face->vertex(1)->info(), face->vertex(2)->info()};
        std::ranges::rotate(numbers, std::ranges::min_element(numbers));
        if (numbers[1] < numbers[2]) {
            std::cout << numbers[0] << '-' << numbers[1] << '-' << numbers[2] << '\n';
        }
    }
}
