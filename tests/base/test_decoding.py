import pytest

from ropedesk.base.decoding import AmbiguousEncodingError, decode
from ropedesk.base.errors import UserError


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1251"])
def test_ukrainian_survives(encoding):
    text = 'name = "Ґанок, їжак і муфта №1"\n'
    assert decode(text.encode(encoding)).text == text


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("force;500 Н", "cp1251"),
        ("steel;40Х", "cp1251"),
        ("Дiаметр", "cp1251"),  # with a Latin i
        ("Größe;Maß", "cp1252"),
        ("pièce à côté", "cp1252"),
        ("pin Ø20, 5 m/s²", "cp1252"),
        ("22° ± 1", "cp1252"),
    ],
)
def test_the_code_page_is_told_from_the_words(text, encoding):
    assert decode(text.encode(encoding)).text == text


def test_an_unclear_code_page_is_refused_until_named():
    content = "x\nà\n".encode("cp1252")
    with pytest.raises(AmbiguousEncodingError, match="line 2"):
        decode(content)
    assert decode(content, "windows-1251").text == "x\nа\n"


@pytest.mark.parametrize(
    ("content", "encoding", "reason"),
    [
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\1\0", None, "not a text file"),
        ("a\nмуфта ".encode() + b"\xff", None, "Line 2 is damaged"),
        (b"a", "klingon", "not a known text encoding"),
        (b"a", "hex", "not a known text encoding"),
    ],
)
def test_refusals_name_the_cause(content, encoding, reason):
    with pytest.raises(UserError, match=reason):
        decode(content, encoding)
