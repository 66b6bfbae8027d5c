"""Notes and annotations for tests to put on the elements of a file."""

from lxml import etree

XHTML = "http://www.w3.org/1999/xhtml"
RDF = "http://www.w3.org/1999/02/22-rdf-syntax-ns#"


def paragraph(text):
    return f'<p xmlns="{XHTML}">{text}</p>'


def rdf_block(resource, about="meta"):
    return (
        f'<rdf:RDF xmlns:rdf="{RDF}" xmlns:bqbiol="http://biomodels.net/biology-qualifiers/">'
        f'<rdf:Description rdf:about="#{about}"><bqbiol:is><rdf:Bag>'
        f'<rdf:li rdf:resource="{resource}"/></rdf:Bag></bqbiol:is></rdf:Description></rdf:RDF>'
    )


def add_remark(element, name, content):
    """Add XML to the element's `notes` or `annotation`, which is made if need be."""
    remark = element.find(f"{{*}}{name}")
    if remark is None:
        core = etree.QName(element.getroottree().getroot()).namespace
        remark = etree.Element(f"{{{core}}}{name}")
        element.insert(int(name == "annotation" and element.find("{*}notes") is not None), remark)
    remark.extend(list(etree.fromstring(f"<content>{content}</content>")))


def resources(element):
    """Return the RDF resources in and below an element."""
    return [item.get(f"{{{RDF}}}resource") for item in element.iter(f"{{{RDF}}}li")]


def words(element):
    return " ".join("".join(element.itertext()).split())
