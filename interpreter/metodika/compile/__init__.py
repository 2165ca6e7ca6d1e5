"""From checked rules to numpy source, cached on disk."""
