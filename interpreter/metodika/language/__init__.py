"""The rule language: syntax, units, names and types."""
