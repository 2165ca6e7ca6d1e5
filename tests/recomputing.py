"""Recomputes printed lines as an auditor would, with nothing from the interpreter."""

import math
import re

FUNCTIONS = {name: getattr(math, name) for name in "sqrt exp log log10 sin cos tan".split()}  # noqa: SIM905
FUNCTIONS |= {"asin": math.asin, "acos": math.acos, "atan": math.atan, "pi": math.pi}
FUNCTIONS |= {"abs": abs, "min": min, "max": max}
FUNCTIONS["normal_cdf"] = lambda x: math.erfc(-x / math.sqrt(2)) / 2

_RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")
_NAMES = {"√": "sqrt", "ln": "log", "lg": "log10", "Φ": "normal_cdf", "π": "pi", "tg": "tan"}
_NAMES |= {"arctg": "atan", "arctan": "atan", "arccos": "acos", "arcsin": "asin"}


def from_python(text, **names):
    return eval(text, {"__builtins__": {}, **FUNCTIONS}, names)


def from_terminal(text, lang):
    """A line of numbers as the terminal prints it."""
    if lang == "ru":
        text = text.replace(",", ".").replace(";", ",")
    text = re.sub("[⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+", lambda power: f"**({power[0].translate(_RAISED)})", text)
    text = re.sub(r"√|[A-Za-zΦπ]+", lambda name: _NAMES.get(name[0], name[0]), text)
    text = re.sub(r"\|([^|]+)\|", r"abs(\1)", text)
    return from_python(text.replace("−", "-").replace("·", "*").replace("^", "**"))


def agrees(again, value):
    return abs(again - value) <= 1e-3 * abs(value)
