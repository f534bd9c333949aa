#include <math.h>
#include <stdio.h>
#include <stdlib.h>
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
    /* The release that wrote the file drew maxima otherwise between the same steps, whose deviation is 3%. */
    const double tolerance = k < 3 * 16 ? 1e-14 : 0.01;
    CHECK(read == 1 && fabs(found[k / 16][k % 16] - wanted) <= tolerance * wanted);
  }
  for (int k = 0; k < 16; ++k) CHECK(found[3][k] >= found[0][k]);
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
  /* NOLINTBEGIN(bugprone-unchecked-string-to-number-conversion): the values are checked next */
  FILE* file = fopen("format5_jumps.rates.txt", "r");
  double state[MSB_STATE_WIDTH] = {0};
  const MsbRows states = {sizeof states, state, 1, MSB_STATE_WIDTH};
  for (; file != NULL && fscanf(file, "%lf %lf %lf", &time, &state[MSB_STATE_X], &state[MSB_STATE_FACTOR]) == 3;
       ++rows) {
    CHECK(msb_jump_rates(model, time, &states, rates, NULL) == MSB_OK);
    for (int j = 0; j < sizes_saved; ++j) /* rates are worked out in single precision */
      CHECK(fscanf(file, "%lf", &saved) == 1 && fabs(rates[j] / saved - 1) < 1e-5);
  }
  /* NOLINTEND(bugprone-unchecked-string-to-number-conversion) */
  CHECK(rows == 12 && fclose(file) == 0);
  CHECK(msb_jump_rates(model, 2.0, &states, rates, NULL) == MSB_BAD_ARGUMENT);
  msb_free(model);
}

static const char* const barrier =
    "{\"trades\": [{\"payoff\": \"barrier\", \"expiry\": 1, \"strike\": 0, \"upper\": 1e9, \"quantity\": 2}],"
    " \"paths\": 256, \"greeks\": true}";

/* The first number under a key. */
static double figure(const char* reply, const char* key) {
  const char* found = reply != NULL ? strstr(reply, key) : NULL;
  return found != NULL ? strtod(found + strlen(key) + 2, NULL) : NAN;
}

static void a_request_gives_a_reply_or_a_cause(const MsbModel* model) {
  char* reply = NULL;
  MsbError error;
  CHECK(msb_price_json(model, barrier, &reply, &error) == MSB_OK);
  /* It pays the spot, which is its own control. */
  CHECK(fabs(figure(reply, "value") - 0.97 * 102) < 1e-4 && fabs(figure(reply, "delta") - 0.97 * 1.02) < 1e-4);
  CHECK(reply != NULL && figure(strstr(reply, "total"), "value") == 2 * figure(reply, "value"));
  msb_free_text(reply);
  CHECK(msb_price_json(model, "{\"trades\": [{\"payoff\": \"touch\"}]}", &reply, &error) == MSB_BAD_ARGUMENT);
  CHECK(reply == NULL && strstr(error.message, "trade 1") != NULL && strstr(error.message, "expiry") != NULL);
  CHECK(msb_price_json(model, NULL, &reply, NULL) == MSB_BAD_ARGUMENT);
  CHECK(msb_price_json(NULL, barrier, &reply, NULL) == MSB_BAD_ARGUMENT);
  CHECK(msb_price_json(model, barrier, NULL, NULL) == MSB_BAD_ARGUMENT);
  msb_free_text(NULL);
}

typedef struct Watch {
  double last, limit;
} Watch;

static int watch_progress(void* context, double share) {
  Watch* watch = context;
  CHECK(share >= watch->last && share <= 1);
  watch->last = share;
  return share > watch->limit;
}

static void progress_rises_to_one_or_cancels(const MsbModel* model) {
  Watch watch = {0, 2};
  const MsbPricing pricing = {sizeof pricing, &model, 1, watch_progress, &watch};
  char* reply = NULL;
  CHECK(msb_price_json_with(&pricing, barrier, &reply, NULL) == MSB_OK && watch.last == 1);
  msb_free_text(reply);
  watch.last = 0, watch.limit = 0.3;
  CHECK(msb_price_json_with(&pricing, barrier, &reply, NULL) == MSB_CANCELLED && reply == NULL && watch.last < 0.5);
  const double time = 1;
  const MsbPaths paths = {
      .size = sizeof paths, .times = &time, .count = 1, .paths = 64, .progress = watch_progress, .context = &watch};
  watch.last = 0, watch.limit = -1;
  CHECK(msb_paths(model, &paths, NULL) == MSB_CANCELLED);
}

static void a_struct_of_a_later_version_serves_unless_it_asks_for_more(const MsbModel* model) {
  double time = 1, spot = 0;
  struct {
    MsbPaths known;
    double added;
  } later = {{.size = sizeof later, .times = &time, .count = 1, .paths = 1, .spot = &spot}, 0};
  CHECK(msb_paths(model, &later.known, NULL) == MSB_OK && spot > 0);
  later.added = 1;
  CHECK(msb_paths(model, &later.known, NULL) == MSB_BAD_ARGUMENT);
  later.known.size = 0;
  CHECK(msb_paths(model, &later.known, NULL) == MSB_BAD_ARGUMENT);
}

