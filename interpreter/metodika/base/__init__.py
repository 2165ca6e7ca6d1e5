"""Texts, problems, files and the cache: what every layer shares."""
