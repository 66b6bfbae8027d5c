"""The graph of a model's species and reactions, for placing species.

networkx is slow to import and few files need it, so each method imports it when it is called.
"""

import statistics
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from functools import lru_cache
from itertools import chain, islice

from cd2sbml.sbml.core.facts import Facts

# Above this many nodes, networkx's springs need SciPy and take quadratic time.
MOST_SPRUNG = 499
_SEED = 1
_SPRING_ITERATIONS = 200
# The usual distance from a species to the square of its reaction.
_HALF_LINK = 120.0
# networkx fits the points into a square of side 2, in which edges count as no shorter than this.
_SHORTEST_EDGE = 0.02
# Of a reaction with very many participants, such as that for biomass, only so many are looked at.
_MOST_PARTICIPANTS = 20


class ReactionNetwork:
    """A graph with a node for each species and each reaction. All results are in a fixed order."""

    def __init__(self, nodes: Iterable[str], edges: Iterable[tuple[str, str]]) -> None:
        import networkx as nx

        self._graph: nx.Graph[str] = nx.Graph()
        self._graph.add_nodes_from(nodes)
        self._graph.add_edges_from(edges)

    @classmethod
    def of_model(cls, facts: Facts) -> "ReactionNetwork":
        edges = (
            (reaction.id, reference.species)
            for reaction in facts.reactions.values()
            for reference in reaction.references
        )
        return cls(facts.species, edges)

    def part_with(self, nodes: list[str]) -> "ReactionNetwork":
        """Return the network of these nodes and their edges."""
        return ReactionNetwork(nodes, self._graph.edges(nodes))

    def neighbours(self, species: str) -> Iterator[str]:
        """Yield the species that share a reaction with this one, once for each reaction."""
        for reaction in self._graph[species]:
            yield from islice(self._graph[reaction], _MOST_PARTICIPANTS)

    def outward_from(self, nodes: list[str]) -> Iterator[str]:
        """Yield the nodes that can be reached from these, the nearest first."""
        import networkx as nx

        rank = {node: number for number, node in enumerate(self._graph)}
        layers = nx.bfs_layers(self._graph, [node for node in nodes if node in rank])
        return chain.from_iterable(sorted(layer, key=rank.__getitem__) for layer in layers)

    def branch_by_branch(self, start: str) -> list[str]:
        """Return the nodes of a connected piece so that most neighbours are near in the list.

        This walks a spanning tree, and at each fork it finishes the short branches first.
        """
        import networkx as nx

        edges = list(nx.dfs_edges(self._graph, start))
        branches = defaultdict(list)
        descendants: Counter[str] = Counter()
        for parent, child in reversed(edges):
            branches[parent].append(child)
            descendants[parent] += descendants[child] + 1
        order = []
        waiting = [start]
        while waiting:
            node = waiting.pop()
            order.append(node)
            waiting += sorted(branches[node], key=descendants.__getitem__, reverse=True)
        return order

    def pieces(self) -> list[list[str]]:
        """Return the nodes of each connected piece, the largest piece first."""
        import networkx as nx

        rank = {node: number for number, node in enumerate(self._graph)}
        pieces = [
            sorted(piece, key=rank.__getitem__) for piece in nx.connected_components(self._graph)
        ]
        return sorted(pieces, key=len, reverse=True)

    def spring_points(self, piece: list[str]) -> dict[str, complex]:
        """Return points for a connected piece, so far apart that a link has room for its head."""
        numbers = {node: number for number, node in enumerate(piece)}
        edges = tuple((numbers[one], numbers[other]) for one, other in self._graph.edges(piece))
        return dict(zip(piece, _relaxed(len(piece), edges), strict=True))


@lru_cache(maxsize=64)
def _relaxed(count: int, edges: tuple[tuple[int, int], ...]) -> tuple[complex, ...]:
    """Return a point for each node of a graph. The small pieces of a model are often alike."""
    import networkx as nx

    if not edges:
        return (0j,)
    graph: nx.Graph[int] = nx.Graph()
    graph.add_nodes_from(range(count))
    graph.add_edges_from(edges)
    positions = nx.spring_layout(graph, seed=_SEED, iterations=_SPRING_ITERATIONS)
    points = [complex(float(x), float(y)) for x, y in positions.values()]
    usual_edge = statistics.median(abs(points[one] - points[other]) for one, other in edges)
    scale = _HALF_LINK / max(usual_edge, _SHORTEST_EDGE)
    return tuple(point * scale for point in points)
