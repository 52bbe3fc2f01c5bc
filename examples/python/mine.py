import numpy as np

from smoothbench import Iterates, Problem, serve


def chambolle_pock(p: Problem, step_ratio: float = 1.0) -> Iterates:
    tau, sigma = step_ratio**-0.5 / p.K.norm, step_ratio**0.5 / p.K.norm
    x, extrapolated, u = p.start, p.start, np.zeros(p.K.shape[0])
    while True:
        u = p.f.prox_conjugate(u + sigma * (p.K @ extrapolated), sigma)
        old, x = x, p.g.prox(x - tau * (p.K.T @ u), tau)
        extrapolated = 2 * x - old
        yield x


serve(chambolle_pock)
