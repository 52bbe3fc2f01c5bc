"""Deblurring in PyProximal's terms, with each sensible form of the convolution."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial

import numpy as np
import pylops
import pyproximal
from scipy import fft, ndimage

from peers.primal_dual import Operator, Splitting, sliced_gradient
from peers.scoring import Array, Deblurring

# From a picture to one of the same shape.
Filter = Callable[[Array], Array]

STOCK_BLUR = "stock pylops Convolve2D, Gradient and VStack"
# A direct sum over more taps is far slower than a transform, and is not tried.
MOST_DIRECT_TAPS = 200


@dataclass(frozen=True)
class StackedLoss:
    """The squared loss and the weighted TV, by their cheapest dual prox."""

    blurred: Array
    weight: float

    def __call__(self, image: Array) -> float:
        fit, down, across = image.reshape(3, -1)
        variation = np.hypot(down, across).sum()
        return float(((fit - self.blurred) ** 2).sum() / 2 + self.weight * variation)

    def proxdual(self, dual: Array, step: float) -> Array:
        planes = dual.reshape(3, -1)
        fit, field = planes[0], planes[1:]
        fit -= step * self.blurred
        fit *= 1 / (1 + step)
        scale = np.einsum("ij,ij->j", field, field)
        np.sqrt(scale, out=scale).clip(self.weight, np.inf, out=scale)
        field *= np.divide(self.weight, scale, out=scale)
        return dual


def deblurring_forms(problem: Deblurring) -> dict[str, Splitting]:
    shape, blurred = problem.blurred.shape, problem.blurred.ravel()
    box, start = pyproximal.Box(0.0, 1.0), np.zeros(blurred.size)
    centre = [side // 2 for side in problem.kernel.shape]
    stock = pylops.signalprocessing.Convolve2D(shape, problem.kernel, offset=centre)
    stock_stack = pylops.VStack([stock, pylops.Gradient(shape, kind="forward")])
    norm = _norm(stock_stack, shape)
    stock_loss = pyproximal.VStack(
        [pyproximal.L2(b=blurred), pyproximal.L21(ndim=2, sigma=problem.weight)],
        nn=[blurred.size, 2 * blurred.size],
    )
    forms = {STOCK_BLUR: Splitting(box, stock_loss, stock_stack, norm, start)}
    loss, mirrored = StackedLoss(blurred, problem.weight), problem.kernel[::-1, ::-1]
    adjoints = dict(_filters(mirrored, shape))
    for name, blur in _filters(problem.kernel, shape):
        operator = _stacked(blur, adjoints[name], shape)
        forms[f"hand-written {name}, gradient and prox"] = Splitting(
            box, loss, operator, norm, start
        )
    return forms


def _norm(stack: Operator, shape: tuple[int, ...]) -> float:
    """The gain at the gradient's leading singular vector, which a blur all but wipes out."""
    waves = (np.cos(np.pi * (side - 1) * (np.arange(side) + 0.5) / side) for side in shape)
    leading = np.outer(*waves).ravel()
    return float(np.linalg.norm(stack.matvec(leading)) / np.linalg.norm(leading))


def _filters(kernel: Array, shape: tuple[int, ...]) -> Iterator[tuple[str, Filter]]:
    yield "rfft2 at a fast length", _transformed(kernel, shape)
    if np.linalg.matrix_rank(kernel) == 1:
        down, across = kernel.sum(axis=1), kernel.sum(axis=0) / kernel.sum()
        line = partial(ndimage.convolve1d, mode="constant")
        yield "ndimage.convolve1d passes", lambda x: line(line(x, down, axis=0), across, axis=1)
        plane = partial(ndimage.convolve, mode="constant")
        yield "ndimage.convolve passes", lambda x: line(plane(x, down[:, None]), across, axis=1)
    elif kernel.size <= MOST_DIRECT_TAPS:
        yield "ndimage.convolve", partial(ndimage.convolve, weights=kernel, mode="constant")


def _transformed(kernel: Array, shape: tuple[int, ...]) -> Filter:
    """The kernel is transformed once. What wraps round falls in the margin that is cut off."""
    (height, width), (top, left) = shape, (side // 2 for side in kernel.shape)
    padded = [fft.next_fast_len(side, real=True) for side in (height + top, width + left)]
    spectrum = fft.rfft2(kernel, padded)

    def blur(picture: Array) -> Array:
        product = fft.rfft2(picture, padded)
        product *= spectrum
        whole: Array = fft.irfft2(product, padded, overwrite_x=True)
        return whole[top : top + height, left : left + width]

    return blur


def _stacked(blur: Filter, mirrored: Filter, shape: tuple[int, ...]) -> Operator:
    gradient, size = sliced_gradient(*shape), shape[0] * shape[1]

    def forward(point: Array) -> Array:
        image = np.empty(3 * size)
        image[:size].reshape(shape)[:] = blur(point.reshape(shape))
        image[size:] = gradient.matvec(point)
        return image

    def adjoint(dual: Array) -> Array:
        point: Array = gradient.rmatvec(dual[size:])
        picture = point.reshape(shape)
        picture += mirrored(dual[:size].reshape(shape))
        return point

    return pylops.FunctionOperator(forward, adjoint, 3 * size, size)
