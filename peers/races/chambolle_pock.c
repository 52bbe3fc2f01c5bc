/* Accelerated Chambolle-Pock on TV(x) + (weight / 2) |x - noisy|^2, in one pass for each step.
   The dual update follows one row behind the primal one. Compile with -DREAL=float or double. */
#include <tgmath.h>
#include <stdlib.h>

static void primal(int width, REAL tau, REAL theta, REAL weight, const REAL *restrict up,
                   const REAL *restrict down, const REAL *restrict right,
                   const REAL *restrict noisy, REAL *restrict x, REAL *restrict ahead) {
  REAL damping = 1 / (1 + tau * weight);
  for (int j = 0; j < width; j++) {
    REAL slope = (up[j] - down[j]) + (right[j - 1] - right[j]);
    REAL next = noisy[j] + damping * (x[j] - noisy[j] - tau * slope);
    ahead[j] = next + theta * (next - x[j]);
    x[j] = next;
  }
  ahead[width] = ahead[width - 1];
}

static void dual(int width, REAL sigma, const REAL *restrict row, const REAL *restrict below,
                 REAL *restrict down, REAL *restrict right) {
  for (int j = 0; j < width; j++) {
    REAL a = down[j] + sigma * (below[j] - row[j]), b = right[j] + sigma * (row[j + 1] - row[j]);
    REAL square = a * a + b * b, scale = 1 / sqrt(square > 1 ? square : (REAL)1);
    down[j] = a * scale;
    right[j] = b * scale;
  }
}

/* `down` and `right` have a row of zeros before the picture's. `pace` has tau and sigma. */
void steps(int count, int height, int width, double weight, double *pace, const REAL *noisy,
           REAL *x, REAL *down, REAL *right) {
  REAL *rows = malloc(2 * (width + 1) * sizeof(REAL));
  for (int step = 0; step < count; step++) {
    double tau = pace[0], theta = 1 / sqrt(1 + weight * tau);
    pace[0] *= theta;
    pace[1] /= theta;
    for (long i = 0; i <= height; i++) {
      REAL *here = rows + i % 2 * (width + 1), *last = rows + (i + 1) % 2 * (width + 1);
      long at = i * width;
      if (i < height)
        primal(width, tau, theta, weight, down + at, down + at + width, right + at + width,
               noisy + at, x + at, here);
      if (i > 0) dual(width, pace[1], last, i < height ? here : last, down + at, right + at);
    }
  }
  free(rows);
}
