// The paper's formulas, for the compiler to vectorize. With -ffast-math nothing here can check for NaN.
#include <algorithm>
#include <cfloat>

using std::max;
using std::min;

static void point(double u1, double u2, double s, double t, double* x) {
  double y1 = max(u1, u2 + 2 * s), y2 = max(u1 - 2 * t, u2);
  x[0] = (y1 - y2) / 2;
  x[1] = (y1 + y2) / 2;
}

extern "C" double locate(const double* a, const double* b, const double* w, const double* d, int m, double s, double t, double* ends) {
  double p1 = -DBL_MAX, p2 = -DBL_MAX, g1 = -DBL_MAX, g2 = -DBL_MAX;
  double q1 = DBL_MAX, q2 = DBL_MAX, h1 = DBL_MAX, h2 = DBL_MAX;
  for (int j = 0; j < m; j++) {
    double c1 = a[j] + b[j], c2 = b[j] - a[j];
    p1 = max(p1, c1 + w[j]);
    p2 = max(p2, c2 + w[j]);
    q1 = min(q1, c1 - w[j]);
    q2 = min(q2, c2 - w[j]);
    g1 = max(g1, c1 - d[j]);
    g2 = max(g2, c2 - d[j]);
    h1 = min(h1, c1 + d[j]);
    h2 = min(h2, c2 + d[j]);
  }

  if (max({g1 - h1, g1 - h2 - 2 * t, g2 - h1 + 2 * s, g2 - h2}) > 0) {
    return DBL_MAX;
  }

  double theta = max({(p1 - q1) / 2, (p1 - q2) / 2 - t, (p2 - q1) / 2 + s, (p2 - q2) / 2,
                      p1 - h1, p1 - h2 - 2 * t, p2 - h1 + 2 * s, p2 - h2,
                      g1 - q1, g1 - q2 - 2 * t, g2 - q1 + 2 * s, g2 - q2});
  point(max(g1, p1 - theta), max(g2, p2 - theta), s, t, ends);
  point(min({h1, q1 + theta, h2 + 2 * t, q2 + 2 * t + theta}), min({h1 - 2 * s, q1 - 2 * s + theta, h2, q2 + theta}), s, t, ends + 2);
  return theta;
}
