#include <math.h>
#include <stdio.h>
#include <string.h>

#include "msb/msb.h"

static int failures = 0;

static void check(int condition, int line) {
  if (!condition) printf("line %d: the check failed\n", line);
  failures += !condition;
}
#define CHECK(condition) check(condition, __LINE__)

static void failures_give_a_status_and_a_cause(const MsbModel* sound) {
  MsbError error;
  MsbModel* model = (MsbModel*)&error;
  CHECK(msb_load("absent.msb", &model, &error) == MSB_BAD_FILE && model == NULL);
  CHECK(strstr(error.message, "absent.msb") != NULL);
  CHECK(msb_load_bytes("text", 4, &model, NULL) == MSB_BAD_FILE);
  CHECK(msb_load(NULL, &model, &error) == MSB_BAD_ARGUMENT);
  CHECK(msb_load("format1_sabr.msb", NULL, &error) == MSB_BAD_ARGUMENT);
  msb_free(NULL);

  char long_path[3000] = {0};
  for (size_t k = 0; k + 1 < sizeof long_path; ++k) long_path[k] = 'x';
  CHECK(msb_load(long_path, &model, &error) == MSB_BAD_FILE && strlen(error.message) == sizeof error.message - 1);

  double time = 0.5, forward = 0, discount = 0;
  const MsbSimulation no_paths = {0}, no_scheme = {.paths = 1, .scheme = 9};
  const MsbPathOutput nothing = {0};
  CHECK(msb_curves(NULL, time, &forward, &discount, &error) == MSB_BAD_ARGUMENT);
  CHECK(msb_curves(sound, NAN, &forward, &discount, &error) == MSB_BAD_ARGUMENT);
  CHECK(msb_coefficients(sound, time, NULL, 1, NULL, &error) == MSB_BAD_ARGUMENT);
  CHECK(msb_simulate(sound, &time, 1, &no_scheme, &nothing, &error) == MSB_BAD_ARGUMENT);
  CHECK(msb_simulate(sound, &time, 1, &no_paths, &nothing, &error) == MSB_BAD_ARGUMENT);
  CHECK(strstr(error.message, "at least one path") != NULL);
}

static void the_model_is_the_one_calibrated(const MsbModel* model) {
  MsbSummary summary = {0};
  CHECK(msb_summary(model, &summary, NULL) == MSB_OK && summary.spot == 100 && summary.horizon == 1);
  CHECK(summary.factor_low < summary.factor0 && summary.factor0 < summary.factor_high);
  double forward = 0, discount = 0;
  CHECK(msb_curves(model, 1, &forward, &discount, NULL) == MSB_OK && forward == 102 && discount == 0.97);
  const MsbPoint start = {.y = summary.factor0};
  MsbCoefficients found = {0};
  CHECK(msb_coefficients(model, 0, &start, 1, &found, NULL) == MSB_OK);
  CHECK(fabs(found.vol - 0.2) < 1e-15 && found.diffusion == 0.8 && found.rho == -0.5);
}

static void a_seed_gives_the_paths_of_python(const MsbModel* model) {
  const double times[] = {0.3, 1.0};
  const MsbSimulation simulation = {.paths = 8, .seed = 7, .steps_per_year = 50};
  double found[4][16];
  const MsbPathOutput output = {.spot = found[0], .vol = found[1], .variance = found[2], .maximum = found[3]};
  MsbError error = {"stale"};
  CHECK(msb_simulate(model, times, 2, &simulation, &output, &error) == MSB_OK && error.message[0] == '\0');
  FILE* saved = fopen("format1_sabr.paths.txt", "r");
  CHECK(saved != NULL);
  if (saved == NULL) return;
  for (int k = 0; k < 4 * 16; ++k) {
    double wanted = 0;
    const int read = fscanf(saved, "%lf", &wanted); /* NOLINT(bugprone-*): the value is checked next */
    CHECK(read == 1 && fabs(found[k / 16][k % 16] - wanted) <= 1e-14 * wanted);
  }
  fclose(saved);
}

