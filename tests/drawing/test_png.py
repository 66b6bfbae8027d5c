"""PNG files: their size, their text, and their making from bands."""

import io
import random
import struct
import sys
import zlib

import numpy as np
import pytest
from PIL import Image

import cd2sbml
from cd2sbml import progress
from cd2sbml.drawing import png
from cd2sbml.drawing.png_file import stack_pngs
from cd2sbml.files import limits
from tests.drawing.pixels import FILLS, ending, path, pixels, shaped
from tests.judges import SAMPLES
from tests.map_builder import Map

# Each of these draws far outside its glyph's box.
STRAYS = shaped(
    FILLS.replace('r:y="0"', 'r:y="-90"')
    + '<r:text r:x="0" r:y="0" r:font-size="30" r:transform="0, 1, -1, 0, -50, 0">'
    + "Down it runs</r:text>"
    + path("curve", (0, 150), (90, 150), stated='r:stroke-width="30" r:stroke="#00ff00"')
    + path("curve", (250, 50), (250, 55), stated='r:endHead="e"'),
    ending(),
)


@pytest.fixture
def small_bands(monkeypatch):
    """Draw the bands in this process, since each picture now has many."""
    monkeypatch.setattr(sys, "frozen", True, raising=False)
    return lambda: monkeypatch.setattr(png, "BAND_PIXELS", 5000)


def test_greek_letters_and_superscripts_each_have_a_shape():
    def drawn(name):
        built = Map(120, 80)
        built.species(name, 20, 20)
        return pixels(built.to_bytes()).tobytes()

    if cd2sbml.draw(SAMPLES["kinetic"], format="png").messages:
        pytest.skip("no font is installed")
    assert len({drawn(name) for name in ("α", "β", "²", "⁺", "\U0010fffd")}) == 5


def test_the_scale_sizes_a_png_and_is_capped_with_a_message(monkeypatch):
    source = Map(640, 330).to_bytes()
    assert pixels(source, scale=0.5).size == (320, 165)
    monkeypatch.setattr(limits, "PNG_PIXELS", 10_000)
    width, height = pixels(source, scale=1000).size
    assert 9_000 < width * height <= 10_000
    assert "scale was reduced" in cd2sbml.draw(source, format="png").messages[-1]


def test_only_an_empty_picture_is_called_empty():
    (message,) = cd2sbml.draw(Map(640, 330).to_bytes()).messages
    assert message.startswith("The picture is empty")
    one = Map()
    one.species("A", 50, 50)
    assert cd2sbml.draw(one.to_bytes()).messages == ()


def assert_alike(banded, whole):
    """Smoothing differs a little where a band cuts a shape."""
    assert banded.size == whole.size
    apart = np.abs(np.asarray(banded, int) - np.asarray(whole, int)).max(axis=2)
    assert (apart > 100).sum() < 10
    assert apart.mean() < 1


@pytest.mark.parametrize("source", [SAMPLES["signalling"], STRAYS], ids=["sample", "strays"])
@pytest.mark.parametrize("scale", [1, 0.73])
def test_a_picture_in_bands_is_the_picture_in_one_piece(source, scale, small_bands):
    whole = pixels(source, scale=scale)
    small_bands()
    assert_alike(pixels(source, scale=scale), whole)


@pytest.mark.parametrize("python", [sys.executable, "no-such-python"])
def test_bands_are_drawn_whether_or_not_processes_can_be_started(python, monkeypatch):
    whole = pixels(STRAYS)
    monkeypatch.setattr(png, "BAND_PIXELS", 400 * 100)
    monkeypatch.setattr(sys, "executable", python)
    assert_alike(pixels(STRAYS), whole)


def test_each_band_advances_the_progress(small_bands, monkeypatch):
    seen = []
    advance = progress.Step.advance

    def record(step, amount=1):
        advance(step, amount)
        seen.append((step.title, step.done, step.total))

    monkeypatch.setattr(progress.Step, "advance", record)
    small_bands()
    pixels(STRAYS)
    assert seen[-25:] == [("Drawing the PNG", done, 25) for done in range(1, 26)]


def png_of(*rows):
    """Return a PNG file that is two pixels wide. Each row begins with the number of its filter."""

    def chunk(kind, content):
        checksum = struct.pack(">I", zlib.crc32(kind + content))
        return struct.pack(">I", len(content)) + kind + content + checksum

    header = chunk(b"IHDR", struct.pack(">IIBBBBB", 2, len(rows), 8, 6, 0, 0, 0))
    data = chunk(b"IDAT", zlib.compress(b"".join(rows)))
    return b"\x89PNG\r\n\x1a\n" + header + data + chunk(b"IEND", b"")


@pytest.mark.parametrize("row_filter", range(5))
def test_stacked_pngs_keep_their_pixels_under_every_filter(row_filter):
    def decoded(content):
        return np.asarray(Image.open(io.BytesIO(content))).tolist()

    chance = random.Random(row_filter)
    pngs = [
        png_of(*(bytes([row_filter]) + chance.randbytes(8) for _ in range(7))) for _ in range(9)
    ]
    expected = [row for one in pngs for row in decoded(one)[2:-2]]
    assert decoded(stack_pngs(pngs, margin=2)) == expected
