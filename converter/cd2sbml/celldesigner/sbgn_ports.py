"""The two ports of an SBGN process or logical operator.

CellDesigner turns its square with the line. SBGN's nodes are upright, and their arcs meet at two
short stubs, the ports, on opposite sides.
"""

from typing import NamedTuple

from cd2sbml.geometry.lines import dot
from cd2sbml.geometry.process import SQUARE_SIDE, Process

# How far a port's end is from the node's outline. On a short line the stub is shorter.
PORT_LENGTH = 7.0
SHORTEST_PORT = 2.0
# A modifier that stops this near the middle of a process ends on it.
MODIFIER_REACH = 15.0
_ARROW_LENGTH = 15.0


class Ports(NamedTuple):
    """The far ends of a node's two ports."""

    inlet: complex
    outlet: complex

    @property
    def centre(self) -> complex:
        return (self.inlet + self.outlet) / 2

    @property
    def axis(self) -> complex:
        """The direction from the inlet to the outlet: 1, -1, 1j or -1j."""
        return upright(self.outlet - self.inlet)


def upright(heading: complex) -> complex:
    """Return the horizontal or vertical direction that is nearest to a heading."""
    if abs(heading.real) >= abs(heading.imag):
        return 1 + 0j if heading.real >= 0 else -1 + 0j
    return 1j if heading.imag > 0 else -1j


def ports_around(centre: complex, radius: float, heading: complex, following: complex) -> Ports:
    """Return the ports of a node whose arcs run roughly along a heading.

    `following` is the next point of the line that leaves it. The ports leave room for its head.
    """
    axis = upright(heading)
    room = dot(following - centre, axis) - radius - _ARROW_LENGTH
    step = axis * (radius + min(max(room, SHORTEST_PORT), PORT_LENGTH))
    return Ports(centre - step, centre + step)


def process_ports(process: Process) -> Ports:
    """Return the ports of the node that takes the place of CellDesigner's square."""
    return ports_around(process.centre, SQUARE_SIDE / 2, process.heading, process.end)


def turn_upright(process: Process, point: complex) -> complex:
    """Return where a point on CellDesigner's square lies once the square is upright."""
    turn = upright(process.heading) / process.heading
    return process.centre + (point - process.centre) * turn


def turn_back(process: Process, point: complex) -> complex:
    """The inverse of `turn_upright`."""
    turn = process.heading / upright(process.heading)
    return process.centre + (point - process.centre) * turn
