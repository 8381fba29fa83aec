"""Many projects in one run."""

import json
import os
import signal
import subprocess
import sys

import pytest
from support.projects import pad, write
from typer.testing import CliRunner

from compliance.archive import jobs, workers
from compliance.archive.project_paths import result_names
from compliance.archive.request import Request
from compliance.cli.app import application
from compliance.report.formats import Format

EXPECTED = {"2019 年/一号楼": "pass", "2019 年/=二号楼": "fail", "loose": "pass", "broken": "unusable"}


@pytest.fixture
def archive(tmp_path):
    root = tmp_path / "档案 室"
    for name, force in (("一号楼", 600), ("=二号楼", 2000)):
        (root / "2019 年" / name).mkdir(parents=True)
        write(pad({"F": force}) | {"design_date": "2019-06-01"}, root / "2019 年" / name)
    (root / "loads.csv").write_text("member,combination,F\nM,standard,600\n")
    (root / "loose.json").write_text(json.dumps(pad() | {"loads": "loads.csv"}))
    (root / "broken.yaml").write_text("format: 1\nfootings: [{id: M, lx: 2400}]")
    return root


def run(*arguments):
    return CliRunner().invoke(application(), ["check", *map(str, arguments), "--lang", "en"], catch_exceptions=False)


def verdicts(folder):
    rows = json.loads((folder / "summary.json").read_bytes())["projects"]
    return {row["project"]: row["verdict"] for row in rows}


def test_each_project_gets_a_result_and_a_bad_one_stops_nothing(archive, tmp_path):
    done = run(archive, "-o", tmp_path / "out", "--format", "json")
    assert (done.exit_code, verdicts(tmp_path / "out")) == (2, EXPECTED)
    assert "Summary of 4 projects" in done.stdout
    assert "not plausible" in done.stderr
    alone = run(archive / "loose.json", "--format", "json").stdout_bytes
    assert (tmp_path / "out/loose.json").read_bytes() == alone
    assert len(json.loads(run(archive, "--format", "json").stdout)) == 3
    assert "Summary of 4 projects" in run(archive).stdout


def test_a_new_edition_can_be_tried_on_old_designs(tmp_path):
    path = write(pad({"F": 600}, concrete="C20") | {"design_date": "2019-06-01", "scope": "footing.concrete"}, tmp_path)
    assert [run(path).exit_code, run(path, "--ignore-dates").exit_code] == [0, 1]


def test_a_second_run_skips_only_what_is_unchanged(archive, tmp_path, monkeypatch):
    out, own = tmp_path / "out", tmp_path / "own.yaml"
    own.write_text("extends: national")

    def redone(*more):
        seen = []
        monkeypatch.setattr(workers, "work", lambda job: (seen.append(job.name), jobs.work(job))[1])
        run(archive, "-o", out, "--ruleset", own, *more)
        return set(seen) - {"broken"}

    every = set(EXPECTED) - {"broken"}
    assert [redone(), redone()] == [every, set()]
    (archive / "loads.csv").write_text("member,combination,F\nM,standard,2600\n")
    assert (redone(), verdicts(out)["loose"]) == ({"loose"}, "fail")
    (out / "loose.txt").write_text("edited")
    assert redone() == {"loose"}
    (archive / "loose.accepted.yaml").write_text("format: 1\naccepted: []")
    assert redone() == {"loose"}
    own.write_text("extends: gb50007")
    assert redone() == every
    monkeypatch.setattr(jobs, "installed_digest", lambda: "a later release")
    assert [redone(), redone("--ignore-dates")] == [every, every]
    (archive / "loads.csv").unlink()
    redone()
    assert (verdicts(out)["loose"], (out / "loose.txt").exists()) == ("unusable", False)


def test_an_interrupted_run_resumes(archive, tmp_path, monkeypatch):
    def interrupted(job):
        if job.name == "loose":
            raise KeyboardInterrupt
        return jobs.work(job)

    with monkeypatch.context() as patch:
        patch.setattr(workers, "work", interrupted)
        assert run(archive, "-o", tmp_path / "out").exit_code == 130
    with (tmp_path / "out/.finished.jsonl").open("ab") as ledger:
        ledger.write(b'\n{"summary": {"proj')
    assert "2 results are kept" in run(archive, "-o", tmp_path / "out").stderr
    assert verdicts(tmp_path / "out") == EXPECTED


def test_no_input_is_written_over(archive):
    before = (archive / "loose.json").read_bytes()
    for output in (archive, archive / "loose.json", archive / "loads.csv"):
        assert run(archive, "--format", "json", "-o", output).exit_code == 2
    assert (archive / "loose.json").read_bytes() == before
    assert (archive / "loads.csv").read_text().startswith("member")


def test_results_have_distinct_names(tmp_path):
    paths = [tmp_path / name for name in ("a.yaml", "A.json", "summary.yaml", "b.yaml", "c/project.yaml")]
    assert result_names(paths, [tmp_path]) == ["a.yaml", "A.json", "summary.yaml", "b", "c"]


def test_spawned_workers_on_a_gbk_console(archive, tmp_path):
    command = [
        sys.executable,
        "-m",
        "compliance",
        "check",
        archive,
        "-o",
        tmp_path / "结 果",
        "-j",
        "2",
        "--lang",
        "zh",
    ]
    done = subprocess.run(command, capture_output=True, env=os.environ | {"PYTHONIOENCODING": "gbk"})
    assert (done.returncode, verdicts(tmp_path / "结 果")) == (2, EXPECTED)
    assert "一号楼" in done.stdout.decode("gbk")


