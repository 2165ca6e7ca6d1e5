"""Evaluation on demand, and the trace as data."""
