"""Say Level 3's units with Level 2's.

Level 3 lets the model name its units, or leave them unstated. Level 2 has five built-in units,
which apply wherever nothing else is said, and which a model may redefine within limits.
"""

from collections import Counter

from cd2sbml.files.xml import Element, detach
from cd2sbml.findings import At, Findings
from cd2sbml.sbml.core import schema
from cd2sbml.sbml.core.lowering.formulas import AVOGADRO
from cd2sbml.sbml.core.lowering.losses import cannot_say
from cd2sbml.sbml.core.raising_units import NOT_STATED
from cd2sbml.sbml.document import Document, place_of
from cd2sbml.sbml.ids import Ids

# A unit as the attributes of each of its factors.
Factors = list[dict[str, str]]

# The kinds and exponents that each built-in unit may be redefined as, besides dimensionless.
_ALLOWED_KINDS = {
    "substance": {("mole", 1), ("item", 1), ("gram", 1), ("kilogram", 1)},
    "volume": {("litre", 1), ("metre", 3)},
    "area": {("metre", 2)},
    "length": {("metre", 1)},
    "time": {("second", 1)},
}
_UNIT_OF_SIZE = {"1": "length", "2": "area", "3": "volume"}
_FACTOR_KEYS = ("kind", *schema.DEFAULTS["unit"])


def lower_units(document: Document, findings: Findings) -> None:
    """Lower all units. The other elements must have their form of Level 2 already."""
    units = _Units(document, findings)
    units.replace_avogadro()
    for definition in units.definitions.values():
        for factor in document.items("listOfUnits", definition):
            _lower_factor(factor, findings)
    units.merge_extent_with_substance()
    for built_in in schema.BUILT_IN_UNITS:
        units.redefine(built_in)
    units.drop_misfits()


def _lower_factor(factor: Element, findings: Findings) -> None:
    exponent = float(factor.attrib.pop("exponent", "1"))
    if not exponent.is_integer() or abs(exponent) >= 2**31:
        what = f"The exponent {exponent:g} became 1"
        findings.add("unit-approximated", place_of(factor), what=what)
    elif exponent != 1:
        factor.set("exponent", str(int(exponent)))
    if factor.get("kind") == "avogadro":
        factor.set("kind", "dimensionless")
        factor.set("multiplier", repr(float(factor.get("multiplier", "1")) * AVOGADRO))


def _may_be(built_in: str, factors: Factors) -> bool:
    """Tell whether Level 2 allows a unit in the place of a built-in one."""
    if [factor["kind"] for factor in factors] == ["dimensionless"]:
        return True
    exponents: Counter[str] = Counter()
    for factor in factors:
        if factor["kind"] != "dimensionless":
            exponents[factor["kind"]] += int(factor.get("exponent", "1"))
    powers = [(kind, exponent) for kind, exponent in exponents.items() if exponent]
    return len(powers) == 1 and powers[0] in _ALLOWED_KINDS[built_in]


def _default_factors(built_in: str) -> Factors:
    kind, exponent = schema.BUILT_IN_UNITS[built_in]
    if exponent == 1:
        return [{"kind": kind}]
    return [{"kind": kind, "exponent": str(exponent)}]


