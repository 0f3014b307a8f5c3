// QuantLib's side of the comparison. It reads one task a line, and answers each engine with a line of
//   engine <tab> microseconds for the whole task <tab> its results
// The spot is 100, the rate 5%, and years are days / 365. Objects are built outside the timed part.
//   price MODEL days count parameters... count strikes...
//   american days sigma yield count strikes...      puts under Black–Scholes
//   grid MODEL count parameters...                 a put struck at 100, for a year: American, on the default grid
//   invert count (sign strike price)...            undiscounted, on a forward of 100
//   calibrate count (days strike volatility)...    answers with the sum of squared errors in volatility points
#include <ql/exercise.hpp>
#include <ql/experimental/variancegamma/analyticvariancegammaengine.hpp>
#include <ql/experimental/variancegamma/fftvariancegammaengine.hpp>
#include <ql/instruments/vanillaoption.hpp>
#include <ql/math/optimization/levenbergmarquardt.hpp>
#include <ql/models/equity/hestonmodelhelper.hpp>
#include <ql/pricingengines/blackformula.hpp>
#include <ql/pricingengines/vanilla/batesengine.hpp>
#include <ql/pricingengines/vanilla/coshestonengine.hpp>
#include <ql/pricingengines/vanilla/exponentialfittinghestonengine.hpp>
#include <ql/pricingengines/vanilla/qdfpamericanengine.hpp>
#include <ql/pricingengines/vanilla/fdbatesvanillaengine.hpp>
#include <ql/pricingengines/vanilla/fdhestonvanillaengine.hpp>
#include <ql/quotes/simplequote.hpp>
#include <ql/termstructures/volatility/equityfx/blackconstantvol.hpp>
#include <ql/termstructures/yield/flatforward.hpp>
#include <ql/time/calendars/nullcalendar.hpp>
#include <ql/time/daycounters/actual365fixed.hpp>
#include <ql/version.hpp>

#include <algorithm>
#include <chrono>
#include <functional>
#include <iostream>
#include <map>

namespace ql = QuantLib;
using Numbers = std::vector<double>;
using Engines = std::map<std::string, ql::ext::shared_ptr<ql::PricingEngine>>;
using ql::ext::make_shared;

const ql::Date TODAY(2, ql::January, 2025);

ql::Handle<ql::Quote> level(double value) { return ql::Handle<ql::Quote>(make_shared<ql::SimpleQuote>(value)); }

ql::Handle<ql::YieldTermStructure> curve(double rate) {
  return ql::Handle<ql::YieldTermStructure>(make_shared<ql::FlatForward>(TODAY, rate, ql::Actual365Fixed()));
}

Numbers readNumbers(size_t perItem = 1) {
  size_t count;
  std::cin >> count;
  Numbers numbers(count * perItem);
  for (double& number : numbers) std::cin >> number;
  return numbers;
}

// The median of at least three runs, over at least 1.5 s. An engine that throws is left out.
void answer(const std::string& engine, const std::function<Numbers()>& task) try {
  using Clock = std::chrono::steady_clock;
  Numbers results;
  Numbers times;
  double total = 0;
  for (int runs = 0; runs < 3 || total < 1.5e6; runs++) {
    const auto start = Clock::now();
    results = task();
    const double taken = std::chrono::duration<double, std::micro>(Clock::now() - start).count();
    times.push_back(taken);
    total += taken;
  }
  std::sort(times.begin(), times.end());
  std::cout << engine << '\t' << times[times.size() / 2];
  for (double result : results) std::cout << '\t' << result;
  std::cout << '\n';
} catch (const ql::Error&) {
}

ql::ext::shared_ptr<ql::HestonModel> heston(const Numbers& p) {
  return make_shared<ql::HestonModel>(make_shared<ql::HestonProcess>(curve(0.05), curve(0), level(100), p[0], p[1], p[2], p[3], p[4]));
}

ql::ext::shared_ptr<ql::BatesModel> bates(const Numbers& p) {
  return make_shared<ql::BatesModel>(
      make_shared<ql::BatesProcess>(curve(0.05), curve(0), level(100), p[0], p[1], p[2], p[3], p[4], p[5], p[6], p[7]));
}

Engines hestonEngines(const ql::ext::shared_ptr<ql::HestonModel>& model) {
  using Analytic = ql::AnalyticHestonEngine;
  return {{"Laguerre 144", make_shared<Analytic>(model)},
          {"Laguerre 64", make_shared<Analytic>(model, Analytic::OptimalCV, Analytic::Integration::gaussLaguerre(64))},
          {"exponential fitting", make_shared<ql::ExponentialFittingHestonEngine>(model)},
          {"COS", make_shared<ql::COSHestonEngine>(model)}};
}

Engines enginesFor(const std::string& model, const Numbers& p) {
  if (model == "HESTON") return hestonEngines(heston(p));
  if (model == "BATES") return {{"Laguerre 144", make_shared<ql::BatesEngine>(bates(p))}};
  const auto process = make_shared<ql::VarianceGammaProcess>(level(100), curve(0), curve(0.05), p[0], p[1], p[2]);
  return {{"integral", make_shared<ql::VarianceGammaEngine>(process)}, {"FFT", make_shared<ql::FFTVarianceGammaEngine>(process)}};
}

