"""`python -m peers`. The process is prepared first, since BLAS reads its settings as it loads."""

import sys

from peers.process import prepare

if __name__ == "__main__":
    prepare()
    from peers.cli import main

    sys.exit(main())