class _Units:
    """The unit definitions of a model, and the attributes that use them."""

    def __init__(self, document: Document, findings: Findings) -> None:
        self.document = document
        self.model = document.model
        self.findings = findings
        definitions = document.items("listOfUnitDefinitions")
        self.definitions = {definition.get("id", ""): definition for definition in definitions}
        self.ids = Ids([*self.definitions, *schema.UNIT_KINDS, *schema.BUILT_IN_UNITS])
        self.uses = [
            (element, key)
            for element in document.walk(self.model)
            for key in element.attrib
            if key.endswith(("units", "Units"))
        ]
        self.relied_on = _built_in_units_relied_on(document)

    def _users_of(self, unit: str) -> list[tuple[Element, str]]:
        return [(element, key) for element, key in self.uses if element.get(key) == unit]

    def _factors_of(self, unit: str) -> Factors:
        if unit in self.definitions:
            factors = self.document.items("listOfUnits", self.definitions[unit])
            return [{k: v for k, v in factor.items() if k in _FACTOR_KEYS} for factor in factors]
        if unit in schema.BUILT_IN_UNITS:
            return _default_factors(unit)
        return [{"kind": unit}]

    def _define(self, unit: str, factors: Factors) -> Element:
        definition = self.document.add("listOfUnitDefinitions", "unitDefinition", id=unit)
        for factor in factors:
            self.document.add("listOfUnits", "unit", definition, **factor)
        self.definitions[unit] = definition
        return definition

    def replace_avogadro(self) -> None:
        """Give the unit `avogadro` a definition, since it is none of Level 2's."""
        if users := self._users_of("avogadro"):
            unit = self.ids.new("avogadro_number")
            self._define(unit, [{"kind": "avogadro"}])
            for element, key in users:
                element.set(key, unit)

    def merge_extent_with_substance(self) -> None:
        """Level 2 measures the extent of reactions in its unit of substance."""
        extent = self.model.attrib.pop("extentUnits", "")
        substance = self.model.get("substanceUnits")
        if not extent:
            return
        if substance is None:
            self.model.set("substanceUnits", extent)
            for species in self.document.items("listOfSpecies"):
                species.set("substanceUnits", species.get("substanceUnits", "dimensionless"))
        elif self._factors_of(extent) != self._factors_of(substance):
            what = f'extentUnits="{extent}" apart from the substance units'
            cannot_say(self.model, what, self.findings)

    def redefine(self, built_in: str) -> None:
        """Make a built-in unit mean what the model chose for it."""
        chosen = self.model.attrib.pop(f"{built_in}Units", "")
        wanted = self._factors_of(chosen or built_in)
        is_allowed = _may_be(built_in, wanted)
        if built_in in self.definitions:
            if is_allowed and self._factors_of(built_in) == wanted:
                self._remove_if_default(built_in)
                return
            self._rename(built_in)
        if chosen and is_allowed:
            if wanted != _default_factors(built_in):
                self._define(built_in, wanted)
            return
        if chosen:
            cannot_say(self.model, f'{built_in}Units="{chosen}"', self.findings)
        if built_in in self.relied_on and not self._users_of(built_in):
            # Left as it is, it would claim moles, litres or seconds.
            self._define(built_in, [{"kind": "dimensionless"}]).set("name", NOT_STATED)

    def _remove_if_default(self, built_in: str) -> None:
        """Remove a definition that says no more than the one that `raising` writes."""
        definition = self.definitions[built_in]
        stated = [dict(element.attrib) for element in definition.iter("*")]
        if stated == [{"id": built_in}, {}, *_default_factors(built_in)]:
            detach(self.definitions.pop(built_in))

    def _rename(self, old: str) -> None:
        new = self.ids.new(old)
        self.definitions[new] = self.definitions.pop(old)
        self.definitions[new].set("id", new)
        for element, key in self._users_of(old):
            element.set(key, new)
        why = "is the name of a built-in unit in Level 2"
        self.findings.add("id-repaired", At(new), what=f'id "{old}"', why=why, new=new)

    def drop_misfits(self) -> None:
        """Remove the units that Level 2 does not allow for a size or an amount."""
        for compartment in self.document.items("listOfCompartments"):
            self._drop_misfit(compartment, "units", _unit_of_size(compartment))
        for species in self.document.items("listOfSpecies"):
            self._drop_misfit(species, "substanceUnits", "substance")

    def _drop_misfit(self, element: Element, key: str, built_in: str) -> None:
        unit = element.get(key)
        if unit is None or unit == built_in:
            return
        if unit in schema.BUILT_IN_UNITS or not _may_be(built_in, self._factors_of(unit)):
            del element.attrib[key]
            cannot_say(element, f'{key}="{unit}" for a {built_in}', self.findings)


def _unit_of_size(compartment: Element) -> str:
    """Return the built-in unit of a compartment's size. One with no dimensions has none."""
    return _UNIT_OF_SIZE.get(compartment.get("spatialDimensions", "3"), "")


def _built_in_units_relied_on(document: Document) -> set[str]:
    """Return the built-in units in which Level 2 would read some number of the model."""
    all_species = document.items("listOfSpecies")
    has_formulas = bool(document.formulas())
    if not has_formulas and not any(map(_has_amount, all_species)):
        return set()  # it is only a map
    compartments = document.items("listOfCompartments")
    relied_on = {_unit_of_size(found) for found in compartments if found.get("units") is None}
    if has_formulas:
        relied_on.add("time")
    has_laws = bool(schema.find_all(document, "kineticLaw"))
    if has_laws or any(species.get("substanceUnits") is None for species in all_species):
        relied_on.add("substance")
    return relied_on


def _has_amount(species: Element) -> bool:
    return float(species.get("initialAmount") or species.get("initialConcentration") or 0) != 0
