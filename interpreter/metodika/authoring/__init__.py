"""The author's tools: checking, comparing, looking up and starting packs."""