void price() {
  std::string model;
  int days;
  std::cin >> model >> days;
  const Numbers parameters = readNumbers(), strikes = readNumbers();
  for (const auto& [name, engine] : enginesFor(model, parameters)) {
    std::vector<ql::ext::shared_ptr<ql::Instrument>> calls;
    for (double strike : strikes) {
      calls.push_back(make_shared<ql::VanillaOption>(make_shared<ql::PlainVanillaPayoff>(ql::Option::Call, strike),
                                                     make_shared<ql::EuropeanExercise>(TODAY + days)));
      calls.back()->setPricingEngine(engine);
    }
    const auto grid = ql::ext::dynamic_pointer_cast<ql::FFTEngine>(engine);
    answer(name, [&] {
      if (grid) grid->precalculate(calls);
      Numbers prices;
      for (const auto& call : calls) prices.push_back((call->recalculate(), call->NPV()));
      return prices;
    });
  }
}

void american() {
  using Engine = ql::QdFpAmericanEngine;
  int days;
  double sigma, yield;
  std::cin >> days >> sigma >> yield;
  const Numbers strikes = readNumbers();
  const ql::Handle<ql::BlackVolTermStructure> vol(make_shared<ql::BlackConstantVol>(TODAY, ql::NullCalendar(), sigma, ql::Actual365Fixed()));
  const auto process = make_shared<ql::BlackScholesMertonProcess>(level(100), curve(yield), curve(0.05), vol);
  const Engines engines{{"fast", make_shared<Engine>(process, Engine::fastScheme())},
                        {"accurate", make_shared<Engine>(process, Engine::accurateScheme())},
                        {"high precision", make_shared<Engine>(process, Engine::highPrecisionScheme())}};
  for (const auto& [name, engine] : engines) {
    std::vector<ql::ext::shared_ptr<ql::Instrument>> puts;
    for (double strike : strikes) {
      puts.push_back(make_shared<ql::VanillaOption>(make_shared<ql::PlainVanillaPayoff>(ql::Option::Put, strike),
                                                    make_shared<ql::AmericanExercise>(TODAY, TODAY + days)));
      puts.back()->setPricingEngine(engine);
    }
    answer(name, [&] {
      Numbers prices;
      for (const auto& put : puts) prices.push_back((put->recalculate(), put->NPV()));
      return prices;
    });
  }
}

void grid() {
  std::string model;
  std::cin >> model;
  const Numbers p = readNumbers();
  ql::VanillaOption put(make_shared<ql::PlainVanillaPayoff>(ql::Option::Put, 100), make_shared<ql::AmericanExercise>(TODAY, TODAY + 365));
  if (model == "HESTON") put.setPricingEngine(make_shared<ql::FdHestonVanillaEngine>(heston(p)));
  else put.setPricingEngine(make_shared<ql::FdBatesVanillaEngine>(bates(p)));
  answer("default grid", [&] { return Numbers{(put.recalculate(), put.NPV())}; });
}

void invert() {
  const Numbers quotes = readNumbers(3);
  answer("Newton, to 1e-12", [&] {
    Numbers vols;
    for (size_t i = 0; i < quotes.size(); i += 3) {
      const auto type = quotes[i] > 0 ? ql::Option::Call : ql::Option::Put;
      vols.push_back(ql::blackFormulaImpliedStdDev(type, quotes[i + 1], 100, quotes[i + 2], 1, 0, ql::Null<ql::Real>(), 1e-12, 200));
    }
    return vols;
  });
}

void calibrate() {
  const Numbers quotes = readNumbers(3);
  const auto model = heston({0.1, 1, 0.1, 0.5, -0.5});
  const ql::Array start = model->params();
  for (const auto& [name, engine] : hestonEngines(model)) {
    std::vector<ql::ext::shared_ptr<ql::CalibrationHelper>> helpers;
    for (size_t i = 0; i < quotes.size(); i += 3) {
      const auto helper = make_shared<ql::HestonModelHelper>(ql::Period(int(quotes[i]), ql::Days), ql::NullCalendar(), 100.0, quotes[i + 1],
                                                             level(quotes[i + 2]), curve(0.05), curve(0), ql::BlackCalibrationHelper::ImpliedVolError);
      helper->setPricingEngine(engine);
      helpers.push_back(helper);
    }
    answer(name, [&] {
      model->setParams(start);
      ql::LevenbergMarquardt method;
      model->calibrate(helpers, method, ql::EndCriteria(400, 40, 1e-8, 1e-8, 1e-8));
      double squares = 0;
      for (const auto& helper : helpers) squares += std::pow(100 * helper->calibrationError(), 2);
      return Numbers{squares};
    });
  }
}

int main() {
  ql::Settings::instance().evaluationDate() = TODAY;
  std::cout.precision(17);
  const std::map<std::string, std::function<void()>> tasks{
      {"price", price}, {"american", american}, {"grid", grid}, {"invert", invert}, {"calibrate", calibrate}, {"version", [] { std::cout << QL_VERSION << '\n'; }}};
  for (std::string task; std::cin >> task;) tasks.at(task)();
}
