import gzip
import multiprocessing
import os
import signal
import zipfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

import cd2sbml
from cd2sbml.batch import job, receipts
from cd2sbml.files import limits
from tests.judges import SAMPLES

MODEL = SAMPLES["kinetic"]
CONVERTED = cd2sbml.convert(MODEL).content


@pytest.fixture(autouse=True)
def in_scratch(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def write(files):
    for name, content in files.items():
        Path(name).parent.mkdir(parents=True, exist_ok=True)
        Path(name).write_bytes(content)


def pack(name, files):
    with zipfile.ZipFile(name, "w", zipfile.ZIP_DEFLATED) as archive:
        for member, content in files.items():
            archive.writestr(member, content)


def run(*arguments, **options):
    return {result.source: result for result in cd2sbml.bulk(*arguments, **options)}


def statuses(*arguments, **options):
    return {name: result.status for name, result in run(*arguments, **options).items()}


def listing(folder):
    files = [p for p in Path(folder).rglob("*") if p.is_file() and p.name != receipts.FILE_NAME]
    return sorted(str(path.relative_to(folder)) for path in files)


def test_the_output_folder_mirrors_the_tree_whatever_the_endings():
    write(
        {
            "in/a.xml": MODEL,
            "in/x/y/b.sbml.gz": gzip.compress(MODEL),
            "in/c.txt": MODEL,
            "in/.git/d.xml": MODEL,
        }
    )
    run("in", "out")
    assert listing("out") == ["a.l3.xml", "c.l3.xml", "x/y/b.l3.xml"]
    assert Path("out/x/y/b.l3.xml").read_bytes() == CONVERTED


def test_another_kind_is_skipped_and_a_damaged_file_has_failed():
    write({
        "in/picture.png": b"\x89PNG", "in/README.md": b"<p>About <b>sbml", "in/empty.txt": b"",
        "in/other.xml": b"<sbgn/>", "in/cut.xml": MODEL[:900], "in/cut.txt": MODEL[:900],
        "in/empty.xml": b"", "in/noise.xml": b"\x00\x01\x02",
    })  # fmt: skip
    found = statuses("in", "out")
    assert {name for name in found if found[name] == "failed"} == {
        "in/cut.xml", "in/cut.txt", "in/empty.xml", "in/noise.xml"
    }  # fmt: skip
    assert list(found.values()).count("skipped") == 4
    assert statuses(["in/other.xml", "in/gone.xml"]) == {
        "in/other.xml": "failed",
        "in/gone.xml": "failed",
    }


def test_two_inputs_never_share_an_output():
    write(dict.fromkeys(["a/m.sbml", "a/m.xml", "b/m.xml"], MODEL))
    results = run(["a/m.sbml", "a/m.xml", "b/m.xml", "a/m.xml"], "out")
    names = {source: result.output.name for source, result in results.items()}
    assert names == {"a/m.xml": "m.l3.xml", "a/m.sbml": "m.sbml.l3.xml", "b/m.xml": "m-2.l3.xml"}


def test_our_own_outputs_are_not_taken_again():
    write({"in/m.xml": MODEL})
    for command in ("convert", "reverse") * 2:
        run("in", command=command, force=True)
    assert listing("in") == ["m.cd.xml", "m.l3.xml", "m.xml"]


def test_an_output_never_replaces_an_input_or_a_strangers_file():
    write({"in/m.xml": MODEL, "in/m.l3.xml": b"<sbml>mine", "out/m.l3.xml": b"mine"})
    assert "never replaced" in run("in", force=True)["in/m.xml"].cause
    assert "--force" in run("in", "out", resume=True)["in/m.xml"].cause
    assert Path("out/m.l3.xml").read_bytes() == b"mine"


def test_archives_are_read_like_folders():
    write({"in/a.xml": MODEL})
    pack(
        "in/study.omex",
        {"manifest.xml": b"<omexManifest/>", "models/b.xml": MODEL, "more.zip": b"PK\x03\x04"},
    )
    found = run("in", "out")
    assert listing("out") == ["a.l3.xml", "study/models/b.l3.xml"]
    assert found["in/study.omex/manifest.xml"].status == "skipped"
    assert "inside an archive" in found["in/study.omex/more.zip"].cause


@pytest.mark.parametrize(
    "member", ["../up.xml", "/root.xml", "a/../../up.xml", "..\\up.xml", "C:/up.xml"]
)
def test_a_member_that_points_outside_fails_alone(member):
    pack("in.zip", {member: MODEL, "good.xml": MODEL})
    causes = [result.cause for result in run("in.zip", "out").values() if result.status == "failed"]
    assert ["points outside" in cause for cause in causes] == [True]
    assert listing(".") == ["in.zip", "out/good.l3.xml"]


def test_an_archive_past_a_limit_or_damaged_is_refused_unopened(monkeypatch):
    monkeypatch.setattr(limits, "ARCHIVE_MEMBERS", 2)
    pack("bomb.zip", {"big.xml": b" " * 40 * 2**20})
    pack("many.zip", dict.fromkeys("abc", MODEL))
    write({"cut.zip": Path("many.zip").read_bytes()[:200]})
    found = run(["bomb.zip", "many.zip", "cut.zip"], "out")
    assert "larger than the limit" in found["bomb.zip"].cause
    assert "limit of 2 members" in found["many.zip"].cause
    assert "damaged" in found["cut.zip"].cause


def test_a_file_that_hangs_is_given_up():
    os.mkfifo("pipe.xml")
    assert "timed out" in run("pipe.xml", timeout=0.2)["pipe.xml"].cause
    assert multiprocessing.active_children() == []


@pytest.mark.skipif(
    multiprocessing.get_start_method() != "fork", reason="the fault is planted before the fork"
)
@pytest.mark.parametrize(
    ("fault", "cause"),
    [
        (lambda: os.kill(os.getpid(), signal.SIGKILL), "worker died"),
        (lambda: 1 / 0, "ZeroDivisionError"),
    ],
)
def test_a_file_that_kills_its_worker_is_named_and_the_others_finish(monkeypatch, fault, cause):
    produce = job._produce
    monkeypatch.setattr(job, "_produce", lambda one: fault() if "bad" in one.name else produce(one))
    write(dict.fromkeys(["in/a.xml", "in/bad.xml", "in/c.xml", "in/d.xml"], MODEL))
    assert cause in run("in", "out", jobs=2)["in/bad.xml"].cause
    assert listing("out") == ["a.l3.xml", "c.l3.xml", "d.l3.xml"]


def test_results_come_as_they_finish():
    os.mkfifo("pipe.xml")
    write({"a.xml": MODEL})
    results = cd2sbml.bulk(["pipe.xml", "a.xml"], jobs=2)
    assert next(results).source == "a.xml"
    results.close()
    assert multiprocessing.active_children() == []


def check_executor(executor):
    write({"in/a.xml": MODEL, "in/b.xml": MODEL, "in/cut.xml": MODEL[:900]})
    found = statuses("in", "out", executor=executor)
    assert found == {"in/a.xml": "done", "in/b.xml": "done", "in/cut.xml": "failed"}
    assert Path("out/b.l3.xml").read_bytes() == CONVERTED


def test_it_runs_on_threads():
    with ThreadPoolExecutor(2) as executor:
        check_executor(executor)


def test_it_runs_on_a_dask_cluster():
    from dask.distributed import Client, LocalCluster

    cluster = LocalCluster(
        n_workers=2, threads_per_worker=1, host="127.0.0.1", dashboard_address=None
    )
    with cluster, Client(cluster) as client:
        check_executor(client.get_executor(pure=False))


def test_a_linked_folder_is_followed_once():
    write({"in/a.xml": MODEL, "elsewhere/b.xml": MODEL})
    Path("in/more").symlink_to("../elsewhere")
    Path("elsewhere/loop").symlink_to("../in")
    run("in", "out")
    assert listing("out") == ["a.l3.xml", "more/b.l3.xml"]


def test_a_round_trip_beside_its_source_is_skipped_with_the_reason():
    write({"in/m.xml": MODEL, "in/m.cd.xml": cd2sbml.reverse(CONVERTED).content})
    assert "made it from m.xml" in run("in", "out")["in/m.cd.xml"].cause
