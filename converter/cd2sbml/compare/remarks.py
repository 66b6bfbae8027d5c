"""Notes and RDF, reduced to their words and their resources."""

from cd2sbml.compare.snapshot import Item
from cd2sbml.files.xml import Element, local_name
from cd2sbml.vocabulary import RDF


def words(notes: Element | None) -> str:
    if notes is None:
        return ""
    targets = [link.get("href", "") for link in notes.iter("{*}a")]
    return " ".join(" ".join([*map(str, notes.itertext()), *targets]).split())


def resources(holder: Element | None) -> set[str]:
    """Each with its qualifier, such as `is urn:miriam:uniprot:P04637`."""
    descriptions = () if holder is None else holder.iter(RDF + "Description")
    return {
        f"{local_name(qualifier)} {resource}"
        for description in descriptions
        for qualifier in description
        for entry in qualifier.iter(RDF + "li")
        if (resource := entry.get(RDF + "resource", "").strip())
    }


def say_remarks(item: Item, whose: str, notes: set[str], linked: set[str]) -> None:
    for text in sorted(notes - {""}):
        item.say("notes", f"notes{whose}", text)
    for resource in sorted(linked):
        item.say("resources", f"resources{whose}", resource)
