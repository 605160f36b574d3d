"""The manual's examples run, its links lead somewhere, and it names every command and flag."""

import importlib
import re
import shlex
from pathlib import Path

import click
import pytest

from ropedesk.cli.commands import COMMAND_MODULES
from ropedesk.cli.main import main

ROOT = Path(__file__).parents[2]
PAGES = {path.relative_to(ROOT).as_posix(): path for path in (ROOT / "README.md", *sorted(ROOT.glob("docs/**/*.md")))}
# A block is an input file if the line before it ends in that file's name.
BLOCK = re.compile(r"(?:`(?P<file>[\w.-]+)`:\n\n)?^```(?P<language>\w+)\n(?P<body>.*?)^```", re.M | re.S)
EXAMPLE = re.compile(r"^(?:ropedesk|python3 packaging/dev\.py run) (?!selftest)(.+)", re.M)  # the self-test has its own


def text(name):
    return PAGES[name].read_text(encoding="utf-8")


def blocks(name, *languages):
    return [block for block in BLOCK.finditer(text(name)) if block["language"] in languages]


def commands(name):
    lines = (line for block in blocks(name, "sh") for line in EXAMPLE.findall(block["body"]))
    return [words for line in lines if (words := shlex.split(line, comments=True))]


@pytest.mark.parametrize("name", [name for name in PAGES if commands(name)])
def test_the_documented_commands_run(name, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    for block in blocks(name, "csv", "toml"):
        if block["file"]:
            Path(block["file"]).write_text(block["body"], encoding="utf-8")
    for words in commands(name):
        assert main(words) == 0, (words, capsys.readouterr())
        if "-o" not in words:
            assert capsys.readouterr().out
        elif (written := Path(words[words.index("-o") + 1])).is_dir():
            assert any(written.iterdir())
        else:
            assert written.stat().st_size


def test_the_python_example_runs(capsys):
    (example,) = blocks("docs/command-line.md", "python")
    exec(example["body"], {})
    assert 60 <= float(capsys.readouterr().out) <= 150


@pytest.mark.parametrize("name", COMMAND_MODULES)
def test_each_command_has_an_example_and_each_flag_is_described(name):
    manual = "".join(map(text, PAGES))
    assert name == "selftest" or name in {words[0] for page in PAGES for words in commands(page)}
    command = importlib.import_module(COMMAND_MODULES[name]).command
    for option in command.params:
        assert not isinstance(option, click.Option) or any(re.search(rf"{flag}\b", manual) for flag in option.opts)


@pytest.mark.parametrize("name", PAGES)
def test_links_lead_somewhere(name):
    for target, anchor in re.findall(r"\]\((?!https:)([^)#]*)#?([^)]*)\)", text(name)):
        path = PAGES[name].parent / target if target else PAGES[name]
        assert path.exists(), target
        if anchor:
            headings = re.findall(r"^#+ (.+)", path.read_text(encoding="utf-8"), re.M)
            assert anchor in [re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings]
