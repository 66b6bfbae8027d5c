"""Find the things that depend on themselves."""

from graphlib import CycleError, TopologicalSorter


def circles_in(dependencies: dict[str, list[str]]) -> list[list[str]]:
    """Return each group of names in which every one depends on all, itself included."""
    try:
        TopologicalSorter(dependencies).prepare()
    except CycleError:
        return _circles(dependencies)
    return []


def _circles(dependencies: dict[str, list[str]]) -> list[list[str]]:
    # networkx is slow to import, so only a model that has a circle waits for it.
    import networkx

    graph: networkx.DiGraph[str] = networkx.DiGraph()
    graph.add_edges_from((name, used) for name in dependencies for used in dependencies[name])
    groups = [sorted(group) for group in networkx.strongly_connected_components(graph)]
    return sorted(group for group in groups if len(group) > 1 or graph.has_edge(*group, *group))
