import re

import pytest

from ropedesk.cli.commands import COMMANDS
from ropedesk.cli.main import main

# What is typed stays as it is: commands, options and their choices, keys and suffixes.
_TYPED = re.compile(r"--?[a-z-]+|\[[a-z0-9|]+\]|'[^']*'|\.[a-z]+|[a-z_]+=|типово: \w+|windows-1251|ropedesk|[A-Z]+\b")


def english_in(text):
    return set(re.findall("[A-Za-z]{2,}", _TYPED.sub(" ", text))) - set(COMMANDS)


@pytest.fixture
def run(capsys):
    return lambda *arguments: (main(arguments), "".join(capsys.readouterr()))


@pytest.mark.parametrize("command", ["", "a.ropedesk", *COMMANDS])
def test_every_help_is_translated_and_english_comes_back(run, command):
    words = [command] if command else []
    english = run(*words, "--help")
    status, text = run(*words, "--help", "--lang", "uk")
    assert status == 0
    assert text.startswith("Використання:")
    assert english_in(text) == set()
    assert not re.search(r"FILE|OPTIONS|NAME|KEY|\{|\.\.\.$", text.partition("\n")[2], re.MULTILINE)
    assert sorted(re.findall(r"\d{4,}", text)) == sorted(re.findall(r"\d{4,}", english[1]))
    assert run("--lang=UK", *words, "-h")[1].startswith("Використання:")
    assert run(*words, "--help") == english
    assert english[1].startswith("Usage:")


@pytest.mark.parametrize(
    "line",
    [
        "solve",
        "report a.ropedesk",
        "solve a.ropedesk --jsn",
        "tolerance a.ropedesk --s",
        "solve a.ropedesk --json=1",
        "solve a.ropedesk 1",
        "solve a.ropedesk 1 2",
        "solve a.ropedesk --units 5",
        "tolerance a.ropedesk --samples 1.5",
    ],
)
def test_a_usage_error_is_translated_wherever_lang_stands(run, line):
    for arguments in ([*line.split(), "--lang", "uk"], ["--lang", "uk", *line.split()]):
        status, text = run(*arguments)
        assert (status, "Помилка: " in text, english_in(text)) == (2, True, set())


def test_the_system_s_language_holds_for_a_usage_error(run, monkeypatch):
    monkeypatch.setenv("LANGUAGE", "uk")
    assert "потребує значення" in run("solve", "a.ropedesk", "--design")[1]
