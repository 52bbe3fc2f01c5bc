"""Writes the pictures of `tests/pictures.rs` with Pillow and tifffile, beside this file."""

from pathlib import Path

import numpy as np
import tifffile
from PIL import Image

FOLDER = Path(__file__).parent
INDEX = np.arange(6, dtype=np.uint8).reshape(2, 3)
GREY = 51 * INDEX
COLOUR = np.dstack([GREY, 255 - GREY, np.full_like(GREY, 51)])
WITH_ALPHA = np.dstack([GREY, 255 - GREY])


def palettes() -> None:
    """The same colours behind indices of several widths."""
    picture = Image.fromarray(INDEX)
    picture.putpalette(COLOUR.tobytes())
    picture.save(FOLDER / "palette.png")
    picture.save(FOLDER / "palette.tif", compression="tiff_lzw")
    colours = np.zeros((3, 256), dtype=np.uint16)
    colours[:, :6] = 257 * COLOUR.reshape(6, 3).T.astype(np.uint16)
    path = FOLDER / "palette-big-endian.tif"
    tifffile.imwrite(path, INDEX, colormap=colours, byteorder=">", bigtiff=True)


def others() -> None:
    """Grey with alpha, and floating point."""
    Image.fromarray(WITH_ALPHA).save(FOLDER / "grey-alpha.tif")
    planes = 257 * np.moveaxis(WITH_ALPHA, 2, 0).astype(np.uint16)
    tifffile.imwrite(
        FOLDER / "grey-alpha-planes.tif",
        planes,
        photometric="minisblack",
        planarconfig="separate",
        extrasamples=["unassalpha"],
    )
    multiplied = np.dstack([GREY / 510, np.full(GREY.shape, 0.5)])
    path = FOLDER / "multiplied.tif"
    tifffile.imwrite(path, multiplied, photometric="minisblack", extrasamples=["assocalpha"])
    Image.fromarray((INDEX / 2 - 0.5).astype(np.float32)).save(FOLDER / "float-grey.tif")
    tifffile.imwrite(FOLDER / "double-colour.tif", COLOUR / 255, photometric="rgb")


palettes()
others()