static void a_stock_has_its_dates_and_a_fair_jump(void) {
  MsbModel* model = NULL;
  MsbSummary summary = {0};
  CHECK(msb_load("format2_stock.msb", &model, NULL) == MSB_OK && msb_summary(model, &summary, NULL) == MSB_OK);
  double time = 0, before = 0, after = 0, size = 0, growth = 0;
  size_t count = 0;
  CHECK(msb_ex_dates(model, &time, 1, &count, NULL) == MSB_OK && count == 2 && time == 0.3);
  CHECK(msb_escrow(model, time - 1e-9, &before, NULL) == MSB_OK && msb_escrow(model, time, &after, NULL) == MSB_OK);
  CHECK(fabs(before - after - 1.5) < 1e-8);
  CHECK(msb_jump_times(model, NULL, 0, &count, NULL) == MSB_OK && count == 1);
  for (int k = 0; k < 10000; ++k) {
    CHECK(msb_draw_jump(model, 0, 0.02, summary.factor0, (k + 0.5) / 10000, &size, NULL) == MSB_OK);
    growth += exp(size) / 10000;
  }
  CHECK(fabs(growth - 1) < 1e-5 && size > 0.1);
  CHECK(msb_draw_jump(model, 1, 0, 0, 0.5, &size, NULL) == MSB_BAD_ARGUMENT);
  msb_free(model);
}

static void a_range_needs_the_minimum_and_gives_it(void) {
  enum { paths = 20000, points = 1500 }; /* more points than are converted at a time */
  static double lowest[paths], minima[points];
  static MsbPoint at[points];
  static MsbCoefficients found[points];
  MsbModel* model = NULL;
  MsbSummary summary = {0};
  MsbError error;
  CHECK(msb_load("format2_range.msb", &model, NULL) == MSB_OK && msb_summary(model, &summary, NULL) == MSB_OK);
  for (int k = 0; k < points; ++k) at[k].x = -0.1, at[k].y = summary.factor0, minima[k] = k + 1 < points ? -0.2 : -0.25;
  CHECK(msb_coefficients(model, 0.7, at, 1, found, &error) == MSB_BAD_ARGUMENT);
  CHECK(strstr(error.message, "msb_coefficients_with_minimum") != NULL);
  CHECK(msb_coefficients_with_minimum(model, 0.7, at, NULL, 1, found, NULL) == MSB_BAD_ARGUMENT);
  CHECK(msb_coefficients_with_minimum(model, 0.7, at, minima, points, found, NULL) == MSB_OK);
  CHECK(found[0].drift == found[points - 2].drift && found[0].drift != found[points - 1].drift);

  const double expiry = 1;
  const MsbSimulation simulation = {.paths = paths};
  const MsbPathOutput nothing = {0};
  CHECK(msb_simulate_with_minimum(model, &expiry, 1, &simulation, &nothing, lowest, NULL) == MSB_OK);
  int touches = 0;
  for (int p = 0; p < paths; ++p) touches += lowest[p] <= 80;
  CHECK(fabs(0.97 * touches / paths - 0.275) < 0.01); /* the quote, within three standard errors */
  msb_free(model);
}

static void two_factors_have_functions_of_their_own(void) {
  enum { paths = 4000 };
  static double first[paths], second[paths];
  MsbModel* model = NULL;
  MsbError error;
  size_t count = 0;
  MsbTwoFactorPoint point = {0};
  CHECK(msb_load("format3_two_factors.msb", &model, NULL) == MSB_OK);
  CHECK(msb_factors(model, &count, point.factors, NULL) == MSB_OK && count == 2 && point.factors[1] == 0);
  MsbTwoFactorCoefficients found = {0};
  CHECK(msb_two_factor_coefficients(model, 0, &point, 1, &found, NULL) == MSB_OK);
  CHECK(fabs(found.vol - 0.2) < 1e-12 && fabs(found.rho[0] + 0.6) < 1e-12 && fabs(found.diffusion[1] - 1) < 1e-12);
  const MsbPoint plain = {0};
  MsbCoefficients unused;
  CHECK(msb_coefficients(model, 0, &plain, 1, &unused, &error) == MSB_BAD_ARGUMENT);
  CHECK(strstr(error.message, "two factors") != NULL);

  double size = 0;
  CHECK(msb_draw_jump(model, 0, 0, 0, 0.5, &size, NULL) == MSB_BAD_ARGUMENT);
  CHECK(msb_two_factor_draw_jump(model, 0, &point, 0.999, &size, NULL) == MSB_OK && size > 0.1);
  point.factors[0] = 5;
  CHECK(msb_two_factor_reflect(model, 0.5, &point, 1, NULL) == MSB_OK && point.factors[0] < 2);

  const double time = 0.01;
  const MsbSimulation simulation = {.paths = paths};
  const MsbPathOutput output = {.factor = first};
  CHECK(msb_two_factor_simulate(model, &time, 1, &simulation, &output, NULL, second, NULL) == MSB_OK);
  double covariance = 0;
  for (int p = 0; p < paths; ++p) covariance += first[p] * second[p] / (paths * time);
  CHECK(fabs(covariance - 0.3) < 0.06); /* rho12, within three standard errors */
  msb_free(model);
}

