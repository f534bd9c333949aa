/* Prints the final spots of model.simulate(horizon, paths=4, seed=7), through the C interface. */
#include <stdio.h>

#include <msb/msb.h>

int main(int argc, char** argv) {
  MsbModel* model = NULL;
  MsbError error = {"usage: paths MODEL"};
  MsbSummary summary;
  double spots[4];
  const MsbPaths paths = {
      .size = sizeof paths, .times = &summary.horizon, .count = 1, .paths = 4, .seed = 7, .spot = spots};

  const int done = argc == 2 && msb_load(argv[1], &model, &error) == MSB_OK &&
                   msb_summary(model, &summary, &error) == MSB_OK && msb_paths(model, &paths, &error) == MSB_OK;
  msb_free(model);
  if (!done) {
    fprintf(stderr, "%s\n", error.message);
    return 1;
  }
  for (int path = 0; path < 4; ++path) printf("%.17g\n", spots[path]);
  return 0;
}