/* The earlier forms are held to Python's figures above. */
static void one_state_serves_every_model(const char* path) {
  enum { rows = 1500, width = MSB_STATE_WIDTH + 1 }; /* more than one batch, and a column of the host's own */
  static double values[rows][width], found[rows][MSB_COEFFICIENT_WIDTH], uniforms[rows], drawn[rows];
  const MsbRows states = {sizeof states, values[0], rows, width},
                out = {sizeof out, found[0], rows, MSB_COEFFICIENT_WIDTH};
  double *last = values[rows - 1], start[2] = {0}, size = 0;
  size_t factors = 0, jumps = 0, expiries = 0;
  MsbModel* model = NULL;
  CHECK(msb_load(path, &model, NULL) == MSB_OK && msb_factors(model, &factors, start, NULL) == MSB_OK);
  last[MSB_STATE_WIDTH] = 7, uniforms[rows - 1] = 0.7;
  CHECK(msb_state_start(model, &states, NULL) == MSB_OK && last[MSB_STATE_FACTOR] == start[0]);
  last[MSB_STATE_X] = -0.1, last[MSB_STATE_MINIMUM] = -0.3;
  const MsbPathPoint point = {.x = -0.1, .factors = {start[0], start[1]}, .minimum = -0.3};
  const MsbPoint plain = {.x = -0.1, .y = start[0]};
  MsbTwoFactorCoefficients two = {0};
  MsbCoefficients one = {0};
  CHECK(msb_state_coefficients(model, 0.1, &states, &out, NULL) == MSB_OK);
  CHECK((factors == 2 ? msb_path_coefficients(model, 0.1, &point, 1, &two, NULL)
                      : msb_coefficients_with_minimum(model, 0.1, &plain, &point.minimum, 1, &one, NULL)) == MSB_OK);
  CHECK(found[rows - 1][MSB_COEFFICIENT_DRIFT] == one.drift + two.drift[0] &&
        found[rows - 1][MSB_COEFFICIENT_RHO] == one.rho + two.rho[0]);
  CHECK(found[rows - 1][MSB_COEFFICIENT_SECOND_DRIFT] == two.drift[1]);

  CHECK(msb_jump_times(model, NULL, 0, &jumps, NULL) == MSB_OK && jumps == 1);
  CHECK(msb_state_jump(model, 0, &states, uniforms, drawn, NULL) == MSB_OK);
  CHECK(msb_path_draw_jump(model, 0, &point, 0.7, &size, NULL) == MSB_OK && size == drawn[rows - 1]);
  CHECK(msb_vix_times(model, NULL, 0, &expiries, NULL) == MSB_OK);
  CHECK((msb_state_vix(model, 0, &states, uniforms, drawn, NULL) == MSB_OK) == (expiries > 0));
  MsbVixDraw vix = {0};
  CHECK(expiries == 0 ||
        (msb_path_draw_vix(model, 0, &point, 0.7, &vix, NULL) == MSB_OK && vix.vix == drawn[rows - 1]));
  CHECK(last[MSB_STATE_REGIME] == vix.regime && last[MSB_STATE_WIDTH] == 7);

  MsbSummary summary = {0};
  CHECK(msb_summary(model, &summary, NULL) == MSB_OK);
  last[MSB_STATE_FACTOR] = factors == 1 ? summary.factor_high + 0.25 : 50;
  CHECK(msb_state_reflect(model, 0.1, &states, NULL) == MSB_OK && last[MSB_STATE_FACTOR] < 50);
  CHECK(factors == 2 || fabs(last[MSB_STATE_FACTOR] - summary.factor_high + 0.25) < 1e-12);
  const MsbRows narrow = {sizeof narrow, values[0], rows, 2};
  CHECK(msb_state_start(model, &narrow, NULL) == MSB_BAD_ARGUMENT);
  msb_free(model);
}

int main(void) {
  MsbModel* model = NULL;
  CHECK(msb_load("format1_sabr.msb", &model, NULL) == MSB_OK);
  failures_give_a_status_and_a_cause(model);
  the_model_is_the_one_calibrated(model);
  a_seed_gives_the_paths_of_python(model);
  a_request_gives_a_reply_or_a_cause(model);
  progress_rises_to_one_or_cancels(model);
  a_struct_of_a_later_version_serves_unless_it_asks_for_more(model);
  msb_free(model);
  a_stock_has_its_dates_and_a_fair_jump();
  a_range_needs_the_minimum_and_gives_it();
  two_factors_have_functions_of_their_own();
  a_product_of_states_needs_the_whole_point();
  jump_rates_are_those_saved();
  one_state_serves_every_model("format3_two_factors.msb");
  one_state_serves_every_model("format4_product.msb");
  return failures != 0;
}
