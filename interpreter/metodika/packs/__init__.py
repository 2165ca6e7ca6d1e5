"""Packs: loading, amendment, tables, event trees and the dependency graph."""
