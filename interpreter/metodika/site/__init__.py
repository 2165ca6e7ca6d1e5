"""A project file: its records, scenarios, geometry and risks."""
