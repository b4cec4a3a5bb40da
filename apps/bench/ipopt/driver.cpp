// Solves one model from standard input with IpOpt, and writes one line of JSON.
// Usage: driver linear|entropic|ranked|plain DIMENSION SECONDS [OPTION=VALUE...]
// A plain model is a linear one whose objective has no logarithms.
#include <IpStdCInterface.h>
#include <sys/resource.h>
#include <sys/time.h>

#include <chrono>
#include <ctime>
#include <fstream>
#include <memory>
#include <string>

#include "models.hpp"

namespace {

std::unique_ptr<Model> model;
std::chrono::steady_clock::time_point started;
double timeLimit, risk;
int iterations = 0, logarithms = 0;

double elapsed() { return std::chrono::duration<double>(std::chrono::steady_clock::now() - started).count(); }

void moveTo(const double* x, bool moved) {
  if (moved) risk = model->risk(x);
}

Bool objective(int, double* x, Bool moved, double* out, UserDataPtr) {
  moveTo(x, moved);
  *out = risk;
  for (int i = 0; i < logarithms; i++) {
    if (x[i] <= 0) return false;
    *out -= std::log(x[i]) / model->dimension;
  }
  return true;
}

Bool gradient(int size, double* x, Bool moved, double* out, UserDataPtr) {
  moveTo(x, moved);
  std::fill(out, out + size, 0);
  model->gradient(out);
  for (int i = 0; i < logarithms; i++) out[i] -= 1 / (model->dimension * x[i]);
  return true;
}

Bool constraints(int, double* x, Bool moved, int count, double* out, UserDataPtr) {
  moveTo(x, moved);
  std::fill(out, out + count, 0);
  for (size_t k = 0; k < model->values.size(); k++) out[model->rows[k]] += model->values[k] * x[model->columns[k]];
  return true;
}

Bool jacobian(int, double* x, Bool moved, int, int, int* rows, int* columns, double* out, UserDataPtr) {
  if (!out) {
    std::copy(model->rows.begin(), model->rows.end(), rows);
    std::copy(model->columns.begin(), model->columns.end(), columns);
    return true;
  }
  moveTo(x, moved);
  std::copy(model->values.begin(), model->values.end(), out);
  return true;
}

Bool hessian(int, double* x, Bool moved, double factor, int, double*, Bool, int entries, int* rows, int* columns,
             double* out, UserDataPtr) {
  if (!out) {
    std::copy(model->hessianRows.begin(), model->hessianRows.end(), rows);
    std::copy(model->hessianColumns.begin(), model->hessianColumns.end(), columns);
    return true;
  }
  moveTo(x, moved);
  std::fill(out, out + entries, 0);
  model->hessian(out);
  for (int i = 0; i < logarithms; i++) out[i] = 1 / (model->dimension * x[i] * x[i]);
  for (int k = 0; k < entries; k++) out[k] *= factor;
  return true;
}

Bool onIteration(int, int iteration, double, double, double, double, double, double, double, double, int, UserDataPtr) {
  iterations = iteration;
  return elapsed() < timeLimit;
}

// A value with an exponent is a real number, one of digits alone an integer, and any other a word.
bool setOption(IpoptProblem problem, const std::string& setting) {
  std::string name = setting.substr(0, setting.find('=')), value = setting.substr(name.size() + 1);
  if (value.find_first_not_of("0123456789") == std::string::npos)
    return AddIpoptIntOption(problem, name.data(), std::stoi(value));
  if (std::isdigit(value[0])) return AddIpoptNumOption(problem, name.data(), std::stod(value));
  return AddIpoptStrOption(problem, name.data(), value.data());
}

// Ends this process by a signal. A time of 0 calls that off.
void endAfter(double seconds) {
  itimerval timer{};
  timer.it_value.tv_sec = static_cast<time_t>(seconds);
  timer.it_value.tv_usec = static_cast<suseconds_t>(1e6 * std::fmod(seconds, 1));
  setitimer(ITIMER_REAL, &timer, nullptr);
}

struct Outcome {
  int status;
  double milliseconds, cpuMilliseconds;
};

Outcome solve(IpoptProblem problem, Numbers& x) {
  x = model->start;
  model->forget();
  // The limit is checked between iterations, and one factorisation can far outlast it.
  endAfter(1.05 * timeLimit + 0.05);
  started = std::chrono::steady_clock::now();
  const std::clock_t cpuStarted = std::clock();
  const int status = IpoptSolve(problem, x.data(), nullptr, nullptr, nullptr, nullptr, nullptr, nullptr);
  const Outcome outcome{status, 1000 * elapsed(), 1000.0 * (std::clock() - cpuStarted) / CLOCKS_PER_SEC};
  endAfter(0);
  return outcome;
}

// Linux's getrusage counts the memory of the parent at the fork, so its own record comes first.
double peakMegabytes() {
  std::ifstream status("/proc/self/status");
  for (std::string line; std::getline(status, line);)
    if (line.rfind("VmHWM:", 0) == 0) return std::stod(line.substr(6)) / 1024;
  rusage usage;
  getrusage(RUSAGE_SELF, &usage);
#ifdef __APPLE__
  usage.ru_maxrss /= 1024;
#endif
  return usage.ru_maxrss / 1024.0;
}

}  // namespace

int main(int argc, char** argv) {
  if (argc < 4) return 2;
  const std::string kind = argv[1];
  const int dimension = std::stoi(argv[2]);
  timeLimit = std::stod(argv[3]);
  logarithms = kind == "plain" ? 0 : dimension;
  if (kind == "linear" || kind == "plain") model = std::make_unique<Linear>(dimension);
  else if (kind == "entropic") model = std::make_unique<Entropic>(dimension);
  else model = std::make_unique<Ranked>(dimension);

  Numbers x = model->start, upper(x.size(), UNBOUNDED), rowLower(model->rowUpper.size());
  IpoptProblem problem = CreateIpoptProblem(
      x.size(), model->lower.data(), upper.data(), rowLower.size(), rowLower.empty() ? nullptr : rowLower.data(),
      rowLower.empty() ? nullptr : model->rowUpper.data(), model->values.size(), model->hessianRows.size(), 0,
      objective, constraints, gradient, jacobian, hessian);
  if (!problem) return 2;
  for (int k = 4; k < argc; k++)
    if (!setOption(problem, argv[k])) return 2;
  SetIntermediateCallback(problem, onIteration);

  Outcome outcome = solve(problem, x);
  // A short solve is mostly the library's first touch of its code and memory, which no other contender pays for.
  if (outcome.status != User_Requested_Stop && outcome.milliseconds < 50) outcome = solve(problem, x);

  std::printf(R"({"status":%d,"iterations":%d,"usage":{"milliseconds":%g,"cpuMilliseconds":%g,"peakMegabytes":%g},)",
              outcome.status, iterations, outcome.milliseconds, outcome.cpuMilliseconds, peakMegabytes());
  // As text, since JSON has no NaN.
  std::printf(R"("exposures":[)");
  for (int i = 0; i < dimension; i++) std::printf(R"(%s"%.17g")", i ? "," : "", x[i]);
  std::printf("]}\n");
  FreeIpoptProblem(problem);
}
