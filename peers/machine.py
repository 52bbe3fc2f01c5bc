"""What a measurement ran on."""

import os
import platform
from importlib.metadata import version
from pathlib import Path

from threadpoolctl import threadpool_info

from peers.ours import Smoothbench


def describe(ours: Smoothbench) -> dict[str, str]:
    """The hardware, the BLAS kernels and the versions that are installed."""
    pins = Path(__file__).with_name("requirements-peers.txt").read_text().split()
    packages = [pin.partition("==")[0] for pin in pins]
    memory = os.sysconf("SC_PAGE_SIZE") * os.sysconf("SC_PHYS_PAGES") / 2**30
    blas = {
        f"{pool['internal_api']} {pool['version']} (kernel {pool.get('architecture', 'unknown')}, "
        f"threads {pool['num_threads']})"
        for pool in threadpool_info()
        if pool["user_api"] == "blas"
    }
    return {
        "Hardware": f"{_processor()}, {os.cpu_count()} cores, {memory:.0f} GiB",
        "System": f"{platform.system()} {platform.machine()}, Python {platform.python_version()}",
        "Ours": ours.version(),
        "Peers": ", ".join(f"{name} {version(name)}" for name in packages),
        "Peers' BLAS": ", ".join(sorted(blas)) or "unknown",
    }


def _processor() -> str:
    info = Path("/proc/cpuinfo")
    lines = info.read_text().splitlines() if info.exists() else []
    names = (line.partition(":")[2].strip() for line in lines if line.startswith("model name"))
    return next(names, platform.processor() or "unknown processor")
