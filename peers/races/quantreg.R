# Prints the best of five times of quantreg's preprocessing method, and its weights.
# Arguments: a file of doubles column by column with the labels last, its rows, and the quantile.
suppressMessages(library(quantreg))
given <- commandArgs(trailingOnly = TRUE)
all <- matrix(readBin(given[1], "double", file.size(given[1]) / 8), as.integer(given[2]))
x <- all[, -ncol(all)]
y <- all[, ncol(all)]
seconds <- Inf
for (seed in 1:5) {
  set.seed(seed)
  took <- system.time(fit <- suppressWarnings(rq.fit.pfn(x, y, as.numeric(given[3]))))
  seconds <- min(seconds, took[["elapsed"]])
}
cat(sprintf("%.17g", c(seconds, fit$coefficients)))
