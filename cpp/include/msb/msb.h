/* The C interface, for hosts in other languages: load a model, price a book, simulate, or read the coefficients.
 *
 * No function prints, aborts, throws or keeps state, and any number of threads may use one model. The caller owns
 * every array. Times are years. docs/embedding.md has examples.
 *
 * A struct that begins with `size` may gain members at its end. Fill it with zeros, which are the defaults, and set
 * `size` to its sizeof: the program then works with every later version of the library. */
#ifndef MSB_MSB_H
#define MSB_MSB_H

#include <stddef.h>
#include <stdint.h>

#ifdef __GNUC__
#pragma GCC visibility push(default)
#endif
#ifdef __cplusplus
extern "C" {
#endif

typedef enum MsbStatus {
  MSB_OK = 0,
  MSB_BAD_ARGUMENT = 1,
  MSB_BAD_FILE = 2, /* missing, damaged or of a newer format */
  MSB_OUT_OF_MEMORY = 3,
  MSB_FAILED = 4,
  MSB_CANCELLED = 5
} MsbStatus;

/* Receives the cause of a failure as UTF-8, or "" on success. Pass NULL to do without. */
typedef struct MsbError {
  char message[1024];
} MsbError;

typedef struct MsbModel MsbModel;

/* The version of the library, as "major.minor.patch". */
const char* msb_version(void);

/* Sets *model to a model that msb_free must release, or to NULL on failure. The path is UTF-8. */
MsbStatus msb_load(const char* path, MsbModel** model, MsbError* error);
MsbStatus msb_load_bytes(const void* bytes, size_t size, MsbModel** model, MsbError* error);
/* Accepts NULL. */
void msb_free(MsbModel* model);

typedef struct MsbSummary {
  double spot;
  double horizon; /* the last time at which the model is defined */
  double factor0;
  double factor_low, factor_high; /* the factor reflects at both */
  size_t vix_expiries;            /* 0 unless the model was calibrated to the VIX */
} MsbSummary;

MsbStatus msb_summary(const MsbModel* model, MsbSummary* summary, MsbError* error);

/* The forward for delivery at a time in [0, horizon], and the value today of 1 paid then. */
MsbStatus msb_curves(const MsbModel* model, double time, double* forward, double* discount, MsbError* error);

/* The spot is (F - D) e^x + D, where F is the forward and the escrow D is the value of the cash dividends to come.
 * Both drop on an ex-date, and have the later value there. Without cash dividends D is 0. */
MsbStatus msb_escrow(const MsbModel* model, double time, double* escrow, MsbError* error);

/* Each writes the first `capacity` of its times, in order, and sets *count to the number that there are. */
MsbStatus msb_ex_dates(const MsbModel* model, double* times, size_t capacity, size_t* count, MsbError* error);
MsbStatus msb_jump_times(const MsbModel* model, double* times, size_t capacity, size_t* count, MsbError* error);
MsbStatus msb_vix_times(const MsbModel* model, double* times, size_t capacity, size_t* count, MsbError* error);
/* The same for the sizes by which x may jump at random times, of which a model without jumps= has none. */
MsbStatus msb_jump_sizes(const MsbModel* model, double* sizes, size_t capacity, size_t* count, MsbError* error);

/* Sets *count to 1 or 2, and `start` to the factors at time 0, of which the second is 0 if there is none. */
MsbStatus msb_factors(const MsbModel* model, size_t* count, double start[2], MsbError* error);

/* ---- Prices and greeks ---- */

/* Takes a request in JSON, as UTF-8, such as
 *
 *   {"trades": [{"payoff": "barrier", "expiry": 1, "strike": 100, "upper": 120, "quantity": 2}], "greeks": true}
 *
 * and sets *reply to JSON that msb_free_text must release, or to NULL on failure. docs/embedding.md has both forms. */
MsbStatus msb_price_json(const MsbModel* model, const char* request, char** reply, MsbError* error);
/* Accepts NULL. */
void msb_free_text(char* reply);

/* Called often, on the calling thread, with the share of the work that is done. Any result but 0 cancels the call. */
typedef int (*MsbProgress)(void* context, double share);

typedef struct MsbPricing {
  size_t size;
  const MsbModel* const* models; /* several make a basket */
  size_t count;
  MsbProgress progress;
  void* context;
} MsbPricing;

MsbStatus msb_price_json_with(const MsbPricing* pricing, const char* request, char** reply, MsbError* error);

/* ---- Paths ---- */

typedef enum MsbScheme { MSB_STRANG = 0, MSB_EULER = 1 } MsbScheme;

typedef struct MsbPaths {
  size_t size;
  const double* times; /* increasing */
  size_t count;
  int64_t paths;
  uint64_t seed;
  uint64_t first_path;   /* paths are numbered from here, so that batches add up to one run */
  double steps_per_year; /* 0 chooses steps from the prior's time scales */
  int32_t scheme;        /* an MsbScheme */
  int32_t threads;       /* 0 follows OMP_NUM_THREADS; no result depends on it */
  MsbProgress progress;  /* here only to cancel: its share stays 0 */
  void* context;
  /* Out. Each is an array [time][path], or NULL if it is not wanted. */
  double *spot, *vol, *factor, *second_factor;
  double* variance;          /* int vol^2 dt, plus the squared log moves of jumps */
  double *maximum, *minimum; /* of the spot, in continuous time */
  double* vix;               /* [VIX expiry][path], whatever the times */
} MsbPaths;

/* Paths of the calibrated model: those that Python gives for the same seed. */
MsbStatus msb_paths(const MsbModel* model, const MsbPaths* paths, MsbError* error);

/* ---- The model in a host's own engine ---- */

/* An array [count][width], with a row for each path. Later versions may add columns at the end. */
typedef struct MsbRows {
  size_t size;
  double* values;
  size_t count, width;
} MsbRows;

/* The columns of a state. A model ignores those that it was not calibrated to need. */
enum {
  MSB_STATE_X, /* ln(S / F(t)); with cash dividends, see msb_escrow */
  MSB_STATE_FACTOR,
  MSB_STATE_SECOND_FACTOR,
  MSB_STATE_VARIANCE, /* the realised variance of ln S so far */
  MSB_STATE_MAXIMUM,  /* of ln(S / S0) so far, like the minimum */
  MSB_STATE_REGIME,   /* from msb_state_vix at the last VIX expiry */
  MSB_STATE_MINIMUM,
  MSB_STATE_WIDTH
};

/* The columns of the coefficients: dx = vol dW - vol^2 dt / 2, and each factor moves by drift dt + diffusion dZ, where
 * Z has the correlation rho with W, and rho12 with the other Z. Those of a second factor are 0 if there is none. */
enum {
  MSB_COEFFICIENT_VOL,
  MSB_COEFFICIENT_DRIFT,
  MSB_COEFFICIENT_SECOND_DRIFT,
  MSB_COEFFICIENT_DIFFUSION,
  MSB_COEFFICIENT_SECOND_DIFFUSION,
  MSB_COEFFICIENT_RHO,
  MSB_COEFFICIENT_SECOND_RHO,
  MSB_COEFFICIENT_RHO12,
  MSB_COEFFICIENT_QUANTO, /* the drift of W, which moves x and each factor as W itself does; 0 unless a quanto */
  MSB_COEFFICIENT_WIDTH
};

/* Writes the state at time 0 into every row. */
MsbStatus msb_state_start(const MsbModel* model, const MsbRows* states, MsbError* error);
MsbStatus msb_state_coefficients(const MsbModel* model, double time, const MsbRows* states, const MsbRows* out,
                                 MsbError* error);
/* Mirrors the factors in any bound that they have passed in a step from `time`. */
MsbStatus msb_state_reflect(const MsbModel* model, double time, const MsbRows* states, MsbError* error);
/* Each takes a uniform number for each state, at one of msb_jump_times or msb_vix_times, by its number from 0. The
 * first writes what the jump adds to x. The second sets the regime of each state, and writes its VIX. */
MsbStatus msb_state_jump(const MsbModel* model, size_t jump, const MsbRows* states, const double* uniforms,
                         double* sizes, MsbError* error);
MsbStatus msb_state_vix(const MsbModel* model, size_t expiry, const MsbRows* states, const double* uniforms,
                        double* vix, MsbError* error);
/* Writes rates[state][size]: the rates a year of msb_jump_sizes, which the coefficients leave out. The factors do not
 * jump, and the drift of x is lower by the sum of each rate times e^size - 1. */
MsbStatus msb_jump_rates(const MsbModel* model, double time, const MsbRows* states, double* rates, MsbError* error);

/* ---- Earlier forms of the last two parts. They keep working, but each serves only some models. ---- */

/* At the jump with this number, from 0: what a uniform number adds to x, given the state just before. */
MsbStatus msb_draw_jump(const MsbModel* model, size_t jump, double x, double y, double uniform, double* size,
                        MsbError* error);

/* Where a path stands. The last three matter only to models calibrated to variance calls, the maximum and the VIX. */
typedef struct MsbPoint {
  double x;        /* ln(S / F(t)); with cash dividends, see msb_escrow */
  double y;        /* the factor */
  double variance; /* int vol^2 dt so far */
  double maximum;  /* the running maximum of ln(S / S0) */
  double regime;   /* a whole number, from msb_draw_vix at the last VIX expiry */
} MsbPoint;

/* dx = vol dW - vol^2 dt / 2, dy = drift dt + diffusion dZ, d<W, Z> = rho dt. */
typedef struct MsbCoefficients {
  double vol, drift, diffusion, rho;
} MsbCoefficients;

MsbStatus msb_coefficients(const MsbModel* model, double time, const MsbPoint* points, size_t count,
                           MsbCoefficients* out, MsbError* error);

/* The same with minima[k], the running minimum of ln(S / S0), beside points[k]. A model calibrated to barriers below
 * the spot needs it, and msb_coefficients gives MSB_BAD_ARGUMENT at the times when it does. */
MsbStatus msb_coefficients_with_minimum(const MsbModel* model, double time, const MsbPoint* points,
                                        const double* minima, size_t count, MsbCoefficients* out, MsbError* error);

/* At the VIX expiry with this number, from 0: its time, and the regime and the VIX that a uniform number draws. */
typedef struct MsbVixDraw {
  double time, regime, vix;
} MsbVixDraw;

MsbStatus msb_draw_vix(const MsbModel* model, size_t expiry, double x, double y, double uniform, MsbVixDraw* out,
                       MsbError* error);

/* Zero is the default of every member but `paths`. */
typedef struct MsbSimulation {
  int64_t paths;
  uint64_t seed;
  uint64_t first_path;   /* paths are numbered from here, so that batches add up to one run */
  double steps_per_year; /* 0 chooses steps from the prior's time scales */
  int32_t scheme;        /* an MsbScheme */
  int32_t threads;       /* 0 follows OMP_NUM_THREADS; no result depends on it */
} MsbSimulation;

/* Each is an array [time][path], or NULL if it is not wanted. */
typedef struct MsbPathOutput {
  double* spot;
  double* vol;
  double* factor;
  double* variance; /* int vol^2 dt, plus the squared log moves of jumps */
  double* maximum;  /* of the spot, in continuous time */
  double* vix;      /* [VIX expiry][path], whatever the times */
} MsbPathOutput;

/* Paths of the calibrated model at `count` increasing times: those that Python gives for the same seed. */
MsbStatus msb_simulate(const MsbModel* model, const double* times, size_t count, const MsbSimulation* simulation,
                       const MsbPathOutput* output, MsbError* error);
/* The same paths, and in `minimum`, [time][path] or NULL, the lowest spot so far in continuous time. */
MsbStatus msb_simulate_with_minimum(const MsbModel* model, const double* times, size_t count,
                                    const MsbSimulation* simulation, const MsbPathOutput* output, double* minimum,
                                    MsbError* error);

/* A model with two factors, X1 and X2, needs the functions below. msb_coefficients and msb_draw_jump refuse it, the
 * `factor` of its paths is X1, and the factor of its summary is ln(vol / level). */

typedef struct MsbTwoFactorPoint {
  double x;
  double factors[2];
} MsbTwoFactorPoint;

/* dX_i = drift[i] dt + diffusion[i] dW_i. W_i has the correlation rho[i] with the spot, and rho12 with the other. */
typedef struct MsbTwoFactorCoefficients {
  double vol;
  double drift[2], diffusion[2], rho[2];
  double rho12;
} MsbTwoFactorCoefficients;

MsbStatus msb_two_factor_coefficients(const MsbModel* model, double time, const MsbTwoFactorPoint* points, size_t count,
                                      MsbTwoFactorCoefficients* out, MsbError* error);
/* Mirrors the factors of each point in any bound that they have passed in a step from `time`. */
MsbStatus msb_two_factor_reflect(const MsbModel* model, double time, MsbTwoFactorPoint* points, size_t count,
                                 MsbError* error);
MsbStatus msb_two_factor_draw_jump(const MsbModel* model, size_t jump, const MsbTwoFactorPoint* point, double uniform,
                                   double* size, MsbError* error);
/* As msb_simulate_with_minimum, and X2 in `second_factor`, which is [time][path] or NULL. */
MsbStatus msb_two_factor_simulate(const MsbModel* model, const double* times, size_t count,
                                  const MsbSimulation* simulation, const MsbPathOutput* output, double* minimum,
                                  double* second_factor, MsbError* error);

/* The whole state of a path. A model that is fitted to several kinds of quote may need all of it for a draw, or with
 * two factors for its coefficients; the functions above then refuse it and name these. */
typedef struct MsbPathPoint {
  double x;
  double factors[2];                         /* with one factor, the second is ignored */
  double variance, maximum, regime, minimum; /* as for msb_coefficients_with_minimum */
} MsbPathPoint;

/* For two factors. With one, msb_coefficients_with_minimum serves every model. */
MsbStatus msb_path_coefficients(const MsbModel* model, double time, const MsbPathPoint* points, size_t count,
                                MsbTwoFactorCoefficients* out, MsbError* error);
MsbStatus msb_path_draw_jump(const MsbModel* model, size_t jump, const MsbPathPoint* point, double uniform,
                             double* size, MsbError* error);
MsbStatus msb_path_draw_vix(const MsbModel* model, size_t expiry, const MsbPathPoint* point, double uniform,
                            MsbVixDraw* out, MsbError* error);

#ifdef __cplusplus
}
#endif
#ifdef __GNUC__
#pragma GCC visibility pop
#endif

#endif
