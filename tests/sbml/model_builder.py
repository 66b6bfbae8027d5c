"""Write small models with mathematics for the tests. Formulas are given as text."""

import re

import libsbml

MATHML = "http://www.w3.org/1998/Math/MathML"
XHTML = "http://www.w3.org/1999/xhtml"
# The least that makes a file CellDesigner's.
CELLDESIGNER = (
    '<annotation><cd:extension xmlns:cd="http://www.sbml.org/2001/ns/celldesigner">'
    '<cd:modelVersion>4.0</cd:modelVersion><cd:modelDisplay sizeX="600" sizeY="400"/>'
    "</cd:extension></annotation>"
)
UNITS = 'substanceUnits="mole" extentUnits="mole" volumeUnits="litre" timeUnits="second"'
_LISTS = {
    "FunctionDefinitions": "functionDefinition",
    "UnitDefinitions": "unitDefinition",
    "SpeciesTypes": "speciesType",
    "Compartments": "compartment",
    "Species": "species",
    "Parameters": "parameter",
    "InitialAssignments": "initialAssignment",
    "Rules": r"\w+Rule",
    "Constraints": "constraint",
    "Reactions": "reaction",
    "Events": "event",
}
# What Level 3 requires of each element. It is added where a test does not say otherwise.
_REQUIRED = {
    "unit": {"exponent": 1, "scale": 0, "multiplier": 1},
    "compartment": {"constant": "true", "spatialDimensions": 3},
    "species": dict.fromkeys(["hasOnlySubstanceUnits", "boundaryCondition", "constant"], "false"),
    "parameter": {"constant": "true"},
    "reaction": {"reversible": "false"},
    "speciesReference": {"stoichiometry": 1, "constant": "true"},
    "event": {"useValuesFromTriggerTime": "true"},
    "trigger": {"initialValue": "true", "persistent": "true"},
}


def tag(element, *children, **attributes):
    stated = "".join(f' {key}="{value}"' for key, value in attributes.items() if value is not None)
    return f"<{element}{stated}>{''.join(children)}</{element}>\n"


def listed(name, *items):
    return tag(f"listOf{name}", *items) if items else ""


def math(formula):
    tree = libsbml.parseL3Formula(formula)
    assert tree is not None, formula
    return libsbml.writeMathMLToString(tree).partition("?>")[2]


def notes(text, element="notes"):
    return tag(element, tag("p", text, xmlns=XHTML))


def function(name, formula):
    return tag("functionDefinition", math(f"lambda({formula})"), id=name)


def unit(name, kind, **more):
    return tag("unitDefinition", listed("Units", tag("unit", kind=kind, **more)), id=name)


def compartment(name, **more):
    return tag("compartment", **{"id": name, "size": 1} | more)


def species(name, amount=0, **more):
    return tag("species", **{"id": name, "compartment": "cell", "initialAmount": amount} | more)


def parameter(name, value=0, **more):
    return tag("parameter", id=name, value=value, **more)


def variable(name, value=0):
    return parameter(name, value, constant="false")


def rule(target, formula, kind="assignmentRule"):
    return tag(kind, math(formula), variable=target)


def algebraic(formula):
    return tag("algebraicRule", math(formula))


def initial(target, formula):
    return tag("initialAssignment", math(formula), symbol=target)


def event(trigger, target, formula, *more, name="pulse", **attributes):
    assignments = listed("EventAssignments", rule(target, formula, "eventAssignment"))
    return tag("event", tag("trigger", math(trigger)), *more, assignments, id=name, **attributes)


def reaction(reactants, products, law=None, *local, name="step", modifiers="", **of_references):
    """The reference to a species X has the id `<name>_X`."""

    def side(title, names, element="speciesReference", **more):
        items = (tag(element, id=f"{name}_{one}", species=one, **more) for one in names.split())
        return listed(title, *items)

    return tag(
        "reaction",
        side("Reactants", reactants, **of_references),
        side("Products", products, **of_references),
        side("Modifiers", modifiers, "modifierSpeciesReference"),
        tag("kineticLaw", math(law), listed("Parameters", *local)) if law else "",
        id=name,
    )


def lists(*parts):
    """Sort the parts into their lists. With no compartment among them, there is `cell`."""
    if not any(part.startswith("<compartment ") for part in parts):
        parts = (compartment("cell"), *parts)
    return "".join(
        listed(name, *(part for part in parts if re.match(f"<{pattern}[ >]", part)))
        for name, pattern in _LISTS.items()
    )


def celldesigner(*parts, version=4):
    """A Level 2 file with CellDesigner's annotation, and nothing drawn."""
    namespace = "http://www.sbml.org/sbml/level2" + (f"/version{version}" if version > 1 else "")
    model = tag("model", CELLDESIGNER, lists(*parts), id="case")
    return tag("sbml", model, xmlns=namespace, level=2, version=version).encode()


def in_level_3(text, version=2):
    """Give the elements their names and required attributes of Level 3."""
    required = dict(_REQUIRED)
    if version == 1:
        required["reaction"] = required["reaction"] | {"fast": "false"}

    def complete(start):
        values = required.get(start[1], {}).items()
        return start[0] + "".join(f' {k}="{v}"' for k, v in values if f" {k}=" not in start[0])

    def localise(law):
        renamed = law[0].replace("listOfParameters", "listOfLocalParameters")
        return re.sub(r"(</?)parameter\b", r"\1localParameter", renamed)

    text = re.sub("<kineticLaw.*?</kineticLaw>", localise, text, flags=re.DOTALL)
    return re.sub(r"<(\w+)(?: [^>]*)?(?=>)", complete, text)


def level_3(*parts, version=2, model=UNITS, root="", in_model="", after_model=""):
    namespace = f"http://www.sbml.org/sbml/level3/version{version}/core"
    body = f'<model id="case" {model}>{lists(*parts)}{in_model}</model>{after_model}'
    start = f'<sbml xmlns="{namespace}" level="3" version="{version}" {root}>'
    return f"{start}{in_level_3(body, version)}</sbml>".encode()


def value_at(content, time, symbol):
    """RoadRunner's value at that time. For a species, it is the amount."""
    import roadrunner

    runner = roadrunner.RoadRunner(content.decode())
    runner.integrator.relative_tolerance = 1e-10
    return float(runner.simulate(0, time, 21, [symbol])[-1][0])