static void a_product_of_states_needs_the_whole_point(void) {
  MsbModel* model = NULL;
  MsbError error;
  MsbVixDraw drawn, touched;
  double size = 0, mean = 0;
  CHECK(msb_load("format4_product.msb", &model, NULL) == MSB_OK);
  CHECK(msb_draw_jump(model, 0, 0, 0, 0.5, &size, &error) == MSB_BAD_ARGUMENT &&
        strstr(error.message, "msb_path_draw_jump"));
  CHECK(msb_draw_vix(model, 0, 0, 0, 0.5, &drawn, &error) == MSB_BAD_ARGUMENT &&
        strstr(error.message, "msb_path_draw_vix"));
  MsbPathPoint point = {.x = -0.1, .factors = {-1.6}};
  for (int k = 0; k < 1000; ++k) {
    CHECK(msb_path_draw_jump(model, 0, &point, (k + 0.5) / 1000, &size, NULL) == MSB_OK);
    mean += exp(size) / 1000;
  }
  CHECK(fabs(mean - 1) < 1e-4);
  CHECK(msb_path_draw_vix(model, 0, &point, 0.5, &drawn, NULL) == MSB_OK && drawn.vix > 5 && drawn.vix < 80);
  point.minimum = -1;
  CHECK(msb_path_draw_vix(model, 0, &point, 0.5, &touched, NULL) == MSB_OK && touched.vix != drawn.vix);
  point.regime = 99;
  CHECK(msb_path_draw_jump(model, 0, &point, 0.5, &size, NULL) == MSB_BAD_ARGUMENT);
  msb_free(model);
}

static void jump_rates_are_those_saved(void) {
  enum { sizes_saved = 9 };
  MsbModel* model = NULL;
  double sizes[sizes_saved], rates[sizes_saved], time = 0, saved = 0;
  size_t count = 1, rows = 0;
  CHECK(msb_load("format1_sabr.msb", &model, NULL) == MSB_OK);
  CHECK(msb_jump_sizes(model, NULL, 0, &count, NULL) == MSB_OK && count == 0);
  msb_free(model);
  CHECK(msb_load("format5_jumps.msb", &model, NULL) == MSB_OK);
  CHECK(msb_jump_sizes(model, sizes, sizes_saved, &count, NULL) == MSB_OK && count == sizes_saved);
  CHECK(fabs(sizes[sizes_saved / 2] + 0.05) < 1e-12);
  FILE* file = fopen("format5_jumps.rates.txt", "r");
  double state[MSB_STATE_WIDTH] = {0};
  const MsbRows states = {sizeof states, state, 1, MSB_STATE_WIDTH};
  for (; file != NULL && fscanf(file, "%lf %lf %lf", &time, &state[MSB_STATE_X], &state[MSB_STATE_FACTOR]) == 3;
       ++rows) {
    CHECK(msb_jump_rates(model, time, &states, rates, NULL) == MSB_OK);
    for (int j = 0; j < sizes_saved; ++j) /* rates are worked out in single precision */
      CHECK(fscanf(file, "%lf", &saved) == 1 && fabs(rates[j] / saved - 1) < 1e-5);
  }
  CHECK(rows == 12 && fclose(file) == 0);
  CHECK(msb_jump_rates(model, 2.0, &states, rates, NULL) == MSB_BAD_ARGUMENT);
  msb_free(model);
}

int main(void) {
  MsbModel* model = NULL;
  CHECK(msb_load("format1_sabr.msb", &model, NULL) == MSB_OK);
  failures_give_a_status_and_a_cause(model);
  the_model_is_the_one_calibrated(model);
  a_seed_gives_the_paths_of_python(model);
  msb_free(model);
  a_stock_has_its_dates_and_a_fair_jump();
  a_range_needs_the_minimum_and_gives_it();
  two_factors_have_functions_of_their_own();
  a_product_of_states_needs_the_whole_point();
  jump_rates_are_those_saved();
  return failures != 0;
}
