"""Settings of this process that let the peers run at their best, on one thread."""

import ctypes
import os
import platform

ONE_THREAD = dict.fromkeys(
    ["OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS", "VECLIB_MAXIMUM_THREADS"], "1"
)
# smoothbench keeps the user's BLAS settings, which an older system library may need.
OUR_ENVIRONMENT = {**os.environ, **ONE_THREAD}

_TRIM_THRESHOLD, _MMAP_THRESHOLD = -1, -3  # from glibc's malloc.h


def prepare() -> None:
    """Call before NumPy is imported."""
    os.environ.update(ONE_THREAD)
    for name in ("OPENBLAS_CORETYPE", "OPENBLAS_L2_SIZE"):
        os.environ.pop(name, None)
    # By default glibc hands NumPy's temporaries back to the kernel, and every step faults them in.
    if platform.libc_ver()[0] == "glibc":
        libc = ctypes.CDLL(None)
        libc.mallopt(_MMAP_THRESHOLD, 32 << 20)
        libc.mallopt(_TRIM_THRESHOLD, 256 << 20)
