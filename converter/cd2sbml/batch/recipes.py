"""What each command makes of one file, and with which options."""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from typing import ClassVar

from cd2sbml.batch.job import Product
from cd2sbml.files.reading import Source
from cd2sbml.findings.assessment import Direction
from cd2sbml.formats import ENDINGS, Format, PictureFormat
from cd2sbml.pipeline.conversion import run
from cd2sbml.pipeline.reports import render_report, try_out
from cd2sbml.pipeline.settings import Settings


@dataclass(eq=False, repr=False)
class Recipe(ABC):
    """A command with all its options."""

    command: ClassVar[str]

    settings: Settings
    # The forms in which each file's report is wanted, besides the output.
    report_forms: tuple[Format, ...] = ()

    @property
    @abstractmethod
    def ending(self) -> str:
        """What follows NAME in the name of an output."""

    @abstractmethod
    def make(self, source: Source, name: str) -> Product:
        """Make the output of one file, which messages call `name`."""

    def fingerprint(self, name: str) -> str:
        """Return all that decides an output, apart from the content of its source."""
        # A stamp leaves out the punctuation of an id.
        return f"{self.settings.stamp(self.command)} {self.settings.layout}"

    def _convert(self, source: Source, name: str, direction: Direction) -> Product:
        converted = run(source, direction, self.settings)
        assessment = converted.assess()
        rendered = render_report(assessment, name, converted, self.report_forms, full=False)
        return Product(converted.content, assessment, rendered)


class ConvertRecipe(Recipe):
    command = "convert"

    @property
    def ending(self) -> str:
        return ".sbgn" if self.settings.to == "sbgn" else ".l3.xml"

    def make(self, source: Source, name: str) -> Product:
        return self._convert(source, name, "convert")


class ReverseRecipe(Recipe):
    command = "reverse"

    @property
    def ending(self) -> str:
        return ".cd.xml"

    def make(self, source: Source, name: str) -> Product:
        return self._convert(source, name, "reverse")


@dataclass(eq=False, repr=False)
class ReportRecipe(Recipe):
    command = "report"

    form: Format | None = None  # None if only the summary of many files is wanted
    verify: bool = False
    full: bool = False

    @property
    def ending(self) -> str:
        return ".report" + ENDINGS[self.form or "text"]

    def make(self, source: Source, name: str) -> Product:
        converted = try_out(source, self.settings, verify=self.verify)
        assessment = converted.assess()
        forms = set(self.report_forms)
        if self.form:
            forms.add(self.form)
        rendered = render_report(assessment, name, converted, forms, full=self.full)
        content = rendered[self.form] if self.form else b""
        return Product(content, assessment, rendered)

    def fingerprint(self, name: str) -> str:
        options = (name, self.form, self.verify, self.full, self.settings.policy)
        return f"{super().fingerprint(name)} {options}"


@dataclass(eq=False, repr=False)
class DrawRecipe(Recipe):
    command = "draw"

    form: PictureFormat = "svg"
    scale: float = 1

    @property
    def ending(self) -> str:
        return f".{self.form}"

    def make(self, source: Source, name: str) -> Product:
        from cd2sbml.pipeline.pictures import make_picture

        content, messages = make_picture(source, self.settings, self.form, self.scale)
        return Product(content, messages=tuple(messages))

    def fingerprint(self, name: str) -> str:
        return f"{super().fingerprint(name)} {self.form} {self.scale:g}"
