"""Printers for formulas, results and documents."""
