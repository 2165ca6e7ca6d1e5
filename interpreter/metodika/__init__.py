"""An interpreter for calculation methodologies written as data."""

__version__ = "0.1.0"
