// Three ways to give IpOpt the risk in: minimise ρ(v) − mean log v. The exposures v are the first variables.
#pragma once
#include <algorithm>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <numeric>
#include <vector>

using Numbers = std::vector<double>;
using Indices = std::vector<int>;

// The input is a sequence of arrays of doubles, each after its length.
inline Numbers readNumbers() {
  double length;
  if (std::fread(&length, sizeof length, 1, stdin) != 1) std::exit(2);
  Numbers numbers(static_cast<size_t>(length));
  if (std::fread(numbers.data(), sizeof(double), numbers.size(), stdin) != numbers.size()) std::exit(2);
  return numbers;
}

inline Indices readIndices() {
  const Numbers numbers = readNumbers();
  return Indices(numbers.begin(), numbers.end());
}

constexpr double UNBOUNDED = 1e20;

struct Model {
  int dimension;
  Numbers start = readNumbers(), lower = readNumbers();
  // Linear rows, each between zero and its upper bound.
  Numbers rowUpper, values;
  Indices rows, columns;
  // The Hessian's lower triangle, which opens with the diagonal for the exposures.
  Indices hessianRows, hessianColumns;

  explicit Model(int dimension) : dimension(dimension) {
    for (int i = 0; i < dimension; i++) addHessianEntry(i, i);
  }
  virtual ~Model() = default;
  void addHessianEntry(int row, int column) {
    hessianRows.push_back(row);
    hessianColumns.push_back(column);
  }
  // Drops what an earlier solve has left that would help the next.
  virtual void forget() {}
  virtual double risk(const double* x) = 0;
  // The derivatives are at the point of the last call to `risk`, and are added to zeros.
  virtual void gradient(double* out) = 0;
  virtual void hessian(double*) {}
};

// ρ as a sparse linear programme.
struct Linear : Model {
  Numbers costs = readNumbers();

  explicit Linear(int dimension) : Model(dimension) {
    rowUpper = readNumbers();
    rows = readIndices();
    columns = readIndices();
    values = readNumbers();
  }
  double risk(const double* x) override { return std::inner_product(costs.begin(), costs.end(), x, 0.0); }
  void gradient(double* out) override { std::copy(costs.begin(), costs.end(), out); }
};

// ρ as a function of the losses Xv, with no variable or row per scenario.
struct Direct : Model {
  Numbers matrix = readNumbers();
  size_t count = matrix.size() / dimension;
  Numbers losses = Numbers(count), stress = Numbers(count);

  using Model::Model;
  const double* scenario(size_t row) const { return &matrix[row * dimension]; }
  void takeLosses(const double* x) {
    for (size_t row = 0; row < count; row++) losses[row] = std::inner_product(x, x + dimension, scenario(row), 0.0);
  }
  void gradient(double* out) override {
    for (size_t row = 0; row < count; row++) {
      const double weight = stress[row], *entries = scenario(row);
      if (weight == 0) continue;
      for (int i = 0; i < dimension; i++) out[i] += weight * entries[i];
    }
  }
};

// The sorted losses times their rank weights. It is piecewise linear, so the curvature is left to L-BFGS.
struct Ranked : Direct {
  Numbers rankWeights = readNumbers();
  size_t tail = std::find(rankWeights.begin(), rankWeights.end(), 0.0) - rankWeights.begin();
  Indices order = Indices(count);

  using Direct::Direct;
  void forget() override { std::iota(order.begin(), order.end(), 0); }
  double risk(const double* x) override {
    takeLosses(x);
    const auto worse = [&](int a, int b) { return losses[a] > losses[b]; };
    std::nth_element(order.begin(), order.begin() + tail, order.end(), worse);
    std::sort(order.begin(), order.begin() + tail, worse);
    for (size_t rank = 0; rank < count; rank++) stress[order[rank]] = rankWeights[rank];
    return std::inner_product(losses.begin(), losses.end(), stress.begin(), 0.0);
  }
};

// EVaR as t·(log mean exp(loss/t) + radius), with t the last variable and radius = −log(1 − level).
struct Entropic : Direct {
  double radius = readNumbers().at(0), scale = 0, value = 0;

  explicit Entropic(int dimension) : Direct(dimension) {
    for (int i = 0; i <= dimension; i++)
      for (int j = 0; j <= i; j++) addHessianEntry(i, j);
  }
  double risk(const double* x) override {
    takeLosses(x);
    scale = x[dimension];
    const double worst = *std::max_element(losses.begin(), losses.end());
    double total = 0;
    for (size_t row = 0; row < count; row++) total += stress[row] = std::exp((losses[row] - worst) / scale);
    for (double& weight : stress) weight /= total;
    return value = worst + scale * (std::log(total / count) + radius);
  }
  double stressedLoss() const { return std::inner_product(losses.begin(), losses.end(), stress.begin(), 0.0); }
  void gradient(double* out) override {
    Direct::gradient(out);
    out[dimension] = (value - stressedLoss()) / scale;
  }
  // The covariance of (scenario, −loss/t) under the stress, over t. Four scenarios go into each sweep of the triangle.
  void hessian(double* out) override {
    const int size = dimension + 1;
    Numbers mean(size), block(4 * size);
    Direct::gradient(mean.data());
    const double meanLoss = stressedLoss();
    for (size_t first = 0; first < count; first += 4) {
      for (size_t k = 0; k < 4; k++) {
        const size_t row = std::min(first + k, count - 1);
        const double root = first + k < count ? std::sqrt(stress[row] / scale) : 0, *entries = scenario(row);
        for (int i = 0; i < dimension; i++) block[k * size + i] = root * (entries[i] - mean[i]);
        block[k * size + dimension] = root * (meanLoss - losses[row]) / scale;
      }
      const double *a = block.data(), *b = a + size, *c = b + size, *d = c + size;
      double* __restrict line = out + dimension;
      for (int i = 0; i < size; line += ++i)
        for (int j = 0; j <= i; j++) line[j] += a[i] * a[j] + b[i] * b[j] + c[i] * c[j] + d[i] * d[j];
    }
  }
};
