"""Text that is safe to print in a terminal."""

import sys


def printable(text: object) -> str:
    """Users' text without the control characters that a terminal would obey."""
    return "".join(letter if letter.isprintable() or letter == "\n" else " " for letter in str(text))


def say(text: object) -> None:
    """Prints a message that is not the command's result."""
    print(printable(text), file=sys.stderr)
