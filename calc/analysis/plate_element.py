"""One direction of the Bogner-Fox-Schmit plate element, assembled by scikit-fem.

On a rectangular mesh that element is the product of two cubic Hermite elements, so the plate's
matrix is a sum of Kronecker products of the small matrices made here.
"""

from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.polynomial.polynomial import polyder, polyval
from skfem import Basis, BilinearForm, DiscreteField, Element, LinearForm, MeshLine
from skfem.refdom import RefLine

_SHAPES = ((1, 0, -3, 2), (0, 1, -2, 1), (0, 0, 3, -2), (0, 0, -1, 1))


class Hermite(Element):  # type: ignore[misc]
    """scikit-fem's own finds its shapes in global coordinates, and loses digits when small."""

    nodal_dofs = 2
    maxdeg = 3
    dofnames = ["u", "u_x"]
    doflocs = np.array([[0.0], [0.0], [1.0], [1.0]])
    refdom = RefLine

    def gbasis(self, mapping: Any, X: Any, i: int, tind: Any = None) -> tuple[Any]:
        size = mapping.detDF(X, tind)
        value, slope, curvature = (
            polyval(X[0], polyder(_SHAPES[i], order)) * size ** (i % 2 - order)
            for order in range(3)
        )
        return (DiscreteField(value=value, grad=slope[None], hess=curvature[None, None]),)


class Direction:
    """Integrals along one side of the plate. Unknown 2i is the value at line i, 2i + 1 the slope.

    `products[m, n]` holds the integrals of one shape's m-th derivative times another's n-th,
    for the pairs of shapes in `rows` and `columns`.
    """

    def __init__(self, lines: Sequence[float], supports: Sequence[float]) -> None:
        basis = Basis(MeshLine(np.array(lines)), Hermite())
        self.size = int(basis.N)
        shapes = np.arange(self.size)
        self.rows, self.columns = np.nonzero(abs(shapes[:, None] // 2 - shapes // 2) <= 1)
        self.products = {
            orders: np.ravel(_product(*orders).assemble(basis)[self.rows, self.columns])
            for orders in ((0, 0), (1, 1), (2, 2), (2, 0), (0, 2))
        }
        self.load = LinearForm(lambda v, _: v).assemble(basis)
        probes = basis.probes(np.array([supports], dtype=float))
        self.support_shapes = probes.col.reshape(4, -1).T
        self.support_values = probes.data.reshape(4, -1).T


def _product(m: int, n: int) -> Any:
    def derivative(shape: Any, order: int) -> Any:
        return (shape, shape.grad[0], shape.hess[0, 0])[order]

    return BilinearForm(lambda u, v, _: derivative(v, m) * derivative(u, n))
