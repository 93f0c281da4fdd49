// CGAL's side of the coordinates benchmark. Usage: cgal N POINTS_FILE
// The file holds doubles: N vertices, then the points. Prints each task's best time in seconds.

#include <CGAL/Barycentric_coordinates_2/Wachspress_coordinates_2.h>
#include <CGAL/Barycentric_coordinates_2/triangle_coordinates_2.h>
#include <CGAL/Delaunay_triangulation_2.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Triangulation_vertex_base_with_info_2.h>

#include <algorithm>
#include <chrono>
#include <fstream>
#include <iostream>
#include <numeric>
#include <vector>

using Kernel = CGAL::Exact_predicates_inexact_constructions_kernel;
using Point = Kernel::Point_2;
using Vertex = CGAL::Triangulation_vertex_base_with_info_2<int, Kernel>;
using Delaunay = CGAL::Delaunay_triangulation_2<Kernel, CGAL::Triangulation_data_structure_2<Vertex>>;
namespace barycentric = CGAL::Barycentric_coordinates;

template <class Work>
double best_seconds(Work work) {
  std::vector<double> times;
  while (times.size() < 9) {
    const auto start = std::chrono::steady_clock::now();
    work();
    times.push_back(std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count());
  }
  return *std::min_element(times.begin(), times.end());
}

int main(int, char** argv) {
  const std::size_t n = std::stoul(argv[1]);
  std::vector<Point> polygon, points;
  std::ifstream file(argv[2], std::ios::binary);
  for (double xy[2]; file.read(reinterpret_cast<char*>(xy), sizeof xy);) {
    (polygon.size() < n ? polygon : points).emplace_back(xy[0], xy[1]);
  }

  std::vector<int> corners(3 * points.size());
  std::vector<double> sparse(3 * points.size()), dense(n * points.size());

  const auto locate_and_weigh = [&](bool hinted) {
    Delaunay mesh;
    for (std::size_t i = 0; i < n; ++i) mesh.insert(polygon[i])->info() = i + 1;
    const auto start = hinted ? mesh.locate(Point(0, 0)) : Delaunay::Face_handle();
    for (std::size_t i = 0; i < points.size(); ++i) {
      const auto face = mesh.locate(points[i], start);
      for (int k = 0; k < 3; ++k) corners[3 * i + k] = face->vertex(k)->info();
      barycentric::triangle_coordinates_2(face->vertex(0)->point(), face->vertex(1)->point(),
                                          face->vertex(2)->point(), points[i], &sparse[3 * i]);
    }
  };
  const double located = best_seconds([&] { locate_and_weigh(false); });
  const double hinted = best_seconds([&] { locate_and_weigh(true); });

  const double wachspress = best_seconds([&] {
    barycentric::Wachspress_coordinates_2<std::vector<Point>, Kernel> coordinates(polygon);
    for (std::size_t i = 0; i < points.size(); ++i) coordinates(points[i], &dense[n * i]);
  });

  // The sums keep the work from being optimised away, and show that it was done.
  std::cout << located << ' ' << hinted << ' ' << wachspress << ' '
            << std::accumulate(sparse.begin(), sparse.end(), 0.0) / points.size() << ' '
            << std::accumulate(dense.begin(), dense.end(), 0.0) / points.size() << ' '
            << std::accumulate(corners.begin(), corners.end(), 0L) << '\n';
}