def dying(job):
    if job.name == "b":
        os._exit(1)
    return jobs.Done(summary=jobs.Summary(project=job.name, verdict="pass")), b""


def test_a_worker_that_dies_costs_only_its_own_project(tmp_path):
    every = [jobs.Job(name, tmp_path, Request(None, Format.json, "en")) for name in "abc"]
    ended = workers.through(lambda: workers._pool(1), every, 2, dying)
    assert {job.name: done.summary.verdict for job, done, _ in ended} == {"a": "pass", "b": "unusable", "c": "pass"}
    assert jobs.broke(every[0], MemoryError()).summary.exit_status == 4


@pytest.mark.skipif(os.name != "posix", reason="it needs SIGKILL")
def test_workers_end_when_their_parent_is_killed():
    script = """
import os, time
from compliance.archive import workers
with workers._pool(1) as pool:
    print(pool.submit(os.getpid).result(), flush=True)
    pool.submit(time.sleep, 100).result()
"""
    with subprocess.Popen([sys.executable, "-c", script], stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as parent:
        worker = int(parent.stdout.readline())
        parent.kill()
        try:
            parent.communicate(timeout=30)  # the pipe stays open for as long as the worker lives
        except subprocess.TimeoutExpired:
            os.kill(worker, signal.SIGKILL)
            raise


def test_an_answer_from_other_copies_of_the_files_is_refused(tmp_path):
    job = jobs.Job("a", write(pad({"F": 600}), tmp_path), Request(None, Format.json, "en"))
    ended = (job, *jobs.work(job))
    assert workers._vetted(ended) == ended
    write(pad({"F": 2000}), tmp_path)
    assert workers._vetted(ended)[1].summary.verdict == "unusable"


@pytest.mark.thorough
def test_a_dask_cluster_gives_the_same_results_or_none(archive, tmp_path, monkeypatch):
    distributed = pytest.importorskip("distributed")
    quiet = {"host": "127.0.0.1", "dashboard_address": "127.0.0.1:0", "local_directory": str(tmp_path / "dask")}
    with distributed.LocalCluster(n_workers=1, threads_per_worker=2, **quiet) as cluster:
        run(archive, "-o", tmp_path / "there", "--format", "json", "--scheduler", cluster.scheduler_address)
        monkeypatch.setattr(workers, "installed_digest", lambda: "of another version")
        refused = run(archive / "loose.json", archive / "2019 年", "--scheduler", cluster.scheduler_address)
    assert (refused.exit_code, refused.output.count("its answer is refused") >= 3) == (2, True)
    run(archive, "-o", tmp_path / "here", "--format", "json")
    assert verdicts(tmp_path / "there") == EXPECTED
    assert (tmp_path / "there/loose.json").read_bytes() == (tmp_path / "here/loose.json").read_bytes()


def test_no_earlier_pass_outlasts_an_interruption_or_a_change_of_format(archive, tmp_path, monkeypatch):
    def interrupted(job):
        raise KeyboardInterrupt

    def left():
        return {path.name for path in out.iterdir() if path.name.startswith(("loose", "summary.json"))}

    out = tmp_path / "out"
    for format in ("text", "json"):
        run(archive, "-o", out, "--format", format)
    assert left() == {"loose.txt", "loose.json", "summary.json"}
    (archive / "loads.csv").write_text("member,combination,F\nM,standard,2600\n")
    with monkeypatch.context() as patch:
        patch.setattr(workers, "work", interrupted)
        run(archive, "-o", out)
    assert left() == {"loose.txt.stale", "loose.json.stale", "summary.json.stale"}
    run(archive, "-o", out)
    assert left() == {"loose.txt", "loose.json.stale", "summary.json"}


def test_the_summary_says_when_a_pass_is_within_a_limited_scope(tmp_path):
    (tmp_path / "in").mkdir()
    (tmp_path / "in/a.json").write_text(json.dumps(pad({"F": 2000}) | {"skip": "bearing"}))
    said = " ".join(run(tmp_path / "in", "-o", tmp_path / "out").stdout.split())
    assert "limited scope" in said and "Outside that scope" in said
    (row,) = json.loads((tmp_path / "out/summary.json").read_bytes())["projects"]
    assert "1 checks fail" in row["scope"][-1]["en"]


def test_only_a_projects_own_files_are_passed_over(tmp_path):
    (folder := tmp_path / "in").mkdir()
    (folder / "ours.yaml").write_text("extends: national")
    (folder / "resizing.yaml").write_text(json.dumps(pad({"F": 2000}) | {"ruleset": "ours.yaml"}))
    (folder / "sizing.yaml").write_text("format: 1")
    run(folder, "-o", tmp_path / "out")
    assert verdicts(tmp_path / "out") == {"resizing": "fail"}


def test_a_folder_of_other_projects_does_not_become_one_of_results(archive):
    assert run(archive / "loose.json", archive / "broken.yaml", "-o", archive / "2019 年").exit_code == 2
    assert "Summary of 4 projects" in run(archive).stdout


def test_projects_of_one_name_are_told_apart_in_one_document(archive):
    assert "project [2019 年/=二号楼]: Fails" in run(archive).stdout


@pytest.mark.skipif(sys.platform != "linux", reason="elsewhere a file's name is always Unicode")
def test_a_folder_named_in_gbk_is_checked_and_resumed(tmp_path):
    (folder := tmp_path / "in" / os.fsdecode("一号楼".encode("gbk"))).mkdir(parents=True)
    write(pad({"F": 2000}), folder)
    first, second = (run(folder.parent, "-o", tmp_path / "out") for _ in range(2))
    assert (first.exit_code, second.exit_code, "1 results are kept" in second.stderr) == (1, 1, True)
