"""Writes the files of `tests/arrays.rs` with NumPy, SciPy and pandas, into `arrays/`."""

from pathlib import Path

import numpy as np
import pandas as pd
from scipy import io, sparse

FOLDER = Path(__file__).parent / "arrays"
MATRIX = np.array([[1.5, 0, 0, -2], [0, 0, 3, 4]])


def dense() -> None:
    """Binary and text."""
    cube = np.asfortranarray(np.arange(24).reshape(2, 3, 4), dtype=">i2")
    np.save(FOLDER / "cube.npy", cube)
    np.save(FOLDER / "number.npy", np.float32(2.5))
    np.savez_compressed(FOLDER / "one.npz", MATRIX)
    np.savetxt(FOLDER / "savetxt.txt", MATRIX, header="a comment")
    pd.DataFrame(MATRIX).to_csv(FOLDER / "pandas.csv")
    io.mmwrite(FOLDER / "array.mtx", MATRIX)


def scattered() -> None:
    """Every format. The csr and coo files have unsorted indices and duplicates."""
    values, columns = [-2, 1, 0.5, 4, 3], [3, 0, 0, 3, 2]
    sparse.save_npz(FOLDER / "csr.npz", sparse.csr_array((values, columns, [0, 3, 5])))
    coordinates = sparse.coo_array((values, np.array([[0, 0, 0, 1, 1], columns], dtype=np.int64)))
    sparse.save_npz(FOLDER / "coo.npz", coordinates)
    io.mmwrite(FOLDER / "coordinate.mtx", coordinates)
    sparse.save_npz(FOLDER / "csc.npz", sparse.csc_matrix(MATRIX, dtype="f4"), compressed=False)
    sparse.save_npz(FOLDER / "bsr.npz", sparse.bsr_matrix(MATRIX, blocksize=(2, 2)))
    diagonals = np.full((4, 5), np.nan)
    diagonals[0, :2], diagonals[1, 1:3] = [1.5, 0], [0, 3]
    diagonals[2, 2:4], diagonals[3, 3] = [0, 4], -2
    sparse.save_npz(FOLDER / "dia.npz", sparse.dia_array((diagonals, [0, 1, 2, 3]), shape=(2, 4)))
    sparse.save_npz(FOLDER / "bool.npz", sparse.coo_array(([True] * 5, coordinates.coords)))
    sparse.save_npz(FOLDER / "vector.npz", sparse.coo_array(MATRIX[0]))


FOLDER.mkdir(exist_ok=True)
dense()
scattered()
