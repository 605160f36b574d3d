"""Symbols are named in ASCII, as formulas' parameters are: `sigma_r`, `Delta_prime`, `I_c`."""

_GREEK = dict(
    zip(
        (
            *("alpha", "beta", "gamma", "delta", "Delta", "eps", "eta", "theta", "Theta", "kappa", "lam"),
            *("mu", "nu", "xi", "pi", "rho", "sigma", "tau", "phi", "psi", "omega"),
        ),
        "αβγδΔεηθΘκλμνξπρστφψω",
        strict=True,
    )
)


def symbol_parts(name: str) -> tuple[str, str]:
    """The letter, with any prime, and its subscript: `sigma_r` is ("σ", "r")."""
    base, *rest = name.split("_")
    prime = "′" if "prime" in rest else ""
    subscript = ",".join(_GREEK.get(part, part) for part in rest if part != "prime")
    return _GREEK.get(base, base) + prime, subscript


def symbol_html(name: str) -> str:
    letter, subscript = symbol_parts(name)
    return f"<i>{letter}</i><sub>{subscript}</sub>" if subscript else f"<i>{letter}</i>"


def symbol_typst(name: str) -> str:
    letter, subscript = symbol_parts(name)
    letter = letter.replace("′", "'")
    return f'{letter}_"{subscript}"' if subscript else letter
