"""Random missions with a few binaries, and their optima by enumeration."""
