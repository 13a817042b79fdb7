#include "buckling/gauss_rule.h"

#include <Eigen/Core>

namespace pcrit::gauss {

Values apply(const Operator& map, const Values& values) {
  using Vector = Eigen::Matrix<double, count, 1>;
  Vector sum = Vector::Map(map[0].data()) * values[0];
  for (std::size_t j = 1; j < count; ++j) {
    sum += Vector::Map(map[j].data()) * values[j];
  }
  Values result;
  Vector::Map(result.data()) = sum;
  return result;
}

}  // namespace pcrit::gauss
